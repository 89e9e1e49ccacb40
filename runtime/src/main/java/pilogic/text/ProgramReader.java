package pilogic.text;

import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Words;
import pilogic.program.Advice;
import pilogic.program.BlockSpec;
import pilogic.program.FunctionUse;
import pilogic.program.HomeGroup;
import pilogic.program.MemoryAddress;
import pilogic.program.MemoryMapping;
import pilogic.program.PlainWords;
import pilogic.program.Program;
import pilogic.program.Schedule;
import pilogic.program.Wire;

/** Reads the keys at the top of a program's file, and puts the program together. */
final class ProgramReader {
    private static final int FORMAT = 1;

    private final Node document;
    private final Problems problems;
    private final Fields fields;
    private final NamesReader names;
    private final Library library;
    private final Scope scope;

    ProgramReader(Node written, Problems problems, long maxWeight) {
        document = PlainWords.of(written);
        this.problems = problems;
        fields = new Fields(document, "a program", problems);
        fields.format(FORMAT);
        refuseOtherFiles();
        names = new NamesReader(fields.entries("names"), problems);
        library = new Library(fields.entries("functions"), null, problems);
        scope = new Scope(new Reading(problems, names.connectors, maxWeight), library);
        scope.reading.weigh(document, document.position());
    }

    Program read(String defaultName, Supplier<String> text) {
        String name = fields.text("name").orElse(defaultName);
        String description = fields.text("description").orElse("");
        long cycle = fields.optional("cycle", Program::parseCycle).orElse(Program.DEFAULT_CYCLE);
        Optional<ZoneId> zone = fields.optional("zone", Program::parseZone);
        fields.node("layout");
        boolean hasRules = fields.has("rules");
        boolean hasAssumptions = fields.has("assume");
        scope.declare(fields.entries("blocks"));
        BlockReader reader = new BlockReader(problems);
        reader.read(scope);
        List<BlockSpec> blocks = List.copyOf(reader.blocks);
        Map<Connector, Wire> outputs = byConnector("outputs", this::drive);
        Quantities quantities = reader.finishBlocks(names.names, outputs);
        Map<Connector, Long> onStop =
                byConnector("on-stop", (connector, node) -> stopLevel(connector, node, quantities));
        NetworkReader network = new NetworkReader(scope, blocks, outputs.keySet(), quantities);
        List<MemoryMapping> memory = network.memory(fields.entries("memory"));
        Map<String, Kind> exposed = fields.node("expose").map(network::exposed).orElse(Map.of());
        Set<Connector> retained = retained();
        fields.node("home").ifPresent(this::checkHome);
        List<FunctionUse> uses = reader.finishUses(quantities);
        checkUnusedFunctions();
        Schedule schedule = new Schedule(blocks, problems);
        fields.finish();
        problems.throwIfErrors();
        Program program = new Program(
                name,
                description,
                cycle,
                zone,
                Collections.unmodifiableMap(names.names),
                blocks,
                uses,
                outputs,
                onStop,
                memory,
                retained,
                exposed,
                Collections.unmodifiableMap(scope.reading.mentions),
                schedule,
                document,
                text.get(),
                problems.warnings(),
                network.readouts());
        List<Problem> doubts = hasRules || hasAssumptions ? RuleSet.of(program).warnings() : List.of();
        return program.withWarnings(doubts).withWarnings(Advice.on(program));
    }

    /** A scenario or a board would otherwise give a page of errors that all miss the point. */
    private void refuseOtherFiles() {
        Set<String> keys = document instanceof Node.Mapping
                ? document.entries().stream()
                        .map(entry -> Words.normalize(entry.key().text()))
                        .collect(Collectors.toSet())
                : Set.of();
        if (keys.contains("steps") && keys.contains("program")) {
            throw new BadInputException(
                    document.position(), "this is a scenario, not a program", "run it with 'pilogic test'");
        }
        if (keys.contains("pins") && !keys.contains("blocks")) {
            throw new BadInputException(
                    document.position(), "this is a board file, not a program", "give it with --board");
        }
    }

