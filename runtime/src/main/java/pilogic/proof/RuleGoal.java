package pilogic.proof;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.blocks.LogicTerm;
import pilogic.boards.yaml.Times;
import pilogic.engine.Engine;
import pilogic.engine.Signal;
import pilogic.engine.Signal.Role;
import pilogic.language.Language;
import pilogic.text.ProgramRule;
import pilogic.text.ProgramRule.RuleForm;
import pilogic.text.ProgramRule.SignalRange;

/** Sees a rule broken, or the condition of a {@code possible} met. */
record RuleGoal(ProgramRule rule) implements ProofGoal {
    @Override
    public LogicTerm express(Surroundings world, List<ProgramLogic> programs) {
        ProgramLogic program = programs.get(0);
        if (rule.form() == RuleForm.APART) {
            return tooClose(world, program);
        }
        LogicTerm holds = all(rule.condition(), program);
        long needed = needed(world.longestScan());
        if (needed > 0) {
            LogicTerm held = world.register(Kind.TIME, 0);
            LogicTerm didHold = world.register(Kind.BIT, 0);
            LogicTerm goesOn = holds.and(didHold).and(world.isFirst.not());
            LogicTerm time = goesOn.choose(held.plus(world.elapsed).min(limit(needed, world)), LogicTerm.of(0));
            world.setNext(held, time);
            world.setNext(didHold, holds);
            holds = time.atLeast(LogicTerm.of(needed));
        }
        return rule.form() == RuleForm.WHEN
                ? holds.and(all(rule.then(), program).not())
                : holds;
    }

    @Override
    public GoalDetector judge(long cycle, Premises premises) {
        return rule.form() == RuleForm.APART
                ? new PauseDetector(rule, cycle)
                : new DurationDetector(rule, needed(premises.longestScan(cycle)));
    }

    @Override
    public Map<String, Signal> signals() {
        Map<String, Signal> signals = new LinkedHashMap<>();
        rule.ranges().forEach(range -> signals.put(range.name(), range.signal()));
        return signals;
    }

    @Override
    public String complaint(List<Engine> engines, Language language) {
        Engine engine = engines.get(0);
        String time = Times.format(rule.time());
        String now = actual(rule.condition().stream().filter(range -> range.holds(engine)), engine, language);
        if (rule.form() == RuleForm.WHEN) {
            String missed = actual(rule.then().stream().filter(range -> !range.holds(engine)), engine, language);
            return rule.time() == 0
                    ? language.say("{0}, but {1}", now, missed)
                    : language.say(
                            "{0} has lasted {1}, but {2}", RuleWording.all(rule.condition(), language), time, missed);
        } else if (rule.form() == RuleForm.APART && on(engine).size() == 1) {
            return language.say("{0} after a pause of less than {1}", now, time);
        }
        return rule.time() == 0 || rule.form() == RuleForm.APART
                ? now
                : language.say("{0} lasts {1} by the next scan", RuleWording.all(rule.condition(), language), time);
    }

    @Override
    public List<SignalRange> expected(List<Engine> engines) {
        if (rule.form() == RuleForm.WHEN || isWanted()) {
            return isWanted() ? rule.condition() : rule.then();
        }
        // A scenario cannot expect "not all of these", so it expects one of them to be otherwise.
        List<SignalRange> on = on(engines.get(0));
        SignalRange one = on.stream()
                .filter(range -> range.signal().role() != Role.INPUT)
                .findFirst()
                .orElse(on.get(0));
        Kind kind = one.signal().kind();
        return List.of(
                one.min() > kind.min()
                        ? new SignalRange(one.name(), one.signal(), kind.min(), one.min() - 1)
                        : new SignalRange(
                                one.name(), one.signal(), one.max() + 1, Math.max(one.max() + 1, kind.max())));
    }

    @Override
    public boolean isWanted() {
        return rule.form() == RuleForm.POSSIBLE;
    }

    @Override
    public List<SignalRange> forbidden() {
        return rule.form() == RuleForm.NEVER && rule.time() == 0 ? rule.condition() : List.of();
    }

    /**
     * For how long, from its first scan to this one, the condition must have held. What a scan shows lasts until the
     * next, so a {@code for} is reached, and a {@code within} passed, before that scan comes.
     */
    private long needed(long longestScan) {
        return rule.time() + (rule.form() == RuleForm.WHEN ? 1 : 0) - longestScan;
    }

