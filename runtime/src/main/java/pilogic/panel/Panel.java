package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.engine.Layout;
import pilogic.panel.Screen.Backlight;

/**
 * The module's display and six keys, as a state machine. It has no threads or clocks, and one thread at a time may use
 * it. Displays of any size can show it at once.
 */
public final class Panel {
    /** A menu that is left open would hide every alarm. */
    private static final long MENU_TIMEOUT = 2 * Times.MINUTE;

    private static final long LIGHT_TIMEOUT = 20 * Times.SECOND;
    private static final long PAGE_TIME = 3 * Times.SECOND;
    private static final int WIDEST = 1000;
    private static final List<Connector> RED = flags("M29", "M31");
    private static final List<Connector> AMBER = flags("M28", "M30");
    private static final List<Connector> WHITE = flags("M25", "M26");

    private final Actions actions;
    private @Nullable Layout layout;
    private Page home;
    private Page page;
    private long lastPress = Long.MIN_VALUE / 2;

    public Panel(Actions actions) {
        this.actions = actions;
        home = new Home(actions, List.of());
        page = home;
    }

    public void press(Key key, Moment now) {
        Page current = current(now);
        lastPress = now.wall();
        try {
            page = current.press(key, now);
        } catch (BadInputException refused) {
            page = new Notice(
                    later -> later.say(
                            "Not changed: {0}", refused.problems().get(0).message()),
                    current);
        }
    }

    /** All that the present page says, line by line, however little of it a display has room for. */
    public String text(Moment now) {
        return current(now).rows(now, WIDEST).stream()
                .map(row -> row.text().stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    /** What a display of this size shows. */
    public Screen screen(Moment now, int columns, int rows) {
        Page current = current(now);
        List<Row> all = current.rows(now, columns);
        long millis = Math.max(0, now.wall() - Math.max(current.since(now), Math.min(lastPress, now.wall())));
        int top = topRow(all, rows, millis);
        List<String> lines = new ArrayList<>();
        Screen.Cursor cursor = null;
        for (int i = 0; i < rows; i++) {
            Row row = top + i < all.size() ? all.get(top + i) : Row.of("");
            lines.add(row.fitted(columns, millis).stripTrailing());
            if (row.cursorLength() > 0) {
                cursor = new Screen.Cursor(
                        i, row.cursorColumn() - row.shift(columns), Math.min(columns, row.cursorLength()));
            }
        }
        return new Screen(lines, cursor, backlight(now), current.hint(now));
    }

    private Page current(Moment now) {
        if (!now.layout().equals(layout)) {
            layout = now.layout();
            home = new Home(actions, Message.allOf(now.layout()));
            page = home;
        }
        if (Math.abs(now.wall() - lastPress) > MENU_TIMEOUT || !page.applies(now)) {
            page = home;
        }
        return page;
    }

    /** Keeps the focus in view. Without one, rows that do not fit take turns. */
    private static int topRow(List<Row> all, int rows, long millis) {
        int used = 1;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).isFocused()) {
                return Math.max(0, i + 1 - rows);
            }
            used = all.get(i).text().isBlank() ? used : i + 1;
        }
        return rows * (int) (millis / PAGE_TIME % ((used + rows - 1) / rows));
    }

    private Backlight backlight(Moment now) {
        if (isAnyOn(RED, now)) {
            return Backlight.RED;
        }
        if (isAnyOn(AMBER, now)) {
            return Backlight.AMBER;
        }
        // Many character displays cannot be read unlit, so only a program that sees to the light may darken one.
        boolean isManaged =
                now.isRunning() && WHITE.stream().anyMatch(now.program().outputs()::containsKey);
        boolean isInUse = Math.abs(now.wall() - lastPress) < LIGHT_TIMEOUT;
        return !isManaged || isInUse || isAnyOn(WHITE, now) ? Backlight.WHITE : Backlight.OFF;
    }

    private static boolean isAnyOn(List<Connector> flags, Moment now) {
        return now.isRunning() && flags.stream().anyMatch(flag -> now.values().get(flag) != 0);
    }

    private static List<Connector> flags(String internal, String external) {
        return List.of(Connector.parse(internal), Connector.parse(external));
    }
}
