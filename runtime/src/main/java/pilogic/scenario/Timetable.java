package pilogic.scenario;

import java.util.List;
import java.util.Optional;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Times;

/** Goes through a scenario's steps without running anything, as if no wait took any time. */
final class Timetable {
    static final int MAX_STEPS = 100_000;

    private Timetable() {}

    /** Returns the time at which the last step ends, and reports steps that are out of order. */
    static long lengthOf(List<Step> steps, When.Calendar calendar, Problems problems) {
        Agenda agenda = new Agenda(steps, calendar);
        long end = 0;
        for (int count = 0; agenda.hasMore(); count++) {
            When.Calendar before = agenda.calendar();
            Optional<Agenda.Due> next = agenda.take(agenda.nextTime());
            Agenda.Due due = next.orElseThrow();
            Step step = due.step();
            long reached = due.track().reached();
            if (due.time() < reached) {
                problems.error(step.position(), tooEarly(step, reached, before, count), hintFor(count));
            } else if (count >= MAX_STEPS || reached > Times.MAX) {
                problems.error(
                        step.position(),
                        "this scenario is too long",
                        "the limits are " + MAX_STEPS + " steps, repeats included, and " + Times.format(Times.MAX));
                break;
            }
            due.track().resume(reached);
            if (due.track().counts) {
                end = Math.max(end, reached + step.expected().holdFor());
            }
        }
        return end;
    }

    private static String tooEarly(Step step, long reached, When.Calendar calendar, int count) {
        String then = step.when() instanceof When.On ? TimeStamps.dateOf(reached, calendar) : Times.format(reached);
        return "this step is earlier than " + (count == 0 ? "the first scan" : "the one before it") + ", at " + then;
    }

    private static String hintFor(int count) {
        return count == 0
                ? "give the scenario a 'clock' to begin at"
                : "put the steps in order; 'after' counts from the step before";
    }
}
