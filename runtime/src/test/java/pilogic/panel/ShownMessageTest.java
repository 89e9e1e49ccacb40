package pilogic.panel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pilogic.panel.Screen.Backlight;

class ShownMessageTest {
    private static final String ALARMS = """
            blocks:
              low: {type: message, en: I1, priority: 1, lines: [low]}
              high: {type: message, en: I2, priority: 9, ack: true, protected: true, lines: [high]}
              twin: {type: message, en: I3, priority: 9, lines: [twin]}
            """;

    @Test
    void theHighestPriorityShowsAndOfEqualsTheFirstToComeOn() {
        Rig rig = new Rig(ALARMS);
        assertThat(rig.with("I1", "1").text()).isEqualTo("low");
        assertThat(rig.with("I3", "1").text()).isEqualTo("twin");
        assertThat(rig.with("I2", "1").text()).isEqualTo("twin");
        assertThat(rig.with("I3", "0").text()).isEqualTo("high");
    }

    @Test
    void upAndDownPageThroughMessagesToTheClock() {
        Rig rig = new Rig(ALARMS).with("I1", "1").with("I2", "1");
        assertThat(rig.press("down").text()).isEqualTo("low");
        assertThat(rig.press("down").text()).startsWith("Mo 09:30:00  RUN\n2027-01-04");
        assertThat(rig.press("up").text()).isEqualTo("low");
    }

    @Test
    void aNewMessageEndsThePaging() {
        Rig rig = new Rig(ALARMS).with("I1", "1").press("down");
        assertThat(rig.text()).startsWith("Mo");
        assertThat(rig.with("I3", "1").text()).isEqualTo("twin");
    }

    @Test
    void okAcknowledgesOnlyOnceTheCauseHasGone() {
        Rig rig = new Rig(ALARMS).with("I1", "1").with("I2", "1");
        assertThat(rig.press("ok").with("I2", "0").text()).isEqualTo("high");
        assertThat(rig.press("ok").text()).isEqualTo("low");
    }

    @Test
    void okAcknowledgesOnlyTheMessageThatShows() {
        Rig rig = new Rig(ALARMS).with("I1", "1").with("I2", "1").with("I2", "0");
        assertThat(rig.press("down ok up").text()).isEqualTo("high");
    }

    @Test
    void stopShowsNoMessage() {
        Rig rig = new Rig(ALARMS).with("I1", "1");
        rig.setRunning(false);
        assertThat(rig.text()).startsWith("Mo 09:30:00 STOP");
    }

    @Test
    void fieldsAreLive() {
        Rig rig = new Rig("""
                names: {AI2: {name: level, decimals: 1}}
                blocks:
                  B1: {type: amplifier, ax: AI1, offset: -300, decimals: 1}
                  B2: {type: on-delay, trg: hi, t: 5m}
                  B3:
                    type: message
                    en: I1
                    lines:
                      - "{B1.aq:6}|{level}|{I2?open|shut}|{hi}"
                      - "{B2.ta} of {B2.t}"
                      - "{bar AI1 0..500:10}"
                      - "{en-time} {time} {en-date}"
                """);
        rig.with("AI1", "250").with("AI2", "75").with("I1", "1").after(2470);
        assertThat(rig.text()).isEqualTo("""
                  -5.0|7.5|shut|1
                02:50s of 05:00m
                █████░░░░░
                09:30:00 09:30:02 2027-01-04""");
    }

    @Test
    void aTickerMovesByCharacterOrByLine() {
        String program =
                "blocks: {B1: {type: message, en: hi, ticker: %s, tick: 100ms, lines: [{text: abcdefgh, ticker: true}]}}";
        Rig byCharacter = new Rig(program.formatted("character"));
        assertThat(byCharacter.screen(4, 1).lines()).containsExactly("abcd");
        assertThat(byCharacter.after(200).screen(4, 1).lines()).containsExactly("cdef");
        Rig byLine = new Rig(program.formatted("line"));
        assertThat(byLine.after(990).screen(4, 1).lines()).containsExactly("abcd");
        assertThat(byLine.after(10).screen(4, 1).lines()).containsExactly("efgh");
    }

    @Test
    void whatDoesNotFitTakesTurns() {
        Rig rig = new Rig("blocks: {B1: {type: message, en: hi, lines: [one, two, 😀bcdefgh, '', '']}}");
        assertThat(rig.screen(4, 2).lines()).containsExactly("one", "two");
        assertThat(rig.after(5500).screen(4, 2).lines()).containsExactly("😀bcd", "");
        assertThat(rig.after(500).screen(4, 2).lines()).containsExactly("one", "two");
    }

    @Test
    void flagsColourTheBacklight() {
        Rig rig = new Rig("outputs: {M25: I1, M28: I2, M31: I3}");
        assertThat(rig.screen(16, 2).backlight()).isEqualTo(Backlight.OFF);
        assertThat(rig.press("ok").screen(16, 2).backlight()).isEqualTo(Backlight.WHITE);
        assertThat(rig.after(20_000).screen(16, 2).backlight()).isEqualTo(Backlight.OFF);
        assertThat(rig.with("I1", "1").screen(16, 2).backlight()).isEqualTo(Backlight.WHITE);
        assertThat(rig.with("I2", "1").screen(16, 2).backlight()).isEqualTo(Backlight.AMBER);
        assertThat(rig.with("I3", "1").screen(16, 2).backlight()).isEqualTo(Backlight.RED);
    }

    @Test
    void aValueIsEditedInItsPlace() {
        Rig rig = new Rig("""
                blocks:
                  B1: {type: on-delay, trg: I1, t: 5s}
                  B2: {type: on-delay, trg: I1, t: 7s, protected: true}
                  B3: {type: counter, cnt: I1, on: 10, off: 10}
                  B4: {type: message, en: hi, lines: ["{B2.t} {B1.ta}", "Run {B1.t}", "Made {B3.cnt}"]}
                """);
        assertThat(rig.press("hold-esc").screen(16, 4).cursor()).isEqualTo(new Screen.Cursor(1, 4, 6));
        assertThat(rig.press("ok up").screen(16, 4).linesWithCursor()).contains("Run █5:00s");
        rig.press("ok right ok left up ok esc");
        assertThat(rig.changes).containsExactly("B1.t=15s", "B3.cnt=1");
        assertThat(rig.screen(16, 4).cursor()).isNull();
    }

    @Test
    void aProtectedMessageCannotBeEdited() {
        Rig rig = new Rig("""
                blocks:
                  B1: {type: on-delay, trg: I1, t: 5s}
                  B2: {type: message, en: hi, protected: true, lines: ["{B1.t}"]}
                """);
        assertThat(rig.press("hold-esc").text()).startsWith(">Stop");
    }
}
