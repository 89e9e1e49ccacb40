package pilogic.lsc;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.lsc.Sketch.block;
import static pilogic.lsc.Sketch.item;
import static pilogic.lsc.Sketch.seconds;
import static pilogic.lsc.Sketch.set;
import static pilogic.lsc.Sketch.timer;
import static pilogic.lsc.Sketch.timerFrom;
import static pilogic.lsc.Sketch.value;

import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import pilogic.engine.Engine;
import pilogic.text.Programs;

/** Uses of functions inside a saved program, in ways that the real files at hand do not cover. */
class FunctionFinderTest {
    private final Sketch sketch = new Sketch();
    private final Thing i1 = sketch.add("Input", 1);
    private final Thing i2 = sketch.add("Input", 2);

    @Test
    void anOpenInputOfAFunctionThatFeedsAnAndIsWarnedOf() {
        Thing in = block("Deputy", 1, (Object) null).with("fUserDefinedName", "Go");
        Thing gate = block("And", 1, in, null, null, null);
        sketch.add("UDF", 1)
                .with("identifier", "Gate", "children", List.of(gate))
                .with("fInDeputies", List.of(in), "fOutDeputies", List.of(block("Deputy", 1, gate)));

        assertThat(sketch.imported().warnings())
                .containsExactly("U1: its input go has no wire, and is taken to read 0");
    }

    @Test
    void usesOfAFunctionShareItAndDifferInParameters() {
        Thing counter = set(sketch.add("Counter", 1, null, i2, null), "fOn", value(5), "fOff", value(0));
        sketch.add("Output", 1, delay(1, seconds(5)));
        sketch.add("Output", 2, delay(2, seconds(5)));
        sketch.add("Output", 3, delay(3, seconds(8)));
        sketch.add("Output", 4, delay(4, timerFrom(item(counter, "Cnt"), "Minutes")));

        assertThat(sketch.imported().program())
                .containsOnlyOnce("type: on-delay")
                .contains("parameters: {b11_t: 5s}", "B11: {type: on-delay, trg: go, t: {from: b11_t}}")
                .contains("U2: {type: function_latch, go: I1}", "U3: {type: function_latch, go: I1, b11_t: 8s}")
                .contains("go: I1, b11_t: {from: B1.cnt, unit: s, max: 1h39m59s}}", "Q4: U4.out1");
    }

    @Test
    void aMappedTimeInsideAFunctionCanStillBeWritten() {
        sketch.add("Output", 1, delay(1, seconds(5)));
        sketch.add("Output", 2, delay(2, seconds(8)));
        Thing timer = (Thing) ((List<?>) sketch.blocks.get(4).fields.get("children")).get(0);
        Thing entry = new Thing("Entry", "address", 4, "length", 2, "paramItem", item(timer, "T"));
        sketch.wiring.with("fBlockVMMapping", new Thing("Mapping", "fMappingVector", List.of(entry)));
        Engine engine = new Engine(Programs.read(sketch.imported()), ZoneOffset.UTC);

        engine.set(engine.layout().writing("VW4").slot(), 300);
        engine.scan(0, 0);

        assertThat(engine.get(engine.layout().reading("U2.B11.t"))).isEqualTo(3000);
        assertThat(engine.get(engine.layout().reading("U1.B11.t"))).isEqualTo(5000);
    }

    @Test
    void aFunctionsFlagMayHaveAnyNumber() {
        Thing in = block("Deputy", 1, i1);
        Thing first = block("Marker", 1, in);
        Thing second = block("Marker", 70, first);
        sketch.add("UDF", 1)
                .with("identifier", "Late", "children", List.of(second, first))
                .with("fInDeputies", List.of(in), "fOutDeputies", List.of(block("Deputy", 1, second)));

        Imported imported = sketch.imported();

        assertThat(imported.program()).contains("flags: {M1: in1, M2: M1}", "outputs: {out1: M2}");
        assertThat(imported.warnings()).containsExactly("U1.M2: has another number in the file");
    }

    /** Returns the function's output. */
    private Thing delay(int number, Thing time) {
        Thing in = block("Deputy", 1, i1).with("fUserDefinedName", "Go");
        Thing timer = set(block("OnDelay", 10 + number, in), "fTimer", time);
        Thing out = block("Deputy", 1, timer);
        sketch.add("UDF", number)
                .with("identifier", "Latch", "children", List.of(timer))
                .with("fInDeputies", List.of(in), "fOutDeputies", List.of(out));
        return out;
    }
}
