package pilogic.mqtt;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.blocks.UncutResult;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.control.Mode;
import pilogic.control.Snapshot;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.engine.Values;
import pilogic.panel.MessageTexts;
import pilogic.panel.Moment;
import pilogic.program.BlockSpec;
import pilogic.program.Ids;
import pilogic.program.MemoryAddress;
import pilogic.program.Name;
import pilogic.program.Origin;
import pilogic.program.Program;
import pilogic.program.Readout;
import pilogic.program.Scale;
import pilogic.program.Setting;
import pilogic.program.Wire;

/** What MQTT shows of one program: named connectors, terminals in use, softkeys, messages and all that is exposed. */
final class Catalog {
    private static final Set<Connector.Kind> TERMINALS =
            Set.of(Connector.Kind.I, Connector.Kind.Q, Connector.Kind.AI, Connector.Kind.AQ);

    private final Layout layout;
    private final boolean isReadOnly;
    private final Map<Integer, Kind> exposed = new LinkedHashMap<>();
    private final Map<String, Entity> bySignal = new LinkedHashMap<>();
    private final Map<String, Entity> byName = new HashMap<>();
    private final Map<String, BlockSpec> blocks = new HashMap<>();
    private final MessageTexts messages;

    private final Map<String, String> useLabels = new HashMap<>();
    private final Set<Connector> bound;
    private boolean hasMessages;

    /** @param bound the terminals that the board has on a chip, and which can therefore fail */
    Catalog(Layout layout, boolean isReadOnly, Set<Connector> bound) {
        this.bound = bound;
        this.layout = layout;
        this.isReadOnly = isReadOnly;
        messages = new MessageTexts(layout);
        Program program = layout.program();
        program.exposed()
                .forEach((name, range) -> exposed.put(layout.target(name).slot(), range));
        Set<Connector> connectors = new TreeSet<>(program.names().keySet());
        program.mentions().keySet().stream()
                .filter(connector -> TERMINALS.contains(connector.kind()))
                .forEach(connectors::add);
        program.blocks().forEach(block -> blocks.put(block.id(), block));
        program.uses().forEach(use -> useLabels.put(use.id(), use.traits().label()));
        // First, so that what they say of a connector or softkey wins.
        program.readouts().forEach(this::addReadout);
        connectors.forEach(this::addConnector);
        program.blocks().forEach(this::addBlock);
        exposed.keySet().stream().map(layout::signal).forEach(this::addExposed);
    }

    Layout layout() {
        return layout;
    }

    Collection<Entity> entities() {
        return bySignal.values();
    }

    /** A math block's output stops at 16 bits, so one that has overflowed is worked out again from the scan's values. */
    long read(Entity entity, Values scan) {
        Signal signal = entity.signal();
        BlockSpec block = signal.member().equals("aq") ? blocks.get(signal.owner()) : null;
        if (block == null
                || !(block.settings().get("formula") instanceof Setting.Calculation calculation)
                || scan.get(layout.reading(block.id() + ".overflow")) == 0) {
            return entity.read(scan);
        }
        ToLongFunction<String> value = name -> scan.get(layout.reading(name));
        return UncutResult.of(
                        calculation.formula(),
                        Stream.of(".v1", ".v2", ".v3", ".v4")
                                .map(block.id()::concat)
                                .mapToLong(value),
                        calculation.operands().stream()
                                .map(Origin::name)
                                .mapToLong(name -> name.equals(Origin.OPEN.name()) ? 0 : value.applyAsLong(name)))
                .orElse(scan.get(signal));
    }

    /** The decimals that people know it with, but that its topic leaves out: a block's parameter is a count there. */
    int hiddenDecimals(Entity entity) {
        boolean isCount =
                exposed.containsKey(entity.signal().slot()) && entity.signal().slot() >= Connector.COUNT;
        return isCount && entity.signal().kind().isNumber()
                ? layout.scale(entity.signal()).decimals() - entity.decimals()
                : 0;
    }

    /** Those whose failure makes it untrue: its own, and for a measurement those that it is worked out from. */
    Set<Connector> terminalsOf(Entity entity) {
        Set<Connector> found = new TreeSet<>();
        Set<String> seen = new HashSet<>();
        Signal signal = entity.signal();
        Deque<Origin> open = new ArrayDeque<>();
        if (signal.slot() < Connector.COUNT && !entity.isDoubleWord()) {
            open.add(Origin.of(Connector.at(signal.slot())));
        } else if (signal.role() == Signal.Role.VALUE || signal.role() == Signal.Role.DERIVED) {
            open.add(Origin.of(signal.owner(), signal.member(), signal.kind()));
        }
        while (!open.isEmpty()) {
            Origin origin = open.poll();
            if (origin.connector() != null && bound.contains(origin.connector())) {
                found.add(origin.connector());
            } else if (origin.kind().isNumber() && seen.add(origin.name())) {
                sourcesOf(origin).filter(source -> source.kind().isNumber()).forEach(open::add);
            }
        }
        return found;
    }

