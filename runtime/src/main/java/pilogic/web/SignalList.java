package pilogic.web;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.chips.Pin;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.program.BlockSpec;
import pilogic.program.Name;
import pilogic.program.Origin;
import pilogic.program.Program;
import pilogic.program.Scale;
import pilogic.program.Setting;

/** Connectors with their names, labels and pins, as GET /api/signals lists them. */
final class SignalList {
    private SignalList() {}

    static List<Object> of(Collection<Connector> connectors, Layout layout, Board board) {
        return connectors.stream()
                .map(connector -> describe(connector, layout, board))
                .toList();
    }

    /** The decimals and unit of each number that is held as a count of something, and which are times. */
    static Map<String, Object> scales(Layout layout) {
        Object time = Map.of("decimals", 3, "unit", "s", "isTime", true);
        Map<String, Object> scales = new LinkedHashMap<>();
        Stream.concat(
                        layout.program().names().keySet().stream().map(layout::signal),
                        layout.parts().stream().flatMap(Part::signals))
                .filter(signal ->
                        signal.role() != Signal.Role.STATE && signal.kind().decimals() == 0)
                .filter(signal ->
                        signal.kind().isTime() || !layout.scale(signal).equals(Scale.PLAIN))
                .forEach(signal -> scales.put(signal.name(), signal.kind().isTime() ? time : layout.scale(signal)));
        return scales;
    }

    /** The blocks and connectors that take the signal, or any other value of its block. */
    static List<String> readers(Signal signal, Program program) {
        Predicate<Origin> isIt =
                origin -> origin.name().equals(signal.name()) || signal.owner().equals(origin.block());
        return Stream.concat(
                        program.blocks().stream()
                                .filter(block -> block.origins().anyMatch(isIt))
                                .map(BlockSpec::id),
                        program.outputs().entrySet().stream()
                                .filter(output -> isIt.test(output.getValue().origin()))
                                .map(output -> output.getKey().toString()))
                .toList();
    }

    /** Every block, those inside functions too, with its parameters as people read them. */
    static List<Object> blocks(Engine engine) {
        Layout layout = engine.layout();
        List<Object> blocks = new ArrayList<>();
        for (BlockSpec block : layout.program().blocks()) {
            Map<String, String> parameters = new LinkedHashMap<>();
            for (Signal signal : layout.part(block.id()).orElseThrow().parameters()) {
                boolean isUsual = block.type()
                        .parameter(signal.member())
                        .filter(parameter -> parameter.byDefault().equals(OptionalLong.of(engine.get(signal))))
                        .isPresent();
                if (block.settings().get(signal.member()) instanceof Setting.Reference from) {
                    parameters.put(signal.member(), "← " + from.origin());
                } else if (!isUsual) {
                    parameters.put(signal.member(), layout.shown(signal, engine.get(signal)));
                }
            }
            blocks.add(Json.object(
                    "id",
                    block.id(),
                    "type",
                    block.type().name(),
                    "label",
                    block.traits().label(),
                    "comment",
                    block.traits().comment(),
                    "parameters",
                    parameters));
        }
        return blocks;
    }

    private static Object describe(Connector connector, Layout layout, Board board) {
        Name name = layout.program().names().getOrDefault(connector, new Name("", "", "", 0, ""));
        Pin pin = board.real().pins().get(connector);
        boolean isInput = connector.kind().isInput();
        boolean isFree = layout.signal(connector).role() == Signal.Role.FREE;
        return Json.object(
                "id", connector,
                "name", name.name(),
                "label", name.label(),
                "unit", name.unit(),
                "decimals", name.decimals(),
                "analog", connector.isAnalog(),
                "input", isInput,
                "used", layout.program().mentions().containsKey(connector),
                "bound", board.isBound(connector),
                "settable", isFree || (isInput && !board.isBound(connector) && board.has(connector)),
                "pin",
                        pin == null
                                ? null
                                : pin.isOnGpio() ? pin.place() : pin.chip().name() + " " + pin.place());
    }
}
