package pilogic.lsc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import pilogic.text.Programs;

/** Real files, each with classes or forms that the rest of the corpus lacks. */
class FurtherFilesTest {
    @Test
    void lowPwmAndDataLog() throws IOException {
        assertThat(imported("fridge.lsc"))
                .contains(
                        "Q2: lo",
                        "B9: {type: pwm, en: B6, ax: B10, min: 0, max: 1000, t: 1s,",
                        "B1: {type: amplifier",
                        "L1: {type: data-log, en: B13, values: [B2.ax, B7.ax]}");
    }

    @Test
    void networkAnalogInputs() throws IOException {
        assertThat(imported("network-analog-input.lsc")).contains("B1: {type: amplifier, ax: NAI1}", "VW0: NAI1");
        assertThat(imported("max-min.lsc")).contains("VW26: NAI3");
    }

    @Test
    void maxMinAndMessagesThatShowBlocksBeyond246() throws IOException {
        assertThat(imported("max-min.lsc"))
                .contains("B272: {type: max-min, en: not B271, ax: co2, mode: 1}")
                .contains("CO2 L: {B264.aq", "CO2 PL:{U8.B272.aq", "WaterL:{B288.aq");
    }

    @Test
    void aNegatedCoil() throws IOException {
        assertThat(imported("negated-coil.lld")).contains("M4: not B2", "M2: B1");
    }

    @Test
    void aFunctionReadsItsOwnOutputOneScanLate() throws IOException {
        assertThat(imported("stamping-press.lsc"))
                .contains("in: [auto_1_hand_0, steuerung_ein, not M1]", "flags: {M1: B1}", "hand_m11: B1");
    }

    @Test
    void commentsLabelTheConnectorsThatHaveNoName() throws IOException {
        assertThat(imported("stamping-press.lsc"))
                .contains("I4: {label: Bimetall}", "I11: {label: Präge-Taster}", "M12: {label: Ausschaltmerker}");
    }

    @Test
    void theProgramKeepsItsFilesName() {
        assertThat(Programs.load(Corpus.further("fridge.lsc")).name()).isEqualTo("fridge");
    }

    private static String imported(String name) throws IOException {
        Path file = Corpus.further(name);
        return Corpus.importChecked(Files.readAllBytes(file)).program();
    }
}
