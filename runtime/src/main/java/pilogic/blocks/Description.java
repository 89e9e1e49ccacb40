package pilogic.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import pilogic.blocks.BlockType.Condition;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.BlockType.Footprint;
import pilogic.blocks.BlockType.Parameter;
import pilogic.blocks.BlockType.Pin;
import pilogic.blocks.BlockType.Rule;
import pilogic.blocks.BlockType.Value;
import pilogic.blocks.Causes.Lapse;
import pilogic.blocks.Causes.Role;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;

/** Builds a {@link BlockType}. Its output is the bit q, unless {@link #analogOutput} is called. */
@Internal
public final class Description {
    private final Family family;
    private final String name;
    private final String title;
    private final List<Pin> pins = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Value> values = new ArrayList<>(List.of(new Value("q", Kind.BIT, false, "The output")));
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, Role> roles = new HashMap<>();
    private final Set<String> untold = new HashSet<>();
    private Lapse lapse;
    private Optional<String> shiftRegister = Optional.empty();
    private String behaviour = "";
    private Optional<Value> mainValue = Optional.empty();
    private boolean alwaysRetains;
    private Footprint footprint = new Footprint(8, 0, 0);
    private Example example = new Example("", List.of(), Times.SECOND, "");

    public Description(Family family, String name, String title) {
        this.family = family;
        this.name = name;
        this.title = title;
        lapse = family == Family.TIMERS ? Lapse.TIME_RAN_OUT : Lapse.TIME_PASSED;
    }

    public Description behaviour(String text) {
        behaviour = text.strip().replace('\n', ' ');
        return this;
    }

    public Description pin(String pin, String help) {
        return pins(pin, 1, 0, help);
    }

    public Description pins(String pin, int capacity, int open, String help) {
        pins.add(new Pin(pin, false, capacity, open, help));
        return this;
    }

    /** Marks the pin just added as one that can decide the output alone. */
    public Description decides(Role role) {
        roles.put(pins.get(pins.size() - 1).name(), role);
        return this;
    }

    /** The pin en, without which the block does nothing. */
    public Description enable(String help) {
        return pin("en", help).decides(Role.NEEDED);
    }

    /** The pin s, which makes the block a latch. */
    public Description set(String help) {
        return pin("s", help).decides(Role.SETS);
    }

    /** The pin r. */
    public Description reset(String help) {
        return pin("r", help).decides(Role.RESETS);
    }

    public Description analogPin(String pin, String help) {
        pins.add(new Pin(pin, true, 1, 0, help));
        return this;
    }

    /** A parameter that must be given. */
    public Description parameter(String parameter, Kind kind, String help) {
        return add(new Parameter(parameter, kind, true, OptionalLong.empty(), kind.isStructure(), help));
    }

    /** A parameter with a default, given as {@link Kind} holds it. */
    public Description parameter(String parameter, Kind kind, long byDefault, String help) {
        return add(new Parameter(parameter, kind, false, OptionalLong.of(byDefault), false, help));
    }

    public Description optional(String parameter, Kind kind, String help) {
        return add(new Parameter(parameter, kind, false, OptionalLong.empty(), kind.isStructure(), help));
    }

    /** Marks the parameter just added as one that shapes the program. */
    public Description fixed() {
        Parameter last = parameters.remove(parameters.size() - 1);
        return add(new Parameter(last.name(), last.kind(), last.isRequired(), last.byDefault(), true, last.help()));
    }

    /** Marks the parameter just added as the number of the shift register that the block drives. */
    public Description choosesShiftRegister() {
        shiftRegister = Optional.of(parameters.get(parameters.size() - 1).name());
        return this;
    }

    /** Values and parameters that an explanation leaves out. */
    public Description untold(String... members) {
        untold.addAll(List.of(members));
        return this;
    }

    /** How the output changes by itself. */
    public Description lapse(Lapse how) {
        lapse = how;
        return this;
    }

    public Description value(String value, Kind kind, String help) {
        values.add(new Value(value, kind, false, help));
        return this;
    }

