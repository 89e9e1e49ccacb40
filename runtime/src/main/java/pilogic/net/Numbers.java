package pilogic.net;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Gauge;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.Naming;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.PinKeys;
import pilogic.boards.chips.Settings;
import pilogic.hal.Internal;
import pilogic.hal.drivers.Span;

/** How the numbers in another device's memory become counts, and back. */
@Internal
public final class Numbers {
    public static final Key<Span> RAW = Key.span("raw", "the device's values for 0 and 1000; unscaled unless given");
    private static final Key<String> MEASURES =
            Key.text("measures", "the unit of the device's number, such as W, where the name may have another");

    private Numbers() {}

    public static List<Key<?>> keys(Kind kind) {
        List<Key<?>> keys = new ArrayList<>(List.of(Encoding.AS, RAW, Gauge.FACTOR, Gauge.DECIMALS));
        if (kind.isInput()) {
            keys.addAll(List.of(Gauge.READS, MEASURES));
        }
        return keys;
    }

    public static void check(Settings pin) {
        if (pin.has(RAW) && (pin.has(Gauge.FACTOR) || pin.has(Gauge.DECIMALS) || pin.has(MEASURES))) {
            throw pin.refusal(
                    RAW,
                    "'raw' scales to 0..1000, which leaves nothing for 'factor', 'decimals' or 'measures'",
                    "keep one");
        } else if (pin.has(Gauge.READS) && !pin.has(RAW)) {
            throw pin.refusal(Gauge.READS, "'reads' needs the device's own two ends", "such as raw: [4000, 20000]");
        } else if (pin.has(MEASURES) && pin.has(Gauge.DECIMALS)) {
            throw pin.refusal(MEASURES, "with 'measures', the name gives the decimals", "keep one");
        }
    }

    /** A whole number is the count itself, unless a key says that it is a quantity. */
    public static Gauge gauge(Pin pin, Naming name) {
        Settings keys = pin.settings();
        if (keys.has(Gauge.READS)) {
            return Gauge.span(pin, keys.get(RAW), "", name);
        } else if (keys.has(RAW)) {
            Gauge span = Gauge.span(pin, keys.get(RAW), "", name);
            return new Gauge(
                    span.gain(), span.offset(), PinKeys.min(pin.kind()), PinKeys.max(pin.kind()), span.slack(), "");
        }
        boolean isQuantity = keys.has(Gauge.FACTOR)
                || keys.has(MEASURES)
                || keys.find(Encoding.AS).equals(Optional.of(Encoding.FLOAT32));
        Gauge gauge = keys.has(Gauge.DECIMALS) || (isQuantity && !pin.kind().isInput())
                ? Gauge.fixed(pin, keys.find(Gauge.DECIMALS).orElse(0), name)
                : isQuantity ? Gauge.quantity(pin, keys.find(MEASURES).orElse(""), name) : Gauge.plain(pin);
        return new Gauge(
                gauge.gain() * keys.find(Gauge.FACTOR).orElse(1.0),
                gauge.offset(),
                gauge.min(),
                gauge.max(),
                0,
                gauge.doubt());
    }

    /** The device's numbers for the counts 0 and 1000 of an output. No program has a say: 'pilogic safe' knows none. */
    public static Optional<Span> ofOutput(Settings pin) {
        double countsInOne = Math.pow(10, pin.find(Gauge.DECIMALS).orElse(0))
                * pin.find(Gauge.FACTOR).orElse(1.0);
        return pin.find(RAW).or(() -> Optional.of(Span.UNSCALED.over(countsInOne)));
    }

    public static double toDevice(Optional<Span> span, int count) {
        return span.map(ends -> ends.low() + count * (ends.high() - ends.low()) / PinKeys.FULL_SCALE)
                .orElse((double) count);
    }
}
