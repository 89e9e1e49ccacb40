package pilogic.control;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.slf4j.LoggerFactory;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Display;
import pilogic.hal.Internal;
import pilogic.language.Language;
import pilogic.panel.Actions;
import pilogic.panel.Key;
import pilogic.panel.Moment;
import pilogic.panel.Panel;
import pilogic.panel.PanelLock;
import pilogic.panel.Screen;
import pilogic.store.Disk;

/**
 * The controller's one front panel. Any thread may look at it and press its keys. It has a thread of its own only if
 * the board has a display or buttons.
 */
public final class FrontPanel implements AutoCloseable {
    private static final long BUTTON_MILLIS = 30;
    private static final long DISPLAY_MILLIS = 250;
    private static final long BLINK_MILLIS = 750;

    private final Controller controller;
    private final Panel panel;
    private final Language language;
    private final Optional<Display> display;
    private final IntSupplier keysDown;
    private final PanelButtons buttons;
    private final Optional<Ticker> ticker;
    private long shownAt = millis() - DISPLAY_MILLIS;
    private long pressedAt = shownAt;
    private boolean hasFailed;
    private boolean isClosed;

    public FrontPanel(Plc plc) {
        this(plc, Language.ENGLISH);
    }

    /** @param language that of the board's display */
    @Internal
    public FrontPanel(Plc plc, Language language) {
        this(plc, plc.display(), language);
    }

    /**
     * A panel whose keys can also edit the program.
     *
     * @param disk where an edit waits until it is saved
     */
    @Internal
    public FrontPanel(Plc plc, Language language, PanelLock lock, Disk disk) {
        this(plc, plc.display(), language, new Panel(new Operating(plc), new PanelProgrammer(plc, disk), lock));
    }

    FrontPanel(Plc plc, Optional<Display> display, Language language) {
        this(plc, display, language, new Panel(new Operating(plc)));
    }

    private FrontPanel(Plc plc, Optional<Display> display, Language language, Panel panel) {
        this.language = language;
        controller = plc;
        this.panel = panel;
        this.display = display;
        keysDown = plc::keysDown;
        buttons = new PanelButtons(plc.keysDown(), this::pressButton);
        Board board = plc.board();
        boolean hasButtons = !board.buttons().isEmpty()
                || (display.isPresent() && Connector.Kind.C.all().stream().anyMatch(board::isBound));
        ticker = hasButtons || display.isPresent()
                ? Optional.of(Ticker.start("panel", hasButtons ? BUTTON_MILLIS : DISPLAY_MILLIS, this::serveBoard))
                : Optional.empty();
    }

    /** Returns once whatever the key changed has been applied. */
    public void press(Key key) {
        press(key, language, Panel.LOCAL);
    }

    /** @param user whatever tells this person from others */
    @Internal
    public synchronized void press(Key key, Language spoken, String user) {
        panel.press(key, now(spoken), user);
    }

    public Screen screen(int columns, int rows) {
        return screen(columns, rows, language, Panel.LOCAL);
    }

    @Internal
    public synchronized Screen screen(int columns, int rows, Language wanted, String user) {
        return panel.screen(now(wanted), columns, rows, user);
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        ticker.ifPresent(Ticker::close);
    }

    private Moment now(Language spoken) {
        Snapshot scan = controller.snapshot();
        return new Moment(scan, scan.mode() == Mode.RUN, scan.wall(), scan.zone(), spoken);
    }

    /** Whatever goes wrong with a display must not end the controller. */
    private synchronized void serveBoard() {
        try {
            if (!isClosed) {
                long millis = millis();
                buttons.look(keysDown.getAsInt(), millis);
                if (display.isPresent() && millis - shownAt >= DISPLAY_MILLIS - BUTTON_MILLIS) {
                    shownAt = millis;
                    show(display.get(), millis);
                }
            }
        } catch (RuntimeException bug) {
            if (!hasFailed) {
                LoggerFactory.getLogger(FrontPanel.class).error("The front panel failed", bug);
            }
            hasFailed = true;
        }
    }

    private void pressButton(Key key) {
        press(key);
        pressedAt = millis();
        shownAt = pressedAt - 2 * DISPLAY_MILLIS;
    }

    private void show(Display lcd, long millis) {
        Screen screen = screen(lcd.columns(), lcd.rows());
        boolean showsCursor = Math.floorMod(millis - pressedAt, BLINK_MILLIS) >= BLINK_MILLIS / 2;
        lcd.show(showsCursor ? screen.linesWithCursor() : screen.lines(), screen.backlight() != Screen.Backlight.OFF);
    }

    private static long millis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** Whoever stands at the panel is an operator. */
    private record Operating(Plc controller) implements Actions {
        @Override
        public void set(String name, String value) {
            attempt(() -> controller.set(Map.of(name, value), false));
        }

        @Override
        public void reverse(String name, String value) {
            attempt(() -> controller.reverse(name, value));
        }

        @Override
        public void setRunning(boolean isRunning) {
            attempt(() -> controller.setMode(isRunning ? Mode.RUN : Mode.STOP));
        }

        @Override
        public void setClock(long wall) {
            attempt(() -> controller.setClock(wall));
        }

        private static void attempt(Runnable change) {
            try {
                change.run();
            } catch (BusyException busy) {
                throw new BadInputException(String.valueOf(busy.getMessage()));
            }
        }
    }
}