    /** A value from which a parameter can be read off. */
    public Description revealingValue(String value, Kind kind, String help) {
        values.add(new Value(value, kind, false, help, true));
        return this;
    }

    public Description settableValue(String value, Kind kind, String help) {
        values.add(new Value(value, kind, true, help));
        return this;
    }

    /** Marks the value just added as the one that other blocks take by default. */
    public Description main() {
        mainValue = Optional.of(values.get(values.size() - 1));
        return this;
    }

    public Description analogOutput(String help) {
        values.set(0, new Value("aq", Kind.ANALOG, false, help));
        mainValue = Optional.of(values.get(0));
        return this;
    }

    /** The values of a {@link Timer#shown} timer. */
    public Description timed() {
        return value("ta", Kind.TIME, "The time elapsed")
                .main()
                .revealingValue("remaining", Kind.TIME, "The time left until the timer runs out")
                .untold("remaining");
    }

    /** The parameters that {@link Scaled} pins use. */
    public Description scaling() {
        return parameter("gain", Kind.decimal(2, -1000, 1000), 100, "Multiplies the analog value")
                .parameter("offset", Kind.number(-10_000, 10_000), 0, "Is added after the gain")
                .untold("gain", "offset");
    }

    /** The thresholds on and off, whose order decides between hysteresis and a window. */
    public Description thresholds(Kind kind) {
        return parameter("on", kind, "The threshold for switching on")
                .parameter("off", kind, "The threshold for switching off; above `on`, the two make a window")
                .keeps("on", "off", (on, off) -> on >= off, "the order of 'on' and 'off' must stay as it is");
    }

    public Description requires(String first, String second, Condition condition, String message) {
        rules.add(new Rule(first, second, condition, true, message));
        return this;
    }

    /** A condition that a program may meet or not, but that an operator must leave as it is. */
    public Description keeps(String first, String second, Condition condition, String message) {
        rules.add(new Rule(first, second, condition, false, message));
        return this;
    }

    public Description alwaysRetains() {
        alwaysRetains = true;
        return this;
    }

    /** The memory that a 0BA5 needs for the block, from §3.8 of its manual. */
    public Description takes(int bytes, int retentiveBytes) {
        footprint = new Footprint(5, bytes, retentiveBytes);
        return this;
    }

    /** No LOGO! has it. */
    public Description oursAlone() {
        return since(Integer.MAX_VALUE);
    }

    public Description since(int generation) {
        footprint = new Footprint(generation, 0, 0);
        return this;
    }

    /** What the reference shows and draws, in steps of a second. See {@link Example}. */
    public Description example(String keys, String... waves) {
        return example(Times.SECOND, keys, waves);
    }

    public Description example(long step, String keys, String... waves) {
        example = new Example(keys, List.of(waves), step, "");
        return this;
    }

    /** Adds a second block to the example just given. */
    public Description beside(String partner) {
        example = new Example(example.keys(), example.waves(), example.step(), partner);
        return this;
    }

    public BlockType build(Function<Wiring, Block> factory) {
        if (family == Family.GATES) {
            // All gates get the same waves, so that their diagrams can be compared.
            example = pins.get(0).capacity() == 1 ? Example.OF_ONE_INPUT : Example.OF_TWO_INPUTS;
        }
        if (family == Family.ANALOG) {
            parameter("decimals", Kind.number(0, 3), 0, "Decimal places on the display; never affects a value")
                    .untold("decimals");
        }
        return new BlockType(
                name,
                family,
                title,
                behaviour,
                List.copyOf(pins),
                List.copyOf(parameters),
                List.copyOf(values),
                mainValue,
                List.copyOf(rules),
                alwaysRetains,
                footprint,
                example,
                factory,
                new Causes(Map.copyOf(roles), lapse, Set.copyOf(untold), shiftRegister));
    }

    private Description add(Parameter parameter) {
        parameters.add(parameter);
        return this;
    }
}
