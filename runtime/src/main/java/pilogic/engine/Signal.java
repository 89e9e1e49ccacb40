package pilogic.engine;

import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Scalars;
import pilogic.hal.Internal;
import pilogic.program.Ids;

/**
 * One number of a running program, as the outside sees it.
 *
 * @param slot where an {@link Engine} or {@link Image} of the same {@link Layout} keeps it. Never stored
 * @param name such as Q1, AI3.fault, B2.ta or U1.B1.t. Together with the role it is unique, and fit to be stored
 * @param isRetained whether it outlives STOP and a power cut. Not set for parameters, which always do
 */
public record Signal(int slot, String name, Kind kind, Role role, boolean isRetained) {
    /** Who decides a signal's value. */
    public enum Role {
        /** Comes from outside: an input connector, a fault bit, the clock's trust. */
        INPUT,
        /** A connector that the program drives. */
        OUTPUT,
        /** An output, a flag or variable memory that the program does not drive, so it keeps what is written. */
        FREE,
        /** A parameter that can change while running. */
        PARAMETER,
        /** A value that a block works out. */
        VALUE,
        /** A value that an operator may also overwrite: a count, or a softkey's switch. */
        SETTABLE,
        /** Follows from others or never changes: remaining time, or a parameter that is referenced or fixed. */
        DERIVED,
        /** Hidden state. */
        STATE
    }

    /** The last part of the name: ta for B2.ta. */
    public String member() {
        return Ids.memberOf(name);
    }

    /** What the member belongs to: B2 for B2.ta. Empty for a name without a dot. */
    @Internal
    public String owner() {
        return Ids.ownerOf(name);
    }

    /** Reads a value for this signal as people write it. An AI saturates, as its terminal does. */
    public long parse(String text) {
        boolean saturates = slot < Connector.COUNT && Connector.at(slot).kind() == Connector.Kind.AI;
        return saturates ? kind.nearest(Scalars.integer(text, 0, Short.MAX_VALUE)) : kind.parse(text);
    }

    /** Whether it is a running time or a measurement, which may change in every scan, rather than a bit or count. */
    public boolean drifts() {
        boolean isWorkedOut = role == Role.VALUE || role == Role.STATE || role == Role.OUTPUT;
        return isWorkedOut && !kind.isBit() && !kind.equals(Kind.COUNT);
    }

    @Override
    public String toString() {
        return name;
    }
}
