package pilogic.blocks;

import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import pilogic.boards.Connector;
import pilogic.hal.Internal;

/** Hands a block its cells while it is built. Names are those of the block's {@link BlockType}. */
public interface Wiring {
    /** What a pin reads, after negation. */
    Cell pin(String name);

    /** The same for a pin that takes a list; never empty. */
    Cell[] pins(String name);

    /** The edges that the board counted since the last scan on the input wired straight to this pin, or else -1. */
    Cell countedEdges(String pin);

    /** A parameter, which may change before any scan. */
    Cell parameter(String name);

    /** Whether a pin is wired, or an optional parameter given. */
    boolean has(String name);

    /** Adds a parameter that the description cannot list, because their number varies. */
    Cell addParameter(String name, Kind kind, long initial);

    List<Cam> cams();

    /** A curve's table, from each input to its output. */
    @Internal
    default List<Map.Entry<Long, Long>> points() {
        return List.of();
    }

    Formula formula();

    /** The signals that a parameter reads, such as a formula's operands, in their order. */
    Cell[] operands(String parameter);

    /** Makes the cell one of the block's described values. */
    <C extends Cell> C value(String name, C cell);

    /** Makes the cell part of the block's hidden state. The name is stored with retained state: never change it. */
    <C extends Cell> C state(String name, Kind kind, C cell);

    /** A described value that follows from the state. */
    void derived(String name, LongSupplier formula);

    /** Writes the cell to a connector at the end of each scan. */
    void drive(Connector connector, Cell cell);

    /** Big-endian bytes of variable memory, as they were when the scan began. */
    Cell memoryReader(int address, int bytes);

    /** A cell that is written to variable memory at the end of each scan. */
    Cell memoryWriter(int address, int bytes);

    LocalClock clock();

    /** The wall time of this scan, in milliseconds since 1970. */
    Cell wallTime();

    /** A number that differs from block to block, and from run to run unless a scenario fixes it. */
    LongSupplier seed();

    default Cell value(String name) {
        return value(name, new Cell());
    }

    default Cell state(String name, Kind kind) {
        return state(name, kind, new Cell());
    }
}
