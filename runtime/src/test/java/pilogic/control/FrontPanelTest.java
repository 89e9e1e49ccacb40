package pilogic.control;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.control.Running.await;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pilogic.boards.fixtures.FakeChip;
import pilogic.hal.Display;
import pilogic.language.Language;
import pilogic.panel.Key;

class FrontPanelTest {
    private static final String PROGRAM =
            "{cycle: 2ms, blocks: {B1: {type: on-delay, trg: I1, t: 5s}}, outputs: {Q1: C1, Q2: C2}}";
    private static final String PINS = """
            extends: sim
            pins:
              C1: {chip: fake, pin: 1}
              C2: {chip: fake, pin: 2}
              OK: {chip: fake, pin: 5}
              Q1: {chip: fake, pin: 7}
              Q2: {chip: fake, pin: 8}
            """;
    private static final String WITH_ESC = PINS + "  ESC: {chip: fake, pin: 6}";

    private final FakeChip chip = new FakeChip();
    private final Lcd lcd = new Lcd();
    private final List<Key> pressed = new ArrayList<>();

    @Test
    void theBoardsButtonsWorkTheMenuAndSwitchNothing() {
        try (Running running = new Running(PROGRAM, chip.board(WITH_ESC));
                FrontPanel panel = new FrontPanel(running.controller(), Optional.of(lcd), Language.ENGLISH)) {
            await("the clock", () -> lcd.text.contains("RUN"));
            chip.set("ESC", 1);
            await("the menu", () -> lcd.text.equals(">Stop\n Set Param"));
            chip.set("ESC", 0);
            chip.set("C2", 1);
            await("another item", () -> !lcd.text.startsWith(">Stop"));
            assertThat(panel.screen(20, 6).lines()).anyMatch(line -> line.contains("Prg Name"));
            assertThat(chip.history("Q2")).containsExactly(0);
            chip.set("ESC", 1);
            await("ESC and an arrow to reach the program", () -> chip.level("Q2") == 1);
        }
    }

    @Test
    void withoutAnEscButtonTheArrowsAreTheProgramsKeys() {
        try (Running running = new Running(PROGRAM, chip.board(PINS))) {
            chip.set("C1", 1);
            running.await("Q1", 1);
            assertThat(running.get("Q2")).isZero();
        }
    }

    @Test
    void aChangeReachesTheControllerAndTheCursorBlinksOnTheDisplay() {
        try (Running running = new Running(PROGRAM);
                FrontPanel panel = new FrontPanel(running.controller(), Optional.of(lcd), Language.ENGLISH)) {
            Stream.of(Key.ESC, Key.DOWN, Key.OK, Key.OK, Key.UP).forEach(panel::press);
            await("the cursor", () -> lcd.text.contains("=█5:00s"));
            await("the digit under it", () -> lcd.text.contains("=15:00s"));
            Stream.of(Key.OK, Key.ESC, Key.UP, Key.OK, Key.DOWN, Key.OK).forEach(panel::press);
            assertThat(running.get("B1.t")).isEqualTo(15_000);
            assertThat(running.controller().snapshot().mode()).isEqualTo(Mode.STOP);
        }
    }

    @Test
    void escIsTappedHeldOrAShift() {
        PanelButtons buttons = new PanelButtons(0, pressed::add);
        hold(buttons, 0, 200, Key.ESC);
        assertThat(pressed).containsExactly(Key.ESC);
        hold(buttons, 1000, 3000, Key.ESC);
        buttons.look(PanelKeys.bitOf(Key.ESC), 4000);
        hold(buttons, 4100, 7000, Key.ESC, Key.UP);
        assertThat(pressed).containsExactly(Key.ESC, Key.HOLD_ESC);
    }

    @Test
    void anArrowRepeatsAndOkDoesNot() {
        PanelButtons buttons = new PanelButtons(PanelKeys.bitOf(Key.OK), pressed::add);
        hold(buttons, 0, 500, Key.OK);
        hold(buttons, 1000, 1900, Key.UP);
        hold(buttons, 2000, 5000, Key.OK);
        assertThat(pressed).containsExactly(Key.UP, Key.UP, Key.UP, Key.OK);
    }

    private static void hold(PanelButtons buttons, long from, long to, Key... keys) {
        for (long millis = from; millis < to; millis += 20) {
            buttons.look(Arrays.stream(keys).mapToInt(PanelKeys::bitOf).sum(), millis);
        }
        buttons.look(0, to);
    }

    private static final class Lcd implements Display {
        volatile String text = "";

        @Override
        public int columns() {
            return 16;
        }

        @Override
        public int rows() {
            return 2;
        }

        @Override
        public void show(List<String> lines, boolean backlight) {
            text = String.join("\n", lines);
        }
    }
}
