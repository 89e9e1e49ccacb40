package pilogic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;

/** Keeps a command from writing over a file that it reads, or over another of its results. */
final class OutputFiles {
    private OutputFiles() {}

    static void refuseOverwriting(@Nullable Path written, @Nullable Path other) throws IOException {
        if (written == null || other == null) {
            return;
        }
        if ((Files.exists(written) && Files.exists(other)) ? Files.isSameFile(written, other) : written.equals(other)) {
            throw new BadInputException("writing " + written + " would overwrite " + other, "choose another name");
        }
    }
}
