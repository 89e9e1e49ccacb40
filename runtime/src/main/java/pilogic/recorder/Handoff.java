package pilogic.recorder;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import pilogic.hal.Internal;
import pilogic.program.Program;

/**
 * The record on its way to another process of the same build. It is never stored. Unlike a recording's file, writing
 * it takes no program to be read, and next to no memory.
 */
@Internal
public final class Handoff {
    private static final int ERA = 'E';
    private static final int SEGMENT = 'S';
    private static final int END = '.';
    private static final int PIECE = 8192;

    private final DataOutputStream out;
    private @Nullable ProgramPeriod period;

    private Handoff(OutputStream out) {
        this.out = new DataOutputStream(out);
    }

    /** @param programs reads a program from its name and text */
    public static Recording read(InputStream source, BiFunction<String, String, Program> programs) throws IOException {
        DataInputStream in = new DataInputStream(source);
        Deque<Segment> segments = new ArrayDeque<>();
        ProgramPeriod period = null;
        for (int kind = in.readByte(); kind != END; kind = in.readByte()) {
            if (kind == ERA) {
                period = new ProgramPeriod(
                        programs.apply(readText(in) + ".yaml", readText(in)), ZoneId.of(in.readUTF()), null);
            } else {
                segments.addFirst(
                        new Segment(Objects.requireNonNull(period), in.readLong(), in.readNBytes(in.readInt())));
            }
        }
        return new Recording(List.copyOf(segments));
    }

    static void write(Ring ring, long from, OutputStream target) throws IOException {
        Handoff handoff = new Handoff(target);
        try {
            ring.copy(from, handoff::write);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        handoff.out.write(END);
    }

    private void write(Segment segment) {
        try {
            if (!segment.period().equals(period)) {
                period = segment.period();
                out.write(ERA);
                writeText(period.name());
                writeText(period.text());
                out.writeUTF(period.zone().getId());
            }
            out.write(SEGMENT);
            out.writeLong(segment.time());
            out.writeInt(segment.bytes().length);
            out.write(segment.bytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void writeText(String text) throws IOException {
        for (int from = 0; from < text.length(); from += PIECE) {
            out.writeUTF(text.substring(from, Math.min(text.length(), from + PIECE)));
        }
        out.writeUTF("");
    }

    private static String readText(DataInputStream in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String piece = in.readUTF(); !piece.isEmpty(); piece = in.readUTF()) {
            text.append(piece);
        }
        return text.toString();
    }
}
