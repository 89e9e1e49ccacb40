package pilogic.panel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pilogic.engine.Signal;
import pilogic.program.MessageLine;

/** Changes the parameters that an active message shows, in their places. */
final class MessageEditor implements Page {
    private final Actions actions;
    private final ShownMessage message;
    private final Page back;
    private int chosen;
    private @Nullable WheelRow draft;

    MessageEditor(Actions actions, ShownMessage message, Page back) {
        this.actions = actions;
        this.message = message;
        this.back = back;
    }

    @Override
    public boolean applies(Moment now) {
        return message.isActive(now);
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        return message.rows(now, new ShownMessage.Overlay(message.editable(now).get(chosen), draft));
    }

    @Override
    public Page press(Key key, Moment now) {
        List<MessageLine.Live> fields = message.editable(now);
        Signal signal = ShownMessage.signalOf(fields.get(chosen), now);
        if (draft != null) {
            Page next = Parameters.edit(draft, key, signal, now, actions, this);
            draft = Parameters.ends(key) ? null : draft;
            return next;
        } else if (key.isEscape()) {
            return back;
        } else if (key == Key.OK) {
            draft = WheelRows.of(signal, now);
        } else {
            chosen = Math.floorMod(chosen + key.step(), fields.size());
        }
        return this;
    }

    @Override
    public String hint(Moment now) {
        return draft == null ? now.say("◀ ▶ choose a value · OK change it · ESC done") : now.say(WheelRow.HINT);
    }
}
