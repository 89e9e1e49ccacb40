package pilogic.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.proof.ProofResult.RuleVerdict.BROKEN;
import static pilogic.proof.ProofResult.RuleVerdict.PROVED;

import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.Image;
import pilogic.engine.Signal;
import pilogic.engine.Signal.Role;
import pilogic.program.Program;
import pilogic.text.ProgramRule;
import pilogic.text.ProgramRule.RuleForm;
import pilogic.text.Programs;
import pilogic.text.RuleSet;

/** On small random programs, the prover must agree with a search through every state of the engine. */
class ExhaustiveSearchTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 10);
    private static final int CYCLE = 10;
    private static final int MAX_STATES = 30_000;
    private static final List<String> TYPES = List.of(
            "and",
            "or",
            "xor",
            "nand",
            "and-edge",
            "nand-edge",
            "latch",
            "pulse-relay",
            "on-delay",
            "on-delay",
            "off-delay",
            "off-delay",
            "on-off-delay",
            "retentive-on-delay",
            "wiping-relay",
            "edge-wiping-relay",
            "pulse-generator",
            "stairway-switch",
            "multi-switch",
            "sequencer");

    /** A state of the engine, and for how many scans in a row the rule's first and second concern have lasted. */
    private record Visit(Image image, int first, int second) {}

    @Test
    void theVerdictsAreThoseOfTheEngine() {
        List<ProofResult.RuleVerdict> verdicts = new ArrayList<>();
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Program program = Programs.read("random", randomProgram(new Random(7919L * seed)));
            for (ProgramRule rule : RuleSet.of(program).rules()) {
                isReached(program, rule).ifPresent(isReached -> {
                    ProofResult result = Proofs.checked(Proofs.prover(program).prove(rule));
                    assertThat(result.verdict())
                            .as("%s in%n%s", result, program.text())
                            .isEqualTo(isReached == (rule.form() == RuleForm.POSSIBLE) ? PROVED : BROKEN);
                    assertThat(isReachedBySolver(program, rule))
                            .as("%s in%n%s", result, program.text())
                            .isEqualTo(isReached);
                    verdicts.add(result.verdict());
                });
            }
        }
        assertThat(verdicts).filteredOn(PROVED::equals).hasSizeGreaterThan(PROGRAMS / 2);
        assertThat(verdicts).filteredOn(BROKEN::equals).hasSizeGreaterThan(PROGRAMS / 2);
    }

    /** Programs so small never get as far as the solver. Here it is asked, with lemmas that are guessed from little. */
    private static boolean isReachedBySolver(Program program, ProgramRule rule) {
        Deadline deadline = Deadline.after(Proofs.AMPLE, System::nanoTime);
        Premises premises = Premises.of(RuleSet.of(program).assumptions());
        ScanModel model = new ProofQuestion(List.of(program), new RuleGoal(rule), CYCLE, premises)
                .reduced(true, deadline)
                .flagged();
        RandomSearch random = new RandomSearch(model);
        random.search(1, deadline);
        return new SpacerSearch(model, LemmaSearch.proved(model, random.samples(), deadline), deadline)
                .search("")
                .isPresent();
    }

    private static String randomProgram(Random random) {
        RandomBlocks blocks = new RandomBlocks(random, 70, 3, false);
        List<String> bits = new ArrayList<>(List.of("I1", "I2", "Q1", "Q2", blocks.pick(List.of("I1", "M8"))));
        StringBuilder text = new StringBuilder("blocks:\n");
        for (int i = 0; i < 4; i++) {
            String name = blocks.pick(TYPES);
            BlockType type = BlockTypes.all().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            text.append("  B" + i + ": " + blocks.of(type, bits, List.of()) + "\n");
            bits.addAll(List.of("B" + i, "B" + i));
        }
        return text
                + """
                outputs: {Q1: B3, Q2: B%d}
                retain: [%s]
                assume: [%s]
                rules:
                  - never: {Q1: 1, Q2: %d}
                  - {never: {Q1: 1}, for: %dms}
                  - {when: {I1: %d}, then: {Q1: 0}, within: %dms}
                  - {apart: [Q1, Q2], by: %dms}
                  - possible: {Q1: 1, B0: 0, I2: 1}
                """.formatted(
                                random.nextInt(3),
                                blocks.pick(List.of("", "", "Q1")),
                                blocks.pick(List.of("", "{never: {I1: 1, I2: 1}}")),
                                random.nextInt(2),
                                5 * random.nextInt(16),
                                random.nextInt(2),
                                5 * random.nextInt(16),
                                5 * random.nextInt(8));
    }

    /** Empty if there are too many states. */
    private static Optional<Boolean> isReached(Program program, ProgramRule rule) {
        Engine engine = new Engine(program, ZoneOffset.UTC);
        List<Signal> state = engine.layout().signals().stream()
                .filter(signal -> signal.name().matches("B\\d.*|Q[12](\\.kept)?") && signal.role() != Role.PARAMETER)
                .toList();
        int choices = RuleSet.of(program).assumptions().isEmpty() ? 4 : 3;
        Set<List<Long>> seen = new HashSet<>();
        Deque<Visit> open =
                new ArrayDeque<>(List.of(new Visit(imageOf(engine), rule.form() == RuleForm.APART ? 9 : 0, 9)));
        while (!open.isEmpty() && seen.size() < MAX_STATES) {
            Visit from = open.remove();
            for (int choice = 0; choice < 2 * choices; choice++) {
                boolean restarts = choice % 2 == 1;
                engine.restore(from.image);
                if (restarts) {
                    engine.rest();
                    engine.restart();
                }
                engine.set(Connector.parse("I1").index(), choice / 2 % 2);
                engine.set(Connector.parse("I2").index(), choice / 4);
                engine.scan(CYCLE, 0);
                int[] counts = counted(rule, engine, from, restarts);
                if (isSeen(rule, engine, counts)) {
                    return Optional.of(true);
                } else if (seen.add(
                        Stream.concat(state.stream().map(engine::get), Stream.of((long) counts[0], (long) counts[1]))
                                .toList())) {
                    open.add(new Visit(imageOf(engine), counts[0], counts[1]));
                }
            }
        }
        return open.isEmpty() ? Optional.of(false) : Optional.empty();
    }

    /** For "apart", the cycles since each was last on, with the one that a break leaves out. */
    private static int[] counted(ProgramRule rule, Engine engine, Visit from, boolean restarts) {
        if (rule.form() == RuleForm.APART) {
            int passed = restarts ? 2 : 1;
            return new int[] {
                rule.condition().get(0).holds(engine) ? 0 : Math.min(9, from.first + passed),
                rule.condition().get(1).holds(engine) ? 0 : Math.min(9, from.second + passed)
            };
        }
        boolean holds = rule.condition().stream().allMatch(range -> range.holds(engine));
        return new int[] {holds ? Math.min(9, (restarts ? 0 : from.first) + 1) : 0, 0};
    }

    private static boolean isSeen(ProgramRule rule, Engine engine, int[] counts) {
        int most = Math.max(counts[0], counts[1]);
        return switch (rule.form()) {
            case NEVER, POSSIBLE -> counts[0] > 0 && counts[0] * CYCLE >= rule.time();
            case WHEN -> counts[0] * CYCLE > rule.time() && !rule.then().get(0).holds(engine);
            case APART -> Math.min(counts[0], counts[1]) == 0 && (most - 1) * CYCLE < rule.time();
        };
    }

    private static Image imageOf(Engine engine) {
        Image image = new Image(engine.layout());
        engine.copyTo(image);
        return image;
    }
}
