package pilogic.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What shows while no menu is open: the active messages, and below them the clock and the I/O screens. */
final class Home implements Page {
    private final Actions actions;
    private final List<ShownMessage> messages;
    private final Programming programming;
    private Map<ShownMessage, Long> seen = Map.of();
    private @Nullable ShownMessage chosen;
    private boolean isBelowMessages;
    private int statusScreen;

    /** The messages come in the order of their file. */
    Home(Actions actions, List<ShownMessage> messages, int statusScreen, Programming programming) {
        this.statusScreen = statusScreen;
        this.programming = programming;
        this.actions = actions;
        this.messages = messages;
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        ShownMessage message = shown(active(now));
        if (message != null) {
            return message.rows(now);
        }
        List<Row> rows = new ArrayList<>(StatusScreens.rows(statusScreen, now));
        if (programming.hasWork()) {
            rows.removeIf(row -> row.text().isEmpty());
            rows.add(Row.of(now.say("Edit not saved")));
        }
        return rows;
    }

    @Override
    public Page press(Key key, Moment now) {
        List<ShownMessage> active = active(now);
        ShownMessage message = shown(active);
        if (key == Key.UP || key == Key.DOWN) {
            int place = Math.floorMod(
                    (message == null ? active.size() : active.indexOf(message)) + key.step(), active.size() + 1);
            isBelowMessages = place == active.size();
            chosen = isBelowMessages ? null : active.get(place);
        } else if (key == Key.HOLD_ESC
                && message != null
                && !message.editable(now).isEmpty()) {
            return new MessageEditor(actions, message, this);
        } else if (key.isEscape()) {
            return menu();
        } else if (message == null) {
            statusScreen = Math.floorMod(statusScreen + key.step(), StatusScreens.count(now));
        } else if (key == Key.OK && message.needsOk(now)) {
            actions.set(message.id() + ".ok", "1");
        }
        return this;
    }

    @Override
    public String hint(Moment now) {
        List<ShownMessage> active = active(now);
        ShownMessage message = shown(active);
        if (message == null) {
            return now.say("◀ ▶ other screens") + " · " + (active.isEmpty() ? "" : now.say("▲ ▼ messages") + " · ")
                    + now.say("ESC menu");
        }
        return now.say("Message {0} of {1} · ▲ ▼ next", active.indexOf(message) + 1, active.size()) + " · "
                + (message.needsOk(now) ? now.say("OK acknowledge") + " · " : "")
                + (message.editable(now).isEmpty() ? "" : now.say("hold ESC to edit") + " · ") + now.say("ESC menu");
    }

    @Override
    public long since(Moment now) {
        ShownMessage message = shown(active(now));
        return message == null ? 0 : Math.min(now.wall(), message.since(now));
    }

    Page menu() {
        return Menus.main(actions, programming, this);
    }

    private @Nullable ShownMessage shown(List<ShownMessage> active) {
        if (active.isEmpty() || isBelowMessages) {
            return null;
        }
        return chosen != null && active.contains(chosen) ? chosen : active.get(0);
    }

    /** The highest priority first. A message that has come on since the last look ends any paging. */
    private List<ShownMessage> active(Moment now) {
        List<ShownMessage> active = messages.stream()
                .filter(message -> message.isActive(now))
                .sorted(ShownMessage.order(now))
                .toList();
        Map<ShownMessage, Long> onSince = new HashMap<>();
        active.forEach(message -> onSince.put(message, message.since(now)));
        if (!seen.entrySet().containsAll(onSince.entrySet())) {
            chosen = null;
            isBelowMessages = false;
        }
        seen = onSince;
        return active;
    }
}
