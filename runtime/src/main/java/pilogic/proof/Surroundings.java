package pilogic.proof;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import pilogic.blocks.Kind;
import pilogic.blocks.LogicTerm;
import pilogic.program.Program;
import pilogic.proof.FreeInput.InputSort;

/** What the programs of one question share: inputs, power and time. It collects the registers of a {@link ScanModel}. */
final class Surroundings {
    /** The shortest break leaves out one scan, in which the outputs are off. */
    static final int CYCLES_OF_A_BREAK = 2;

    final long cycle;
    final Premises premises;
    final CalendarLogic calendar;

    /** Whether this scan follows a start, a power cut or STOP. */
    final LogicTerm isFirst;

    /** Since the previous scan; 0 in a first scan. */
    final LogicTerm elapsed;

    /** For each term that the solver cannot take exactly, what it stands for. */
    final Map<LogicTerm, String> inexact = new LinkedHashMap<>();

    /** For the guesses of blocks, what the true value follows from. */
    final Map<LogicTerm, TwinMerging.GuessBasis> bases = new LinkedHashMap<>();

    private final List<FreeInput> inputs = new ArrayList<>();
    private final Map<String, LogicTerm> shared = new HashMap<>();
    private final Map<LogicTerm, StateVariable> registers = new LinkedHashMap<>();
    private final IdentityHashMap<Program, Set<String>> writable = new IdentityHashMap<>();

    Surroundings(long cycle, Optional<ZoneId> zone, Premises premises) {
        this.cycle = cycle;
        this.premises = premises;
        LogicTerm hasBegun = register(Kind.BIT, 0);
        setNext(hasBegun, LogicTerm.TRUE);
        isFirst = hasBegun.not().or(input(InputSort.RESTART, "", 0, 1, 0));
        long late = premises.late();
        LogicTerm gap = late == 0
                ? LogicTerm.of(cycle)
                : input(InputSort.GAP, "", Math.max(1, cycle - late), cycle + late, cycle);
        elapsed = isFirst.choose(LogicTerm.of(0), gap);
        calendar = new CalendarLogic(this, zone);
        input(InputSort.SEED, "", 0, Integer.MAX_VALUE, 0);
    }

    long longestScan() {
        return premises.longestScan(cycle);
    }

    /** The same for all who ask for it by this sort and name. */
    LogicTerm input(InputSort sort, String name, long min, long max, long rest) {
        return shared.computeIfAbsent(
                sort + " " + name + " " + min + " " + max, key -> add(sort, name, min, max, rest));
    }

    LogicTerm guess(String owner, long min, long max) {
        LogicTerm guess = add(InputSort.GUESS, owner, min, max, Math.max(min, Math.min(max, 0)));
        inexact.put(guess, owner);
        return guess;
    }

    /** Lets anyone write to a signal before this scan. */
    void offerWrite(Program program, String name, Kind kind, BiConsumer<LogicTerm, LogicTerm> isWrittenAndValue) {
        writable.computeIfAbsent(program, key -> new HashSet<>()).add(name);
        if (kind.isBit()) {
            LogicTerm raises = input(InputSort.RAISE, name, 0, 1, 0);
            isWrittenAndValue.accept(raises.or(input(InputSort.LOWER, name, 0, 1, 0)), raises);
        } else {
            // A number just below the range stands for leaving it alone.
            LogicTerm value = input(InputSort.WRITE, name, kind.min() - 1, kind.max(), kind.min() - 1);
            isWrittenAndValue.accept(value.atLeast(LogicTerm.of(kind.min())), value);
        }
    }

    /** A register that keeps its value until {@link #setNext} says otherwise. */
    LogicTerm register(Kind kind, long initial) {
        LogicTerm unknown = LogicTerm.unknown(kind.isBit());
        registers.put(unknown, new StateVariable(unknown, initial, unknown, kind.isTime() ? cycle : 0));
        return unknown;
    }

    void setNext(LogicTerm unknown, LogicTerm next) {
        StateVariable register = requireNonNull(registers.get(unknown));
        if (unknown.isBit() && !next.isBit()) {
            throw new IllegalStateException("a bit was given a number");
        }
        registers.put(unknown, new StateVariable(unknown, register.initial(), next, register.pace()));
    }

    boolean isWritable(Program program, String name) {
        return writable.getOrDefault(program, Set.of()).contains(name);
    }

    ScanModel machine(List<ProgramLogic> programs, ModelGoal sought) {
        LogicTerm allowed = premises.assumptions().stream()
                .map(assumption ->
                        new RuleGoal(assumption).express(this, programs).not())
                .reduce(LogicTerm.TRUE, LogicTerm::and);
        LogicTerm goal = sought.express(this, programs);
        ScanModel cone = new ScanModel(inputs, List.copyOf(registers.values()), allowed, goal).cone();
        // One of these is the clock itself.
        if (cone.registers().stream().filter(each -> each.pace() != 0).count() > 1) {
            allowed = allowed.and(calendar.timesSinceSwitching(new HashSet<>(cone.terms())));
        }
        ScanModel whole = new ScanModel(List.copyOf(inputs), List.copyOf(registers.values()), allowed, goal);
        Set<LogicTerm> terms = new HashSet<>(whole.terms());
        List<StateVariable> paced = whole.registers().stream()
                .map(each -> terms.contains(each.unknown().minus(elapsed))
                        ? new StateVariable(each.unknown(), each.initial(), each.next(), -each.pace())
                        : each)
                .toList();
        return new ScanModel(whole.inputs(), paced, allowed, goal);
    }

    private LogicTerm add(InputSort sort, String name, long min, long max, long rest) {
        FreeInput input =
                new FreeInput(inputs.size(), LogicTerm.unknown(min == 0 && max == 1), sort, name, min, max, rest);
        inputs.add(input);
        return input.unknown();
    }
}
