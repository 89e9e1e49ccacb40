package pilogic.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Source;
import pilogic.hal.Internal;

/**
 * The wirings that were made on the page. The newest stands in for the configured board until that is changed itself.
 * The service cannot write to its configuration, so they are kept with the state.
 */
@Internal
public final class Wirings {
    private static final int KEPT = 10;
    private static final String BETWEEN = "---\n";
    private static final String SET_ASIDE = "none\n";

    private final SealedFile file;
    private final Board configured;
    private final String base;
    private final List<String> texts = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();
    private boolean isInUse;

    public Wirings(Disk disk, Board configured) {
        this.configured = configured;
        file = new SealedFile(disk, "wiring", nameOf(configured));
        // A release that only rewords a profile must not count as a change of it.
        base = Store.revisionOf(configured.real().text().replaceAll("(?m)^(description|unverified): .*\n", "")) + "\n";
        file.read(complaints::add).ifPresent(this::take);
    }

    /** As {@link #current}, from a folder that a controller may be using. It changes nothing there. */
    public static Board peek(Path folder, Board configured, Supplier<ChipTypes> types) {
        try {
            Disk copy = new MemoryDisk();
            copy.write(nameOf(configured), Files.readAllBytes(folder.resolve(nameOf(configured))));
            return new Wirings(copy, configured).current(types);
        } catch (IOException none) {
            return configured;
        }
    }

    /** The board that the page has made of the configured one, or else that itself. */
    public synchronized Board current(Supplier<ChipTypes> types) {
        return isInUse
                ? like(Board.read(new Source("the wiring from the page", texts.get(0)), types.get()))
                : configured;
    }

    /** The board as this controller would run it. */
    public Board like(Board real) {
        return configured.isRehearsed() ? real.rehearsed() : real;
    }

    public synchronized boolean isInUse() {
        return isInUse;
    }

    /** What the start has found: damage, or a wiring that no longer applies. */
    public List<String> complaints() {
        return complaints;
    }

    /** The texts to go back to, the newest first, with the configured one among them. */
    public synchronized List<String> earlier(Board now) {
        return Stream.concat(texts.stream(), Stream.of(configured.real().text()))
                .distinct()
                .filter(text -> !text.equals(now.real().text()))
                .toList();
    }

    /** For after the restart, and for 'pilogic safe'. */
    public synchronized void keep(Board board, Store store) throws IOException {
        String text = board.real().text();
        texts.remove(text);
        texts.add(0, text);
        texts.subList(Math.min(KEPT, texts.size()), texts.size()).clear();
        isInUse = !text.equals(configured.real().text());
        try {
            store.rewire(board);
        } finally {
            write();
        }
    }

    private static String nameOf(Board board) {
        return "wiring-" + Seal.checksum(board.identity());
    }

    private void take(String stored) {
        List<String> parts = List.of(stored.split("(?m)^" + BETWEEN, -1));
        texts.addAll(parts.subList(1, parts.size()));
        isInUse = parts.get(0).equals(base) && !texts.isEmpty();
        if (!isInUse && !parts.get(0).equals(SET_ASIDE)) {
            complaints.add(
                    "the board file has changed, so the wiring that was made on the page is set aside; the Hardware view can bring it back");
            try {
                write();
            } catch (IOException failure) {
                complaints.add("cannot save: " + Store.describe(failure));
            }
        }
    }

    private void write() throws IOException {
        file.writeBoth((isInUse ? base : SET_ASIDE) + BETWEEN + String.join(BETWEEN, texts));
    }
}
