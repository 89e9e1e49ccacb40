package pilogic.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.control.Commissioning;
import pilogic.control.Plc;
import pilogic.hal.Internal;
import pilogic.store.Store;
import pilogic.store.Wirings;

/** Checks, applies and keeps the wiring that the page sends. */
@Internal
public final class Rewiring {
    private final Plc plc;
    private final Store store;
    private final Wirings wirings;
    private final boolean isKept;
    private final Supplier<ChipTypes> types;
    private final Runnable afterwards;

    /** @param isKept whether there is a state folder */
    public Rewiring(
            Plc plc, Store store, Wirings wirings, boolean isKept, Supplier<ChipTypes> types, Runnable afterwards) {
        this.plc = plc;
        this.store = store;
        this.wirings = wirings;
        this.isKept = isKept;
        this.types = types;
        this.afterwards = afterwards;
    }

    ChipTypes types() {
        return types.get();
    }

    List<String> earlier() {
        return wirings.earlier(plc.board());
    }

    boolean isFromThePage() {
        return wirings.isInUse();
    }

    String revision() {
        return Store.revisionOf(plc.board().real().text());
    }

    /** Takes a whole board as JSON. */
    Board check(byte[] json) {
        Problems ignored = new Problems();
        if (!new Fields(Json.read(json), "a board", ignored)
                .items("extends").stream().allMatch(base -> base.text().equals(Board.SIM))) {
            throw new BadInputException("a wiring that is sent must be whole, and can extend only sim");
        }
        Board now = plc.board().real();
        Board next = Board.read(Source.decode("wiring", json), types());
        if (!next.identity().equals(now.identity())) {
            throw new BadInputException(
                    "this is another board, which has a program and state of its own",
                    "keep 'name' and 'extends', or run 'sudo pilogic setup'");
        } else if (!frontOf(next).equals(frontOf(now))) {
            throw new BadInputException("the display and its keys can be changed only in the board file");
        } else if (!loginsOf(now).containsAll(loginsOf(next))) {
            // Else whoever has the page could have any file sent to a broker of theirs.
            throw new BadInputException(
                    "'password-file' can be given only in the board file", "put the login into the url");
        }
        return next;
    }

    /** Returns what the user should know. */
    synchronized List<String> apply(Board real, Optional<String> expected, boolean leavesUnreached) {
        if (expected.filter(revision -> !revision.equals(revision())).isPresent()) {
            throw new Refusal(412, "someone else has changed the wiring meanwhile");
        }
        Board next = wirings.like(real);
        List<String> notes = new ArrayList<>();
        try {
            plc.commissioning()
                    .rewire(next, leavesUnreached)
                    .forEach(outputs -> notes.add("NOT made safe: " + outputs));
        } catch (Commissioning.UnreachedException unreached) {
            throw new Refusal(424, String.valueOf(unreached.getMessage()));
        } finally {
            afterwards.run();
        }
        LoggerFactory.getLogger(Rewiring.class)
                .info("The wiring was changed on the page{}", notes.isEmpty() ? "" : ". " + notes);
        try {
            wirings.keep(next, store);
        } catch (IOException failure) {
            notes.add("this took effect, but was not saved, so a restart would undo it: " + Store.describe(failure));
        }
        if (!isKept) {
            notes.add("there is no state folder, so a restart undoes this; download the board file to keep it");
        }
        return notes;
    }

    private static List<Object> frontOf(Board board) {
        return List.of(
                board.buttons().keySet(),
                board.display()
                        .map(chip -> List.of(
                                chip.settings().asWritten("columns"),
                                chip.settings().asWritten("rows"))));
    }

    private static List<String> loginsOf(Board board) {
        return board.chips().stream()
                .filter(chip -> chip.settings().asWritten("password-file").isPresent())
                .map(chip -> chip.port().name() + " "
                        + chip.settings().paths().values().stream().sorted().toList())
                .toList();
    }
}
