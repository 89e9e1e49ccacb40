package pilogic.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pilogic.boards.Connector;
import pilogic.plant.Plant;
import pilogic.plant.PlantState;
import pilogic.program.Scale;

/** A simulated machine as JSON, the same for the controller's and for a sandbox's. */
final class PlantView {
    private PlantView() {}

    /** What stays as it is while the plant runs. */
    static Object describe(PlantState running) {
        Plant plant = running.plant();
        Map<String, Object> scales = new LinkedHashMap<>();
        for (Plant.Point point : plant.points()) {
            Scale scale = plant.layout().scale(point.signal());
            boolean isBit = point.signal().kind().isBit();
            scales.put(point.name(), Json.object("decimals", scale.decimals(), "unit", scale.unit(), "isBit", isBit));
        }
        return Json.object(
                "run", runOf(running),
                "id", plant.id(),
                "name", plant.name(),
                "description", plant.description(),
                "picture", plant.picture(),
                "scales", scales,
                "faults", labels(plant.faults()),
                "harm", labels(plant.harms()),
                "reads", labels(plant, plant.reads()),
                "drives", labels(plant, plant.drives()));
    }

    static Object state(PlantState running) {
        Plant plant = running.plant();
        Map<String, Long> values = new LinkedHashMap<>();
        for (int i = 0; i < plant.points().size(); i++) {
            values.putIfAbsent(plant.points().get(i).name(), running.valueOf(i));
        }
        List<String> harm = IntStream.range(0, plant.harms().size())
                .filter(running::hasHarmed)
                .mapToObj(i -> plant.harms().get(i).name())
                .toList();
        return Json.object("run", runOf(running), "values", values, "harm", harm, "drives", plant.drives());
    }

    /** Tells a page that its description is of another plant than the values. */
    private static int runOf(PlantState running) {
        return System.identityHashCode(running);
    }

    private static Map<String, String> labels(List<Plant.Point> points) {
        Map<String, String> labels = new LinkedHashMap<>();
        points.forEach(point -> labels.put(point.name(), point.label()));
        return labels;
    }

    private static Map<Connector, String> labels(Plant plant, List<Connector> terminals) {
        Map<Connector, String> labels = new LinkedHashMap<>();
        terminals.forEach(terminal -> labels.put(terminal, plant.labelOf(terminal)));
        return labels;
    }
}
