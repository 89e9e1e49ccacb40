package pilogic.modbus;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import pilogic.hal.drivers.Span;
import pilogic.net.Encoding;
import pilogic.net.Numbers;

/**
 * A terminal's place on a Modbus device, and how its value is held there.
 *
 * @param span the device's numbers for an output's 0 and 1000
 */
record DevicePoint(Table table, int address, Encoding encoding, boolean isLowWordFirst, Optional<Span> span) {
    /** How many addresses it takes. */
    int size() {
        return encoding.words();
    }

    int end() {
        return address + size();
    }

    /** Its number among values that were read from the first address on. */
    double read(ByteBuffer data, int first) {
        int word = table.get(data, address - first);
        if (size() == 1) {
            return encoding.decode(word);
        }
        int bits = word << 16 | (table.get(data, address - first + 1) & 0xffff);
        return encoding.decode(isLowWordFirst ? Integer.rotateLeft(bits, 16) : bits);
    }

    int toDevice(int value) {
        return encoding.encode(Numbers.toDevice(span, value));
    }

    IntStream words(int value) {
        int bits = isLowWordFirst ? Integer.rotateLeft(toDevice(value), 16) : toDevice(value);
        return size() == 1 ? IntStream.of(toDevice(value)) : IntStream.of(bits >>> 16, bits & 0xffff);
    }

    @Override
    public String toString() {
        return table.key() + " " + address;
    }
}
