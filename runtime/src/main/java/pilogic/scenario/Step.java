package pilogic.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pilogic.boards.yaml.Position;

/**
 * What happens around the first scan at or after a time.
 *
 * @param clock the wall time that is set before that scan
 * @param actions done before that scan, in this order
 * @param awaited holds up what follows, here and in later steps
 * @param powerCut for how long the power then fails, if it does
 * @param rounds steps that begin at this one's time, again and again, while later ones go on
 */
record Step(
        Position position,
        When when,
        OptionalLong clock,
        List<Consumer<Simulation>> actions,
        Expectation awaited,
        Expectation expected,
        boolean resetsTotals,
        OptionalLong powerCut,
        Optional<Rounds> rounds) {

    /**
     * Conditions that must come true together within a time, and then hold for another.
     *
     * @param margin how much of each end of that second time is not checked
     */
    record Expectation(List<Condition> conditions, long within, long holdFor, long margin) {
        static final Expectation NONE = new Expectation(List.of(), 0, 0, 0);
    }

    /**
     * @param period in milliseconds; empty for the same time of each day
     * @param days a bit for each day on which a round begins, Monday's the lowest
     * @param count empty if they go on for as long as the scenario does
     */
    record Rounds(List<Step> steps, OptionalLong period, long days, OptionalLong count) {}

    static Step beginning(Position position, When when, Rounds rounds) {
        OptionalLong none = OptionalLong.empty();
        return new Step(
                position, when, none, List.of(), Expectation.NONE, Expectation.NONE, false, none, Optional.of(rounds));
    }

    Step at(When other) {
        return new Step(position, other, clock, actions, awaited, expected, resetsTotals, powerCut, rounds);
    }

    boolean waits() {
        return !awaited.conditions.isEmpty();
    }

    /** This step, and those of its rounds. */
    Stream<Step> withRounds() {
        return Stream.concat(
                Stream.of(this),
                rounds.stream().flatMap(each -> each.steps.stream().flatMap(Step::withRounds)));
    }

    Stream<Condition> conditions() {
        return Stream.concat(awaited.conditions.stream(), expected.conditions.stream());
    }
}
