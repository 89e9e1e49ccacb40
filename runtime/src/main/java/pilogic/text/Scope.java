package pilogic.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.blocks.PrintedNames;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Words;
import pilogic.program.BlockSpec;
import pilogic.program.Ids;
import pilogic.program.Origin;

/** The names that the program, or one use of a function, declares. */
final class Scope {
    private static final int MAX_DEPTH = 16;

    /** What makes a scope a use: the function, the scope that it stands in, and its keys there. */
    record Call(String id, Definition function, Scope outer, Fields fields, BlockSpec.Traits traits) {}

    final Reading reading;
    final Map<Connector, Origin> flags = new TreeMap<>();

    private final @Nullable Call call;
    final Library library;
    private final Map<String, Target> declared = new LinkedHashMap<>();
    /** By {@link Ids#key}. */
    private final Map<String, String> spellings = new LinkedHashMap<>();

    /** The program's own scope. */
    Scope(Reading reading, Library library) {
        this.reading = reading;
        this.library = library;
        this.call = null;
    }

    Scope(Call call) {
        this.reading = call.outer.reading;
        this.library = call.function.library;
        this.call = call;
        reading.used.add(call.function);
        for (Definition.Port input : call.function.inputs.values()) {
            Optional<Node> wired =
                    call.fields.node(Words.normalize(input.name())).filter(node -> !node.isBlank());
            add(
                    input.name(),
                    wired.isPresent() ? new Target.Port(call.outer, wired.get()) : new Target.Plain(Origin.OPEN));
        }
        call.function.parameters.values().forEach(each -> add(each.name(), new Target.Argument(this, each)));
    }

    /** A use of the function with nothing wired, as if it stood in the other scope. Its blocks are yet to be declared. */
    static Scope trialOf(Definition function, Scope outer) {
        Fields none = new Fields(new Node.Scalar(function.position, ""), function.name, new Problems());
        BlockSpec.Traits traits = new BlockSpec.Traits(function.position, false, false, "", "");
        return new Scope(new Call(function.name, function, outer, none, traits));
    }

    /** B2 of B2.ta, and V1.2 of itself. */
    static String headOf(String word) {
        int dot = word.indexOf('.');
        return dot < 0 || connectorOf(word).isPresent() ? word : word.substring(0, dot);
    }

    static Optional<Connector> connectorOf(String text) {
        try {
            return Connector.find(text);
        } catch (BadInputException outOfRange) {
            return Optional.empty();
        }
    }

    boolean isTop() {
        return call == null;
    }

    boolean knows(String word) {
        return declares(word) || reading.named.containsKey(Ids.key(word));
    }

    /** The id or the connector that a word without a member means; else the word. A port may hide a connector. */
    String spell(String word) {
        return Optional.ofNullable(spellings.get(Ids.key(word)))
                .or(() -> namedConnector(word).map(Connector::toString).filter(id -> !declares(id)))
                .orElse(word);
    }

    /** How a key of a block of this type is written. A pin is a list of signals. */
    Kind.Form formOf(String type, String key) {
        Optional<BlockType> builtIn = BlockTypes.find(type);
        boolean isPin = builtIn.map(found -> found.pin(key).isPresent())
                .orElseGet(() -> library.find(type).stream()
                        .flatMap(function -> function.inputs.keySet().stream())
                        .anyMatch(input -> Words.normalize(input).equals(key)));
        return isPin
                ? Kind.Form.SIGNALS
                : builtIn.flatMap(found -> found.parameter(key))
                        .map(parameter -> parameter.kind().form())
                        .orElse(Kind.Form.NUMBER);
    }

    private Optional<Connector> namedConnector(String word) {
        return Optional.ofNullable(reading.named.get(Ids.key(word))).or(() -> connectorOf(word));
    }

    Call call() {
        return requireNonNull(call);
    }

    Collection<Target> declared() {
        return declared.values();
    }

    boolean declares(String id) {
        return declared.containsKey(Ids.key(id));
    }

    /** Learns the ids and types of the blocks, those within functions too, so that any can then be named. */
    void declare(List<Node.Entry> blocks) {
        Problems problems = reading.problems;
        for (Node.Entry entry : blocks) {
            Position at = entry.key().position();
            String id = problems.attempt(at, () -> newId(entry.key().text())).orElse("");
            Fields fields = new Fields(entry.value(), "block " + entry.key().text(), problems);
            Target target = id.isEmpty() ? new Target.Broken() : declare(qualified(id), fields, at);
            reading.count(!(target instanceof Target.Use), at);
            if (!declared.containsKey(Ids.key(entry.key().text()))) {
                add(id.isEmpty() ? entry.key().text() : id, target);
            }
            if (target instanceof Target.Use use) {
                Definition function = use.inner().call().function;
                reading.weigh(function.body, at);
                use.inner().declare(function.blocks);
            }
        }
    }

    /** What a name stands for here, one step deep. */
    Target find(String text, Position at) {
        String key = Ids.key(text);
        int dot = key.indexOf('.');
        String head = dot < 0 ? key : key.substring(0, dot);
        Target target = declared.get(head);
        if (target == null || key.equals(Origin.CLOCK_TRUSTED.name())) {
            return new Target.Plain(findConnector(text.strip(), key, at));
        }
        return dot < 0 ? target : member(target, key.substring(dot + 1), at);
    }

    /** A connector by its own name or the program's. */
    Connector connector(String text) {
        Connector named = reading.named.get(Ids.key(text));
        if (named != null && call != null && Definition.isFlag(named)) {
            throw new BadInputException(
                    text + " is the program's " + named + ", but each use of a function has its own flags",
                    "pass it in through an input");
        }
        return named != null ? named : Connector.find(text).orElseThrow(() -> unknown(text.strip()));
    }

