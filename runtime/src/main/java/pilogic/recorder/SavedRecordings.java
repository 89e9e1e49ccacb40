package pilogic.recorder;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import pilogic.hal.Internal;

/** The recordings that are kept on disk: the latest few for each reason, so that no kind pushes another out. */
public final class SavedRecordings {
    private static final int KEPT = 3;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

    /** Why a recording is kept. */
    public enum Reason {
        REQUEST,
        FAULT,
        EXIT,
        CRASH
    }

    private final Shelf shelf;

    public SavedRecordings(Supplier<Path> folder) {
        shelf = new Shelf(folder, ".plrec");
    }

    public Shelf shelf() {
        return shelf;
    }

    /** Writes the whole file or none, and returns its name. */
    public String keep(Recording recording, Reason reason, long wall) throws IOException {
        return keep(
                recording::writeTo,
                reason,
                Instant.ofEpochMilli(wall).atZone(recording.lastPeriod().zone()));
    }

    /** A recording's file. */
    @Internal
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    @Internal
    public synchronized String keep(Content recording, Reason reason, ZonedDateTime time) throws IOException {
        String prefix = reason.name().toLowerCase(Locale.ROOT) + "-";
        Path file = shelf.place(prefix + STAMP.format(time));
        Path unfinished = file.resolveSibling("unfinished.tmp");
        try {
            try (FileOutputStream out = new FileOutputStream(unfinished.toFile())) {
                recording.writeTo(out);
                out.getFD().sync();
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
        // A Pi without a clock may date the new file before the old ones.
        String name = String.valueOf(file.getFileName());
        List<Shelf.Entry> others = shelf.entries().stream()
                .filter(entry ->
                        entry.name().startsWith(prefix) && !entry.name().equals(name))
                .toList();
        for (Shelf.Entry surplus : others.subList(Math.min(KEPT - 1, others.size()), others.size())) {
            shelf.delete(surplus);
        }
        return name;
    }
}
