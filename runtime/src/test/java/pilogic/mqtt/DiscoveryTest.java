package pilogic.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.Connector;
import pilogic.control.Running;
import pilogic.control.Snapshot;
import pilogic.text.Programs;

class DiscoveryTest {
    private static final String PROGRAM = """
            names:
              AI1: {name: air, decimals: 1, unit: °C}
              AM1: {name: smooth, decimals: 1, unit: °C}
            functions:
              blind: {inputs: [up], parameters: {run: 30s}, blocks: {B1: {type: off-delay, trg: up, t: {from: run}}}, outputs: {up: B1}}
            blocks:
              U1: {type: blind, up: I1, label: South blind}
              warm: {type: analog-trigger, ax: air, on: 210, off: 200}
              amp: {type: amplifier, ax: air}
              litres: {type: counter, cnt: I2, on: 9, off: 9}
              sum: {type: math, en: hi, formula: litres.cnt * v1 + 1, v1: 2}
              sun: {type: astronomical-clock, latitude: 48.1, longitude: 11.6}
            outputs: {smooth: amp}
            memory: {VD4: litres.cnt}
            expose:
              U1.run: {min: 5s, max: 2m}
              warm.on: {min: 205, max: 300}
              sun.latitude: {}
              amp.ax: {}
              litres.cnt: {read-only: true, label: Water, unit: L, decimals: 1}
              VD4: {unit: kWh, decimals: 2}
              VW4: {}
              sum: {unit: kWh, decimals: 2}
            """;

    private static Catalog catalog;
    private static Snapshot scan;
    private static JsonNode components;

    @BeforeAll
    static void read() throws IOException {
        try (Running running = new Running(PROGRAM)) {
            running.set("litres.cnt", 987_654);
            running.awaitScans(2);
            scan = running.controller().snapshot();
            catalog = new Catalog(scan.layout(), false, Set.of(Connector.parse("AI1")));
            components = new ObjectMapper()
                    .readTree(new Discovery(new Topics("t", "ha"), catalog).config())
                    .get("components");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            /number_U1-run/name                   ; South blind run
            /number_U1-run/step                   ; 1
            /number_U1-run/device_class           ; duration
            /number_sun-latitude/step             ; 0.001
            /number_warm-on/min                   ; 20.5
            /number_warm-on/value_template        ; {{ (value | int / 10) | round(1) }}
            /number_warm-on/command_template      ; {{ (value | float * 10) | round(0) | int }}
            /number_warm-on/availability_mode     ; ""
            /sensor_AI1/device_class              ; temperature
            /sensor_AI1/value_template            ; ""
            /sensor_AM1/availability/1/topic      ; pilogic/t/smooth/availability
            /sensor_amp-ax/availability_mode      ; all
            /sensor_litres-cnt/name               ; Water
            /sensor_litres-cnt/state_class        ; total_increasing
            /sensor_VD4/device_class              ; energy
            /number_VW4/step                      ; 1
            """)
    void describes(String pointer, String value) {
        assertThat(components.at(pointer).asText()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"warm.on, 210", "litres.cnt, 98765.4", "VD4, 9876.54", "sum.aq, 19753.09"})
    void publishes(String name, String payload) {
        Entity entity = catalog.find(name);
        assertThat(entity.format(catalog.read(entity, scan))).isEqualTo(payload);
    }

    @Test
    void readoutsCannotBeWritten() {
        assertThat(scan.program().exposed()).containsOnlyKeys("U1.run", "warm.on", "sun.latitude", "VW4");
        assertThatThrownBy(() -> catalog.find("litres.cnt").translate("0")).hasMessageContaining("cannot be written");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B1.cnt: {unit: L}                  | could be written
            B1.cnt: {read-only: true, max: 5}  | takes no range
            B1.q: {max: 1}                     | cannot be written
            B1.q: {decimals: 1}                | not a number
            VD850: {}                          | there is no VD850
            """)
    void refuses(String entry, String why) {
        assertThatThrownBy(() -> Programs.read(
                        "test", "blocks: {B1: {type: counter, cnt: I1, on: 1, off: 1}}\nexpose: {" + entry + "}"))
                .hasMessageContaining(why);
    }
}
