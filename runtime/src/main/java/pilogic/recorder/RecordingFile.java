package pilogic.recorder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Layout;
import pilogic.program.Program;
import pilogic.text.Programs;

/**
 * A recording as a file: gzip around a title, a version, and then periods, each followed by its segments. A period holds its
 * program's text and the names of its signals, so the file needs nothing else.
 */
final class RecordingFile {
    private static final byte[] TITLE = "pilogic recording\n".getBytes(UTF_8);
    private static final int VERSION = 2;
    private static final int MAX_BYTES = 16 << 20;
    private static final int ERA = 'E';
    private static final int SEGMENT = 'S';
    private static final int END = '.';

    private final DataInputStream in;
    private int bytesLeft = MAX_BYTES;

    private RecordingFile(DataInputStream in) {
        this.in = in;
    }

    /** A segment with its period's texts, for which no program need be read. Those of one period share the list. */
    @SuppressWarnings("ArrayRecordComponent")
    record Stretch(List<String> period, long time, byte[] bytes) {}

    static List<String> textsOf(ProgramPeriod period) {
        Layout layout = period.layout();
        return List.of(
                layout.program().name(), period.text(), period.zone().getId(), String.join("\n", period.keys(layout)));
    }

    static void write(List<Segment> segments, OutputStream target) throws IOException {
        Map<ProgramPeriod, List<String>> texts = new HashMap<>();
        writeStretches(
                segments.stream()
                        .map(each -> new Stretch(
                                texts.computeIfAbsent(each.period(), RecordingFile::textsOf),
                                each.time(),
                                each.bytes()))
                        .toList(),
                target);
    }

    @SuppressWarnings("ReferenceEquality")
    static void writeStretches(List<Stretch> stretches, OutputStream target) throws IOException {
        GZIPOutputStream zip = new GZIPOutputStream(target, 8192);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(zip));
        out.write(TITLE);
        out.writeInt(VERSION);
        List<String> period = null;
        for (Stretch stretch : stretches) {
            if (stretch.period != period) {
                period = stretch.period;
                out.write(ERA);
                for (String text : period) {
                    writeBytes(text.getBytes(UTF_8), out);
                }
            }
            out.write(SEGMENT);
            out.writeLong(stretch.time);
            writeBytes(stretch.bytes, out);
        }
        out.write(END);
        out.flush();
        zip.finish();
    }

    static List<Segment> read(String name, InputStream source) throws IOException {
        BufferedInputStream raw = new BufferedInputStream(source);
        raw.mark(2);
        boolean isZipped = (raw.read() | raw.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        raw.reset();
        // Some browsers unpack what they download.
        try (DataInputStream in = new DataInputStream(isZipped ? new GZIPInputStream(raw) : raw)) {
            if (!Arrays.equals(in.readNBytes(TITLE.length), TITLE)) {
                throw new BadInputException(
                        name + " is not a pilogic recording", "download one from the page, or from /api/recording");
            }
            int version = in.readInt();
            if (version < 1 || version > VERSION) {
                throw new BadInputException(
                        name + " has format " + version + ", and this release reads format " + VERSION,
                        "update pilogic");
            }
            return new RecordingFile(in).segments();
        } catch (EOFException | ZipException | DateTimeException broken) {
            throw new BadInputException(name + " is damaged or cut short");
        }
    }

    private List<Segment> segments() throws IOException {
        record Stored(List<String> period, List<Long> times, List<byte[]> tapes) {}
        List<Stored> stored = new ArrayList<>();
        for (int kind = in.readByte(); kind != END; kind = in.readByte()) {
            if (kind == ERA) {
                stored.add(new Stored(List.of(text(), text(), text(), text()), new ArrayList<>(), new ArrayList<>()));
            } else if (kind == SEGMENT && !stored.isEmpty()) {
                stored.get(stored.size() - 1).times.add(in.readLong());
                stored.get(stored.size() - 1).tapes.add(bytes());
            } else {
                throw new ZipException();
            }
        }
        // Reading past the end checks gzip's sum, which must come before any text is taken for a program.
        if (in.read() != -1) {
            throw new ZipException();
        }
        List<Segment> segments = new ArrayList<>();
        for (Stored each : stored) {
            Program program = Programs.readStored(each.period.get(0) + ".yaml", each.period.get(1));
            ProgramPeriod period = new ProgramPeriod(
                    program,
                    ZoneId.of(each.period.get(2)),
                    each.period.get(3).lines().toList());
            for (int i = 0; i < each.times.size(); i++) {
                segments.add(new Segment(period, each.times.get(i), each.tapes.get(i)));
            }
        }
        return segments;
    }

    private String text() throws IOException {
        return new String(bytes(), UTF_8);
    }

    private byte[] bytes() throws IOException {
        int overhead = 64;
        int length = in.readInt();
        if (length < 0 || length > bytesLeft - overhead) {
            throw new ZipException();
        }
        bytesLeft -= length + overhead;
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
