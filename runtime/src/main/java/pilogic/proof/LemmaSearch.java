package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Guesses lemmas from states that were seen, and keeps those that together survive every scan. */
final class LemmaSearch {
    /** Beyond so many, checking them would take longer than it helps. */
    private static final int MAX = 6000;

    private static final int MAX_REGISTERS = 600;

    private final ScanModel machine;
    private final List<long[]> samples;
    private final List<Integer> bits = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();
    private final List<Lemma> guessed = new ArrayList<>();

    private LemmaSearch(ScanModel machine, List<long[]> samples) {
        this.machine = machine;
        this.samples = samples;
        for (int i = 0; i < machine.registers().size(); i++) {
            (machine.registers().get(i).unknown().isBit() ? bits : numbers).add(i);
        }
    }

    /** That the last register stays 0. */
    static Lemma neverFlagged(ScanModel machine) {
        return new Lemma(Lemma.NONE, 0, machine.registers().size() - 1, Lemma.NONE, 0);
    }

    /** Lemmas that are true of every state that the machine can reach. */
    static List<Lemma> proved(ScanModel machine, Collection<List<Long>> seen, Deadline deadline) {
        List<long[]> samples = new ArrayList<>();
        seen.forEach(
                state -> samples.add(state.stream().mapToLong(Long::longValue).toArray()));
        LemmaSearch lemmas = new LemmaSearch(machine, samples);
        lemmas.guess(deadline);
        return lemmas.inductive(deadline);
    }

    static String text(List<Lemma> lemmas, SmtText smt, int step) {
        List<String> names = smt.state(step);
        return SmtText.all(lemmas.stream().map(lemma -> lemma.text(smt.machine, names)));
    }

    private void guess(Deadline deadline) {
        List<Integer> varying = guessAlone();
        List<Integer> guards = varying.stream().filter(bits::contains).toList();
        List<Integer> amounts = varying.stream().filter(numbers::contains).toList();
        if (varying.size() > MAX_REGISTERS) {
            return;
        }
        Map<Lemma, Long> overall = new HashMap<>();
        List<Lemma> measures = new ArrayList<>();
        for (int index : varying) {
            measures.add(new Lemma(Lemma.NONE, 0, index, Lemma.NONE, 0));
            measures.add(new Lemma(Lemma.NONE, 0, Lemma.NONE, index, 0));
        }
        for (int plus : amounts) {
            amounts.stream()
                    .filter(minus -> minus != plus)
                    .forEach(minus -> measures.add(new Lemma(Lemma.NONE, 0, plus, minus, 0)));
        }
        measures.forEach(measure -> overall.put(measure, highest(measure, samples, Long.MAX_VALUE)));
        measures.stream()
                .filter(LemmaSearch::isOfTwo)
                .forEach(measure -> add(Lemma.NONE, 0, measure, requireNonNull(overall.get(measure))));
        for (boolean ofTwo : List.of(false, true)) {
            for (int guard : guards) {
                deadline.check();
                List<Lemma> chosen = measures.stream()
                        .filter(measure -> isOfTwo(measure) == ofTwo)
                        .toList();
                guessWhile(guard, 0, chosen, overall);
                guessWhile(guard, 1, chosen, overall);
            }
        }
    }

    /** The bounds of each register, and which are always equal. Returns one of each that varies. */
    private List<Integer> guessAlone() {
        Map<List<Long>, Integer> firstAlike = new HashMap<>();
        List<Integer> varying = new ArrayList<>();
        for (int i = 0; i < machine.registers().size(); i++) {
            int index = i;
            long min = samples.stream().mapToLong(state -> state[index]).min().orElseThrow();
            long max = samples.stream().mapToLong(state -> state[index]).max().orElseThrow();
            long print = samples.stream()
                    .mapToLong(state -> state[index])
                    .reduce(0, (sum, value) -> (sum + value) * 0x9e3779b97f4a7c15L + 1);
            boolean isBit = bits.contains(i);
            if (!isBit || max == 0) {
                guessed.add(new Lemma(Lemma.NONE, 0, i, Lemma.NONE, max));
            }
            if (!isBit || min == 1) {
                guessed.add(new Lemma(Lemma.NONE, 0, Lemma.NONE, i, -min));
            }
            Integer twin = min == max ? null : firstAlike.putIfAbsent(List.of(print, isBit ? 1L : 0L), i);
            if (twin != null) {
                guessed.add(isBit ? new Lemma(twin, 0, i, Lemma.NONE, 0) : new Lemma(Lemma.NONE, 0, i, twin, 0));
                guessed.add(isBit ? new Lemma(i, 0, twin, Lemma.NONE, 0) : new Lemma(Lemma.NONE, 0, twin, i, 0));
            } else if (min != max) {
                varying.add(i);
            }
        }
        return varying;
    }

