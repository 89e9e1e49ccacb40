package pilogic.recorder;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.blocks.Kind;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.program.Program;

/**
 * The rows of histories and data logs. The plain form has counts, and times with their offset. The form with units is for
 * spreadsheets: numbers have their decimals, and times are local, since one with an offset or without its T is taken for text.
 */
final class Csv {
    /** Stands for the value of a signal that the program of the time did not have. */
    static final long MISSING = Long.MIN_VALUE;

    private static final String END = "\r\n";

    /** The byte order mark makes spreadsheets read names as UTF-8. */
    private static final String MARK = "\ufeff";

    private Csv() {}

    static String header(List<Signal> columns, Program program) {
        return header(
                "time", columns.stream().map(signal -> title(signal, program)).toList());
    }

    static String header(List<Signal> columns, Layout layout, boolean hasUnits) {
        return header(
                "time",
                columns.stream()
                        .map(signal -> title(signal, "", layout, hasUnits))
                        .toList());
    }

    static String header(String first, List<String> titles) {
        String line = line(first, titles);
        return (line.chars().allMatch(character -> character < 128) ? "" : MARK) + line;
    }

    /** A title begins with a name, which is letters and digits, so none is taken for a formula. */
    static String title(Signal signal, String detail, Layout layout, boolean hasUnits) {
        String unit = signal.kind().isTime()
                ? "ms"
                : hasUnits && signal.kind().isNumber() ? layout.scale(signal).unit() : "";
        return nameOf(signal, layout.program())
                + detail
                + (unit.isEmpty() ? "" : " [" + unit.replaceAll("\\p{Cc}", " ") + "]");
    }

    static String line(String first, List<String> cells) {
        return first + cells.stream().map(cell -> "," + quoted(cell)).collect(Collectors.joining()) + END;
    }

    static String time(long wall, ZoneId zone, boolean hasUnits) {
        return hasUnits ? Labels.localTime(wall, zone).replace(' ', 'T') : Labels.isoTime(wall, zone);
    }

    static String cell(Signal signal, long value, Layout layout, boolean hasUnits) {
        Kind kind = signal.kind();
        if (value == MISSING) {
            return "";
        }
        return kind.isTime()
                ? Long.toString(value)
                : hasUnits && kind.isNumber() ? layout.scale(signal).number(value) : kind.format(value);
    }

    static String row(long wall, ZoneId zone, List<Signal> columns, long[] values, Layout layout, boolean hasUnits) {
        return line(
                time(wall, zone, hasUnits),
                IntStream.range(0, values.length)
                        .mapToObj(i -> cell(columns.get(i), values[i], layout, hasUnits))
                        .toList());
    }

    static String title(Signal signal, Program program) {
        return nameOf(signal, program) + (signal.kind().isTime() ? " [ms]" : "");
    }

    private static String nameOf(Signal signal, Program program) {
        return Labels.connectorOf(signal).map(program::nameOf).orElse(Labels.name(signal));
    }

    /** Some spreadsheets also split at a semicolon. */
    private static String quoted(String cell) {
        boolean isPlain = cell.chars().noneMatch(character -> character == ',' || character == ';' || character == '"');
        return isPlain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    static String row(long wall, ZoneId zone, List<Signal> columns, long[] values) {
        StringBuilder row = new StringBuilder(Labels.isoTime(wall, zone));
        for (int i = 0; i < columns.size(); i++) {
            Kind kind = columns.get(i).kind();
            row.append(',');
            if (values[i] != MISSING) {
                row.append(kind.isTime() ? Long.toString(values[i]) : kind.format(values[i]));
            }
        }
        return row.append(END).toString();
    }
}
