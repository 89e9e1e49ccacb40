package pilogic.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.blocks.Arithmetic;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.LogicTerm;
import pilogic.boards.Connector;
import pilogic.engine.Engine;
import pilogic.engine.EngineParts;
import pilogic.engine.Part;
import pilogic.engine.Signal;
import pilogic.engine.Signal.Role;
import pilogic.engine.Slots;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.proof.FreeInput.InputSort;
import pilogic.text.ProgramRule.SignalRange;
import pilogic.text.Programs;

/** Runs each block's logical form beside its {@code evaluate}. Where the form guesses, the engine must be a guess. */
class LockstepTest {
    private static final int SEEDS = Integer.getInteger("seeds", 8);
    private static final int SCANS = 400;
    private static final int SCANS_WITH_GUESSES = 100;
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    /** Is met when any value differs from a further input, which the test sets to the engine's. */
    private static final class DiffersFromEngine implements ProofGoal {
        final Map<Signal, LogicTerm> shown = new LinkedHashMap<>();

        @Override
        public LogicTerm express(Surroundings world, List<ProgramLogic> programs) {
            ProgramLogic program = programs.get(0);
            Stream.concat(
                            program.layout().part("B").orElseThrow().values().stream(),
                            Stream.of("Q1", "M1", "AM1", "V3.1").map(program.layout()::reading))
                    .forEach(signal -> shown.put(
                            signal, world.input(InputSort.LEAP, signal.name(), -Long.MAX_VALUE, Long.MAX_VALUE, 0)));
            return shown.entrySet().stream()
                    .map(each -> program.value(each.getKey())
                            .equalTo(each.getValue())
                            .not())
                    .reduce(LogicTerm.FALSE, LogicTerm::or);
        }

        @Override
        public GoalDetector judge(long cycle, Premises premises) {
            return (engines, isFirst, gap) -> false;
        }

        @Override
        public Map<String, Signal> signals() {
            return Map.of();
        }

        @Override
        public String complaint(List<Engine> engines, Language language) {
            return shown.keySet().stream()
                    .map(signal -> signal + " = " + engines.get(0).get(signal))
                    .toList()
                    .toString();
        }

        @Override
        public List<SignalRange> expected(List<Engine> engines) {
            return List.of();
        }
    }

    static List<BlockType> types() {
        return List.copyOf(BlockTypes.all());
    }

