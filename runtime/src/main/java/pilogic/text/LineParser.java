package pilogic.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Scalars;
import pilogic.program.MessageLine;
import pilogic.program.Origin;
import pilogic.program.Setting;
import pilogic.program.Wire;

/** Reads the lines of a message, with their live fields. */
final class LineParser {
    private static final int MAX_LINES = 50;
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_WIDTH = 80;
    private static final int BAR_WIDTH = 12;

    private static final Pattern PIECE = Pattern.compile("(\\{\\{|}})|\\{([^{}]*)}|([^{}]+|})|\\{");
    private static final Pattern BAR =
            Pattern.compile("(?i)bar\\s+(\\S+)(?:\\s+(\\S+?)\\s*\\.\\.\\s*(\\S+?))?(?:\\s*:\\s*(\\d+))?");
    private static final Pattern WORDS = Pattern.compile("([^?]*)\\?([^|]*)\\|(.*)");
    private static final Pattern FIELD = Pattern.compile("([^:]*)(?::(.*))?");

    private final Scope scope;
    private final Position position;

    private LineParser(Scope scope, Position position) {
        this.scope = scope;
        this.position = position;
    }

    static Setting parse(Scope scope, Node node) {
        List<MessageLine> lines = new ArrayList<>();
        for (Node item : node.items()) {
            scope.reading.problems.check(
                    item.position(), () -> lines.addAll(new LineParser(scope, item.position()).lines(item)));
            if (lines.size() > MAX_LINES) {
                throw new BadInputException("too many lines: the limit is " + MAX_LINES);
            }
        }
        return new Setting.Lines(List.copyOf(lines));
    }

    private List<MessageLine> lines(Node item) {
        if (!(item instanceof Node.Mapping)) {
            return item.isBlank()
                    ? List.of(line("", false))
                    : item.text().lines().map(text -> line(text, false)).toList();
        }
        Fields fields = new Fields(item, "a line", scope.reading.problems);
        if (fields.has("text")) {
            MessageLine line = line(
                    fields.text("text").orElse(""),
                    fields.optional("ticker", Scalars::bit).orElse(false));
            fields.finish();
            return List.of(line);
        }
        // Without quotes, YAML takes a line that is just {B3.cnt} for a mapping.
        List<Node.Entry> entries = item.entries();
        boolean inBraces = position.source().line(position.line()).startsWith("{", position.column() - 1);
        if (inBraces && entries.size() == 1 && entries.get(0).value().isBlank()) {
            return List.of(line("{" + entries.get(0).key().text() + "}", false));
        }
        throw new BadInputException("expected a line of text", "put a line in quotes if it has a colon or braces");
    }

    private MessageLine line(String text, boolean isTicker) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("the line is too long: the limit is " + MAX_LENGTH + " characters");
        }
        List<MessageLine.Part> parts = new ArrayList<>();
        Matcher piece = PIECE.matcher(text);
        while (piece.find()) {
            if (piece.group(2) != null) {
                parts.add(field(piece.group(2).strip()));
            } else if (piece.group(1) != null || piece.group(3) != null) {
                parts.add(new MessageLine.Text(
                        piece.group(1) != null ? piece.group().substring(1) : piece.group()));
            } else {
                throw new BadInputException("a '{' is never closed", "write {{ for a brace");
            }
        }
        return new MessageLine(List.copyOf(parts), isTicker);
    }

    private MessageLine.Part field(String text) {
        if (text.matches("(?i)(en[-_])?(time|date)")) {
            return Scalars.choice(text, MessageLine.Clock.class);
        }
        Matcher words = WORDS.matcher(text);
        if (words.matches()) {
            Wire bit =
                    SourceFinder.read(scope, new Node.Scalar(position, words.group(1)), false, "a choice of two words");
            return new MessageLine.Words(
                    bit.origin(),
                    words.group(bit.isNegated() ? 3 : 2).strip(),
                    words.group(bit.isNegated() ? 2 : 3).strip());
        }
        Matcher bar = BAR.matcher(text);
        if (bar.matches()) {
            return bar(bar);
        }
        Matcher field = FIELD.matcher(text);
        return new MessageLine.Field(
                origin(field.matches() ? field.group(1) : text), field.matches() ? width(field.group(2), 0) : 0);
    }

    private MessageLine.Part bar(Matcher bar) {
        Origin origin = origin(bar.group(1));
        Kind kind = origin.kind().isTime() ? Kind.TIME : Kind.WIDE;
        long min = bar.group(2) == null ? 0 : kind.parse(bar.group(2));
        long max = bar.group(3) == null ? 1000 : kind.parse(bar.group(3));
        if (min == max) {
            throw new BadInputException("the two ends of a bar must differ");
        }
        return new MessageLine.Bar(origin, min, max, width(bar.group(4), BAR_WIDTH));
    }

    private Origin origin(String name) {
        return References.find(scope, name, position).reference().origin();
    }

    private static int width(@Nullable String text, int byDefault) {
        return text == null ? byDefault : (int) Scalars.integer(text, 1, MAX_WIDTH);
    }
}
