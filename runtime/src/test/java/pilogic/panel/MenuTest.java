package pilogic.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MenuTest {
    private static final String OPEN_PARAMETERS = "esc down ok";

    @Test
    void leftAndRightShowTheInputsAndOutputs() {
        Rig rig = new Rig("{names: {AI1: {unit: °C, decimals: 1}}, outputs: {Q12: I1, AQ1: AI1}}");
        rig.with("I1", "1").with("I15", "1").with("AI1", "215").with("C2", "1");
        assertThat(rig.press("right").text()).isEqualTo("I: 0.  1········\n   1. ·····5····\n   2. ·····");
        assertThat(rig.press("right").text()).contains("1. ··2·······");
        assertThat(rig.press("right").text()).isEqualTo("AI1:   21.5 °C");
        assertThat(rig.press("left left left left").text()).contains("[▼]");
    }

    @Test
    void stopAndStartAskFirst() {
        Rig rig = new Rig("outputs: {Q1: I1}");
        assertThat(rig.press("esc ok").text()).isEqualTo("Stop Prg?\n>No\n Yes");
        assertThat(rig.press("ok").isRunning).isTrue();
        assertThat(rig.press("ok down ok").isRunning).isFalse();
        assertThat(rig.press("esc").text()).startsWith(">Start");
        assertThat(rig.press("ok down ok").isRunning).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            on-delay, t: 5m                                      | ok right up ok                | B1.t=6m
            on-delay, t: 5m                                      | ok left up ok                 | B1.t=5h
            on-delay, t: 2.5s                                    | ok right right down ok        | B1.t=2.4s
            hours-counter, mi: 100h                              | ok ok right up ok             | B1.mi=1100h
            counter, on: 10, off: 5                              | ok down ok left up ok         | B1.off=6
            amplifier, gain: 0.5                                 | ok ok up ok                   | B1.gain=-0.5
            analog-trigger, on: 215, off: 200, decimals: 1       | ok down down ok left up ok    | B1.on=216
            weekly-timer, cams: [{days: mon-fri, on: 06:30}]     | ok ok left up ok              | B1.days1=MTWTF-S
            weekly-timer, cams: [{days: mon-fri, on: 00:30}]     | ok down ok down ok            | B1.on1=--:--
            weekly-timer, cams: [{days: mon-fri, on: 06:30}]     | ok up up ok up up ok          | B1.off1=01:00
            yearly-timer, on: 01-15, off: 04-01                  | ok ok down ok                 | B1.on=12-15
            softkey, mode: switch                                | ok ok up ok                   | B1.switch=1
            filter, samples: 16                                  | ok up ok                      | B1.samples=32
            """)
    void everyKindOfParameterCanBeChanged(String block, String keys, String change) {
        Rig rig = new Rig("blocks: {B1: {type: " + block + "}}");
        assertThat(rig.press(OPEN_PARAMETERS).press(keys).changes).containsExactly(change);
    }

    @Test
    void escapeAndUntouchedWheelsChangeNothing() {
        Rig rig = new Rig("blocks: {B1: {type: on-delay, t: 1234ms}}").press(OPEN_PARAMETERS);
        assertThat(rig.press("ok up esc ok ok").changes).isEmpty();
        assertThat(rig.text()).contains("t =01:23s");
    }

    @Test
    void aRefusedChangeSaysWhyAndKeepsTheDraft() {
        Rig rig = new Rig("blocks: {B1: {type: analog-trigger, on: 10, off: 5}}").press(OPEN_PARAMETERS);
        assertThat(rig.press("ok down down ok right up up up ok").text()).contains("Not changed", "out of range");
        assertThat(rig.press("esc").text()).contains("=+30010");
        assertThat(rig.changes).isEmpty();
    }

    @Test
    void itAsksBeforeOnPassesOff() {
        Rig rig = new Rig("blocks: {B1: {type: counter, on: 10, off: 5}}").press(OPEN_PARAMETERS);
        assertThat(rig.press("ok down ok up ok").text()).isEqualTo("On passes Off. Change it?\n>No\n Yes");
        assertThat(rig.press("ok").changes).isEmpty();
        assertThat(rig.press("ok up ok down ok").changes).containsExactly("B1.off=100005");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analog-comparator, on: 1, off: 0             | ay    | decimals
            analog-comparator, on: 1, off: 0             | delta | decimals
            ramp, l1: 1, l2: 2, max: 3, rate: 1          | level | decimals
            pi-controller, sp: 1, kc: 1, ti: 1s          | pv    | dir
            on-delay, t: {from: AI1, unit: s}            | t =   | remaining
            pulse-relay                                  | No Param | priority
            shift-register                               | No Param | bit
            """)
    void setParamShowsWhatTheModuleShows(String block, String shown, String hidden) {
        assertThat(new Rig("blocks: {B1: {type: " + block + "}}")
                        .press(OPEN_PARAMETERS)
                        .text())
                .contains(shown)
                .doesNotContain(hidden);
    }

    @Test
    void protectedBlocksAreHidden() {
        Rig rig = new Rig("""
                functions:
                  slow: {inputs: [a], blocks: {B1: {type: on-delay, trg: a, t: 1s}}, outputs: {q: B1}}
                blocks:
                  B1: {type: on-delay, t: 5s, protected: true}
                  B2: {type: on-delay, t: {from: AI1, unit: s}, protected: true}
                  U1: {type: slow, a: I1, protected: true}
                """);
        assertThat(rig.press(OPEN_PARAMETERS).text()).isEqualTo("No Param");
    }

    @Test
    void theClockIsSetAndAnImpossibleDateRefused() {
        Rig rig = new Rig("outputs: {Q1: I1}").press("esc down down ok right up right down down down down ok");
        assertThat(rig.text()).isEqualTo("Not changed: there is no date 2027-02-31");
        assertThat(rig.press("esc up right up ok").text()).startsWith("Mo 10:30:00  RUN\n2027-02-01");
    }

    @Test
    void anOpenMenuClosesAfterTwoMinutes() {
        Rig rig = new Rig("blocks: {B1: {type: message, en: hi, lines: [alarm]}}").press("esc");
        assertThat(rig.after(119_000).text()).startsWith(">Stop");
        assertThat(rig.after(2000).text()).isEqualTo("alarm");
    }

    @Test
    void aNewProgramDropsTheDraft() {
        Rig rig = new Rig("blocks: {B1: {type: on-delay, t: 5s}}").press(OPEN_PARAMETERS + " ok up");
        rig.panel.press(Key.OK, new Rig("blocks: {B1: {type: off-delay, t: 1h}}").now());
        assertThat(rig.changes).isEmpty();
    }

    @Test
    void anyKeysLeaveAScreenThatFits() {
        Rig rig = new Rig("""
                blocks:
                  a_block_with_a_very_long_name: {type: astronomical-clock, latitude: 52.5, longitude: -13.4}
                  B2: {type: pi-controller, auto: I1, pv: AI1, sp: 500, kc: 1, ti: 1m}
                  B3: {type: yearly-timer, on: 2027-01-15, off: 2028-04-01}
                  B4: {type: hours-counter, mi: 100h}
                  B5: {type: message, en: hi, lines: ["A rather long line up to {B2.sp} and {B4.mi} {B4.ot}"]}
                """);
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            rig.press(Key.values()[random.nextInt(10) % 7].name());
            Screen screen = rig.screen(i % 2 == 0 ? 8 : 16, 2);
            int columns = i % 2 == 0 ? 8 : 16;
            assertThat(screen.linesWithCursor()).hasSize(2).allMatch(line -> Text.width(line) <= columns);
        }
        assertThat(rig.changes).isNotEmpty();
    }
}
