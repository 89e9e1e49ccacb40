package pilogic.blocks.other;

import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Wiring;

/** Where and how the two converters keep a floating-point number in variable memory. */
record FloatInMemory(int address, boolean isDouble, Cell thousandths) {
    FloatInMemory(Wiring wiring) {
        this(
                (int) wiring.parameter("address").get(),
                wiring.parameter("format").isOn(),
                wiring.parameter("resolution"));
    }

    static Description describe(Description block) {
        return block.parameter("address", Kind.number(0, 847), "The number's first byte in variable memory")
                .fixed()
                .parameter("format", Kind.choice("float", "double"), 0, "Four or eight bytes, ◆ big-endian")
                .fixed()
                .parameter("resolution", Kind.decimal(3, 1, 1_000_000), 1000, "What one count of the integer is worth")
                .requires(
                        "address",
                        "format",
                        (address, format) -> format == 0 || address <= 843,
                        "a double's 'address' must be at most 843")
                .analogOutput("The integer, limited to 16 bits")
                .value("eaq", Kind.WIDE, "The integer, up to ±999999999")
                .since(8);
    }

    int bytes() {
        return isDouble ? Double.BYTES : Float.BYTES;
    }

    long decode(long bits) {
        double number = isDouble ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
        double counts = number * 1000 / (double) thousandths.get();
        return Kind.WIDE.nearest(counts < 0 ? -Math.round(Math.min(-counts, 1e18)) : Math.round(counts));
    }

    long encode(long counts) {
        double number = (double) (counts * thousandths.get()) / 1000;
        return isDouble ? Double.doubleToLongBits(number) : Float.floatToIntBits((float) number);
    }
}
