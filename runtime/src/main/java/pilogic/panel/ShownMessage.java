package pilogic.panel;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.BlockTypes;
import pilogic.engine.Layout;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.program.BlockSpec;
import pilogic.program.MessageLine;
import pilogic.program.Origin;
import pilogic.program.Setting;

/** A message block, and how its lines read now. */
final class ShownMessage {
    /** Stands in for the value of one field, and puts the cursor there. */
    record Overlay(MessageLine.Part field, @Nullable WheelRow draft) {}

    private final Part part;
    private final List<MessageLine> lines;
    private final Map<String, Signal> members = new HashMap<>();

    private ShownMessage(BlockSpec block, Part part) {
        this.part = part;
        lines = block.settings().get("lines") instanceof Setting.Lines given ? given.lines() : List.of();
        part.signals().forEach(signal -> members.put(signal.member(), signal));
    }

    static List<ShownMessage> allOf(Layout layout) {
        return layout.program().blocks().stream()
                .filter(block -> block.type().equals(BlockTypes.MESSAGE))
                .map(block -> new ShownMessage(block, layout.part(block.id()).orElseThrow()))
                .toList();
    }

    /** A message displaces the one that shows only with a higher priority. */
    static Comparator<ShownMessage> order(Moment now) {
        return Comparator.comparingLong((ShownMessage message) -> -message.priority(now))
                .thenComparingLong(message -> message.since(now));
    }

    String id() {
        return part.id();
    }

    boolean isActive(Moment now) {
        return now.isRunning() && read("q", now) != 0;
    }

    long priority(Moment now) {
        return read("priority", now);
    }

    boolean needsOk(Moment now) {
        return read("ack", now) != 0;
    }

    boolean awaitsOk(Moment now) {
        return needsOk(now) && read("last-en", now) == 0;
    }

    /** The wall time at which en last rose. */
    long since(Moment now) {
        return read("since", now);
    }

    /** The fields whose values an operator may change. */
    List<MessageLine.Live> editable(Moment now) {
        return lines.stream()
                .flatMap(line -> line.parts().stream())
                .filter(piece -> piece instanceof MessageLine.Field || piece instanceof MessageLine.Words)
                .map(MessageLine.Live.class::cast)
                .filter(field ->
                        !now.layout().isProtected(part.id()) && field.origin().block() != null)
                .filter(field -> Parameters.isEditable(signalOf(field, now), now.layout()))
                .toList();
    }

    static Signal signalOf(MessageLine.Live field, Moment now) {
        return now.layout().reading(field.origin().name());
    }

    List<Row> rows(Moment now) {
        return rows(now, null);
    }

    List<Row> rows(Moment now, @Nullable Overlay overlay) {
        return lines.stream().map(line -> row(line, now, overlay)).toList();
    }

    // Two fields of one message may be equal, so the one that is edited is known by its identity.
    @SuppressWarnings("ReferenceEquality")
    private Row row(MessageLine line, Moment now, @Nullable Overlay overlay) {
        StringBuilder text = new StringBuilder();
        int cursorColumn = 0;
        int cursorLength = 0;
        for (MessageLine.Part piece : line.parts()) {
            String shown = show(piece, now);
            if (overlay != null && overlay.field == piece) {
                WheelRow draft = overlay.draft;
                shown = draft == null ? shown : draft.text();
                cursorColumn = Text.width(text.toString()) + (draft == null ? 0 : draft.cursorColumn());
                cursorLength = draft == null ? Math.max(1, Text.width(shown)) : draft.cursorLength();
            }
            text.append(shown);
        }
        Row.Ticker ticker = line.isTicker() ? new Row.Ticker(read("ticker", now) == 1, read("tick", now)) : null;
        return new Row(text.toString(), cursorLength > 0, cursorColumn, cursorLength, ticker);
    }

    private String show(MessageLine.Part piece, Moment now) {
        if (piece instanceof MessageLine.Text text) {
            return Normalizer.normalize(text.text(), Normalizer.Form.NFC).replaceAll("\\p{Cc}", " ");
        }
        if (piece instanceof MessageLine.Field field) {
            String value = isConstant(field)
                    ? Long.toString(valueOf(field, now))
                    : Readings.inMessage(signalOf(field, now), now.values());
            return Text.rightAligned(value, field.width());
        }
        if (piece instanceof MessageLine.Words words) {
            return valueOf(words, now) != 0 ? words.on() : words.off();
        }
        if (piece instanceof MessageLine.Bar bar) {
            double share = (valueOf(bar, now) - bar.min()) / (double) (bar.max() - bar.min());
            int full = (int) Math.round(Math.max(0, Math.min(1, share)) * bar.width());
            return "█".repeat(full) + "░".repeat(bar.width() - full);
        }
        return switch ((MessageLine.Clock) piece) {
            case TIME -> Readings.time(now.local(now.wall()));
            case DATE -> now.local(now.wall()).toLocalDate().toString();
            case EN_TIME -> Readings.time(now.local(since(now)));
            case EN_DATE -> now.local(since(now)).toLocalDate().toString();
        };
    }

    private static boolean isConstant(MessageLine.Live field) {
        return field.origin().equals(Origin.HI) || field.origin().name().equals(Origin.LO.name());
    }

    private static long valueOf(MessageLine.Live field, Moment now) {
        if (isConstant(field)) {
            return field.origin().equals(Origin.HI) ? 1 : 0;
        }
        return now.get(signalOf(field, now));
    }

    private long read(String member, Moment now) {
        return now.get(Objects.requireNonNull(members.get(member), member));
    }
}
