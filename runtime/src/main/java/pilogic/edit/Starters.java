package pilogic.edit;

import java.util.ArrayList;
import java.util.List;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Times;
import pilogic.diagram.Loose;
import pilogic.hal.Internal;

/** What a block says when it comes from the palette: enough to be valid. */
@Internal
public final class Starters {
    private Starters() {}

    /** What a parameter goes back to when it stops following another block; empty if it has a default. */
    public static String constant(BlockType.Parameter parameter) {
        return parameter.isRequired() ? Loose.text(value(parameter)) : "";
    }

    static Node block(String type) {
        List<Node.Entry> fields = new ArrayList<>(List.of(Nodes.entry("type", Nodes.text(type))));
        BlockTypes.find(type)
                .ifPresent(builtIn -> builtIn.parameters().stream()
                        .filter(parameter -> isNeeded(builtIn, parameter))
                        .forEach(parameter -> fields.add(Nodes.entry(parameter.name(), value(parameter)))));
        return Nodes.mapping(fields);
    }

    private static boolean isNeeded(BlockType type, BlockType.Parameter parameter) {
        return parameter.isRequired()
                || parameter.kind().form() == Kind.Form.LINES
                || (type.equals(BlockTypes.WATCHDOG) && parameter.name().equals("delta"));
    }

    private static Node value(BlockType.Parameter parameter) {
        Kind kind = parameter.kind();
        return switch (kind.form()) {
            case CAMS ->
                Nodes.list(List.of(Nodes.mapping(List.of(
                        Nodes.entry("days", Nodes.text("mon-fri")),
                        Nodes.entry("on", Nodes.text("08:00")),
                        Nodes.entry("off", Nodes.text("17:00"))))));
            case POINTS ->
                Nodes.list(List.of(
                        Nodes.list(List.of(Nodes.text("0"), Nodes.text("0"))),
                        Nodes.list(List.of(Nodes.text("1000"), Nodes.text("100")))));
            case LINES -> Nodes.list(List.of(Nodes.text("Message")));
            case SIGNALS -> Nodes.list(List.of(Nodes.text("AI1")));
            case FORMULA -> Nodes.text("v1");
            case DATE -> Nodes.text(parameter.name().equals("on") ? "06-01" : "09-01");
            case TIME -> Nodes.text(kind.format(kind.nearest(Times.SECOND)));
            default -> Nodes.text(kind.format(kind.nearest(kind.scale())));
        };
    }
}
