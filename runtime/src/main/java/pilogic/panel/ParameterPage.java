package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.engine.Part;
import pilogic.engine.Signal;

/** Set Param: choose a block, then one of its parameters, then turn its wheels. */
final class ParameterPage implements Page {
    private static final int NONE = -1;

    private final Actions actions;
    private final List<Part> parts;
    private final Page back;
    private int block;
    private int chosen = NONE;
    private @Nullable WheelRow draft;

    private ParameterPage(Actions actions, List<Part> parts, Page back) {
        this.actions = actions;
        this.parts = parts;
        this.back = back;
    }

    static Page open(Actions actions, Moment now, Page back) {
        List<Part> parts = Parameters.parts(now.layout());
        return parts.isEmpty()
                ? new NoticePage(later -> later.say("No Param"), back)
                : new ParameterPage(actions, parts, back);
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        Part part = parts.get(block);
        List<Signal> editable = Parameters.editable(part, now.layout());
        String place = " " + (block + 1) + "/" + parts.size();
        int room = Math.min(columns, Math.max(20, Text.width(part.id() + place))) - place.length();
        String title = Text.padded(Text.slice(part.id(), 0, room), room) + place;
        List<Row> rows = new ArrayList<>(List.of(new Row(title, chosen == NONE, 0, 0, null)));
        List<Signal> shown = Stream.concat(editable.stream(), Parameters.watched(part).stream())
                .toList();
        int nameWidth = shown.stream()
                .mapToInt(signal -> Text.width(signal.member()))
                .max()
                .orElse(0);
        for (int i = 0; i < shown.size(); i++) {
            rows.add(row(shown.get(i), i == chosen, nameWidth, now, columns));
        }
        return rows;
    }

    private Row row(Signal signal, boolean isChosen, int nameWidth, Moment now, int columns) {
        WheelRow edited = isChosen ? draft : null;
        String value = edited == null ? Readings.format(signal, now.values()) : edited.text();
        int room = Math.max(1, Math.min(nameWidth, columns - Text.width(value) - 2));
        String name = Text.padded(Text.slice(signal.member(), 0, room), room) + "=";
        return edited == null
                ? Row.choice(name + value, isChosen)
                : Row.withCursor(">" + name + value, room + 2 + edited.cursorColumn(), edited.cursorLength());
    }

    @Override
    public Page press(Key key, Moment now) {
        List<Signal> editable = Parameters.editable(parts.get(block), now.layout());
        if (draft != null) {
            Page next = Parameters.edit(draft, key, editable.get(chosen), now, actions, this);
            draft = Parameters.ends(key) ? null : draft;
            chosen = draft == null && editable.size() == 1 ? NONE : chosen;
            return next;
        } else if (key.isEscape()) {
            if (chosen == NONE) {
                return back;
            }
            chosen = NONE;
        } else if (key == Key.OK && !editable.isEmpty()) {
            boolean isKnown = chosen != NONE || editable.size() == 1;
            chosen = Math.max(0, chosen);
            draft = isKnown ? WheelRows.of(editable.get(chosen), now) : null;
        } else if (chosen == NONE) {
            block = Math.floorMod(block + key.step(), parts.size());
        } else {
            chosen = Math.floorMod(chosen + key.step(), editable.size());
        }
        return this;
    }

    @Override
    public String hint(Moment now) {
        if (draft != null) {
            return now.say(WheelRow.HINT);
        }
        return chosen == NONE
                ? now.say("▲ ▼ choose a block · OK open it · ESC back")
                : now.say("▲ ▼ choose a parameter · OK change it · ESC back");
    }
}