    /** A use's own flag. */
    Origin flag(Connector flag) {
        return flags.computeIfAbsent(flag, key -> Origin.of(qualified(flag.toString()), Origin.kindOf(flag)));
    }

    String qualified(String id) {
        return call == null ? id : call.id + "." + id;
    }

    private Target declare(String id, Fields fields, Position at) {
        Optional<String> given = fields.required("type", Function.identity());
        if (given.isEmpty() || library.isUnreadable(given.get())) {
            return new Target.Broken();
        }
        String type = given.get();
        Optional<BlockType> builtIn = BlockTypes.find(type);
        boolean takesUnit = builtIn.filter(found -> found.family() == BlockType.Family.ANALOG)
                .isPresent();
        BlockSpec.Traits traits = new BlockSpec.Traits(
                at,
                fields.optional("retain", Scalars::bit).orElse(false) || (call != null && call.traits.retains()),
                fields.optional("protected", Scalars::bit).orElse(false) || (call != null && call.traits.isProtected()),
                fields.text("label").orElse(""),
                fields.text("comment").orElse(""),
                takesUnit ? fields.text("unit").orElse("") : "");
        if (builtIn.isPresent()) {
            return new Target.Whole(id, builtIn.get(), fields, traits);
        }
        return reading.problems
                .<Target>attempt(
                        fields.node("type").orElseThrow().position(),
                        () -> new Target.Use(new Scope(new Call(id, function(type), this, fields, traits))))
                .orElse(new Target.Broken());
    }

    private Definition function(String type) {
        Definition function = library.find(type).orElseThrow(() -> {
            List<String> known = Stream.concat(
                            BlockTypes.all().stream().map(BlockType::name),
                            library.all().map(each -> each.name))
                    .toList();
            return new BadInputException("unknown type of block '" + type + "'", PrintedNames.suggest(type, known));
        });
        int depth = 0;
        for (Call around = call; around != null; around = around.outer.call) {
            if (around.function.equals(function)) {
                throw new BadInputException("function " + function.name + " uses itself");
            } else if (++depth >= MAX_DEPTH) {
                throw new BadInputException("functions are nested too deeply: the limit is " + MAX_DEPTH + " levels");
            }
        }
        return function;
    }

    private String newId(String text) {
        String id = Ids.declare(text);
        Connector named = call == null ? reading.named.get(Ids.key(id)) : null;
        if (named != null) {
            throw new BadInputException("'" + text + "' is already the name of " + named, "choose another id");
        }
        if (declared.containsKey(Ids.key(id))) {
            throw new BadInputException(
                    "'" + text + "' is repeated", "letter case and the zeros of B001 make no difference");
        }
        return id;
    }

    void add(String name, Target target) {
        declared.put(Ids.key(name), target);
        spellings.put(Ids.key(name), name.strip());
    }

    private static Target member(Target owner, String member, Position at) {
        if (owner instanceof Target.Whole block) {
            return new Target.Plain(Members.of(block, Words.normalize(member)));
        }
        if (owner instanceof Target.Use use) {
            return use.inner().fromOutside(member, at);
        }
        if (owner instanceof Target.Broken) {
            return owner;
        }
        throw new BadInputException("only a block has values such as '" + member + "'");
    }

    private Target fromOutside(String member, Position at) {
        Definition function = call().function;
        Definition.Port output = function.outputs.get(member);
        if (output != null) {
            return new Target.Port(this, output.node());
        }
        if (declared.containsKey(member.replaceFirst("\\..*", "")) || member.matches("a?m\\d+")) {
            return find(member, at);
        }
        throw new BadInputException(
                "function " + function.name + " has no output '" + member + "'",
                Words.suggest(member, function.outputs.keySet()));
    }

    private Origin findConnector(String text, String key, Position at) {
        Optional<Origin> constant = Stream.of(Origin.HI, Origin.LO, Origin.CLOCK_TRUSTED)
                .filter(origin -> origin.name().equals(key))
                .findFirst();
        if (constant.isPresent()) {
            return constant.get();
        }
        boolean isFault = key.endsWith(".fault");
        Connector connector = connector(isFault ? Ids.ownerOf(text) : text);
        if (connector.kind() == Connector.Kind.X) {
            throw new BadInputException(
                    connector + " is an open output, which cannot be read", "use a flag such as M1");
        }
        if (call != null && Definition.isFlag(connector) && !isFault) {
            return flag(connector);
        }
        reading.mentions.putIfAbsent(connector, at);
        return isFault ? Origin.faultOf(connector) : Origin.of(connector);
    }

    private BadInputException unknown(String text) {
        String word = text.replaceFirst("\\..*", "");
        List<String> known = new ArrayList<>(spellings.values());
        known.addAll(reading.named.keySet());
        String hint;
        if (word.matches("(?i)[01]|true|false|on|off")) {
            hint = "the constants are hi and lo";
        } else if (word.matches("[!~/-]\\w+")) {
            hint = "write 'not " + text.substring(1) + "'";
        } else if (word.matches(".*\\w[,;]\\s*\\w.*")) {
            hint = "a list needs brackets: [" + text + "]";
        } else {
            hint = Words.nearest(word, known)
                    .map(near -> "did you mean '" + near + "'?")
                    .orElse(null);
        }
        return new BadInputException(
                word.isEmpty()
                        ? "expected a connector or a block, but found nothing"
                        : "there is no block or connector '" + text + "'",
                hint);
    }
}