    private Stream<Origin> sourcesOf(Origin origin) {
        if (origin.connector() != null) {
            return Stream.ofNullable(layout.program().outputs().get(origin.connector()))
                    .map(Wire::origin);
        }
        return Stream.ofNullable(blocks.get(origin.block()))
                .filter(block -> block.type().family() == BlockType.Family.ANALOG
                        && block.type().value(origin.member()).isPresent())
                .flatMap(BlockSpec::origins);
    }

    boolean hasMessages() {
        return hasMessages;
    }

    Optional<String> message(Snapshot scan) {
        return messages.foremost(new Moment(scan, scan.mode() == Mode.RUN, scan.wall(), scan.zone()));
    }

    /** By its name in topics or its signal's, in any letter case. */
    Entity find(String name) {
        Entity entity = byName.get(Ids.key(name));
        if (entity == null) {
            throw new BadInputException("there is no '" + name + "' on MQTT", "list it under the program's 'expose'");
        }
        return entity;
    }

    private void addConnector(Connector connector) {
        String name = layout.program().nameOf(connector);
        Name looks = layout.program().names().getOrDefault(connector, labelled(""));
        add(new Entity(name, layout.signal(connector), looks, range(connector.index(), null), false));
    }

    private void addBlock(BlockSpec block) {
        Name looks = labelled(labelOf(block.id()));
        if (block.type().equals(BlockTypes.MESSAGE)) {
            hasMessages = true;
            add(new Entity(block.id(), layout.reading(block.id()), looks, null, false));
        } else if (block.type().name().equals("softkey")) {
            Signal position = layout.target(block.id() + ".switch");
            Kind range = range(position.slot(), block.traits().isProtected() ? null : Kind.BIT);
            add(new Entity(
                    block.id(), position, looks, range, block.constant("mode").orElse(0) == 0));
        }
    }

    private void addExposed(Signal signal) {
        if (signal.slot() < Connector.COUNT) {
            addConnector(Connector.at(signal.slot()));
            return;
        }
        BlockSpec block = blocks.get(signal.owner());
        boolean isOk = block != null
                && block.type().equals(BlockTypes.MESSAGE)
                && signal.member().equals("ok");
        Name looks = new Name("", labelOf(signal), layout.scale(signal).unit(), 0, "");
        add(new Entity(signal.name(), signal, looks, range(signal.slot(), null), isOk));
    }

    private void addReadout(Readout readout) {
        Signal signal = MemoryAddress.find(readout.signal())
                .filter(address -> address.bits() == 32)
                .map(Entity::doubleWord)
                .orElseGet(() -> layout.reading(readout.signal()));
        Optional<Connector> connector = Connector.find(signal.name());
        Scale scale = layout.scale(signal);
        String label =
                connector.map(layout.program().names()::get).map(Name::label).orElseGet(() -> labelOf(signal));
        Name looks = new Name(
                "",
                readout.label().orElse(label),
                readout.unit().orElse(scale.unit()),
                readout.decimals().orElse(scale.decimals() - signal.kind().decimals()),
                "");
        add(new Entity(
                connector.map(layout.program()::nameOf).orElseGet(() -> topicOf(signal)), signal, looks, null, false));
    }

    /** A message and a softkey have their topics whether they are listed or not. */
    private String topicOf(Signal signal) {
        BlockSpec block = blocks.get(signal.owner());
        boolean isOwn = block != null
                && Set.of("message.q", "softkey.switch").contains(block.type().name() + "." + signal.member());
        return isOwn ? signal.owner() : signal.name();
    }

    private String labelOf(Signal signal) {
        String owner = labelOf(signal.owner());
        return owner.isEmpty() || Set.of("q", "aq", "eaq").contains(signal.member())
                ? owner
                : owner + " " + signal.member();
    }

    /** Within a function, the label of its use comes first: two uses have the same blocks. */
    private String labelOf(String id) {
        BlockSpec block = blocks.get(id);
        String own =
                block == null ? useLabels.getOrDefault(id, "") : block.traits().label();
        String owner = Ids.ownerOf(id);
        if (owner.isEmpty()) {
            return own;
        }
        String around = labelOf(owner);
        return around.isEmpty() && own.isEmpty()
                ? ""
                : (around.isEmpty() ? owner : around) + " " + (own.isEmpty() ? Ids.memberOf(id) : own);
    }

    private @Nullable Kind range(int slot, @Nullable Kind otherwise) {
        return isReadOnly ? null : exposed.getOrDefault(slot, otherwise);
    }

    private void add(Entity entity) {
        if (bySignal.putIfAbsent(entity.signal().name(), entity) == null) {
            byName.put(Ids.key(entity.name()), entity);
            byName.putIfAbsent(Ids.key(entity.signal().name()), entity);
        }
    }

    private static Name labelled(String label) {
        return new Name("", label, "", 0, "");
    }
}
