package pilogic.boards.chips;

import java.util.List;
import pilogic.boards.yaml.Times;
import pilogic.hal.drivers.Span;

/** What all chips that give a physical quantity through files have in common. They need no Pi. */
interface Probe extends ChipType {
    Key<Span> PERCENT = Key.span("percent", "the percentages for 0 and 1000; leave it out to get the quantity itself");
    Key<Span> SPAN = Key.span("span", "the readings for 0 and 1000; leave it out to get the quantity itself");
    List<Key<Span>> SPANS = List.of(Ds18b20Type.CELSIUS, PERCENT, SPAN);

    static Key<Long> poll(long leastMillis, String usual) {
        return Key.time("poll", "the pause between two readings", leastMillis, Times.HOUR)
                .orElse(usual);
    }

    /** Of a pin's readings; empty if it is not known. */
    String unit(Settings pin);

    @Override
    default boolean needsPi() {
        return false;
    }

    @Override
    default Gauge gauge(Pin pin, Naming name) {
        String unit = pin.settings().has(Ds18b20Type.CELSIUS)
                ? "°C"
                : pin.settings().has(PERCENT) ? "%" : unit(pin.settings());
        return SPANS.stream()
                .flatMap(key -> pin.settings().find(key).stream())
                .findFirst()
                .map(span -> Gauge.span(pin, span, unit, name))
                .orElseGet(() -> Gauge.quantity(pin, unit, name));
    }

    default void checkSpan(Settings pin) {
        String unit = unit(pin);
        if (SPANS.stream().filter(pin::has).count() > 1) {
            throw pin.refusal(SPAN, "give only one of 'celsius', 'percent' and 'span'", null);
        } else if (!unit.isEmpty()
                && ((pin.has(Ds18b20Type.CELSIUS) && !unit.equals("°C")) || (pin.has(PERCENT) && !unit.equals("%")))) {
            throw pin.refusal(SPAN, "this channel is measured in " + unit, "give its ends as 'span'");
        }
    }
}
