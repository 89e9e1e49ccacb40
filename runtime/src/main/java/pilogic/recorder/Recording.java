package pilogic.recorder;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pilogic.boards.yaml.BadInputException;
import pilogic.program.Program;

/** A stretch of a controller's life that can be run again, scan for scan. It never changes. */
public final class Recording {
    private final List<Segment> segments;

    Recording(List<Segment> segments) {
        this.segments = segments;
    }

    /** Reads a file that {@link #writeTo} wrote, in this release or an earlier one. */
    public static Recording read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a recording");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new Recording(RecordingFile.read(file.toString(), in));
        }
    }

    public void writeTo(OutputStream out) throws IOException {
        RecordingFile.write(segments(), out);
    }

    public boolean isEmpty() {
        return segments.isEmpty();
    }

    /** The program that ran last. */
    public Program program() {
        return lastPeriod().program();
    }

    ProgramPeriod lastPeriod() {
        return segments().get(segments.size() - 1).period();
    }

    /** At least one, oldest first, with no gaps. */
    List<Segment> segments() {
        if (isEmpty()) {
            throw new BadInputException("nothing has been recorded yet");
        }
        return segments;
    }
}
