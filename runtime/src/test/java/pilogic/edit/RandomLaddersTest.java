package pilogic.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;
import pilogic.diagram.Circuit;
import pilogic.diagram.Drawing;
import pilogic.diagram.Ladder;
import pilogic.engine.Engine;
import pilogic.text.Programs;

/** Random circuits of gates and boxes, with random rung hints, are drawn and edited as ladder. */
class RandomLaddersTest {
    private static final List<String> GATES =
            List.of("and", "and", "or", "or", "nand", "nor", "not", "xor", "and-edge");
    private static final List<String> COILS = List.of("Q1", "Q2", "Q3", "M1");

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDrawnRungsBehaveAsTheProgramDoes(int seed) throws Exception {
        String program = program(new Random(seed));
        String readBack = DrawnRungs.read(svgOf(program), circuitOf(program));
        assertThat(trace(readBack, 0)).as(program + readBack).isEqualTo(trace(program, 0));
    }

    /** A closed contact in series changes nothing, nor does an open one in a branch; and deleting it undoes it. */
    @ParameterizedTest
    @MethodSource("seeds")
    void anEditChangesWhatItShowsAndNothingElse(int seed) {
        Random random = new Random(seed);
        String program = program(random);
        List<String> places = placesOf(program, "figure contact|handle branches");
        String step = any(List.of("contact", "before", "branch"), random);
        Edit.Result added = edit(program, "step: %s, at: %s, source: I20".formatted(step, any(places, random)));
        int neutral = step.equals("branch") ? 0 : 1;
        assertThat(trace(added.text(), neutral)).as(program + added).isEqualTo(trace(program, 0));
        assertThat(svgOf(added.text()))
                .containsOnlyOnce("data-reads=\"I20\"")
                .contains("data-id=\"" + added.figure() + "\" data-source=\"I20\"");

        Edit.Result negated = edit(added.text(), "step: negate, at: " + added.figure());
        assertThat(trace(negated.text(), 1 - neutral)).isEqualTo(trace(program, 0));
        String removed =
                edit(negated.text(), "step: remove, at: " + negated.figure()).text();
        assertThat(pathsOf(removed)).as(program + removed).isEqualTo(pathsOf(program));
    }

    /** A flag that hangs on a rung changes no output, and taking it away restores the rung. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aCoilComesAndGoesWithoutATrace(int seed) {
        Random random = new Random(seed);
        String program = program(random);
        String at = any(placesOf(program, "figure contact"), random);
        String text =
                edit(program, "step: coil, at: %s, source: M9".formatted(at)).text();
        assertThat(trace(text, 0)).as(program + text).isEqualTo(trace(program, 0));
        text = edit(text, "step: remove, at: M9").text();
        assertThat(pathsOf(text)).as(program + text).isEqualTo(pathsOf(program));
    }

    private static List<String> placesOf(String program, String classes) {
        return Pattern.compile("class=\"(?:" + classes + ")[^>]*data-id=\"([^\"]+)\"")
                .matcher(svgOf(program))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String program(Random random) {
        List<String> sources = new ArrayList<>(List.of("I1", "I2", "I3", "I4", "Q1", "M1", "hi", "lo"));
        // Recent blocks are the likeliest sources, which makes deep circuits.
        Supplier<String> wire = () -> (random.nextInt(3) == 0 ? "not " : "")
                + sources.get(random.nextBoolean() ? random.nextInt(6) : sources.size() - 1 - random.nextInt(4));
        StringBuilder text = new StringBuilder("blocks:\n");
        List<String> ends = new ArrayList<>(COILS);
        for (int number = 1, count = 2 + random.nextInt(12); number <= count; number++) {
            String type = any(GATES, random);
            int pins = random.nextInt(type.equals("not") ? 2 : type.equals("xor") ? 3 : 5);
            String keys = switch (random.nextInt(8)) {
                case 0 -> "on-delay, t: 20ms, trg: " + wire.get();
                case 1 -> "latch, s: " + wire.get() + ", r: " + wire.get();
                default ->
                    type
                            + (pins == 0
                                    ? ""
                                    : ", in: "
                                            + Stream.generate(wire).limit(pins).toList());
            };
            text.append("  B%d: {type: %s}\n".formatted(number, keys));
            sources.add("B" + number);
            if (random.nextInt(5) == 0) {
                ends.add("B" + number);
            }
        }
        text.append("outputs:\n  Q4: I1\n");
        COILS.forEach(coil -> text.append("  " + coil + ": " + wire.get() + "\n"));
        Collections.shuffle(ends, random);
        int cut = random.nextInt(ends.size());
        return text
                + (random.nextInt(4) == 0
                        ? ""
                        : "layout: {rungs: " + List.of(ends.subList(cut, ends.size()), ends.subList(0, cut)) + "}\n");
    }

    private static String trace(String program, int extraInput) {
        Engine engine = Engine.of(Programs.read("p", program), ZoneOffset.UTC);
        Random random = new Random(1);
        StringBuilder trace = new StringBuilder();
        engine.set(engine.layout().reading("I20").slot(), extraInput);
        for (int scan = 0; scan < 200; scan++) {
            engine.set(engine.layout().reading("I" + (1 + random.nextInt(4))).slot(), random.nextInt(2));
            engine.scan(10, 0);
            COILS.forEach(coil -> trace.append(engine.get(engine.layout().reading(coil))));
        }
        return trace.toString();
    }

    private static List<?> pathsOf(String program) {
        return new Ladder(circuitOf(program))
                .rungs().stream()
                        .flatMap(rung -> rung.lines().stream())
                        .map(line -> List.of(line.place(), line.path(), line.isNegated(), line.isOpen()))
                        .toList();
    }

    private static Edit.Result edit(String program, String keys) {
        return Edit.apply(program, Yaml.document(new Source("edit", "{action: ladder, " + keys + "}"), new Problems()));
    }

    private static Circuit circuitOf(String program) {
        return Circuit.of(Programs.read("p", program), "");
    }

    private static String svgOf(String program) {
        return Drawing.ladderForFile(circuitOf(program), "p");
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
