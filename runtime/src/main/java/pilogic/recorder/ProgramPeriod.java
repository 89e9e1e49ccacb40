package pilogic.recorder;

import java.lang.ref.WeakReference;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.program.Program;
import pilogic.text.Programs;

/** A stretch of time in which one program ran. Two periods are never equal, even with one program. */
final class ProgramPeriod {
    private final String name;
    private final String text;
    private final ZoneId zone;
    private final @Nullable List<String> storedKeys;

    /** A replaced program is large, and rarely needed again. */
    private volatile WeakReference<Program> program;

    private WeakReference<Layout> layout = new WeakReference<>(null);

    ProgramPeriod(Engine engine) {
        this(engine.layout().program(), engine.zone(), null);
        layout = new WeakReference<>(engine.layout());
    }

    /** A period from a file, which the release that wrote it may have laid out in another way. */
    ProgramPeriod(Program program, ZoneId zone, @Nullable List<String> storedKeys) {
        name = program.name();
        text = program.text();
        this.zone = zone;
        this.storedKeys = storedKeys;
        this.program = new WeakReference<>(program);
    }

    String name() {
        return name;
    }

    String text() {
        return text;
    }

    ZoneId zone() {
        return zone;
    }

    Program program() {
        Program known = program.get();
        if (known == null) {
            known = Programs.readStored(name + ".yaml", text);
            program = new WeakReference<>(known);
        }
        return known;
    }

    boolean isFromFile() {
        return storedKeys != null;
    }

    Engine newEngine() {
        return new Engine(program(), zone);
    }

    /** That of the engine that ran, for as long as it lives. */
    Layout layout() {
        return Objects.requireNonNullElseGet(layout.get(), () -> newEngine().layout());
    }
    /** The keys of the signals that the tape's ids stand for, given a layout of this period's program. */
    List<String> keys(Layout layout) {
        return storedKeys != null
                ? storedKeys
                : layout.signals().stream().map(signal -> keyOf(signal, layout)).toList();
    }

    /** A parameter and a value of one block may share a name. */
    static String keyOf(Signal signal, Layout layout) {
        boolean isParameter = layout.part(signal.owner())
                .filter(part -> part.parameters().contains(signal))
                .isPresent();
        return isParameter
                ? signal.name() + "="
                : signal.role() == Signal.Role.STATE ? signal.name() + "~" : signal.name();
    }
}
