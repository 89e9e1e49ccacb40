package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.engine.Layout;
import pilogic.hal.Internal;
import pilogic.panel.Screen.Backlight;

/**
 * The module's display and six keys, as a state machine. It has no threads or clocks, and one thread at a time may use
 * it. Displays of any size can show it at once.
 */
public final class Panel {
    /** The user who stands at the board's display and buttons. */
    @Internal
    public static final String LOCAL = "";

    /** A menu that is left open would hide every alarm. */
    private static final long MENU_TIMEOUT = 2 * Times.MINUTE;

    private static final long LIGHT_TIMEOUT = 20 * Times.SECOND;
    private static final long PAGE_TIME = 3 * Times.SECOND;
    private static final int WIDEST = 1000;
    private static final List<Connector> RED = flags("M29", "M31");
    private static final List<Connector> AMBER = flags("M28", "M30");
    private static final List<Connector> WHITE = flags("M25", "M26");

    private final Actions actions;
    private final Programming programming;
    private @Nullable Layout layout;
    private Home home;
    private Page page;
    private long lastPress = Long.MIN_VALUE / 2;

    /** Who has opened the session, and when a key was last pressed in it. */
    private String sessionUser = LOCAL;

    private long lastEdit;

    /** A panel that cannot reach the program. */
    public Panel(Actions actions) {
        this(actions, null, PanelLock.shut());
    }

    @Internal
    public Panel(Actions actions, @Nullable Programmer programmer, PanelLock lock) {
        this.actions = actions;
        programming = new Programming(programmer, lock);
        home = new Home(actions, List.of(), 0, programming);
        page = home;
    }

    public void press(Key key, Moment now) {
        press(key, now, LOCAL);
    }

    /** @param user tells people apart: behind a password, the program shows only to the one who gave it */
    @Internal
    public void press(Key key, Moment now, String user) {
        Page current = current(now, user);
        lastPress = now.wall();
        Page next;
        try {
            next = current.press(key, now);
        } catch (BadInputException refused) {
            next = NoticePage.of(refused, current);
        }
        if (next instanceof ProgramPages session) {
            sessionUser = user;
            lastEdit = now.wall();
            if (session.isOver()) {
                programming.close();
                page = home.menu();
            } else if (!(current instanceof ProgramPages)) {
                page = home;
            }
        } else {
            page = next;
        }
    }

    /** All that the present page says, line by line, however little of it a display has room for. */
    public String text(Moment now) {
        return current(now, LOCAL).rows(now, WIDEST).stream()
                .map(row -> row.text().stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    /** What a display of this size shows. */
    public Screen screen(Moment now, int columns, int rows) {
        return screen(now, columns, rows, LOCAL);
    }

    @Internal
    public Screen screen(Moment now, int columns, int rows, String user) {
        Page current = current(now, user);
        List<Row> all = current.rows(now, columns);
        long millis = Math.max(0, now.wall() - Math.max(current.since(now), Math.min(lastPress, now.wall())));
        int top = topRow(all, rows, millis);
        List<String> lines = new ArrayList<>();
        Screen.Cursor cursor = null;
        for (int i = 0; i < rows; i++) {
            int index = i == 0 && rows > 1 && current.keepsHeading() ? 0 : top + i;
            Row row = index < all.size() ? all.get(index) : Row.of("");
            lines.add(row.fitted(columns, millis).stripTrailing());
            if (row.cursorLength() > 0) {
                cursor = new Screen.Cursor(
                        i, row.cursorColumn() - row.shift(columns), Math.min(columns, row.cursorLength()));
            }
        }
        return new Screen(lines, cursor, backlight(now), current.hint(now));
    }

    private Page current(Moment now, String user) {
        if (!now.layout().equals(layout)) {
            layout = now.layout();
            home = new Home(actions, ShownMessage.allOf(now.layout()), StatusScreens.first(now.program()), programming);
            page = home;
        }
        if (Math.abs(now.wall() - lastPress) > MENU_TIMEOUT || !page.applies(now)) {
            page = home;
        }
        ProgramPages session = programming.session();
        if (session == null) {
            return page;
        } else if (Math.abs(now.wall() - lastEdit) > MENU_TIMEOUT || !session.applies(now)) {
            programming.close();
            return page;
        }
        return !programming.isPrivate() || user.equals(sessionUser) ? session : page;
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
