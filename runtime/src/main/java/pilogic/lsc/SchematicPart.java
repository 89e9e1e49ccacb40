package pilogic.lsc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;

/** A block, connector, contact or coil of a diagram, whichever kind of file it came from. */
final class SchematicPart {
    private static final int MAX_NESTING = 8;

    final Schematic circuit;
    final PartKind kind;
    final long number;
    /** In the order of the kind's pins; for a use of a function, of that function's inputs. */
    final List<PartInput> pins = new ArrayList<>();

    final Map<String, ParameterValue> settings = new LinkedHashMap<>();
    /** The names under which its function offers some of those settings. */
    final Map<String, String> exposed = new LinkedHashMap<>();
    /** The items that other blocks, or the memory map, refer to. */
    final Set<String> itemsRead = new TreeSet<>();
    /** The time base of each time that is set, as the milliseconds of its smallest step. */
    private final Map<String, Long> steps = new LinkedHashMap<>();

    private @Nullable Schematic inside;

    /** What the written program calls it. */
    String id;

    String name = "";
    String comment = "";

    /** What Soft Comfort calls it, where the id does not tell: T002 in a ladder. */
    String shownAs = "";

    /** What had to be guessed. With any of these, the block is written as unconfirmed. */
    final Set<String> doubts = new LinkedHashSet<>();

    Schematic.@Nullable Point position;
    /** What a contact reads, or a coil writes. */
    @Nullable
    SchematicPart operand;

    SchematicPart(Schematic circuit, PartKind kind, long number) {
        this.circuit = circuit;
        this.kind = kind;
        this.number = number;
        this.id = switch (kind) {
            case SHIFT_BIT ->
                new Connector(Connector.Kind.S, Math.floorMod(number - 1, Connector.Kind.S.count())).toString();
            case DATA_LOG -> "L" + Math.abs(number);
            default -> (kind.isBlock() && kind != PartKind.UDF ? "B" : kind.type) + Math.abs(number);
        };
    }

    /** The inside of a use of a function. */
    Schematic inside() {
        if (inside == null) {
            if (circuit.depth() >= MAX_NESTING) {
                throw new BadInputException("functions are nested too deeply: the limit is " + MAX_NESTING);
            }
            inside = new Schematic(this);
        }
        return inside;
    }

    /** Its name in warnings and errors. */
    String title() {
        if (kind.isContact() || kind.isCoil()) {
            return "a " + kind.type + (operand == null ? "" : " of " + operand.title());
        }
        String own = kind.isConstant() ? kind.type : shownAs.isEmpty() ? id : id + " (" + shownAs + ")";
        return circuit.use == null ? own : circuit.use.title() + "." + own;
    }

    void set(String key, Object yaml) {
        settings.put(key, new ParameterValue.Fixed(yaml));
    }

    /** Sets a switch that is off unless it is written. */
    void setIf(boolean isOn, String key) {
        if (isOn) {
            set(key, "true");
        }
    }

    BlockMember read(BlockMember item) {
        itemsRead.add(item.key());
        return item;
    }

    void setTime(String key, ParameterValue time, long step) {
        settings.put(key, time);
        steps.put(key, step);
    }

    /** What one count of this time is worth. Elapsed and remaining times go by the block's first time. */
    long step(BlockMember time) {
        long first = steps.values().stream().findFirst().orElse(Times.SECOND);
        return steps.getOrDefault(time.key(), first);
    }
}
