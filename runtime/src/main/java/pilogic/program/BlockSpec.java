package pilogic.program;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.boards.yaml.Position;

/**
 * One block of a program, with every name resolved.
 *
 * @param id within a function's use it is dotted: U1.B1
 * @param pins the wired pins only
 * @param settings every parameter that is given or has a default
 */
public record BlockSpec(
        String id, BlockType type, Map<String, List<Wire>> pins, Map<String, Setting> settings, Traits traits) {

    /** What any block or use of a function can have, whatever its type. Absent texts are empty. */
    public record Traits(
            Position position, boolean retains, boolean isProtected, String label, String comment, String unit) {
        public Traits(Position position, boolean retains, boolean isProtected, String label, String comment) {
            this(position, retains, isProtected, label, comment, "");
        }
    }

    public boolean retains() {
        return traits.retains || type.alwaysRetains();
    }

    public Stream<Wire> wires() {
        return pins.values().stream().flatMap(List::stream);
    }

    /** Everything that it reads, by wire or by parameter. */
    public Stream<Origin> origins() {
        return Stream.concat(
                wires().map(Wire::origin), settings.values().stream().flatMap(setting -> setting.origins().stream()));
    }

    /** The parameter's value, unless it is absent or comes from elsewhere. */
    public OptionalLong constant(String parameter) {
        return settings.get(parameter) instanceof Setting.Constant constant
                ? OptionalLong.of(constant.value())
                : OptionalLong.empty();
    }
}
