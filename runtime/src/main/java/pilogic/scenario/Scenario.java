package pilogic.scenario;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.hal.Internal;
import pilogic.program.Program;

/**
 * A test of a program in virtual time. Times are milliseconds since the first scan.
 *
 * @param start the wall time of the first scan
 * @param never what no scan may show
 * @param steps in the order of their times
 * @param isDated whether it speaks of the calendar, so that its failures should
 */
public record Scenario(
        String name,
        Position position,
        Program program,
        long cycle,
        ZoneId zone,
        Instant start,
        long seed,
        List<Condition> never,
        List<Step> steps,
        @Internal Setup setup,
        @Internal boolean isDated) {

    public Scenario(
            String name,
            Position position,
            Program program,
            long cycle,
            ZoneId zone,
            Instant start,
            long seed,
            List<Condition> never,
            List<Step> steps) {
        this(name, position, program, cycle, zone, start, seed, never, steps, Setup.BARE, false);
    }

    /** The time from the first scan to the end of the last step, if no step has to wait. */
    public long length() {
        return Timetable.lengthOf(steps, calendar(), new Problems());
    }

    When.Calendar calendar() {
        return new When.Calendar(zone, start.toEpochMilli());
    }

    /** All that it looks at. */
    Stream<CheckedValue> checkedValues() {
        Stream<Condition> checked = steps.stream().flatMap(Step::withRounds).flatMap(Step::conditions);
        return Stream.concat(checked, never.stream())
                .flatMap(Condition::checkedValues)
                .distinct();
    }
}
