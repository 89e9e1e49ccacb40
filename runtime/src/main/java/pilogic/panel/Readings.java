package pilogic.panel;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Times;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.program.Name;
import pilogic.program.Scales;

/** Values as the module's display writes them. */
public final class Readings {

    private Readings() {}

    static String format(Signal signal, Values values) {
        return format(signal, values, decimals(signal, values));
    }

    /** A message's author has laid its line out for the block's own decimals, so it takes none from the wiring. */
    static String inMessage(Signal signal, Values values) {
        return format(signal, values, ownDecimals(signal, values));
    }

    private static String format(Signal signal, Values values, int decimals) {
        long value = values.get(signal);
        Kind kind = signal.kind();
        if (kind.isTime()) {
            return (value < 0 ? "-" : "") + duration(Math.abs(value), signal.role() == Signal.Role.PARAMETER);
        }
        if (kind.isBit() && (signal.role() == Signal.Role.PARAMETER || signal.role() == Signal.Role.SETTABLE)) {
            return value != 0 ? "On" : "Off";
        }
        return kind.isNumber() ? BigDecimal.valueOf(value, decimals).toPlainString() : kind.format(value);
    }

    /** A parameter's value that need not be the controller's. */
    static String setting(Kind kind, long value, int decimals) {
        if (kind.isTime()) {
            return (value < 0 ? "-" : "") + duration(Math.abs(value), true);
        } else if (kind.isBit()) {
            return value != 0 ? "On" : "Off";
        }
        return kind.isNumber() ? BigDecimal.valueOf(value, decimals).toPlainString() : kind.format(value);
    }

    /** The decimal places of a number: its kind's, or those that its block or its name asks for. */
    public static int decimals(Signal signal, Values values) {
        int own = ownDecimals(signal, values);
        return own > 0 ? own : values.layout().scale(signal).decimals();
    }

    private static int ownDecimals(Signal signal, Values values) {
        Layout layout = values.layout();
        if (signal.slot() < Connector.COUNT) {
            Name name = layout.program().names().get(Connector.at(signal.slot()));
            return name == null ? 0 : name.decimals();
        }
        if (signal.kind().decimals() > 0) {
            return signal.kind().decimals();
        }
        return Parameters.partOf(signal, layout)
                .filter(part -> Scales.isMeasurement(part.type(), signal.member()))
                .flatMap(part -> part.reading("decimals"))
                .map(decimals -> (int) Math.max(0, Math.min(3, values.get(decimals))))
                .orElse(0);
    }

    static String time(LocalDateTime time) {
        return Text.digits(time.getHour(), 2) + ":" + Text.digits(time.getMinute(), 2) + ":"
                + Text.digits(time.getSecond(), 2);
    }

    /**
     * 02:50s, 05:30m or 04:10h.
     *
     * @param isSetting whether to stay with the smaller unit up to 99, where the larger one would drop something
     */
    static String duration(long millis, boolean isSetting) {
        if (millis < (isSetting && millis % Times.SECOND != 0 ? 100 : 60) * Times.SECOND) {
            return pair(millis / Times.SECOND, millis % Times.SECOND / 10, "s");
        }
        if (millis < (isSetting && millis % Times.MINUTE != 0 ? 100 : 60) * Times.MINUTE) {
            return pair(millis / Times.MINUTE, millis % Times.MINUTE / Times.SECOND, "m");
        }
        return pair(millis / Times.HOUR, millis % Times.HOUR / Times.MINUTE, "h");
    }

    private static String pair(long whole, long fraction, String unit) {
        return Text.digits(whole, 2) + ":" + Text.digits(fraction, 2) + unit;
    }
}