    private LogicTerm tooClose(Surroundings world, ProgramLogic program) {
        LogicTerm isTooClose = LogicTerm.FALSE;
        LogicTerm limit = limit(rule.time(), world);
        LogicTerm cycle = LogicTerm.of(world.cycle);
        LogicTerm gap = world.isFirst.choose(cycle.times(Surroundings.CYCLES_OF_A_BREAK), world.elapsed);
        for (SignalRange member : rule.condition()) {
            LogicTerm isOn = program.value(member.signal());
            LogicTerm wasOn = world.register(Kind.BIT, 0);
            LogicTerm wasOffFor = world.register(Kind.TIME, limit.number());
            // A break switches it off where the next scan would have been.
            LogicTerm offFor =
                    wasOn.choose(world.isFirst.choose(gap.minus(cycle), LogicTerm.of(0)), wasOffFor.plus(gap));
            offFor = isOn.choose(LogicTerm.of(0), offFor.min(limit));
            world.setNext(wasOn, isOn);
            world.setNext(wasOffFor, offFor);
            LogicTerm isRecent = rule.time() == 0 ? isOn : isOn.or(offFor.below(LogicTerm.of(rule.time())));
            for (SignalRange other : rule.condition()) {
                isTooClose =
                        other.equals(member) ? isTooClose : isTooClose.or(isRecent.and(program.value(other.signal())));
            }
        }
        return isTooClose;
    }

    private List<SignalRange> on(Engine engine) {
        return rule.condition().stream().filter(range -> range.holds(engine)).toList();
    }

    /** Counting stops here, at a whole number of cycles. */
    private static LogicTerm limit(long time, Surroundings world) {
        return LogicTerm.of((time + world.cycle - 1) / world.cycle * world.cycle);
    }

    private static LogicTerm all(List<SignalRange> ranges, ProgramLogic program) {
        return ranges.stream()
                .map(range -> program.value(range.signal()).within(range.min(), range.max()))
                .reduce(LogicTerm.TRUE, LogicTerm::and);
    }

    private static boolean all(List<SignalRange> ranges, Engine engine) {
        for (int i = 0; i < ranges.size(); i++) {
            if (!ranges.get(i).holds(engine)) {
                return false;
            }
        }
        return true;
    }

    private static String actual(Stream<SignalRange> ranges, Engine engine, Language language) {
        return RuleWording.joined(
                ranges.map(range ->
                        range.name() + " = " + engine.layout().shown(range.signal(), engine.get(range.signal()))),
                language);
    }

    private static final class DurationDetector implements GoalDetector {
        private final ProgramRule rule;
        private final long needed;

        /** Negative while the condition does not hold. */
        private long held = -1;

        DurationDetector(ProgramRule rule, long needed) {
            this.rule = rule;
            this.needed = Math.max(0, needed);
        }

        @Override
        public boolean sees(List<Engine> engines, boolean isFirst, long gap) {
            Engine engine = engines.get(0);
            long ifHolding = isFirst || held < 0 ? 0 : held + gap;
            held = all(rule.condition(), engine) ? ifHolding : -1;
            return held >= needed && !(rule.form() == RuleForm.WHEN && all(rule.then(), engine));
        }

        @Override
        public long quietFor() {
            return held < 0 || held >= needed ? Long.MAX_VALUE : needed - held - 1;
        }
    }

    private static final class PauseDetector implements GoalDetector {
        private final ProgramRule rule;
        private final long cycle;

        /** Negative while a member is on. */
        private final long[] offFor;

        PauseDetector(ProgramRule rule, long cycle) {
            this.rule = rule;
            this.cycle = cycle;
            offFor = new long[rule.condition().size()];
            Arrays.fill(offFor, rule.time());
        }

        @Override
        public boolean sees(List<Engine> engines, boolean isFirst, long gap) {
            int on = 0;
            int recent = 0;
            for (int i = 0; i < offFor.length; i++) {
                long ifOff = offFor[i] >= 0 ? offFor[i] + gap : isFirst ? gap - cycle : 0;
                offFor[i] = rule.condition().get(i).holds(engines.get(0)) ? -1 : ifOff;
                on += offFor[i] < 0 ? 1 : 0;
                recent += offFor[i] < rule.time() ? 1 : 0;
            }
            return on > 0 && recent > 1;
        }
    }
}
