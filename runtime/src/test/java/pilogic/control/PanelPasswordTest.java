package pilogic.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import pilogic.panel.Panel;
import pilogic.panel.PanelLock;
import pilogic.store.MemoryDisk;

class PanelPasswordTest {
    private static final String PROGRAM = "cycle: 2ms\nblocks:\n  B1: {type: or, in: [I1, I2]}\noutputs:\n  Q1: B1\n";

    @Test
    void withoutAPanelPasswordALockedPanelShowsNothingOfTheProgram() {
        try (Keys keys = new Keys(PROGRAM, PanelLock.shut(), new MemoryDisk())) {
            assertThat(keys.press("esc").choose("Program..").shown()).startsWith("Locked");
            assertThat(keys.press("ok").choose("Setup..").shown()).startsWith("Locked");
        }
    }

    @Test
    void guessesAreSlowedAndOnlyWhoKnowsThePasswordSeesTheProgram() {
        AtomicLong nanos = new AtomicLong();
        try (Keys keys = new Keys(PROGRAM, PanelLock.with("AB c9!"::equals, nanos::get), new MemoryDisk())) {
            keys.press("esc");
            for (int guess = 0; guess < 3; guess++) {
                assertThat(keys.choose("Program..").type("A").press("ok").shown())
                        .isEqualTo("Wrong password");
                keys.press("ok");
            }
            assertThat(keys.choose("Program..").type("AB c9!").press("ok").shown())
                    .isEqualTo("Wait 5 s\n** ***");
            nanos.addAndGet(TimeUnit.SECONDS.toNanos(5));
            assertThat(keys.press("ok ok ok").shown()).isEqualTo("Q1\nB1 → Q1");

            keys.user = "another";
            assertThat(keys.shown()).contains("STOP");
            assertThat(keys.press("esc").choose("Program..").shown()).startsWith("Someone else");
            keys.user = Panel.LOCAL;
            assertThat(keys.press("esc esc").choose("Program..").shown()).startsWith("Password?");
        }
    }
}
