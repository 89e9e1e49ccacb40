package pilogic.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import pilogic.boards.yaml.Times;

/** Holds a run to what its steps expect, scan by scan. */
final class Judge {
    /** A condition that is checked after each scan from one time to before another. */
    private record Watch(Condition condition, long from, long until) {}

    /** Conditions that have yet to come true together. The listener hears whether they did in time. */
    private record Hope(Step.Expectation expectation, long deadline, boolean counts, Consumer<Boolean> listener) {}

    private final ScanView view;
    private final long cycle;
    private final BiConsumer<Condition, String> failures;
    private final List<Watch> watches = new ArrayList<>();
    private final List<Hope> hopes = new ArrayList<>();
    private long end;

    Judge(ScanView view, Scenario scenario, BiConsumer<Condition, String> failures) {
        this.view = view;
        this.failures = failures;
        cycle = scenario.cycle();
        scenario.never().forEach(condition -> watches.add(new Watch(condition, 0, Agenda.NEVER)));
    }

    /**
     * Before a check of the scan at {@code now}.
     *
     * @param time what the expectation's own times count from
     * @param counts whether the scenario lasts until it is settled
     */
    void expect(Step.Expectation expected, long time, long now, boolean counts) {
        if (expected.within() == 0 || expected.conditions().isEmpty()) {
            hold(expected, time, now, counts);
            return;
        }
        hopes.add(new Hope(expected, time + expected.within(), counts, isMet -> {
            long then = view.simulation.now() - cycle;
            if (isMet) {
                hold(expected, then, then, counts);
            }
        }));
    }

    void await(Step.Expectation awaited, long time, Consumer<Boolean> listener) {
        hopes.add(new Hope(awaited, time + awaited.within(), false, listener));
    }

    /** After the scan at this time. Returns whether something that was hoped for has been settled. */
    boolean check(long now) {
        boolean hasNews = false;
        for (int i = 0; i < hopes.size(); i++) {
            if (settles(hopes.get(i), now)) {
                hopes.remove(i--);
                hasNews = true;
            }
        }
        for (int i = 0; i < watches.size(); i++) {
            Watch watch = watches.get(i);
            if (now >= watch.until || (now >= watch.from && fails(watch.condition, ""))) {
                watches.remove(i--);
            }
        }
        return hasNews;
    }

    /** After a scan of the plant alone. */
    void checkHarm() {
        watches.removeIf(watch -> watch.condition instanceof Condition.Unharmed && fails(watch.condition, ""));
    }

    /** Whether the scenario must go on to the scan at this time. */
    boolean needs(long next) {
        return next < end || hopes.stream().anyMatch(Hope::counts);
    }

    /** The first time after this one at which other things are checked than now. */
    long nextChange(long now) {
        long next = end > now ? end : Agenda.NEVER;
        for (Watch watch : watches) {
            long change = watch.from > now ? watch.from : watch.until;
            next = change > now ? Math.min(next, change) : next;
        }
        for (Hope hope : hopes) {
            next = Math.min(next, hope.deadline + 1);
        }
        return next;
    }

    /** Whether it has to see each scan of a quiet time. */
    boolean drifts(long now) {
        for (Watch watch : watches) {
            if (watch.from <= now && now < watch.until && watch.condition.drifts(view)) {
                return true;
            }
        }
        return hopes.stream()
                .flatMap(hope -> hope.expectation.conditions().stream())
                .anyMatch(condition -> condition.drifts(view));
    }

    private void hold(Step.Expectation expected, long time, long now, boolean counts) {
        long margin = expected.margin();
        long until = Math.max(margin == 0 ? now + 1 : 0, time + expected.holdFor() - margin);
        expected.conditions().forEach(condition -> watches.add(new Watch(condition, time + margin, until)));
        if (counts) {
            end = Math.max(end, time + expected.holdFor());
        }
    }

    private boolean settles(Hope hope, long now) {
        List<Condition> conditions = hope.expectation.conditions();
        boolean isMet = true;
        for (int i = 0; isMet && i < conditions.size(); i++) {
            isMet = conditions.get(i).holds(view);
        }
        if (!isMet && now + cycle <= hope.deadline) {
            return false;
        }
        String patience = ", after waiting " + Times.format(hope.expectation.within());
        conditions.forEach(condition -> fails(condition, patience));
        hope.listener.accept(isMet);
        return true;
    }

    private boolean fails(Condition condition, String addition) {
        boolean fails = !condition.holds(view);
        if (fails) {
            failures.accept(condition, condition.complaint(view) + addition);
        }
        return fails;
    }
}
