package pilogic.program;

import org.jspecify.annotations.Nullable;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;

/**
 * Something that a program reads: a connector, a constant, a status bit, a block's value or parameter, or a flag or
 * parameter of a function's use.
 *
 * @param name its one spelling, such as I1, hi, AI3.fault, B2.ta or U1.M1
 * @param block the id of the block that it belongs to, if any
 */
public record Origin(
        String name,
        Kind kind,
        @Nullable String block,
        @Nullable Connector connector) {
    public static final Origin HI = of("hi", Kind.BIT);
    public static final Origin LO = of("lo", Kind.BIT);
    public static final Origin CLOCK_TRUSTED = of("clock.trusted", Kind.BIT);

    /** What a function's input reads when it is left out: 0, on digital and analog pins alike. */
    public static final Origin OPEN = of("lo", Kind.number(0, 0));

    private static final Kind ANALOG_INPUT = Kind.number(0, 1000);

    public static Origin of(String name, Kind kind) {
        return new Origin(name, kind, null, null);
    }

    public static Origin of(Connector connector) {
        return new Origin(connector.toString(), kindOf(connector), null, connector);
    }

    public static Origin of(String block, String member, Kind kind) {
        return new Origin(block + "." + member, kind, block, null);
    }

    public static Origin faultOf(Connector terminal) {
        if (!terminal.kind().isTerminal()) {
            throw new BadInputException(terminal + " is no terminal, so it has no fault bit");
        }
        return of(terminal + ".fault", Kind.BIT);
    }

    public static Kind kindOf(Connector connector) {
        if (connector.kind() == Connector.Kind.AI) {
            return ANALOG_INPUT;
        }
        return connector.isAnalog() ? Kind.ANALOG : Kind.BIT;
    }

    /** The last part of the name: ta for B2.ta. */
    public String member() {
        return Ids.memberOf(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
