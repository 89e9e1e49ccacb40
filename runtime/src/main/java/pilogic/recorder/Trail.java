package pilogic.recorder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import pilogic.store.Folder;

/**
 * The newest part of the flight record, written as it grows, so that it outlives a crash. It is two files, of which the
 * older is replaced when the newer is full. Each is a deflated stream of pieces with a check sum each, so that whatever
 * a power cut leaves of it can be read up to some piece. One thread at a time may use it.
 */
final class Trail {
    private static final int VERSION = 1;
    private static final int FILE_BYTES = 1 << 20;
    private static final int MAX_PIECE = 16 << 20;
    private static final int ERA_TEXTS = 4;

    /** What a trail held, and the clock at its end. */
    record Found(List<RecordingFile.Stretch> stretches, ZonedDateTime end) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Part(List<String> period, long time, byte[] bytes) {}

    private final Ring ring;
    private final Path newer;
    private final Path older;
    private @Nullable FileOutputStream file;
    private @Nullable Deflater deflater;
    private OutputStream out = OutputStream.nullOutputStream();
    private @Nullable ProgramPeriod period;
    private long written;
    private long segment;
    private long room;

    Trail(Ring ring, Path folder) {
        this.ring = ring;
        newer = folder.resolve("trail");
        older = folder.resolve("trail.old");
    }

    /** After this, the record so far outlives the process. */
    void write(long wall) throws IOException {
        try {
            if (file == null || room <= 0 || !Files.exists(newer)) {
                begin();
            }
            for (Ring.Piece piece : ring.since(written)) {
                put(piece, wall);
                segment = piece.start();
                written = piece.start() + piece.offset() + piece.segment().bytes().length;
            }
            out.flush();
        } catch (IOException failure) {
            close();
            throw failure;
        }
    }

    /** After this, what was written outlives a power cut. */
    void sync() throws IOException {
        if (file != null) {
            file.getChannel().force(false);
        }
    }

    void remove() throws IOException {
        close();
        Files.deleteIfExists(older);
        Files.deleteIfExists(newer);
    }

    /** What an earlier process left: its last segments without a gap. */
    Optional<Found> read() throws IOException {
        NavigableMap<Long, Part> parts = new TreeMap<>();
        long wall = read(older, parts);
        long later = read(newer, parts);
        Deque<RecordingFile.Stretch> stretches = new ArrayDeque<>();
        long next = -1;
        for (Map.Entry<Long, Part> each : parts.descendingMap().entrySet()) {
            Part part = each.getValue();
            if (next >= 0 && each.getKey() + part.bytes.length != next) {
                break;
            }
            next = each.getKey();
            stretches.addFirst(new RecordingFile.Stretch(part.period, part.time, part.bytes));
        }
        Instant end = Instant.ofEpochMilli(later == 0 ? wall : later);
        return Optional.ofNullable(stretches.peekLast())
                .map(last -> new Found(
                        List.copyOf(stretches),
                        end.atZone(ZoneId.of(last.period().get(2)))));
    }

    /** A file begins with a whole segment, so that it needs no other. */
    private void begin() throws IOException {
        boolean isFull = file != null && Files.exists(newer);
        if (isFull) {
            sync();
            Files.move(newer, older, StandardCopyOption.ATOMIC_MOVE);
        }
        close();
        Folder.handOver(Files.createDirectories(
                newer.toAbsolutePath().resolveSibling(".").normalize()));
        Files.deleteIfExists(newer);
        file = new FileOutputStream(Files.createFile(
                        newer, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                .toFile());
        Folder.handOver(newer);
        file.write(VERSION);
        deflater = new Deflater();
        out = new DeflaterOutputStream(file, deflater, 32 * 1024, true);
        period = null;
        room = FILE_BYTES;
        written = segment;
    }

    private void put(Ring.Piece piece, long wall) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream data = new DataOutputStream(bytes);
        Segment scans = piece.segment();
        boolean isFirst = period == null;
        data.writeBoolean(!scans.period().equals(period));
        if (!scans.period().equals(period)) {
            period = scans.period();
            for (String text : RecordingFile.textsOf(period)) {
                RecordingFile.writeBytes(text.getBytes(UTF_8), data);
            }
        }
        room -= (isFirst ? 0 : bytes.size()) + scans.bytes().length;
        data.writeLong(wall);
        data.writeLong(piece.start());
        data.writeLong(scans.time());
        data.writeInt(piece.offset());
        data.write(scans.bytes());
        byte[] whole = bytes.toByteArray();
        out.write(
                ByteBuffer.allocate(8).putInt(whole.length).putInt(sumOf(whole)).array());
        out.write(whole);
    }

    /** Returns the wall clock of its last piece, or 0. */
    private static long read(Path path, Map<Long, Part> parts) throws IOException {
        long wall = 0;
        List<String> period = List.of();
        try (InputStream raw = Files.newInputStream(path);
                DataInputStream in = new DataInputStream(new InflaterInputStream(raw))) {
            for (byte[] piece = raw.read() == VERSION ? next(in) : new byte[0]; piece.length > 0; piece = next(in)) {
                DataInputStream data = new DataInputStream(new ByteArrayInputStream(piece));
                if (data.readBoolean()) {
                    period = new ArrayList<>();
                    while (period.size() < ERA_TEXTS) {
                        period.add(new String(data.readNBytes(data.readInt()), UTF_8));
                    }
                }
                wall = data.readLong();
                long start = data.readLong();
                long time = data.readLong();
                int offset = data.readInt();
                Part known = parts.get(start);
                byte[] before = known == null ? new byte[0] : known.bytes;
                // A program that ran on from the older file into the newer is still one period.
                period = known == null ? period : known.period;
                if (offset <= before.length) {
                    byte[] bytes = Arrays.copyOf(before, offset + data.available());
                    data.readFully(bytes, offset, bytes.length - offset);
                    parts.put(start, new Part(period, time, bytes));
                }
            }
        } catch (NoSuchFileException | EOFException | ZipException end) {
            // A trail is never finished, so this is how each one ends.
        }
        return wall;
    }

    /** Empty if it is damaged. */
    private static byte[] next(DataInputStream in) throws IOException {
        int length = in.readInt();
        int sum = in.readInt();
        byte[] piece = in.readNBytes(Math.max(0, Math.min(MAX_PIECE, length)));
        return sumOf(piece) == sum ? piece : new byte[0];
    }

    private static int sumOf(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private void close() throws IOException {
        Optional.ofNullable(deflater).ifPresent(Deflater::end);
        FileOutputStream open = file;
        deflater = null;
        file = null;
        if (open != null) {
            open.close();
        }
    }
}
