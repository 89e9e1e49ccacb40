package pilogic.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pilogic.boards.Board;
import pilogic.hal.Internal;

/**
 * The boards that {@code pilogic safe} finds in a state folder. A simulated board never takes the place of a real one,
 * whose outputs may still be on; if it has real terminals of its own, it is kept beside it.
 */
@Internal
public final class LastBoards {
    /** The board that ran last, unless that was simulated and a real one ran before. Then that simulated one. */
    public static final List<String> FILES = List.of(Store.BOARD_FILE, "board-simulated.yaml");

    private LastBoards() {}

    static void write(Board board, Disk disk) throws IOException {
        Optional<String> last = disk.read(FILES.get(0)).map(bytes -> new String(bytes, UTF_8));
        boolean lastWasReal =
                last.filter(text -> !text.matches("(?si).*\nextends: sim\n.*")).isPresent();
        if (!board.isSimulated() && disk.names().contains(FILES.get(1))) {
            disk.delete(FILES.get(1));
        }
        if (last.isEmpty() || !board.allPins().isEmpty()) {
            String name = FILES.get(board.isSimulated() && lastWasReal ? 1 : 0);
            byte[] text = board.text().getBytes(UTF_8);
            if (!Arrays.equals(text, disk.read(name).orElse(null))) {
                SealedFile.replace(disk, name, text);
            }
        }
    }
}
