package pilogic.panel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.text.FlowText;
import pilogic.text.Programs;

/** Holds the edit that is not saved yet, through timeouts, RUN and power cuts, and turns sketches into programs. */
final class UnsavedEdit {
    private static final int MAX_BLOCKS = 500;
    private static final int MAX_CHARACTERS = 256 * 1024;
    private static final String FORMAT = "1";
    private static final List<String> SECTIONS = List.of("name", "zone", "blocks", "outputs", "on-stop", "layout");

    private final Programmer programmer;
    private String work;
    private @Nullable Sketch sketch;

    UnsavedEdit(Programmer programmer) {
        this.programmer = programmer;
        work = programmer.kept();
    }

    boolean hasWork() {
        return !work.isEmpty();
    }

    /** The unsaved edit, or else the controller's program. */
    Sketch open(Moment now) {
        sketch = hasWork() ? read(work) : fresh(now);
        return sketch;
    }

    /** After {@link #open}. */
    Sketch sketch() {
        return Objects.requireNonNull(sketch);
    }

    void change(Sketch next) {
        String written = next.isChanged() ? write(next) : "";
        programmer.keep(written);
        work = written;
        sketch = next;
    }

    void discard() {
        programmer.keep("");
        work = "";
    }

    /** Whether the controller has been given another program since the edit began. */
    boolean isOvertaken(Moment now) {
        return !sketch().base().text().equals(now.program().text());
    }

    /** The edit as a program, unless it has errors. */
    Program build() {
        return build(sketch().finished());
    }

    /** @param expected the text of the program that it may replace */
    void save(Program next, String expected) {
        programmer.replace(expected, next, false);
        discard();
    }

    /** Changes the controller's program at once. An unsaved edit of that program gets the same change. */
    void set(Moment now, UnaryOperator<Sketch> change) {
        Sketch changed = change.apply(fresh(now));
        if (!changed.isChanged()) {
            return;
        }
        Optional<Sketch> unsaved =
                hasWork() ? Optional.of(open(now)).filter(any -> !isOvertaken(now)) : Optional.empty();
        Program next = build(changed);
        programmer.replace(now.program().text(), next, false);
        unsaved.ifPresent(old -> change(new Sketch(next, change.apply(old).document())));
    }

    /** Leaves only what belongs to the place and not to the circuit. */
    void clear(Program seen) {
        Program empty = Programs.read("program", "name: Program\n");
        Sketch cleared = Sketch.of(empty)
                .with(Tree.get(seen.document(), "zone"), "zone")
                .with(Tree.get(seen.document(), "layout", StatusScreens.START), "layout", StatusScreens.START);
        programmer.replace(seen.text(), build(cleared), true);
        discard();
    }

    /** What to tell of a change that has been made. */
    Page saved(Function<String, Page> menu) {
        return programmer
                .unsaved()
                .<Page>map(why -> new NoticePage(now -> now.say("Not on disk: {0}", why), menu.apply("")))
                .orElseGet(() -> menu.apply(Language.key("Saved")));
    }

    private static Sketch fresh(Moment now) {
        Sketch whole = Sketch.of(now.program());
        if (whole.ids().size() > MAX_BLOCKS || now.program().text().length() > MAX_CHARACTERS) {
            throw new BadInputException(now.say("Too large for the keys"));
        }
        return whole;
    }

    private Program build(Sketch finished) {
        Program base = finished.base();
        // A file must say something, and a name that came from a file's name would not outlive a restart.
        boolean isNamed = !Tree.word(finished.document(), "name").isEmpty();
        Node document = isNamed ? finished.document() : Tree.with(finished.document(), Tree.text(base.name()), "name");
        String text = base.text();
        for (String section : SECTIONS) {
            if (!Tree.saySame(Tree.get(document, section), Tree.get(base.document(), section))) {
                text = programmer.patch(text, section, Tree.get(document, section));
            }
        }
        return Programs.read("program", text);
    }

    private static String write(Sketch sketch) {
        Node file = Tree.with(Tree.NOTHING, Tree.text(FORMAT), "format");
        file = Tree.with(file, Tree.text(sketch.base().name()), "name");
        file = Tree.with(file, Tree.text(sketch.base().text()), "base");
        return FlowText.onOneLine(Tree.with(file, sketch.document(), "edit")) + "\n";
    }

    private static Sketch read(String work) {
        Problems problems = new Problems();
        Node file = Yaml.document(new Source("edit", work), problems);
        problems.throwIfErrors();
        if (!Tree.word(file, "format").equals(FORMAT)) {
            throw new BadInputException("the unsaved edit is damaged, or from a later release");
        }
        Program base = Programs.readStored(
                Tree.word(file, "name") + ".yaml", Tree.get(file, "base").text());
        return new Sketch(base, Tree.get(file, "edit"));
    }
}
