package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pilogic.boards.yaml.BadInputException;
import pilogic.language.Language;
import pilogic.program.Program;

/** Leaving Edit Prg. Only a whole and sound edit is saved without a question, and none is dropped without one. */
final class Saving {
    private final UnsavedEdit unsavedEdit;
    private final CircuitPage circuit;
    private final Function<String, Page> menu;

    /** @param menu gives the page that follows, under a heading */
    Saving(UnsavedEdit unsavedEdit, CircuitPage circuit, Function<String, Page> menu) {
        this.unsavedEdit = unsavedEdit;
        this.circuit = circuit;
        this.menu = menu;
    }

    /** The first row of a block, from this one on, that nothing has been entered for. */
    static OptionalInt unsetRow(Sketch sketch, String id, int from) {
        List<Socket> sockets = sketch.sockets(id);
        return IntStream.rangeClosed(from, sockets.size())
                .filter(row -> row < sockets.size()
                        ? sketch.wire(sockets.get(row)).equals(Sketch.UNSET)
                        : BlockFields.areMissing(sketch, id))
                .findFirst();
    }

    Page leave(Moment now) {
        if (!unsavedEdit.hasWork()) {
            return menu.apply("");
        }
        Sketch sketch = unsavedEdit.sketch();
        for (String id : sketch.ids()) {
            OptionalInt row = unsetRow(sketch, id, 0);
            if (row.isPresent()) {
                return choice(
                        later -> later.say("{0} incomplete", id),
                        () -> circuit.show(id, row.getAsInt()),
                        List.of(new Menus.Item(Language.key("Save anyway"), (then, back) -> save(then))));
            }
        }
        return save(now);
    }

    private Page save(Moment now) {
        Program next;
        try {
            next = unsavedEdit.build();
        } catch (BadInputException unsound) {
            return NoticePage.of(unsound, choice(later -> later.say("Not saved"), () -> circuit, List.of()));
        }
        String seen = now.program().text();
        if (!unsavedEdit.isOvertaken(now)) {
            return replace(next, seen);
        }
        Menus.Item overwrite = new Menus.Item(
                Language.key("Overwrite it"),
                (then, back) -> then.program().text().equals(seen) ? replace(next, seen) : save(then));
        return choice(later -> later.say("Prg was replaced"), () -> circuit, List.of(overwrite));
    }

    private Page replace(Program next, String expected) {
        unsavedEdit.save(next, expected);
        return unsavedEdit.saved(menu);
    }

    /** Without an edit there is nothing to lose, and what shows would no longer be the controller's program. */
    Optional<Page> leaveIfStale(Moment now) {
        return !unsavedEdit.hasWork() && unsavedEdit.isOvertaken(now)
                ? Optional.of(new NoticePage(later -> later.say("Prg was replaced"), menu.apply("")))
                : Optional.empty();
    }

    Page discard(Page back) {
        return unsavedEdit.hasWork()
                ? Menus.question(Language.key("Discard edit?"), unsavedEdit::discard, menu.apply(""), back)
                : menu.apply("");
    }

    private Page choice(Function<Moment, String> title, Supplier<Page> goOn, List<Menus.Item> more) {
        List<Menus.Item> items = new ArrayList<>();
        items.add(new Menus.Item(Language.key("Go on editing"), (now, back) -> goOn.get()));
        items.addAll(more);
        items.add(new Menus.Item(
                Language.key("Keep for later"), (now, back) -> menu.apply(Language.key("Edit not saved"))));
        items.add(new Menus.Item(Language.key("Discard edit"), (now, back) -> discard(back)));
        return Menus.of(title, circuit, items);
    }
}
