package pilogic.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.blocks.Kind;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.text.Programs;

class ScalesTest {
    private static final String NAMES =
            "names: {AI1: {name: room, unit: °C, decimals: 1}, AQ1: {name: valve, unit: '%', decimals: 1}}\n";

    private static Program read(String block) {
        return Programs.read("test", NAMES + "blocks: {B1: {" + block + "}}\noutputs: {X1: B1}\n");
    }

    private static String shown(Program program, String name) {
        Engine engine = Engine.of(program, ZoneOffset.UTC);
        Signal signal = engine.layout().target(name);
        return engine.get(signal) + " = " + engine.layout().shown(signal, engine.get(signal));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ax: room, on: 215                                | 215 = 21.5 °C
            ax: room, on: 21.5 °C                            | 215 = 21.5 °C
            ax: room, on: "21,5ºc"                           | 215 = 21.5 °C
            ax: room, on: -3℃                                | -30 = -3.0 °C
            ax: room, on: 215, gain: 2                       | 215 = 215
            ax: AI2, on: 21 °C, decimals: 1                  | 210 = 21.0
            ax: AI2, on: 1.25 bar, decimals: 2, unit: bar    | 125 = 1.25 bar
            ax: AI2, on: 3 m3/h, unit: m3/h                  | 3 = 3 m3/h
            ax: AI2, on: 0x10                                | 16 = 16
            ax: AI2, on: 1e2                                 | 100 = 100
            """)
    void aThresholdHasTheUnitOfWhatItWatches(String keys, String expected) {
        assertThat(shown(read("type: analog-trigger, off: 0, " + keys), "B1.on"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ax: room, on: 21.5     | a whole number
            ax: room, on: 21.55 °C | at most 1 decimals
            ax: room, on: 70 °F    | is not in °C
            ax: AI2, on: 21 °C     | nothing says what a count is worth
            """)
    void whatCouldBeMisreadIsRefused(String keys, String reason) {
        assertThatThrownBy(() -> read("type: analog-trigger, off: 0, " + keys)).hasMessageContaining(reason);
    }

    @Test
    void aCountThatLooksLikeAMeasurementDrawsAWarning() {
        Program program = read("type: analog-trigger, ax: room, on: 21.0, off: 0");

        assertThat(shown(program, "B1.on")).isEqualTo("21 = 2.1 °C");
        assertThat(program.warnings())
                .singleElement()
                .asString()
                .contains("stands for 2.1 °C", "write 210, or 21.0 °C");
    }

    @Test
    void unitsReachRangesStopValuesAndArguments() {
        Program program = Programs.read("test", NAMES + """
                functions:
                  stat: {inputs: [t], parameters: {at: 200}, outputs: {q: B1},
                         blocks: {B1: {type: analog-trigger, ax: t, on: {from: at}, off: 0}}}
                blocks:
                  U1: {type: stat, t: room, at: 19.5 °C}
                  level: {type: multiplexer, en: U1, v1: 50 %, v2: 0, v3: 0, v4: 0}
                outputs: {valve: level}
                on-stop: {valve: 12.5 %}
                expose: {U1.at: {min: 5 °C, max: 28 °C}}
                """);

        assertThat(shown(program, "U1.at")).isEqualTo("195 = 19.5 °C");
        assertThat(shown(program, "level.v1")).isEqualTo("500 = 50.0 %");
        assertThat(program.onStop()).containsValue(125L);
        assertThat(program.exposed().get("U1.at")).isEqualTo(Kind.number(50, 280));
    }
}
