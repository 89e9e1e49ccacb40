package pilogic.lsc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pilogic.boards.yaml.Times;
import pilogic.lsc.ParameterValue.Field;
import pilogic.lsc.ParameterValue.Line;

/** Reads message texts. What cannot be shown is left out with a warning, since it switches nothing. */
final class Messages {
    private static final int MAX_LINES = 6;
    private static final int OLD_COLUMNS = 12;
    private static final long TICK_STEP = 10;

    private final SavedObject global;
    private final SavedBlocks blocks;
    private final Warnings warnings;

    Messages(SavedObject global, SavedBlocks blocks, Warnings warnings) {
        this.global = global;
        this.blocks = blocks;
        this.warnings = warnings;
    }

    static String escaped(String text) {
        return text.replace("{", "{{").replace("}", "}}");
    }

    void read(SchematicPart part, SavedObject parameter) {
        if (parameter.number("fPriority") != 0) {
            part.set("priority", parameter.number("fPriority"));
        }
        part.setIf(parameter.flag("fReceipt"), "ack");
        Damage.tolerate(
                () -> part.settings.put("lines", new ParameterValue.Lines(lines(part, parameter))),
                () -> warnings.add(part, "its text is in an unknown form and is left out"));
    }

    private List<Line> lines(SchematicPart part, SavedObject parameter) {
        return global.flag("fUseNewFeature")
                ? newForm(part, parameter.children("fMessageRTFs"))
                : trimmed(parameter.children("fMessage").stream()
                        .limit(MAX_LINES)
                        .map(line -> oldLine(part, line))
                        .toList());
    }

    /** There is one text for each of two character sets, and pilogic shows one. */
    private List<Line> newForm(SchematicPart part, List<SavedObject> texts) {
        List<Line> shown = List.of();
        for (SavedObject text : texts.subList(0, Math.min(2, texts.size()))) {
            List<Line> lines = trimmed(text.children("fMessageLineRTF").stream()
                    .limit(MAX_LINES)
                    .map(line -> new MessageCells(part, line, blocks, warnings).read())
                    .toList());
            if (shown.isEmpty() && !lines.isEmpty()) {
                shown = lines;
                readOptions(part, text, lines);
            } else if (!lines.isEmpty()) {
                warnings.add(part, "its text in the second character set is left out");
            }
        }
        return shown;
    }

    private void readOptions(SchematicPart part, SavedObject text, List<Line> lines) {
        long destination = text.number("fShowDest");
        if (destination == 1 || destination == 2) {
            part.set("display", destination == 1 ? "internal" : "external");
        } else {
            warnings.add(part, "taken to be meant for both the module's display and the text display");
        }
        if (lines.stream().anyMatch(Line::ticker)) {
            part.set("ticker", text.number("fTickerType") == 0 ? "character" : "line");
            part.set("tick", Times.format(Math.max(1, (int) global.number("fTickerInterval")) * TICK_STEP));
            warnings.add(part, "the kind and speed of its ticker are inferred");
        }
    }

    /** The text is stored without the columns that its one field takes. */
    private Line oldLine(SchematicPart part, SavedObject line) {
        String text = line.text("fText");
        List<Object> pieces = new ArrayList<>();
        int column = text.length();
        if (line.has("fBlockParameter")) {
            column = (int) Math.max(0, Math.min(OLD_COLUMNS, line.number("fParameterPosition")));
            text += " ".repeat(Math.max(0, column - text.length()));
            String rest = text.substring(column).stripTrailing();
            pieces.add(escaped(text.substring(0, column)));
            oldField(part, line, rest.isEmpty() ? 0 : OLD_COLUMNS - text.length())
                    .ifPresent(pieces::add);
            pieces.add(escaped(rest));
        } else if (!text.isBlank()) {
            pieces.add(escaped(text.stripTrailing()));
        }
        return new Line(pieces, false);
    }

    private Optional<Object> oldField(SchematicPart part, SavedObject line, int width) {
        String identifier = line.text("fParameterItemIdentifier");
        Optional<SchematicPart> source =
                blocks.find(line.child("fBlockParameter").child("fBlock"));
        if (source.isPresent() && source.get().kind == PartKind.MESSAGE && identifier.matches("Date|Time")) {
            return Optional.of("{" + identifier.toLowerCase(Locale.ROOT) + "}");
        }
        if (source.isPresent() && source.get().kind == PartKind.MATH_ERROR) {
            warnings.add(part, "shows the output of " + source.get().title() + " for its value " + identifier);
            return Optional.of(new Field("{", source.get(), "}"));
        }
        Optional<Object> field =
                source.flatMap(block -> block.kind.item(identifier).map(item -> value(block, item, width)));
        if (field.isEmpty()) {
            String block = source.map(SchematicPart::title).orElse("a deleted block");
            warnings.add(part, "the field '" + identifier + "' of " + block + " is not known and is left out");
        }
        return field;
    }

    /** A width of 0 or less leaves the field as wide as its value. */
    static Field value(SchematicPart block, BlockMember item, int width) {
        return new Field("{", block, "." + block.read(item).key() + (width > 0 ? ":" + width : "") + "}");
    }

    private static List<Line> trimmed(List<Line> lines) {
        int count = lines.size();
        while (count > 0 && lines.get(count - 1).pieces().isEmpty()) {
            count--;
        }
        return lines.subList(0, count);
    }
}
