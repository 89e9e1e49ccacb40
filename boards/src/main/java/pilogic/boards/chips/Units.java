package pilogic.boards.chips;

import java.text.Normalizer;
import java.util.OptionalDouble;

/** Converts between the units that sensors give and those that people want. */
final class Units {
    /** One of it is so many of its family's first, counted from that zero. */
    private record Unit(String family, double size, double zero) {}

    private Units() {}

    /** The same quantity in another unit. Empty if they measure different things, or one is unknown. */
    static OptionalDouble convert(double value, String from, String to) {
        Unit source = of(from);
        Unit target = of(to);
        return source.family.equals(target.family)
                ? OptionalDouble.of((value * source.size + source.zero - target.zero) / target.size)
                : OptionalDouble.empty();
    }

    private static Unit of(String written) {
        String name = Normalizer.normalize(written.replace('º', '°'), Normalizer.Form.NFKC)
                .replaceAll("[°\\h]", "");
        return switch (name) {
            case "C", "c", "degC" -> new Unit("C", 1, 0);
            case "F", "degF" -> new Unit("C", 5 / 9.0, -160 / 9.0);
            case "K" -> new Unit("C", 1, -273.15);
            case "bar" -> new Unit("Pa", 1e5, 0);
            case "hPa", "mbar" -> new Unit("Pa", 100, 0);
            case "psi" -> new Unit("Pa", 6894.757, 0);
            case "lux", "Lux" -> new Unit("lx", 1, 0);
            case "cm" -> new Unit("m", 0.01, 0);
            case "ppm" -> new Unit("%", 1e-4, 0);
            case "Wh" -> new Unit("J", 3600, 0);
            case "kWh" -> new Unit("J", 3.6e6, 0);
            default ->
                name.matches("[km](V|A|W|Pa|lx|m|J)")
                        ? new Unit(name.substring(1), name.charAt(0) == 'k' ? 1e3 : 1e-3, 0)
                        : new Unit(name.startsWith("%") ? "%" : name, 1, 0);
        };
    }
}