    @ParameterizedTest
    @MethodSource("types")
    void theLogicalFormDoesWhatTheBlockDoes(BlockType type) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(31L * type.name().hashCode() + 7919L * seed);
            Program program = Programs.read("lockstep", programWith(type, random, seed % 2 == 1));
            boolean isUneven = seed % 4 >= 2;
            Set<Connector> fast = seed % 8 == 5 ? Set.of(Connector.parse("I1")) : Set.of();
            Premises premises = new Premises(List.of(), isUneven ? 25 : 0, true, fast);
            runBoth(new ProofQuestion(List.of(program), new DiffersFromEngine(), program.cycle(), premises), random);
        }
    }

    private static String programWith(BlockType type, Random random, boolean varies) {
        RandomBlocks blocks = new RandomBlocks(random, 150, 1000, varies);
        List<String> numbers = List.of("AI1", "AI2", "NAI1", "VW8", "AM1");
        boolean isClock = type.family() == BlockType.Family.CLOCKS;
        String text = """
                cycle: %s
                blocks:
                  M: {type: math, en: I4, formula: %s}
                  B: %s
                outputs: {%s}
                retain: [%s]
                """.formatted(
                isClock ? "37m" : "10ms",
                blocks.formula(numbers),
                blocks.of(type, List.of("I1", "I2", "I3", "I4", "M1", "M2", "M8", "Q1", "V3.1", "V3.2"), numbers),
                type.output().kind().isBit() ? "Q1: B, M1: not B, V3.1: B" : "AM1: B",
                blocks.pick(List.of("", "Q1, M2", "M1, AM1, V3.1, VW8")));
        text += isClock && varies ? "zone: " + BERLIN + "\n" : "";
        Part block = new EngineParts(Programs.read("lockstep", text))
                .layout()
                .part("B")
                .orElseThrow();
        String exposed = block.parameters().stream()
                .filter(signal -> varies
                        && signal.role() == Role.PARAMETER
                        && signal.kind().isTime()
                        && signal.kind().min() == 0)
                .map(signal -> signal.name() + ": {min: 0, max: 200ms}")
                .collect(Collectors.joining(", "));
        return text + "expose: {" + exposed + "}\n";
    }

    private static void runBoth(ProofQuestion question, Random random) {
        Deadline deadline = Deadline.after(Proofs.AMPLE, System::nanoTime);
        ScanModel model = question.whole.cone().flagged();
        boolean guesses = model.inputsInUse().stream().anyMatch(LockstepTest::isLeftOpen);
        EngineRun run = new EngineRun(question, true);
        ModelRunner runner = new ModelRunner(model);
        SmtText smt = new SmtText(model, "scan");
        long[] state = model.initial();
        long[] values = InputStep.rest(model.inputs());
        try (Z3 z3 = new Z3(deadline)) {
            z3.send(smt.definition() + smt.declareState("declare-const", 0) + smt.declareChoices("declare-const", 0)
                    + smt.declareState("declare-const", 1) + "(assert " + smt.step(0) + ")");
            for (int scan = 0; scan < (guesses ? SCANS_WITH_GUESSES : SCANS); scan++) {
                values = changed(values, question, random, scan == 0);
                run.play(new InputStep(values, 1), deadline);
                copyResults(run, values);
                boolean agrees = guesses
                        ? canFollow(z3, smt, state, values)
                        : runner.advance(state, values, 1) == 1 && !runner.isAtGoal();
                int failing = scan;
                assertThat(agrees)
                        .as(() -> "scan " + failing + " gives " + question.goal.complaint(run.engines, Language.ENGLISH)
                                + " in\n" + question.programs.get(0).text())
                        .isTrue();
            }
        }
    }

    private static boolean isLeftOpen(FreeInput input) {
        return input.sort() == InputSort.GUESS;
    }

    private static long[] changed(long[] before, ProofQuestion question, Random random, boolean isFirst) {
        ScanModel model = question.whole;
        long[] values = InputStep.afterEvents(before, model.inputs());
        for (FreeInput input : model.inputs()) {
            int odds = switch (input.sort()) {
                case RESTART, WRITE -> 40;
                case GAP -> 2;
                case LEVEL, RAISE, LOWER -> 4 + 3 * (input.index() % 5);
                default -> 0;
            };
            if (odds > 0 && random.nextInt(odds) == 0) {
                long value = random.nextBoolean() ? random.nextLong(input.min(), input.max() + 1) : random.nextInt(60);
                values[input.index()] = input.unknown().isBit()
                        ? values[input.index()] ^ 1
                        : Arithmetic.clamp(value, input.min(), input.max());
            }
        }
        if (isFirst || values[model.input(InputSort.RESTART, "").index()] == 1) {
            // Shortly before summer time begins or ends, or in between.
            LocalDateTime start = LocalDateTime.parse(
                            List.of("2027-03-27T12:00", "2027-10-30T12:00", "2027-04-21T12:00")
                                    .get(random.nextInt(3)))
                    .plusMinutes(random.nextInt(700));
            values[model.input(InputSort.CLOCK, "").index()] =
                    CalendarLogic.timeOfWeek(start) / CalendarLogic.unit(question.world.cycle, question.world.premises);
            setDate(start, model, values);
        }
        return values;
    }

    private static void copyResults(EngineRun run, long[] values) {
        Engine engine = run.engines.get(0);
        ScanModel model = run.question.whole;
        Instant now = Instant.ofEpochMilli(engine.get(Slots.WALL_TIME));
        setDate(LocalDateTime.ofInstant(now, engine.zone()), model, values);
        int shiftSeconds = BERLIN.getRules().getOffset(now).getTotalSeconds()
                - BERLIN.getRules().getOffset(now.minusSeconds(3600)).getTotalSeconds();
        model.inputs().stream()
                .filter(input -> input.sort() == InputSort.SHIFT)
                .forEach(input -> values[input.index()] = input.name().endsWith("=" + 1000 * shiftSeconds) ? 1 : 0);
        ((DiffersFromEngine) run.question.goal)
                .shown
                .keySet()
                .forEach(signal ->
                        values[model.input(InputSort.LEAP, signal.name()).index()] = engine.get(signal));
    }

    private static void setDate(LocalDateTime time, ScanModel model, long[] values) {
        Map.of("year", time.getYear(), "month", time.getMonthValue(), "day", time.getDayOfMonth())
                .forEach((name, value) ->
                        values[model.input(InputSort.DATE, name).index()] = value);
    }

    /** Whether some guesses give the engine's values. The state then moves on by those. */
    private static boolean canFollow(Z3 z3, SmtText smt, long[] state, long[] values) {
        List<FreeInput> inputs = smt.machine.inputsInUse();
        String given = SmtText.all(IntStream.range(0, inputs.size())
                .filter(i -> !isLeftOpen(inputs.get(i)))
                .mapToObj(i -> {
                    long value = values[inputs.get(i).index()];
                    return "(= scan0_" + i + " "
                            + (inputs.get(i).unknown().isBit() ? String.valueOf(value != 0) : SmtText.number(value))
                            + ")";
                }));
        z3.send("(push)(assert " + smt.isState(0, state) + ")(assert " + given + ")(assert (not " + smt.flag(1) + "))");
        boolean follows = z3.isSatisfiable();
        if (follows) {
            System.arraycopy(z3.valuesOf(smt.state(1)), 0, state, 0, state.length);
        }
        z3.send("(pop)");
        return follows;
    }
}
