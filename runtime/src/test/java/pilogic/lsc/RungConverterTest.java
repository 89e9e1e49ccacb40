package pilogic.lsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pilogic.lsc.Sketch.block;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RungConverterTest {
    private final Sketch sketch = new Sketch("WiringDiagramKop");
    private final Thing rail = block("LeftPowerRail", 0);

    @Test
    void whatTwoRungsShareIsOneGate() {
        Thing shared = contact("NegativContact", 2, contact("Contact", 1, rail));
        coil(1, contact("Contact", 3, shared));
        coil(2, List.of(shared, contact("Contact", 4, rail)));

        assertThat(sketch.imported().program())
                .contains("Q1_and: {type: and, in: [I1, not I2]}", "Q1_and2: {type: and, in: [Q1_and, I3]}")
                .contains("Q2_or: {type: or, in: [Q1_and, I4]}", "Q1: Q1_and2", "Q2: Q2_or");
    }

    @Test
    void branchesThatPartBehindAContactStayBehindIt() {
        Thing stem = contact("Contact", 1, rail);
        Thing lower = contact("Contact", 3, stem);
        coil(1, List.of(contact("Contact", 2, stem), lower));
        coil(2, lower);
        coil(3, contact("Contact", 4, rail));

        assertThat(sketch.imported().program())
                .contains("Q1_or: {type: or, in: [I2, I3]}", "Q1_and: {type: and, in: [I1, Q1_or]}")
                .contains("Q2_and: {type: and, in: [I1, I3]}", "rungs: [[Q1, Q2], Q3]");
    }

    @Test
    void moreBranchesThanAGateHasPinsAreSplit() {
        coil(
                1,
                IntStream.rangeClosed(1, 10)
                        .mapToObj(n -> contact("Contact", n, rail))
                        .toList());

        assertThat(sketch.imported().program())
                .contains("in: [I1, I2, I3, I4, I5, I6, I7, I8]", "in: [I9, I10]", "in: [Q1_or, Q1_or2]", "Q1: Q1_or3");
    }

    @Test
    void aRungThatMissesTheRailStaysOff() {
        coil(1, contact("NegativContact", 1, null));
        coil(2, rail);
        contact("Contact", 5, rail);

        Imported imported = sketch.imported();

        assertThat(imported.program()).contains("in: [lo, not I1]", "Q2: hi");
        assertThat(imported.warnings()).containsExactly("a contact of I5 leads to nothing and is left out");
    }

    @Test
    void contactsInALoopAreRefused() {
        Thing first = contact("Contact", 1, null);
        Thing second = contact("Contact", 2, first);
        first.with("fInConnectors", List.of(Sketch.pin(second)));
        coil(1, second);

        assertThatThrownBy(sketch::imported).hasMessageContaining("the contacts that lead to Q1 form a loop");
    }

    @Test
    void aTimerAndALatchMayHaveOneNumber() {
        Sketch.set(sketch.add("OnDelay", 1, contact("Contact", 1, rail)), "fTimer", Sketch.seconds(1));
        sketch.add("LatchingRelay", 1, contact("Contact", 2, rail), null);

        assertThat(sketch.imported().program())
                .contains("B1: {type: on-delay, trg: I1, t: 1s}", "B1_latch: {type: latch, s: I2}");
    }

    private Thing contact(String kind, int input, Object left) {
        Thing wire = new Thing("BinaryOutBlockConnector", "fOwner", block("Input", input));
        return sketch.add(kind, 0, left).with("fValueSourceInConnector", new Thing("Pin", "fPreviousConnector", wire));
    }

    private void coil(int output, Object left) {
        sketch.add("Coil", 0, left).with("fReferencedOutputBlock", block("Output", output, (Object) null));
    }
}
