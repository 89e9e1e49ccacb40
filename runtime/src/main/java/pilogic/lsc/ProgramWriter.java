package pilogic.lsc;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.lsc.FunctionFinder.Function;
import pilogic.lsc.YamlText.Section;
import pilogic.program.MemoryAddress;

/** Writes a diagram as the text of a program. */
final class ProgramWriter {
    private final Diagram diagram;
    private final Warnings warnings;
    private final FunctionFinder functions;
    private final Names names;
    private final Map<String, Object> memory = new LinkedHashMap<>();
    private final Set<Connector> claimed = new HashSet<>();

    private ProgramWriter(Diagram diagram) {
        this.diagram = diagram;
        this.warnings = diagram.warnings;
        this.functions = new FunctionFinder(diagram.main, warnings);
        this.names = new Names(diagram);
    }

    static Imported write(String name, Diagram diagram) {
        if (diagram.main.name.isEmpty()) {
            diagram.main.name = stemOf(name);
        }
        RungConverter.toGates(diagram.main, diagram.warnings);
        diagram.main.allParts().forEach(ProgramWriter::checkPlace);
        if (diagram.main.allParts().allMatch(part -> part.kind == PartKind.UDF)) {
            diagram.warnings.add("the program is empty: it has no blocks");
        }
        String program = YamlText.of(new ProgramWriter(diagram).program());
        String board = diagram.board.text();
        List<String> warnings = diagram.warnings.lines();
        return new Imported(
                name,
                program
                        + remark("The board-file fragment for this program's remote devices:", board)
                        + remark("Dropped or inferred on import:", String.join("\n", warnings)),
                board,
                warnings);
    }

    /** Empty for what is not the name of a file, as of a program that came over the network. */
    private static String stemOf(String name) {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return file.substring(0, Math.max(0, file.lastIndexOf('.')));
    }

    private static void checkPlace(SchematicPart part) {
        boolean isInside = part.circuit.use != null;
        if (part.kind.isConnector()
                && !isInside
                && (part.number < 1 || Connector.find(part.id).isEmpty())) {
            throw new BadInputException("there is no connector " + part.kind.type + part.number);
        }
        boolean isPrivate = part.kind.isFlag() || part.kind == PartKind.OPEN_CONNECTOR;
        boolean isLadder = part.kind.isContact()
                || part.kind.isCoil()
                || part.pins.stream().anyMatch(pin -> pin.sources().size() > 1);
        if (isInside && (isLadder || (part.kind.isConnector() && !isPrivate))) {
            throw Damage.in(part, "cannot be inside a function");
        }
    }

    private static String remark(String heading, String text) {
        return text.isEmpty()
                ? ""
                : text.lines()
                        .map(line -> ("#   " + line).stripTrailing() + "\n")
                        .collect(Collectors.joining("", "\n# " + heading + "\n", ""));
    }

    private Map<String, Object> program() {
        Section mapped = memory();
        CircuitWriter main = new CircuitWriter(diagram.main, functions, names, warnings);
        Map<String, Object> written = new LinkedHashMap<>();
        functions.all().forEach(function -> written.put(function.id(), function(function)));
        return YamlText.map(
                "format",
                1,
                "name",
                YamlText.tidy(diagram.main.name),
                "description",
                YamlText.tidy(diagram.main.description),
                "names",
                new Section(names.section()),
                "functions",
                new Section(written),
                "blocks",
                main.blocks(),
                "outputs",
                main.drivers(PartKind::isConnector),
                "memory",
                mapped,
                "on-stop",
                diagram.onStop,
                "layout",
                main.layout());
    }

    private Section function(Function function) {
        Schematic body = function.body();
        CircuitWriter writer = new CircuitWriter(body, functions, names, warnings);
        Map<String, Object> parameters = new LinkedHashMap<>();
        function.parameters().forEach((name, usual) -> parameters.put(name, SettingWriter.constant(usual)));
        return new Section(YamlText.map(
                "description", YamlText.tidy(body.description),
                "inputs",
                        body.parts(PartKind.FUNCTION_INPUT).stream()
                                .map(pin -> pin.id)
                                .toList(),
                "parameters", parameters,
                "blocks", writer.blocks(),
                "flags", writer.drivers(PartKind::isFlag).entries(),
                "outputs", writer.drivers(PartKind.FUNCTION_OUTPUT::equals).entries(),
                "layout", writer.layout()));
    }

    /** A bit has one owner. A network input that shares one, often with an output's word, reads the bit itself. */
    private Section memory() {
        for (Diagram.Mapping mapping : diagram.mappings) {
            SchematicPart block = mapping.block();
            String signal = settable(block, mapping.item().key());
            String unit = Times.formatUnit(block.step(mapping.item()));
            claim(
                    mapping.address(),
                    block,
                    mapping.item().isTime() ? YamlText.map("signal", signal, "unit", unit) : signal);
        }
        diagram.addresses.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<SchematicPart, String> entry) ->
                                entry.getKey().kind.isNetInput())
                        .thenComparingLong(entry -> entry.getKey().number))
                .forEach(entry -> {
                    SchematicPart connector = entry.getKey();
                    if (connector.kind.isNetInput() && !Collections.disjoint(claimed, bitsOf(entry.getValue()))) {
                        warnings.add(connector.id + " shares its address, and is read as " + entry.getValue());
                        connector.id = entry.getValue();
                    } else {
                        claim(entry.getValue(), connector, names.of(connector));
                    }
                });
        return new Section(memory);
    }

    /** A setting that has become a parameter of its function can be written only there. */
    private String settable(SchematicPart block, String key) {
        SchematicPart use = block.circuit.use;
        return use != null && block.settings.get(key) instanceof ParameterValue.Parameter parameter
                ? settable(use, parameter.name())
                : diagram.main.pathTo(block) + "." + key;
    }

    /** Soft Comfort lets two values have one address: a new network output begins at V0.0 until it is given its own. */
    private void claim(String address, SchematicPart owner, Object signal) {
        if (!Collections.disjoint(claimed, bitsOf(address))) {
            warnings.add(owner, "writes " + address + " as another value does, and is taken to win; check memory");
        }
        claimed.addAll(bitsOf(address));
        memory.remove(address);
        memory.put(address, signal);
    }

    private static List<Connector> bitsOf(String address) {
        return MemoryAddress.find(address)
                .orElseThrow(() -> Damage.of("there is no address " + address))
                .connectors();
    }
}
