package pilogic.home;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import pilogic.edit.Edit;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.language.Language;
import pilogic.text.Programs;
import pilogic.web.Json;

class CardsTest {
    private static final String GARDEN = """
            names: {AI1: tank_raw, Q1: {name: pump, label: Pump}, M1: holiday}
            blocks:
              tank: {type: amplifier, ax: tank_raw, gain: 2, unit: l}
              water_now: {type: softkey, en: hi}
              run: {type: off-delay, trg: water_now, r: holiday, t: 20m, label: Watering time}
              week: {type: weekly-timer, cams: [{days: daily, on: 06:00, off: 06:10}]}
            outputs: {pump: run, X1: week, X2: tank}
            expose: {run.t: {max: 1h}, holiday: }
            """;

    private static List<String> outline(String text) {
        Layout layout = Engine.of(Programs.read("test", text), ZoneOffset.UTC).layout();
        return new Cards(layout)
                .groups(Language.ENGLISH).stream()
                        .map(group -> group.title()
                                + group.cards().stream()
                                        .map(card -> card.label() + "="
                                                + card.signals().get(0))
                                        .toList())
                        .toList();
    }

    @Test
    void comesFromTheProgramWithNoSetUp() {
        assertThat(outline(GARDEN))
                .containsExactly(
                        "Controls[Water now=water_now.switch, Holiday=M1]",
                        "Readings[Tank raw=tank.aq]",
                        "Settings[Watering time=run.t]",
                        "Schedules[Week=week.days1]",
                        "Outputs[Pump=Q1]");
    }

    @Test
    void theHomeKeyOrdersAndGroupsAndLosesNothing() {
        String arranged = GARDEN + "home: [pump, {group: Bed, cards: [week, {signal: TANK_RAW, label: Tank}, gone]}]";

        assertThat(outline(arranged))
                .containsExactly(
                        "[Pump=Q1]",
                        "Bed[Week=week.days1, Tank=tank.aq]",
                        "More[Water now=water_now.switch, Holiday=M1, Watering time=run.t]");
        assertThat(Programs.read("test", arranged).warnings())
                .singleElement()
                .asString()
                .contains("'gone'");
    }

    @Test
    void followsARenaming() {
        String text = GARDEN + "home: {pump: [run.t, {signal: run, label: run}]}\n";

        assertThat(Edit.apply(text, Json.read("{\"action\":\"rename\",\"id\":\"run\",\"to\":\"go\"}".getBytes(UTF_8)))
                        .text())
                .contains("home: {pump: [go.t, {signal: go, label: run}]}");
    }
}
