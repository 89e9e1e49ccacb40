package pilogic.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pilogic.boards.Board;
import pilogic.boards.yaml.Source;
import pilogic.store.LastBoards;

/** The options of commands that act on a named board, or else on the one that a controller ran last. */
final class LastBoard {
    @Option(names = "--board", paramLabel = "NAME|FILE", description = "The board; by default the one that ran last.")
    private @Nullable String named;

    @Option(names = "--state", paramLabel = "DIR", description = "The state folder that it ran from.")
    private Path state = usualFolder();

    /** The package's state folder for those who may use it, else one of the user's own. */
    static Path usualFolder() {
        Path packaged = Path.of("/var/lib/pilogic");
        return Files.isWritable(packaged) ? packaged : Path.of(System.getProperty("user.home"), ".local/state/pilogic");
    }

    Path stateFolder() {
        return state;
    }

    Optional<Board> load() {
        return loadAll().stream().findFirst();
    }

    /** With the last real board, a simulated one that has run since and has real terminals too. */
    List<Board> loadAll() {
        if (named != null) {
            return List.of(KnownChips.loadBoard(named));
        }
        // Not knowing, for want of permission, is an error; only a file that is surely absent means "none".
        return LastBoards.FILES.stream()
                .map(state::resolve)
                .filter(file -> !Files.notExists(file))
                .map(file -> Board.read(Source.read(file), KnownChips.all()))
                .toList();
    }
}
