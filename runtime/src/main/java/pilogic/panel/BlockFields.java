package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import pilogic.blocks.BlockType;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Node;

/** What Par shows of a block: a row for each parameter, for each part of a cam or a point, and for each line of a message. */
final class BlockFields {
    /**
     * @param kind a structure is entered as text
     * @param written what the sketch says; blank if nothing
     * @param byDefault what holds then
     * @param write gives the block with another value
     */
    record Field(
            String label,
            Kind kind,
            Node written,
            OptionalLong byDefault,
            boolean isMissing,
            boolean takesReference,
            UnaryOperator<Node> write) {}

    private static final int LINES = 4;
    private static final int MIN_POINTS = 2;

    private BlockFields() {}

    static boolean exist(Sketch sketch, String id) {
        return sketch.type(id)
                .filter(type -> type.family() == BlockType.Family.GATES)
                .isEmpty();
    }

    static boolean areMissing(Sketch sketch, String id) {
        return of(sketch, id).stream().anyMatch(Field::isMissing);
    }

    static List<Field> of(Sketch sketch, String id) {
        Node block = sketch.block(id);
        List<Field> fields = new ArrayList<>();
        for (BlockType.Parameter parameter :
                sketch.type(id).map(BlockType::parameters).orElse(List.of())) {
            switch (parameter.kind().form()) {
                case CAMS -> cams(block, parameter.name(), fields);
                case POINTS -> points(block, parameter.name(), fields);
                case LINES -> lines(block, parameter, fields);
                default ->
                    fields.add(plain(
                            block,
                            parameter.name(),
                            parameter.kind(),
                            parameter.byDefault(),
                            isNeeded(block, parameter),
                            parameter.takesReference()));
            }
        }
        sketch.use(id).stream()
                .flatMap(use -> use.parameters().stream())
                .forEach(given -> fields.add(plain(
                        block,
                        given.origin().member(),
                        given.origin().kind(),
                        OptionalLong.of(given.value()),
                        false,
                        false)));
        if (sketch.type(id).filter(BlockType::alwaysRetains).isEmpty()) {
            fields.add(plain(block, "retain", Kind.BIT, OptionalLong.of(0), false, false));
        }
        fields.add(plain(block, "protected", Kind.BIT, OptionalLong.of(0), false, false));
        return fields;
    }

    /** A watchdog needs a delta, unless it has both of its limits. */
    private static boolean isNeeded(Node block, BlockType.Parameter parameter) {
        return parameter.isRequired()
                || (parameter.name().equals("delta")
                        && (Tree.get(block, "above").isBlank()
                                || Tree.get(block, "below").isBlank()));
    }

    private static Field plain(
            Node block, String key, Kind kind, OptionalLong byDefault, boolean isNeeded, boolean takesReference) {
        Node written = Tree.get(block, key);
        return new Field(
                key,
                kind,
                written,
                byDefault,
                isNeeded && written.isBlank(),
                takesReference,
                value -> Tree.with(block, value, key));
    }

    /** The rows of one more cam than there are, so that another can be added. */
    private static void cams(Node block, String key, List<Field> fields) {
        Node cams = Tree.get(block, key);
        int count = cams.items().size();
        for (int i = 0; i <= count; i++) {
            int index = i;
            Node cam = Tree.item(cams, i);
            boolean hasTime =
                    !Tree.get(cam, "on").isBlank() || !Tree.get(cam, "off").isBlank();
            for (String part : List.of("days", "on", "off")) {
                boolean isDays = part.equals("days");
                Node written = Tree.get(cam, part);
                fields.add(new Field(
                        part + (i + 1),
                        isDays ? Kind.DAYS : Kind.TIME_OF_DAY,
                        written,
                        OptionalLong.of(isDays ? Kind.DAYS.max() : Kind.TIME_OF_DAY.min()),
                        cam.isBlank() ? i == 0 : written.isBlank() && (isDays || !hasTime),
                        false,
                        value -> Tree.with(block, Tree.withItem(cams, index, Tree.with(cam, value, part)), key)));
            }
        }
    }

    /** Likewise, the rows of one more point than there are. */
    private static void points(Node block, String key, List<Field> fields) {
        Node points = Tree.get(block, key);
        for (int i = 0; i <= points.items().size(); i++) {
            int index = i;
            Node point = Tree.item(points, i);
            for (int axis : List.of(0, 1)) {
                Node written = Tree.item(point, axis);
                fields.add(new Field(
                        (axis == 0 ? "x" : "y") + (i + 1),
                        axis == 0 ? Kind.WIDE : Kind.ANALOG,
                        written,
                        OptionalLong.empty(),
                        written.isBlank() && (i < MIN_POINTS || !point.isBlank()),
                        false,
                        value -> Tree.with(
                                block, Tree.withItem(points, index, Tree.withItem(point, axis, value)), key)));
            }
        }
    }

    private static void lines(Node block, BlockType.Parameter parameter, List<Field> fields) {
        Node lines = Tree.get(block, parameter.name());
        for (int i = 0; i < Math.max(LINES, lines.items().size()); i++) {
            int index = i;
            Node line = Tree.item(lines, i);
            // A line with options has its text under a key. Without quotes, one that is just a field is a mapping too.
            String[] path = Tree.get(line, "text").isBlank() ? new String[0] : new String[] {"text"};
            Node text = Tree.get(line, path);
            fields.add(new Field(
                    "line" + (i + 1),
                    parameter.kind(),
                    text instanceof Node.Scalar ? text : Tree.text("{" + String.join(":", Tree.keys(text)) + "}"),
                    OptionalLong.empty(),
                    false,
                    false,
                    value -> Tree.with(
                            block,
                            Tree.withItem(lines, index, value.isBlank() ? value : Tree.with(line, value, path)),
                            parameter.name())));
        }
    }
}
