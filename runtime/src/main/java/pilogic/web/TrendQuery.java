package pilogic.web;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.history.Timeline;
import pilogic.recorder.History;
import pilogic.recorder.Summary;
import pilogic.recorder.Trend;

/**
 * What a request for a trend asks for, and what there is. Times count from the controller's start.
 *
 * @param recorded the oldest time of the flight record
 * @param oldest the oldest time of all, which is earlier where there is a history
 */
record TrendQuery(Request request, long from, long to, long oldest, long recorded, long latest) {
    private static final long STEPS = 800;

    static TrendQuery of(Request request, long recorded, long latest, Optional<Timeline> stored) {
        long to = number(request, "to", Long.MAX_VALUE);
        long from = request.query("last")
                .map(last -> Math.min(to, latest) - Times.parse(last))
                .orElseGet(() -> number(request, "from", 0));
        if (from > to) {
            throw new BadInputException("'from' must not be later than 'to'");
        }
        long oldest = Math.min(recorded, stored.map(Timeline::oldest).orElse(recorded));
        return new TrendQuery(request, from, to, oldest, recorded, latest);
    }

    long length() {
        return Math.min(to, latest) - Math.max(from, oldest);
    }

    long step() {
        return Math.max(Math.max(1, length() / STEPS), number(request, "step", 1));
    }

    Reply answer(Trend trend, Trend.Fetcher record) throws IOException {
        Trend.Drawing drawing = trend.isStored(step())
                ? trend.draw(from, Math.min(to, latest), step(), Long.MAX_VALUE, record)
                : trend.draw(from, to, step(), recorded, record);
        return answer(
                drawing, request.flag("daily") ? Optional.of(trend.summary().days(from, to)) : Optional.empty());
    }

    Reply answer(Trend.Drawing drawing, Optional<Summary.Days> days) {
        History.Chart chart = drawing.chart();
        boolean hasUnits = request.flag("units");
        List<?> traces =
                hasUnits ? chart.traces().stream().map(TrendQuery::scaled).toList() : chart.traces();
        List<?> bands = hasUnits
                ? drawing.bands().stream().map(band -> scaled(band, chart)).toList()
                : drawing.bands();
        return Reply.json(Json.object(
                "oldest", oldest,
                "recorded", recorded,
                "latest", Math.max(chart.to(), latest),
                "chart",
                        Json.object(
                                "from",
                                chart.from(),
                                "to",
                                chart.to(),
                                "wall",
                                chart.wall(),
                                "traces",
                                traces,
                                "bands",
                                bands),
                "days", days));
    }

    private static Object scaled(History.Trace trace) {
        return Json.object(
                "name", trace.name(),
                "label", trace.label(),
                "form", trace.form(),
                "decimals", trace.decimals(),
                "unit", trace.unit(),
                "times", trace.times(),
                "values", scaled(trace.values(), trace.decimals()));
    }

    private static Object scaled(Trend.Band band, History.Chart chart) {
        int decimals = chart.traces().stream()
                .filter(trace -> trace.name().equals(band.name()))
                .findFirst()
                .orElseThrow()
                .decimals();
        return Json.object(
                "name", band.name(),
                "from", band.from(),
                "to", band.to(),
                "min", scaled(band.min(), decimals),
                "mean", scaled(band.mean(), decimals),
                "max", scaled(band.max(), decimals));
    }

    private static List<Optional<BigDecimal>> scaled(List<? extends @Nullable Number> counts, int decimals) {
        return counts.stream()
                .map(count -> Optional.ofNullable(count)
                        .map(known -> new BigDecimal(known.toString()).movePointLeft(decimals)))
                .toList();
    }

    private static long number(Request request, String name, long byDefault) {
        return request.query(name)
                .map(text -> Scalars.integer(text, -Times.MAX * 100, Times.MAX * 100))
                .orElse(byDefault);
    }
}
