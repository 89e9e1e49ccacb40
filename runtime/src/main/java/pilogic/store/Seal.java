package pilogic.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import pilogic.boards.yaml.BadInputException;

/** The first line of every stored file: its kind, its format's version, and a checksum of the rest. */
final class Seal {
    private static final int FORMAT = 1;
    private static final int LONGEST_LINE = 80;
    private static final Pattern LINE =
            Pattern.compile("# pilogic (\\w+), format (\\d{1,6}), crc32 (\\p{XDigit}{8})\n");

    private Seal() {}

    static byte[] close(String kind, String text) {
        byte[] body = text.getBytes(UTF_8);
        String line = "# pilogic " + kind + ", format " + FORMAT + ", crc32 " + checksum(kind + FORMAT, body, 0) + "\n";
        return ByteBuffer.allocate(line.length() + body.length)
                .put(line.getBytes(UTF_8))
                .put(body)
                .array();
    }

    /** The text, unless the file is damaged or of another kind. One from a later release is refused. */
    static Optional<String> open(String kind, byte[] bytes) {
        Matcher line = LINE.matcher(new String(bytes, 0, Math.min(bytes.length, LONGEST_LINE), UTF_8));
        if (!line.lookingAt() || !line.group(1).equals(kind)) {
            return Optional.empty();
        }
        int format = Integer.parseInt(line.group(2));
        if (!line.group(3).equals(checksum(kind + format, bytes, line.end()))) {
            return Optional.empty();
        }
        if (format > FORMAT) {
            throw new BadInputException(
                    "the " + kind + " file has format " + format + ", and this release reads up to format " + FORMAT,
                    "update pilogic");
        }
        return Optional.of(new String(bytes, line.end(), bytes.length - line.end(), UTF_8));
    }

    static String checksum(String text) {
        return checksum(text, new byte[0], 0);
    }

    private static String checksum(String head, byte[] bytes, int from) {
        CRC32 crc = new CRC32();
        crc.update(head.getBytes(UTF_8));
        crc.update(bytes, from, bytes.length - from);
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
