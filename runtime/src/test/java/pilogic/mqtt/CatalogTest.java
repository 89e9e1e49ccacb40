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

class CatalogTest {
    private static final Topics TOPICS = new Topics("t", Topics.HOME_ASSISTANT);
    private static final String PROGRAM = """
            names: {AM1: {name: wanted, decimals: 1, unit: °C}}
            functions:
              blind: {inputs: [up], parameters: {run: 30s}, blocks: {B1: {type: off-delay, trg: up, t: {from: run}}}, outputs: {up: B1}}
            blocks:
              U1: {type: blind, up: I1}
              größe: {type: amplifier, ax: AI1, gain: 0.25}
              service: {type: softkey, en: hi, protected: true}
              relay: {type: pulse-relay, trg: I2}
              season: {type: yearly-timer, on: 03-01, off: 10-01}
              alarm: {type: message, en: I3, ack: true}
            expose: {wanted: {min: 50, max: 250}, U1.run: {}, größe.gain: {}, season.on: {}, alarm.ok: {}}
            """;

    private static Catalog catalog;

    @BeforeAll
    static void read() {
        try (Running running = new Running(PROGRAM)) {
            catalog = new Catalog(running.controller().snapshot().layout(), false, Set.of(Connector.parse("AI1")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wanted     | 21.5  | 215
            am1        | 21,0  | 210
            U1.run     | 2.5   | 2.5s
            u1.RUN     | 2 min | 2m
            größe.gain | 1.5   | 1.5
            season.on  | 04-15 | 04-15
            alarm.ok   | PRESS | 1
            """)
    void translatesCommands(String name, String payload, String meant) {
        assertThat(catalog.find(name).translate(payload)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "wanted, 25.1, out of range",
        "wanted, 4.9, out of range",
        "wanted, 20.55, decimals",
        "service, ON, cannot be written"
    })
    void refusesCommands(String name, String payload, String why) {
        assertThatThrownBy(() -> catalog.find(name).translate(payload)).hasMessageContaining(why);
    }

    @Test
    void describesEachKindOfSignal() throws IOException {
        JsonNode components = new ObjectMapper()
                .readTree(new Discovery(TOPICS, catalog).config())
                .get("components");
        assertThat(components.fieldNames())
                .toIterable()
                .contains(
                        "number_AM1",
                        "number_U1-run",
                        "number_gr-f6--df-e-gain",
                        "text_season-on",
                        "button_alarm-ok",
                        "binary_sensor_service-switch");
        assertThat(components.get("number_AM1").toString())
                .contains("\"unit_of_measurement\":\"°C\",\"min\":5.0,\"max\":25.0,\"step\":0.1");
    }
}
