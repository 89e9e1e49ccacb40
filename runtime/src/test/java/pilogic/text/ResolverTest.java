package pilogic.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;

class ResolverTest {
    private static final String BROKEN = """
            names: {I1: Button}
            functions:
              lamp:
                inputs: [I2]
                blocks: {B1: {type: and, in: [I2, button, M1, B1]}}
                flags: {M1: I3}
            blocks:
              B001: {type: on-delay, trg: not BUTTON, t: oops, label: B1}
              sum: {type: math, formula: "b1.TA * v1 + gone )"}
              show: {type: message, lines: ["B1 {B1.ta} {{B1}} {time}"]}
              odd: {type: nonsense}
            outputs: {Q1: odd}
            """;

    private final Resolver resolver = Resolver.of(Yaml.document(new Source("p", BROKEN), new Problems()));

    @Test
    void aProgramWithErrorsStillGivesEachReferenceWithItsSpan() {
        assertThat(resolver.references())
                .filteredOn(reference -> reference.role() == NameUse.Role.READ)
                .extracting(each -> "%d:%d %s is %s"
                        .formatted(each.node().position().line(), each.from(), each.withMember(), each.meaning()))
                .containsExactly(
                        "8:4 BUTTON is I1",
                        "9:0 b1.TA is B1",
                        "9:13 gone is gone",
                        "10:4 B1.ta is B1",
                        "12:0 odd is odd",
                        "5:0 button is I1",
                        "6:0 I3 is I3");
    }

    @Test
    void namesMeanWhatTheyMeanToTheEngine() {
        assertThat(resolver.spell("b01.TA")).isEqualTo("B1.ta");
        assertThat(resolver.spell("button.Fault")).isEqualTo("I1.fault");
        assertThat(resolver.isAnalog("sum")).isTrue();
        assertThat(resolver.isAnalog("B1")).isFalse();
        assertThat(resolver.canRead("gone")).isFalse();
        assertThat(resolver.canRead("X1")).isFalse();
    }

    @Test
    void aNameIsNotTakenForThePortThatHidesItsConnector() {
        Resolver inside =
                Resolver.of(Yaml.document(new Source("p", """
                names: {I1: start}
                functions: {f: {inputs: [I1], outputs: {q: start}}}
                blocks: {U1: {type: f, I1: I5}}
                """), new Problems())).inside("U1");
        assertThat(inside.signalOf(inside.spell("start"))).isEqualTo("I1");
        assertThat(inside.signalOf(inside.spell("I1"))).isEqualTo("I5");
    }
}
