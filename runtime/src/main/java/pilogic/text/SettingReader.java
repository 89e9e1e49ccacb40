package pilogic.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Cam;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.program.Setting;

/** Reads what a block gives for one parameter. */
final class SettingReader {
    private static final int MAX_CAMS = 99;
    private static final int MAX_POINTS = 64;
    private static final int MAX_COLUMNS = 256;

    private SettingReader() {}

    static Setting read(Scope scope, Node node, BlockType.Parameter parameter) {
        return switch (parameter.kind().form()) {
            case CAMS -> cams(node, scope.reading.problems);
            case POINTS -> points(node);
            case FORMULA -> FormulaParser.parse(scope, node);
            case LINES -> LineParser.parse(scope, node);
            case SIGNALS -> columns(scope, node);
            case BLOCK -> watched(scope, node);
            default -> single(scope, node, parameter);
        };
    }

    private static Setting single(Scope scope, Node node, BlockType.Parameter parameter) {
        if (!(node instanceof Node.Mapping)) {
            return new Setting.Constant(constant(scope, node, parameter.kind()));
        }
        if (parameter.isFixed()) {
            throw new BadInputException(
                    "'" + parameter.name() + "' shapes the program, so it cannot come from elsewhere");
        }
        return References.read(scope, node, parameter.kind());
    }

    private static long constant(Scope scope, Node node, Kind kind) {
        String text = node.text();
        try {
            return kind.parse(text);
        } catch (BadInputException refusal) {
            if ((kind.isNumber() || kind.isTime()) && namesSomething(scope, node)) {
                throw new BadInputException(
                        refusal.problems().get(0).message(), "to take it from there, write {from: " + text + "}");
            }
            if (text.matches(".*[\\dsmh]-")) {
                throw new BadInputException(
                        refusal.problems().get(0).message(),
                        "on a printout, that - means 'protected: true'; write this in its place");
            }
            throw refusal;
        }
    }

    private static boolean namesSomething(Scope scope, Node node) {
        try {
            return !(scope.find(node.text(), node.position()) instanceof Target.Broken);
        } catch (BadInputException unknown) {
            return false;
        }
    }

    private static Setting cams(Node node, Problems problems) {
        List<Cam> cams = new ArrayList<>();
        for (Node item : limited(node, MAX_CAMS, "cams")) {
            Fields fields = new Fields(item, "a cam", problems);
            Optional<Long> days =
                    fields.requiredNode("days").flatMap(given -> problems.attempt(given.position(), () -> days(given)));
            long on = fields.optional("on", Kind.TIME_OF_DAY::parse).orElse(Cam.NEVER);
            long off = fields.optional("off", Kind.TIME_OF_DAY::parse).orElse(Cam.NEVER);
            if (item instanceof Node.Mapping && !fields.has("on") && !fields.has("off")) {
                problems.error(item.position(), "a cam needs 'on', 'off' or both");
            }
            fields.finish();
            cams.add(new Cam(days.orElse(0L), on, off));
        }
        return new Setting.Cams(List.copyOf(cams));
    }

    private static Setting points(Node node) {
        List<Map.Entry<Long, Long>> points = new ArrayList<>();
        for (Node point : limited(node, MAX_POINTS, "points")) {
            if (point.items().size() != 2) {
                throw new BadInputException(
                        point.position(), "a point is two numbers", "write the table as [[0, 0], [1000, 250]]");
            }
            long x = Kind.WIDE.parse(point.items().get(0).text());
            int last = points.size() - 1;
            long rise = last < 0 ? 1 : x - points.get(last).getKey();
            if (rise == 0
                    || (last > 0
                            && (rise > 0)
                                    != (points.get(1).getKey() > points.get(0).getKey()))) {
                throw new BadInputException(
                        point.position(), "the points' first numbers must all rise, or all fall", null);
            }
            points.add(Map.entry(x, Kind.ANALOG.parse(point.items().get(1).text())));
        }
        if (points.size() < 2) {
            throw new BadInputException("a curve needs two points or more");
        }
        return new Setting.Points(List.copyOf(points));
    }

    private static long days(Node node) {
        if (node.isBlank()) {
            throw new BadInputException("expected days, but found nothing", "write [mon, fri], mon-fri or daily");
        }
        return node.items().isEmpty()
                ? 0
                : Kind.DAYS.parse(node.items().stream().map(Node::text).collect(Collectors.joining(", ")));
    }

    private static Setting columns(Scope scope, Node node) {
        return new Setting.Columns(limited(node, MAX_COLUMNS, "values").stream()
                .flatMap(item -> scope
                        .reading
                        .problems
                        .attempt(item.position(), () -> References.find(scope, item.text(), item.position()))
                        .stream())
                .map(found -> found.reference().origin())
                .toList());
    }

    private static Setting watched(Scope scope, Node node) {
        Target target = scope.find(node.text(), node.position());
        if (target instanceof Target.Whole block && block.type().equals(BlockTypes.MATH)) {
            return new Setting.Watched(List.of(Members.of(block, "zero"), Members.of(block, "overflow")));
        }
        throw target instanceof Target.Broken
                ? Reading.alreadyReported()
                : new BadInputException(node.text() + " is not a math block");
    }

    private static List<Node> limited(Node node, int limit, String what) {
        if (node.items().size() > limit) {
            throw new BadInputException("too many " + what + ": the limit is " + limit);
        }
        return node.items();
    }
}
