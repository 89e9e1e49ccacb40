package pilogic.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import pilogic.boards.Board;
import pilogic.engine.Journal;
import pilogic.language.Language;
import pilogic.panel.Key;
import pilogic.panel.Panel;
import pilogic.panel.PanelLock;
import pilogic.panel.Screen;
import pilogic.program.Program;
import pilogic.store.Disk;
import pilogic.store.MemoryDisk;

/** Someone at the panel of a real controller, who reads a display of some size. */
final class Keys implements AutoCloseable {
    final Running running;
    FrontPanel panel;
    String user = Panel.LOCAL;
    int columns = 16;
    int rows = 2;

    /** The controller is in STOP. */
    Keys(String program, PanelLock lock, Disk disk) {
        running = new Running(program, Board.sim(), disk, Journal.NONE, Options.DEFAULT);
        running.controller().setMode(Mode.STOP);
        panel = new FrontPanel(running.controller(), Language.ENGLISH, lock, disk);
    }

    Keys(String program) {
        this(program, PanelLock.open(), new MemoryDisk());
    }

    Keys press(String keys) {
        for (String key : keys.split(" ", -1)) {
            panel.press(Key.parse(key), Language.ENGLISH, user);
        }
        return this;
    }

    /** Goes down to the line that begins so. It is the display that tells when. */
    Keys find(String label) {
        for (int presses = 0; presses < 300; presses++) {
            if (shown().lines().anyMatch(line -> line.startsWith(">" + label))) {
                return this;
            }
            press("down");
        }
        throw new AssertionError("no " + label + " in " + shown());
    }

    Keys choose(String... labels) {
        for (String label : labels) {
            find(label).press("ok");
        }
        return this;
    }

    /** Turns each wheel until it shows its letter. */
    Keys type(String text) {
        for (char letter : text.toCharArray()) {
            for (int turns = 0; underCursor() != letter; turns++) {
                assertThat(turns).as("turns to " + letter).isLessThan(100);
                press("down");
            }
            press("right");
        }
        return this;
    }

    Keys edit() {
        return press("esc").choose("Program..", "Edit..", "Edit Prg");
    }

    String shown() {
        return String.join("\n", screen().lines()).stripTrailing();
    }

    String text() {
        return program().text();
    }

    Program program() {
        return running.controller().snapshot().program();
    }

    private Screen screen() {
        return panel.screen(columns, rows, Language.ENGLISH, user);
    }

    private char underCursor() {
        Screen screen = screen();
        Screen.Cursor cursor = Objects.requireNonNull(screen.cursor());
        return (screen.lines().get(cursor.row()) + " ".repeat(columns)).charAt(cursor.column());
    }

    @Override
    public void close() {
        panel.close();
        running.close();
    }
}
