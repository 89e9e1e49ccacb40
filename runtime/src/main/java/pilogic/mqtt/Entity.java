package pilogic.mqtt;

import org.jspecify.annotations.Nullable;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.program.MemoryAddress;
import pilogic.program.Name;

/**
 * One signal as MQTT shows it: bits as ON and OFF, times in seconds, and numbers with their decimals.
 *
 * @param name what stands for it in topics
 * @param range what may be written; null if nothing may
 * @param isButton whether it springs back by itself
 */
record Entity(
        String name, Signal signal, Name looks, @Nullable Kind range, boolean isButton) {
    /** The slot of a double word is that of its high word. */
    private static final Kind DOUBLE_WORD = Kind.number(Integer.MIN_VALUE, Integer.MAX_VALUE);

    private static final int MILLISECOND_DECIMALS = 3;

    static Signal doubleWord(MemoryAddress address) {
        return new Signal(
                new Connector(Connector.Kind.VW, address.firstBit() / 8).index(),
                address.toString(),
                DOUBLE_WORD,
                Signal.Role.DERIVED,
                false);
    }

    boolean isDoubleWord() {
        return signal.kind().equals(DOUBLE_WORD);
    }

    long read(Values scan) {
        return isDoubleWord() ? scan.get(signal) << 16 | (scan.get(signal.slot() + 2) & 0xFFFF) : scan.get(signal);
    }

    /** Those of its topic. */
    int decimals() {
        return signal.kind().isTime() ? MILLISECOND_DECIMALS : signal.kind().decimals() + looks.decimals();
    }

    boolean isNumeric() {
        return signal.kind().isNumber() || signal.kind().isTime();
    }

    String format(long value) {
        if (signal.kind().isBit()) {
            return value == 0 ? "OFF" : "ON";
        }
        return isNumeric() ? Scalars.format(value, decimals()) : signal.kind().format(value);
    }

    /** A command's payload as the controller reads it. What was published can always be written back. */
    String translate(String payload) {
        if (range == null) {
            throw new BadInputException(name + " cannot be written over MQTT", "list it under the program's 'expose'");
        }
        String text = payload.strip();
        long value;
        if (range.isBit() && text.equalsIgnoreCase("press")) {
            value = 1;
        } else if (range.isTime() ? text.matches("[-+\\d.,]+") : range.isNumber()) {
            value = Scalars.scaled(text, decimals(), range.min(), range.max());
        } else {
            value = range.parse(text);
        }
        if (value < range.min() || value > range.max()) {
            throw new BadInputException(text + " is outside the range that is exposed");
        }
        return range.format(value);
    }
}
