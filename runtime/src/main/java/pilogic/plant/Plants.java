package pilogic.plant;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.boards.yaml.Yaml;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.program.Program;
import pilogic.text.Programs;

/** Reads plants: those that ship with pilogic, and users' files. */
@Internal
public final class Plants {
    public static final List<String> SHIPPED =
            List.of("gate", "tank", "room", "conveyor", "star-delta", "crossing", "lift");

    private static final Set<String> OWN_KEYS = Set.of("faults", "harm", "picture");
    private static final Pattern FOLLOWED =
            Pattern.compile("\\bdata-(?:on|show|text|move|turn|spin)\\s*=\\s*[\"']\\s*(?:not\\s+)?([^\\s\"']+)");
    private static final int MAX_BLOCKS = 500;
    private static final int MAX_PICTURE = 256 * 1024;

    private Plants() {}

    /** A shipped plant, or else a file that is found from the folder. */
    public static Plant load(String nameOrFile, Path folder) {
        Path file = Source.resolve(folder, nameOrFile);
        if (SHIPPED.contains(Words.normalize(nameOrFile)) || (!nameOrFile.matches(".*[./].*") && !Files.exists(file))) {
            return shipped(nameOrFile);
        }
        return read("", Source.read(file), Optional.of(Programs.folderOf(file)));
    }

    public static Plant shipped(String name) {
        String id = Words.normalize(name);
        if (!SHIPPED.contains(id)) {
            throw new BadInputException("there is no plant named '" + name + "'", Words.suggest(name, SHIPPED));
        }
        return read(id, resource(id + ".yaml"), Optional.empty());
    }

    /** The name of a shipped plant, or the text of another, as it comes over the network. */
    public static Plant sent(String text) {
        return text.contains(":") ? read("", new Source("plant", text), Optional.empty()) : shipped(text);
    }

    /** A plant that another file names or holds. Without a folder, no file is opened. */
    public static Plant of(Node node, Optional<Path> folder) {
        if (node instanceof Node.Mapping) {
            return read("", node, folder, new Problems());
        }
        return folder.map(from -> load(node.text(), from)).orElseGet(() -> shipped(node.text()));
    }

    private static Plant read(String id, Source source, Optional<Path> folder) {
        Problems problems = new Problems();
        return read(id, Yaml.document(source, problems), folder, problems);
    }

    private static Plant read(String id, Node document, Optional<Path> folder, Problems problems) {
        Map<Boolean, List<Node.Entry>> isOwn = document.entries().stream()
                .collect(Collectors.partitioningBy(
                        entry -> OWN_KEYS.contains(Words.normalize(entry.key().text()))));
        Node mirrored =
                TerminalSwap.of(new Node.Mapping(document.position(), Objects.requireNonNull(isOwn.get(false))));
        Program program = TerminalSwap.reading(() -> Programs.inline(mirrored, folder));
        if (program.blocks().size() > MAX_BLOCKS) {
            throw new BadInputException(
                    document.position(), "a plant can have at most " + MAX_BLOCKS + " blocks", null);
        }
        Layout layout = new Engine(program, ZoneOffset.UTC).layout();
        Fields fields = new Fields(
                new Node.Mapping(document.position(), Objects.requireNonNull(isOwn.get(true))), "a plant", problems);
        List<Plant.Point> faults = bits(fields, "faults", layout, layout::writing);
        List<Plant.Point> harms = bits(fields, "harm", layout, layout::reading);
        String picture = fields.optional("picture", text -> checked(picture(text, id, folder)))
                .orElse("");
        List<Plant.Point> shown = FOLLOWED.matcher(picture)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .flatMap(name -> problems
                        .attempt(
                                fields.node("picture").orElseThrow().position(),
                                () -> point(name, layout, layout::reading))
                        .stream())
                .toList();
        Plant plant = new Plant(
                id,
                layout,
                faults,
                harms,
                picture,
                Stream.concat(faults.stream(), shown.stream()).toList());
        if (plant.drives().isEmpty() && harms.isEmpty() && !fields.has("picture")) {
            problems.error(
                    document.position(),
                    "this plant drives no input, reports no harm and has no picture",
                    "a plant has outputs such as {I1: B1}");
        }
        problems.throwIfErrors();
        return plant;
    }

    private static List<Plant.Point> bits(Fields fields, String key, Layout layout, Function<String, Signal> finder) {
        List<Plant.Point> bits = new ArrayList<>();
        for (Node item : fields.items(key)) {
            fields.problems().check(item.position(), () -> {
                Plant.Point point = point(item.text(), layout, finder);
                if (!point.signal().kind().isBit() || point.signal().role() == Signal.Role.INPUT) {
                    throw new BadInputException(
                            "'" + key + "' takes the plant's own bits, and " + item.text() + " is none");
                }
                bits.add(point);
            });
        }
        return List.copyOf(bits);
    }

    private static Plant.Point point(String name, Layout layout, Function<String, Signal> finder) {
        Signal signal = TerminalSwap.reading(() -> finder.apply(TerminalSwap.of(name)));
        return new Plant.Point(name, Plant.labelOf(layout, signal, name), signal);
    }

    private static Source picture(String text, String id, Optional<Path> folder) {
        if (text.strip().startsWith("<")) {
            return new Source("the picture", text.strip());
        } else if (!id.isEmpty()) {
            return resource(text);
        }
        return Source.read(Source.resolve(
                folder.orElseThrow(() ->
                        new BadInputException("no file can be named here", "put the SVG itself under 'picture: |'")),
                text));
    }

    private static String checked(Source picture) {
        if (picture.text().length() > MAX_PICTURE) {
            throw new BadInputException(picture.name() + " is too large: the limit for a picture is 256 kB");
        } else if (!picture.text().contains("<svg")) {
            throw new BadInputException(picture.name() + " is not an SVG picture");
        }
        return picture.text();
    }

    private static Source resource(String file) {
        try (InputStream in = Objects.requireNonNull(Plants.class.getResourceAsStream(file), file)) {
            return Source.decode(file, in.readAllBytes());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