    private void guessWhile(int guard, long value, List<Lemma> measures, Map<Lemma, Long> overall) {
        List<long[]> those =
                samples.stream().filter(state -> state[guard] == value).toList();
        Map<Lemma, Long> found = new HashMap<>();
        for (Lemma measure : measures) {
            int subject = Math.max(measure.plus(), measure.minus());
            // What one bit says of another is said the other way round as well.
            if (guessed.size() >= MAX || (bits.contains(subject) && subject <= guard)) {
                continue;
            }
            long limit = requireNonNull(overall.get(measure));
            long bound = highest(measure, those, limit);
            if (bound < limit && !(isOfTwo(measure) && followsFromEach(measure, bound, those, found))) {
                add(guard, value, measure, bound);
            }
        }
    }

    private static boolean followsFromEach(Lemma measure, long bound, List<long[]> states, Map<Lemma, Long> found) {
        return Stream.of(
                                new Lemma(Lemma.NONE, 0, measure.plus(), Lemma.NONE, 0),
                                new Lemma(Lemma.NONE, 0, Lemma.NONE, measure.minus(), 0))
                        .mapToLong(each -> found.computeIfAbsent(each, key -> highest(key, states, Long.MAX_VALUE)))
                        .sum()
                == bound;
    }

    private void add(int guard, long value, Lemma measure, long bound) {
        guessed.add(new Lemma(guard, value, measure.plus(), measure.minus(), bound));
    }

    private static boolean isOfTwo(Lemma measure) {
        return measure.plus() != Lemma.NONE && measure.minus() != Lemma.NONE;
    }

    private static long highest(Lemma measure, List<long[]> states, long limit) {
        long highest = Long.MIN_VALUE;
        for (int i = 0; i < states.size() && highest < limit; i++) {
            highest = Math.max(highest, measure.difference(states.get(i)));
        }
        return highest;
    }

    /** Drops what one scan can break, until no scan breaks any of the rest. */
    private List<Lemma> inductive(Deadline deadline) {
        long[] initial = machine.initial();
        guessed.removeIf(lemma -> !lemma.holds(initial));
        SmtText smt = new SmtText(machine, "scan");
        ModelRunner evaluator = new ModelRunner(machine);
        List<FreeInput> inputs = machine.inputsInUse();
        RandomInputs dice = new RandomInputs(machine, inputs);
        try (Z3 z3 = new Z3(deadline)) {
            z3.send(smt.definition() + smt.declareState("declare-const", 0) + smt.declareChoices("declare-const", 0)
                    + smt.declareState("declare-const", 1) + "(assert " + smt.step(0) + ")");
            while (true) {
                z3.send("(push)(assert " + text(guessed, smt, 0) + ")(assert (not " + text(guessed, smt, 1) + "))");
                if (!z3.isSatisfiable()) {
                    z3.send("(reset)" + smt.declareState("declare-const", 0) + "(assert " + smt.isState(0, initial)
                            + ")(assert " + text(guessed, smt, 0) + ")");
                    return z3.isSatisfiable() ? guessed : List.of();
                }
                long[] state = z3.valuesOf(smt.state(1));
                long[] values = smt.inputsOf(z3, 0);
                z3.send("(pop)");
                if (!guessed.removeIf(lemma -> !lemma.holds(state))) {
                    throw new Deadline.OutOfTime();
                }
                // What follows from that state breaks further lemmas, which spares asking for them.
                for (int i = 0; i < 60; i++) {
                    values = i % 3 == 0 ? dice.after(values) : InputStep.afterEvents(values, inputs);
                    evaluator.advance(state, values, i % 3 == 0 ? 1 : 1L << 36);
                    guessed.removeIf(lemma -> !lemma.holds(state));
                }
            }
        }
    }
}
