package pilogic.scenario;

import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Times;
import pilogic.engine.Signal;
import pilogic.program.XmlText;

/** Draws a trace as SVG: a row for each signal, with power cuts shaded and failures marked. */
public final class TimingDiagram {
    private static final int WIDTH = 900;
    private static final int LEFT = 170;
    private static final int RIGHT = WIDTH - 70;
    private static final int TOP = 34;
    private static final int BIT_HEIGHT = 16;
    private static final int ANALOG_HEIGHT = 44;
    private static final int GAP = 14;
    private static final int MAX_TICKS = 12;
    private static final long[] ROUND_TIMES = {
        1,
        2,
        5,
        10,
        20,
        50,
        100,
        200,
        500,
        1000,
        2000,
        5000,
        10_000,
        15_000,
        30_000,
        60_000,
        120_000,
        300_000,
        600_000,
        900_000,
        1_800_000,
        Times.HOUR,
        2 * Times.HOUR,
        3 * Times.HOUR,
        6 * Times.HOUR,
        12 * Times.HOUR
    };

    private final Trace trace;
    private final StringBuilder svg = new StringBuilder();

    private TimingDiagram(Trace trace) {
        this.trace = trace;
    }

    public static String of(Trace trace) {
        return new TimingDiagram(trace).draw();
    }

    private String draw() {
        int bottom =
                TOP + trace.rows.stream().mapToInt(row -> heightOf(row) + GAP).sum();
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='sans-serif' font-size='12' fill='#222'>",
                WIDTH, bottom + 24);
        add("<rect width='100%%' height='100%%' fill='#fff'/>");
        add("<text x='8' y='18' font-weight='bold'>%s</text>", XmlText.escape(trace.title));
        for (Trace.PowerCut cut : trace.powerCuts) {
            add(
                    "<path d='M%.1f %dH%.1fV%dH%1$.1fz' fill='#ddd'><title>power cut</title></path>",
                    x(cut.from()), TOP - 6, x(cut.until()), bottom);
        }
        long tick = tickLength();
        long phase = trace.calendar.map(When.Calendar::wallAtStart).orElse(0L);
        for (long time = trace.begin + Math.floorMod(-trace.begin - phase, tick); time <= trace.end; time += tick) {
            add("<path d='M%.1f %dV%d' stroke='#e4e4e4'/>", x(time), TOP - 6, bottom);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x(time), bottom + 15, nameOf(time));
        }
        int top = TOP;
        for (Trace.Row row : trace.rows) {
            drawRow(row, top);
            top += heightOf(row) + GAP;
        }
        for (long time : trace.failures) {
            add(
                    "<path d='M%.1f %dV%d' stroke='#d00' stroke-dasharray='4 2'><title>failed at %s</title></path>",
                    x(time), TOP - 6, bottom, Times.format(time));
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawRow(Trace.Row row, int top) {
        Kind kind = row.signal().kind();
        int height = heightOf(row);
        long min = kind.isBit()
                ? 0
                : row.changes().stream().mapToLong(Trace.Change::lowest).min().orElse(0);
        long max = kind.isBit()
                ? 1
                : row.changes().stream().mapToLong(Trace.Change::highest).max().orElse(0);
        double scale = (double) height / (double) Math.max(1, max - min);

        StringBuilder path = new StringBuilder();
        for (Trace.Change change : row.changes()) {
            path.append(path.isEmpty() ? "M" + LEFT + " " + (top + height) : format("H%.1f", x(change.time())));
            LongStream levels = change.lowest() == change.highest()
                    ? LongStream.of(change.value())
                    : LongStream.of(change.lowest(), change.highest(), change.value());
            levels.forEach(level -> path.append(format("V%.1f", top + height - (double) (level - min) * scale)));
        }
        String colour = row.signal().role() == Signal.Role.INPUT ? "#1565c0" : "#2e7d32";
        add(
                "<text x='%d' y='%d' text-anchor='end'>%s</text>",
                LEFT - 8, top + height / 2 + 4, XmlText.escape(row.label()));
        add("<path d='%sH%dV%d' fill='%s' fill-opacity='.12'/>", path, RIGHT, top + height, colour);
        add("<path d='%sH%d' fill='none' stroke='%s' stroke-width='1.5'/>", path, RIGHT, colour);
        if (!kind.isBit()) {
            add("<text x='%d' y='%d'>%s</text>", RIGHT + 6, top + height, kind.format(min));
        }
        if (!kind.isBit() && max > min) {
            add("<text x='%d' y='%d'>%s</text>", RIGHT + 6, top + 8, kind.format(max));
        }
    }

    private long tickLength() {
        return Arrays.stream(ROUND_TIMES)
                .filter(length -> (trace.end - trace.begin) / length <= MAX_TICKS)
                .findFirst()
                .orElse((trace.end / (MAX_TICKS * Times.DAY) + 1) * Times.DAY);
    }

    private double x(long time) {
        double share = (double) (time - trace.begin) / (double) (trace.end - trace.begin);
        return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, share));
    }

    private String nameOf(long time) {
        if (trace.calendar.isPresent()) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(trace.calendar.get().timeOfDayAt(time));
        }
        return time > 0 && time % Times.DAY == 0 ? time / Times.DAY + "d" : Times.format(time);
    }

    private static int heightOf(Trace.Row row) {
        return row.signal().kind().isBit() ? BIT_HEIGHT : ANALOG_HEIGHT;
    }

    private void add(String element, Object... arguments) {
        svg.append(format(element.replace('\'', '"'), arguments)).append('\n');
    }

    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
