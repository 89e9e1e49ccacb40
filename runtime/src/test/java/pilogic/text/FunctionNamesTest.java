package pilogic.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.program.Program;

/** A new type of block must not break a released program whose function has its name. */
class FunctionNamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"curve", "integrator", "Lag", "sequencer", "totalizer"})
    void aFunctionComesBeforeALaterType(String name) {
        assertThat(using(name).blocks())
                .extracting(block -> block.id() + " " + block.type().name())
                .containsExactly("U1.B1 not");
    }

    @Test
    void aReleasedTypeKeepsItsName() {
        assertThatThrownBy(() -> using("latch")).hasMessageContaining("called 'latch' already");
    }

    private static Program using(String name) {
        return Programs.read("test", """
                functions: {%s: {inputs: [go], blocks: {B1: {type: not, in: go}}, outputs: {q: B1}}}
                blocks: {U1: {type: %1$s, go: I1}}
                outputs: {Q1: U1}
                """.formatted(name));
    }
}
