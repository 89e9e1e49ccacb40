package pilogic.proof;

/** Sees a rule broken, or the condition of a {@code possible} met. */
record RuleWatch(Rule rule) implements Watch {
    @Override
    public Term express(World world, List<ProgramLogic> programs) {
        ProgramLogic program = programs.get(0);
        if (rule.form() == Form.APART) {
            return tooClose(world, program);
        }
        Term holds = all(rule.condition(), program);
        long needed = needed(world.longestScan());
        if (needed > 0) {
            Term held = world.register(Kind.TIME, 0);
            Term didHold = world.register(Kind.BIT, 0);
            Term goesOn = holds.and(didHold).and(world.isFirst.not());
            Term time = goesOn.choose(held.plus(world.elapsed).min(limit(needed, world)), Term.of(0));
            world.setNext(held, time);
            world.setNext(didHold, holds);
            holds = time.atLeast(Term.of(needed));
        }
        return rule.form() == Form.WHEN ? holds.and(all(rule.then(), program).not()) : holds;
    }

    @Override
    public Judge judge(long cycle, Premises premises) {
        return rule.form() == Form.APART ? new Pauses(rule, cycle) : new Lasting(rule, needed(premises.longestScan(cycle)));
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
        if (rule.form() == Form.WHEN) {
            String missed = actual(rule.then().stream().filter(range -> !range.holds(engine)), engine, language);
            return rule.time() == 0
                    ? language.say("{0}, but {1}", now, missed)
                    : language.say("{0} has lasted {1}, but {2}", Words.all(rule.condition(), language), time, missed);
        } else if (rule.form() == Form.APART && on(engine).size() == 1) {
            return language.say("{0} after a pause of less than {1}", now, time);
        }
        return rule.time() == 0 || rule.form() == Form.APART
                ? now
                : language.say("{0} lasts {1} by the next scan", Words.all(rule.condition(), language), time);
    }

    @Override
    public List<Range> expected(List<Engine> engines) {
        if (rule.form() == Form.WHEN) {
            return rule.then();
        }
        // A scenario cannot expect "not all of these", so it expects one of them to be otherwise.
        List<Range> on = on(engines.get(0));
        Range one = on.stream().filter(range -> range.signal().role() != Role.INPUT).findFirst().orElse(on.get(0));
        Kind kind = one.signal().kind();
        return List.of(
                one.min() > kind.min()
                        ? new Range(one.name(), one.signal(), kind.min(), one.min() - 1)
                        : new Range(one.name(), one.signal(), one.max() + 1, Math.max(one.max() + 1, kind.max())));
    }

    /**
     * For how long, from its first scan to this one, the condition must have held. What a scan shows lasts until the
     * next, so a {@code for} is reached, and a {@code within} passed, before that scan comes.
     */
    private long needed(long longestScan) {
        return rule.time() + (rule.form() == Form.WHEN ? 1 : 0) - longestScan;
    }

    private Term tooClose(World world, ProgramLogic program) {
        Term isTooClose = Term.FALSE;
        Term limit = limit(rule.time(), world);
        Term cycle = Term.of(world.cycle);
        Term gap = world.isFirst.choose(cycle.times(World.CYCLES_OF_A_BREAK), world.elapsed);
        for (Range member : rule.condition()) {
            Term isOn = program.value(member.signal());
            Term wasOn = world.register(Kind.BIT, 0);
            Term wasOffFor = world.register(Kind.TIME, limit.number());
            // A break switches it off where the next scan would have been.
            Term offFor = wasOn.choose(world.isFirst.choose(gap.minus(cycle), Term.of(0)), wasOffFor.plus(gap));
            offFor = isOn.choose(Term.of(0), offFor.min(limit));
            world.setNext(wasOn, isOn);
            world.setNext(wasOffFor, offFor);
            Term isRecent = rule.time() == 0 ? isOn : isOn.or(offFor.below(Term.of(rule.time())));
            for (Range other : rule.condition()) {
                isTooClose = other.equals(member) ? isTooClose : isTooClose.or(isRecent.and(program.value(other.signal())));
            }
        }
        return isTooClose;
    }

    private List<Range> on(Engine engine) {
        return rule.condition().stream().filter(range -> range.holds(engine)).toList();
    }

    /** Counting stops here, at a whole number of cycles. */
    private static Term limit(long time, World world) {
        return Term.of((time + world.cycle - 1) / world.cycle * world.cycle);
    }

    private static Term all(List<Range> ranges, ProgramLogic program) {
        return ranges.stream()
                .map(range -> program.value(range.signal()).within(range.min(), range.max()))
                .reduce(Term.TRUE, Term::and);
    }

    private static boolean all(List<Range> ranges, Engine engine) {
        for (int i = 0; i < ranges.size(); i++) {
            if (!ranges.get(i).holds(engine)) {
                return false;
            }
        }
        return true;
    }

    private static String actual(Stream<Range> ranges, Engine engine, Language language) {
        return Words.joined(
                ranges.map(range -> range.name() + " = " + engine.layout().shown(range.signal(), engine.get(range.signal()))),
                language);
    }

    private static final class Lasting implements Judge {
        private final Rule rule;
        private final long needed;

        /** Negative while the condition does not hold. */
        private long held = -1;

        Lasting(Rule rule, long needed) {
            this.rule = rule;
            this.needed = Math.max(0, needed);
        }

        @Override
        public boolean sees(List<Engine> engines, boolean isFirst, long gap) {
            Engine engine = engines.get(0);
            long ifHolding = isFirst || held < 0 ? 0 : held + gap;
            held = all(rule.condition(), engine) ? ifHolding : -1;
            return held >= needed && !(rule.form() == Form.WHEN && all(rule.then(), engine));
        }

        @Override
        public long quietFor() {
            return held < 0 || held >= needed ? Long.MAX_VALUE : needed - held - 1;
        }
    }

    private static final class Pauses implements Judge {
        private final Rule rule;
        private final long cycle;

        /** Negative while a member is on. */
        private final long[] offFor;

        Pauses(Rule rule, long cycle) {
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
