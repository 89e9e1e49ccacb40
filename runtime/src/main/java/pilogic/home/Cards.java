package pilogic.home;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Words;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.home.Card.Sort;
import pilogic.language.Language;
import pilogic.program.BlockSpec;
import pilogic.program.HomeGroup;
import pilogic.program.Ids;
import pilogic.program.Name;
import pilogic.program.Program;
import pilogic.program.Readout;
import pilogic.program.Scale;

/** Works a program's Home out from its softkeys, what it exposes, its weekly timers, its names and its labels. */
@Internal
public final class Cards {
    private static final Set<Connector.Kind> TERMINALS =
            Set.of(Connector.Kind.I, Connector.Kind.Q, Connector.Kind.AI, Connector.Kind.AQ);

    private final Layout layout;
    private final Program program;
    private final Map<String, String> labels = new HashMap<>();
    private final Map<Signal, Card> cards = new LinkedHashMap<>();
    private final Map<Signal, Kind> writable = new HashMap<>();
    private final Map<Signal, Scale> stated = new HashMap<>();

    /** For an analog connector without a unit, the value of the first block that gives it one. */
    private final Map<Connector, Signal> measured = new HashMap<>();

    public Cards(Layout layout) {
        this.layout = layout;
        program = layout.program();
        program.blocks().forEach(block -> labels.put(block.id(), block.traits().label()));
        program.uses().forEach(use -> labels.put(use.id(), use.traits().label()));
        program.exposed().forEach((name, range) -> writable.put(layout.target(name), range));
        program.blocks().forEach(this::addBlock);
        program.exposed().forEach((name, range) -> addExposed(layout.target(name), range));
        program.readouts().forEach(this::addReadout);
        Set<Connector> connectors = new TreeSet<>(program.names().keySet());
        program.mentions().keySet().stream()
                .filter(connector -> TERMINALS.contains(connector.kind()))
                .forEach(connectors::add);
        for (Connector connector : connectors) {
            Signal own = layout.signal(connector);
            Signal shown = writable.containsKey(own) ? own : measured.getOrDefault(connector, own);
            cards.putIfAbsent(shown, reading(shown, labelOf(own)));
        }
    }

    /** What a resident may set it to. */
    public Optional<Kind> rangeOf(Signal signal) {
        return Optional.ofNullable(writable.get(signal));
    }

    public Scale scaleOf(Signal signal) {
        return stated.getOrDefault(signal, layout.scale(signal));
    }

