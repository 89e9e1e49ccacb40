package pilogic.lsc;

import static pilogic.lsc.BlockMember.ELAPSED;
import static pilogic.lsc.BlockMember.REMAINING;
import static pilogic.lsc.BlockMember.time;
import static pilogic.lsc.BlockMember.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.PrintedNames;

/**
 * Everything that Soft Comfort is known to put in a diagram: its class in a saved program (less the ending "Block"),
 * its opcode in a .lma file (-1 if not known), what pilogic calls it, its pins in the order of both, and its items,
 * the main value first.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum PartKind {
    INPUT("Input", 0x1000000, "I", ""),
    ANALOG_INPUT("AnalogInput", 0x1000300, "AI", ""),
    CURSOR_KEY("KeyInput", -1, "C", ""),
    FUNCTION_KEY("TDFunctionKeyInput", -1, "F", ""),
    NET_INPUT("NetworkNode", -1, "NI", ""),
    NET_ANALOG_INPUT("AnalogNetworkNode", -1, "NAI", ""),
    SHIFT_BIT("", -1, "S", ""),
    OUTPUT("Output", 0x1000040, "Q", "1"),
    ANALOG_OUTPUT("AnalogOutput", 0x1000310, "AQ", "1"),
    FLAG("Marker", 0x1000080, "M", "1"),
    ANALOG_FLAG("AnalogMarker", 0x1000320, "AM", "1"),
    NET_OUTPUT("SOutput", -1, "NQ", "1"),
    NET_ANALOG_OUTPUT("SAnalogOutput", -1, "NAQ", "1"),
    OPEN_CONNECTOR("VirtualOutput", 0x10001C0, "X", "1"),

    HIGH("High", -1, "hi", ""),
    LOW("Low", -1, "lo", ""),
    RAIL("LeftPowerRail", -1, "hi", ""),
    CONTACT("Contact", -1, "contact", "1"),
    CONTACT_NC("NegativContact", -1, "contact", "1"),
    ANALOG_CONTACT("AnalogContact", -1, "contact", "1"),
    COIL("Coil", -1, "coil", "1"),
    ANALOG_COIL("AnalogCoil", -1, "coil", "1"),
    FUNCTION_INPUT("", -1, "in", ""),
    FUNCTION_OUTPUT("", -1, "out", "1"),
    UDF("UDF", -1, "U", ""),

    AND("And", 1, "and", "1 2 3 4"),
    OR("Or", 2, "or", "1 2 3 4"),
    NOT("Not", 3, "not", "1"),
    NAND("Nand", 4, "nand", "1 2 3 4"),
    NOR("Nor", 5, "nor", "1 2 3 4"),
    XOR("Xor", 6, "xor", "1 2"),
    AND_EDGE("PecAnd", 7, "and-edge", "1 2 3 4"),
    NAND_EDGE("PecNand", 8, "nand-edge", "1 2 3 4"),

    ON_DELAY("OnDelay", 33, "on-delay", "trg", Timers.ONE_TIME),
    OFF_DELAY("OffDelay", 34, "off-delay", "trg r", Timers.ONE_TIME),
    RETENTIVE_ON_DELAY("RetentiveOnDelay", 39, "retentive-on-delay", "trg r", Timers.ONE_TIME),
    WIPING_RELAY("WipingRelay", 42, "wiping-relay", "trg", Timers.ONE_TIME),
    PULSE_GENERATOR("AsymPulseGenerator", 45, "pulse-generator", "en inv", Timers.TWO_TIMES),
    ON_OFF_DELAY("OnOffDelay", 47, "on-off-delay", "trg", Timers.TWO_TIMES),
    RANDOM_GENERATOR("", -1, "random-generator", "en", Timers.TWO_TIMES),
    STAIRWAY_SWITCH(
            "StairsSwitch",
            49,
            "stairway-switch",
            "trg",
            ELAPSED,
            REMAINING,
            time("t", "T", 1, "fTimer"),
            time("warn", "T_", 2, "fTimerToWarning").usually(0),
            time("warn-for", "T_L", 3, "fWarningTimer").usually(0)),
    MULTI_SWITCH(
            "ComfortSwitch",
            50,
            "multi-switch",
            "trg r",
            ELAPSED,
            REMAINING,
            time("t", "TH", 1, "fHTimer"),
            time("tl", "TL", 2, "fLTimer"),
            time("warn", "T_", -1, "fTimerToWarning").usually(0),
            time("warn-for", "T_L", -1, "fWarningTimer").usually(0)),
    EDGE_WIPING_RELAY(
            "WipingRelayPEC",
            51,
            "edge-wiping-relay",
            "trg r",
            ELAPSED,
            REMAINING,
            time("th", "TH", 1, "fTimer"),
            time("tl", "TL", 2, "fBreakTimer").usually(0),
            value("n", "N", -1, "fCycles").usually(1)),
    STOPWATCH("StopWatch", -1, "stopwatch", "en lap r", value("aq", "Aq", -1)),

    WEEKLY_TIMER("Clock", 36, "weekly-timer", ""),
    YEARLY_TIMER("YearClock", -1, "yearly-timer", ""),
    ASTRONOMICAL_CLOCK("AstronomicalClock", 40, "astronomical-clock", ""),

    COUNTER(
            "Counter",
            43,
            "counter",
            "r cnt dir",
            value("cnt", "Cnt", 0),
            value("on", "On", 1, "fOn", "fLim"),
            value("off", "Off", 2, "fOff", "fLim"),
            value("start", "SV", -1, "fStartValue").usually(0)),
    HOURS_COUNTER(
            "HoursCounter",
            -1,
            "hours-counter",
            "r en ral",
            time("ot", "OT", -1, "fOT_StartTimer").usually(0),
            time("mi", "MI", -1, "fMI_Timer"),
            time("mn", "MN", -1)),
    FREQUENCY_TRIGGER(
            "",
            -1,
            "frequency-trigger",
            "fre",
            value("fre", "Fre", -1),
            value("on", "On", -1, "fOn"),
            value("off", "Off", -1, "fOff"),
            time("gate", "G_T", -1, "fTimer")),

    ANALOG_TRIGGER(
            "AnalogTrigger",
            53,
            "analog-trigger",
            "ax",
            value("ax", "Ax", 4),
            value("on", "On", 0, "fOnTrigger", "fTrigger"),
            value("off", "Off", 1, "fOffTrigger", "fLowTrigger")),
    ANALOG_DIFFERENTIAL(
            "",
            -1,
            "analog-differential",
            "ax",
            value("ax", "Ax", -1),
            value("on", "On", -1, "fOnTrigger"),
            value("delta", "Delta", -1, "fDelta")),
    ANALOG_COMPARATOR(
            "AnalogComparator",
            54,
            "analog-comparator",
            "ax ay",
            value("delta", "AxAy", 6),
            value("on", "On", 0, "fOnTrigger", "fOn", "fTrigger"),
            value("off", "Off", 1, "fOffTrigger", "fOff", "fTrigger")),
    ANALOG_WATCHDOG(
            "AnalogWatchdog",
            57,
            "analog-watchdog",
            "en ax",
            value("ax", "Ax", -1),
            value("above", "D1", -1, "fDelta01Refer", "fDelta"),
            value("below", "D2", -1, "fDelta02Refer", "fDelta")),
    AMPLIFIER("Amplifier", 66, "amplifier", "ax", value("aq", "Ax", 2)),
    PWM(
            "PWM",
            -1,
            "pwm",
            "en ax",
            value("ax", "Ax", -1),
            value("min", "Min", -1, "fRangeMin"),
            value("max", "Max", -1, "fRangeMax"),
            time("t", "T", -1, "fPeriodTimeParameter.fTimer")),
    RAMP(
            "",
            -1,
            "ramp",
            "en sel st",
            value("aq", "Aq", -1),
            value("l1", "L1", -1, "fLevel1"),
            value("l2", "L2", -1, "fLevel2")),
    PI_CONTROLLER(
            "PID",
            -1,
            "pi-controller",
            "auto r pv",
            value("aq", "Aq", -1),
            value("sp", "SP", -1, "fSetpoint"),
            value("mq", "Mq", -1, "fManualOutput").usually(0),
            time("ti", "TI", -1, "fIntegralTimer")),
    MULTIPLEXER(
            "AnalogMux",
            64,
            "multiplexer",
            "en s1 s2",
            value("aq", "Aq", 4),
            value("v1", "P1", 0, "fP1"),
            value("v2", "P2", 1, "fP2"),
            value("v3", "P3", 2, "fP3"),
            value("v4", "P4", 3, "fP4")),
    MATH(
            "AnalogMaths",
            68,
            "math",
            "en",
            value("aq", "Aq", 0),
            value("v1", "P1", 1, "fP1"),
            value("v2", "P2", 2, "fP2"),
            value("v3", "P3", 3, "fP3"),
            value("v4", "P4", 4, "fP4")),
    MATH_ERROR("MathDetection", -1, "math-error", "en r"),
    FILTER("AnalogFilter", -1, "filter", "ax", value("aq", "Aq", 2)),
    MAX_MIN(
            "MaxMin",
            70,
            "max-min",
            "en s1 ax",
            value("aq", "Aq", -1),
            value("mode", "Mode", -1, "fMode"),
            value("min", "Min", -1),
            value("max", "Max", -1)),
    AVERAGE("AverageValue", -1, "average", "en r ax", value("aq", "Aq", -1)),

    LATCH("LatchingRelay", 37, "latch", "s r"),
    PULSE_RELAY("PulseRelay", 35, "pulse-relay", "trg s r"),
    SHIFT_REGISTER("", -1, "shift-register", "in trg dir r"),
    SOFTKEY("", -1, "softkey", "en"),
    FLOAT_TO_INT("", -1, "float-to-int", "", value("aq", "Aq", -1), value("eaq", "eAq", -1)),
    INT_TO_FLOAT("", -1, "int-to-float", "ax", value("aq", "Aq", -1), value("eaq", "eAq", -1)),
    DATA_LOG("DataLog", -1, "data-log", "en"),
    MESSAGE("Message", 52, "message", "en");

    /** A coil that writes the opposite of its rung. */
    static final String NEGATED_COIL = "NegativCoilBlock";

    private static final class Timers {
        static final BlockMember[] ONE_TIME = {ELAPSED, REMAINING, time("t", "T", 1, "fTimer")};
        static final BlockMember[] TWO_TIMES = {
            ELAPSED, REMAINING, time("th", "TH", 1, "fHTimer"), time("tl", "TL", 2, "fLTimer")
        };
    }

    /** Empty if no saved program with it has been seen. */
    final String className;

    final int opcode;
    /** The block type, or a connector's letters. */
    final String type;

    final List<String> pins;
    final List<BlockMember> items;

    PartKind(String className, int opcode, String type, String pins, BlockMember... items) {
        this.className = className.isEmpty() ? "" : className + "Block";
        this.opcode = opcode;
        this.type = type;
        this.pins = pins.isEmpty() ? List.of() : List.of(pins.split(" "));
        this.items = List.of(items);
    }

    /** By the exact class, since a subclass is another block: NandBlock extends AndBlock. */
    static Optional<PartKind> ofClass(String className) {
        if (className.equals(NEGATED_COIL)) {
            return Optional.of(COIL);
        }
        return Arrays.stream(values())
                .filter(kind -> !className.isEmpty() && kind.className.equals(className))
                .findFirst();
    }

    static Optional<PartKind> ofOpcode(int opcode) {
        return Arrays.stream(values())
                .filter(kind -> opcode > 0 && kind.opcode == opcode)
                .findFirst();
    }

    Optional<BlockMember> item(String identifier) {
        return items.stream().filter(item -> item.isCalled(identifier)).findFirst();
    }

    boolean isConnector() {
        return isBetween(INPUT, OPEN_CONNECTOR);
    }

    boolean isNetInput() {
        return this == NET_INPUT || this == NET_ANALOG_INPUT;
    }

    boolean isConstant() {
        return isBetween(HIGH, RAIL);
    }

    /** Which pin has this name in a file; -1 if none has. */
    int pinIndex(String name) {
        String plain = name.toLowerCase(Locale.ROOT);
        return pins.indexOf(
                pins.contains(plain)
                        ? plain
                        : BlockTypes.find(type)
                                .flatMap(block -> PrintedNames.key(block, name))
                                .orElse(plain));
    }

    boolean isFlag() {
        return this == FLAG || this == ANALOG_FLAG;
    }

    boolean isContact() {
        return isBetween(CONTACT, ANALOG_CONTACT);
    }

    boolean isCoil() {
        return this == COIL || this == ANALOG_COIL;
    }

    /** Whether it stands under {@code blocks} in a pilogic program. */
    boolean isBlock() {
        return compareTo(UDF) >= 0;
    }

    boolean isGate() {
        return isBetween(AND, NAND_EDGE);
    }

    /** Whether it has a gain and an offset. */
    boolean isScaled() {
        return isBetween(ANALOG_TRIGGER, PI_CONTROLLER);
    }

    /** Whether its analog value can be shown with decimals. */
    boolean isAnalog() {
        return isBetween(ANALOG_TRIGGER, AVERAGE) && this != MATH_ERROR;
    }

    boolean givesAnalog() {
        return this == ANALOG_CONTACT
                || this == ANALOG_COIL
                || type.matches("AI|AQ|AM|NAI|NAQ")
                || (!items.isEmpty() && items.get(0).key().equals("aq"));
    }

    boolean takesAnalog(String pin) {
        return pin.matches("ax|ay|pv") || (isConnector() && givesAnalog());
    }

    /** What a pin without a wire reads. */
    boolean openPin() {
        return this == AND || this == NAND || this == NOT || this == AND_EDGE || this == NAND_EDGE;
    }

    private boolean isBetween(PartKind first, PartKind last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }
}