    private <T> Map<Connector, T> byConnector(String key, BiFunction<Connector, Node, T> reader) {
        Map<Connector, T> values = new TreeMap<>();
        Map<Connector, Position> seen = new HashMap<>();
        for (Node.Entry entry : fields.entries(key)) {
            Position at = entry.key().position();
            problems.check(at, () -> {
                Connector connector = scope.connector(entry.key().text());
                Position first = seen.putIfAbsent(connector, at);
                if (first != null) {
                    throw new BadInputException(connector + " is repeated", "it first stands on line " + first.line());
                }
                if (!connector.kind().isDrivable()) {
                    throw new BadInputException(
                            connector + " cannot be driven", "a program drives Q, AQ, M, AM, X, NQ, NAQ, V and VW");
                }
                scope.reading.mentions.putIfAbsent(connector, at);
                problems.attempt(entry.value().position(), () -> reader.apply(connector, entry.value()))
                        .ifPresent(value -> values.put(connector, value));
            });
        }
        return Collections.unmodifiableMap(values);
    }

    private Wire drive(Connector connector, Node node) {
        // An open output takes either sort of wire, since nothing reads it.
        boolean isAnalog = connector.kind() == Connector.Kind.X
                ? !SourceFinder.follow(scope, node).origin().kind().isBit()
                : connector.isAnalog();
        return SourceFinder.read(scope, node, isAnalog, connector.toString());
    }

    private static long stopLevel(Connector connector, Node node, Quantities quantities) {
        if (connector.kind() != Connector.Kind.AQ && connector.kind() != Connector.Kind.NAQ) {
            throw new BadInputException("only an AQ or NAQ takes a value for STOP", "every Q is off in STOP");
        }
        return quantities.read(node, connector.toString(), Kind.ANALOG).orElse(0L);
    }

    /** A card that names nothing is left out. It never affects behaviour, so it must not keep a program from running. */
    private void checkHome(Node home) {
        Set<Connector> mentioned = Set.copyOf(scope.reading.mentions.keySet());
        for (HomeGroup group : HomeGroup.read(home, problems)) {
            for (HomeGroup.Entry card : group.cards()) {
                try {
                    scope.find(card.signal(), card.position());
                } catch (BadInputException unknown) {
                    unknown.problems()
                            .forEach(problem ->
                                    problems.warn(card.position(), "on Home, " + problem.message(), problem.hint()));
                }
            }
        }
        scope.reading.mentions.keySet().retainAll(mentioned);
    }

    private Set<Connector> retained() {
        Set<Connector> retained = new TreeSet<>();
        for (Node item : fields.items("retain")) {
            problems.check(item.position(), () -> retained.addAll(retainable(item.text())));
        }
        return Collections.unmodifiableSet(retained);
    }

    private List<Connector> retainable(String text) {
        if (text.strip().matches("(?i)V[BD]\\d+")) {
            return MemoryAddress.find(text)
                    .map(MemoryAddress::connectors)
                    .orElseGet(() -> List.of(scope.connector(text)));
        }
        if (scope.declares(text)) {
            throw new BadInputException(text + " is a block", "give the block itself 'retain: true'");
        }
        Connector connector = scope.connector(text);
        if (!connector.kind().isDrivable()) {
            throw new BadInputException(
                    connector + " cannot be retained",
                    "retain outputs, flags, variable memory or a shift-register block");
        }
        return List.of(connector);
    }

    /** Reads each function that nothing uses as if something did, only to report its errors. */
    private void checkUnusedFunctions() {
        Scope nowhere = new Scope(new Reading(problems, names.connectors, scope.reading.weightLeft()), library);
        for (Definition function : library.all().toList()) {
            if (!scope.reading.used.contains(function) && !nowhere.reading.used.contains(function)) {
                Scope use = Scope.trialOf(function, nowhere);
                use.declare(function.blocks);
                BlockReader reader = new BlockReader(problems);
                reader.readUseOf(use);
                reader.finishUses(reader.finishBlocks(names.names, Map.of()));
            }
        }
    }
}