    public List<Card.Group> groups(Language language) {
        List<Card.Group> groups = new ArrayList<>();
        Map<Signal, Card> rest = new LinkedHashMap<>(cards);
        for (HomeGroup written : written()) {
            List<Card> placed = written.cards().stream()
                    .flatMap(entry -> find(entry.signal()).map(card -> card.labelled(entry.label())).stream())
                    .toList();
            placed.forEach(card -> rest.remove(card.signals().get(0)));
            if (!placed.isEmpty()) {
                groups.add(new Card.Group(written.title(), false, placed));
            }
        }
        boolean isArranged = !groups.isEmpty();
        rest.values().stream()
                .sorted(Comparator.comparing(Card::sort).thenComparing(Cards::isInput))
                .collect(Collectors.groupingBy(
                        card -> isArranged ? language.say("More") : titleOf(card, language),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((title, members) -> groups.add(new Card.Group(title, isArranged, members)));
        return groups;
    }

    private List<HomeGroup> written() {
        return program.document().entries().stream()
                .filter(entry -> Words.normalize(entry.key().text()).equals("home"))
                .flatMap(entry -> HomeGroup.read(entry.value(), new Problems()).stream())
                .toList();
    }

    private static String titleOf(Card card, Language language) {
        return switch (card.sort()) {
            case BUTTON, SWITCH -> language.say("Controls");
            case READING -> language.say("Readings");
            case SETTING -> language.say("Settings");
            case SCHEDULE -> language.say("Schedules");
            case LAMP -> isInput(card) ? language.say("Inputs") : language.say("Outputs");
        };
    }

    private static boolean isInput(Card card) {
        return card.signals().get(0).role() == Signal.Role.INPUT;
    }

    /** A block's id alone means its card if it has one, else its main value. */
    private Optional<Card> find(String name) {
        try {
            Optional<Part> part = layout.part(name);
            Signal signal = part.flatMap(this::mainOf).orElseGet(() -> layout.target(name));
            return part.flatMap(whole -> cards.values().stream()
                            .filter(card -> card.id().equals(whole.id()))
                            .findFirst())
                    .or(() -> Optional.ofNullable(cards.get(signal)))
                    .or(() -> layout.connector(name).map(measured::get).map(cards::get))
                    .or(() -> Optional.of(reading(signal, labelOf(signal))));
        } catch (BadInputException warnedOfByTheReader) {
            return Optional.empty();
        }
    }

    private Optional<Signal> mainOf(Part part) {
        return BlockTypes.find(part.type()).flatMap(BlockType::mainValue).flatMap(main -> part.reading(main.name()));
    }

    private void addBlock(BlockSpec block) {
        Part part = layout.part(block.id()).orElseThrow();
        if (block.type().name().equals("softkey")) {
            Sort sort = block.constant("mode").orElse(0) == 0 ? Sort.BUTTON : Sort.SWITCH;
            addControl(sort, block.id(), part.reading("switch").stream().toList());
        } else if (block.type().equals(BlockTypes.WEEKLY_TIMER)) {
            List<Signal> cams = part.parameters().stream()
                    .filter(signal -> signal.member().matches("(days|on|off)\\d+"))
                    .toList();
            addControl(Sort.SCHEDULE, block.id(), cams);
        } else if (block.type().equals(BlockTypes.MESSAGE)) {
            part.reading("ok").ifPresent(ok -> writable.put(ok, Kind.BIT));
        } else if (!block.traits().label().isEmpty()) {
            mainOf(part)
                    .filter(main -> main.kind().isNumber() && !main.member().matches("ax|pv"))
                    .ifPresent(
                            main -> cards.put(main, reading(main, block.traits().label())));
        }
        block.pins()
                .forEach((pin, wires) ->
                        noteMeasured(part, pin, wires.get(0).origin().connector()));
    }

    private void noteMeasured(Part part, String pin, @Nullable Connector source) {
        if (source != null
                && source.isAnalog()
                && layout.scale(layout.signal(source)).equals(Scale.PLAIN)) {
            part.reading(part.type().equals("amplifier") ? "aq" : pin)
                    .filter(value -> !layout.scale(value).equals(Scale.PLAIN))
                    .ifPresent(value -> measured.putIfAbsent(source, value));
        }
    }

    private void addControl(Sort sort, String id, List<Signal> signals) {
        if (!signals.isEmpty()) {
            signals.forEach(signal -> writable.putIfAbsent(signal, signal.kind()));
            cards.put(
                    signals.get(0),
                    new Card(sort, id, titleOf(id), signals, signals.get(0).kind()));
        }
    }

    private void addExposed(Signal signal, Kind range) {
        String type = layout.part(signal.owner()).map(Part::type).orElse("");
        if (!type.equals(BlockTypes.WEEKLY_TIMER.name()) && !type.equals(BlockTypes.MESSAGE.name())) {
            Sort sort = range.isBit() ? Sort.SWITCH : Sort.SETTING;
            cards.putIfAbsent(signal, new Card(sort, idOf(signal), labelOf(signal), List.of(signal), range));
        }
    }

    /** A double word of memory is no signal, and is for MQTT alone. */
    private void addReadout(Readout readout) {
        if (!readout.signal().matches("VD\\d+")) {
            Signal signal = layout.reading(readout.signal());
            Scale own = layout.scale(signal);
            stated.put(
                    signal,
                    new Scale(
                            readout.decimals().orElse(own.decimals()),
                            readout.unit().orElse(own.unit())));
            cards.put(signal, reading(signal, readout.label().orElse(labelOf(signal))));
        }
    }

    private Card reading(Signal signal, String label) {
        Sort sort = signal.kind().isBit() ? Sort.LAMP : Sort.READING;
        return new Card(sort, idOf(signal), label, List.of(signal), null);
    }

    private String idOf(Signal signal) {
        return signal.slot() < Connector.COUNT ? program.nameOf(Connector.at(signal.slot())) : signal.name();
    }

    private String labelOf(Signal signal) {
        if (signal.slot() < Connector.COUNT) {
            Name name = program.names().get(Connector.at(signal.slot()));
            return name == null || name.label().isEmpty() ? asWords(idOf(signal)) : name.label();
        }
        // The member tells only where the block has several that can be set.
        long settable = layout.part(signal.owner()).stream()
                .flatMap(Part::signals)
                .filter(writable::containsKey)
                .count();
        boolean isPlain = signal.member().matches("a?q") || (settable == 1 && writable.containsKey(signal));
        return titleOf(signal.owner()) + (isPlain ? "" : " (" + signal.member() + ")");
    }

    /** What stands inside a function is known by its use. */
    private String titleOf(String id) {
        String owner = Ids.ownerOf(id);
        String label = labels.getOrDefault(id, "");
        String own = label.isEmpty() ? asWords(Ids.memberOf(id)) : label;
        return owner.isEmpty() ? own : titleOf(owner) + ": " + own;
    }

    /** tank_level becomes Tank level. */
    private static String asWords(String name) {
        return name.isEmpty()
                ? name
                : name.substring(0, 1).toUpperCase(Locale.ROOT)
                        + name.substring(1).replace('_', ' ');
    }
}
