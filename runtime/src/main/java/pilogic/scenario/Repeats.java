package pilogic.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;

/** Reads how often a step happens. */
final class Repeats {
    private static final String DAILY = "daily";
    private static final String FORMS = "'repeat' takes a number, a period such as 10m, or daily";

    private Repeats() {}

    /** Returns what stands for the step and those under it. */
    static List<Step> read(Fields fields, Step step, List<Step> inner, boolean isInner) {
        Optional<Long> times = fields.optional("times", Repeats::parseCount);
        Optional<Long> days = fields.optional("days", Repeats::parseDays);
        String repeat = fields.text("repeat").map(String::strip).orElse("1");
        boolean isDaily = Words.normalize(repeat).equals(DAILY);
        boolean isCount = repeat.matches("[-+]?\\d+");
        if (days.isPresent() && !isDaily) {
            fields.problems().error(fields.position(), "'days' goes with 'repeat: daily'");
        } else if (times.isPresent() && isCount) {
            fields.problems().error(fields.position(), "'times' goes with a daily or periodic 'repeat'", FORMS);
        }
        return fields.optional("repeat", text -> {
                    if (isCount) {
                        return inTurn(step, inner, parseCount(text));
                    } else if (isInner) {
                        throw new BadInputException("inside 'steps', 'repeat' takes only a number");
                    }
                    OptionalLong period = isDaily ? OptionalLong.empty() : OptionalLong.of(parsePeriod(text));
                    Step.Rounds rounds = new Step.Rounds(
                            inTurn(step.at(When.AT_ONCE), inner, 1),
                            period,
                            days.orElse(Kind.DAYS.max()),
                            StepReader.optional(times));
                    return List.of(Step.beginning(step.position(), step.when(), rounds));
                })
                .orElseGet(() -> inTurn(step, inner, 1));
    }

    /** An 'after' comes before each round, and an 'at' before the first. */
    private static List<Step> inTurn(Step step, List<Step> inner, long count) {
        Step again = step.when() instanceof When.After ? step : step.at(When.AT_ONCE);
        if (count * (1 + inner.size()) > Timetable.MAX_STEPS) {
            throw new BadInputException("this makes more than " + Timetable.MAX_STEPS + " steps");
        } else if (count > 1 && !takesTime(again) && inner.stream().noneMatch(Repeats::takesTime)) {
            throw new BadInputException(
                    "all these repeats would fall into one scan",
                    "give the step an 'after', or write 'repeat: 10s, times: " + count + "'");
        }
        List<Step> steps = new ArrayList<>();
        for (int round = 0; round < count; round++) {
            steps.add(round == 0 ? step : again);
            steps.addAll(inner);
        }
        return steps;
    }

    private static boolean takesTime(Step step) {
        return step.waits() || !step.when().equals(When.AT_ONCE);
    }

    private static long parseCount(String text) {
        return Scalars.integer(text, 1, Timetable.MAX_STEPS);
    }

    private static long parseDays(String text) {
        long days = Kind.DAYS.parse(text);
        if (days == 0) {
            throw new BadInputException("'days' names no day");
        }
        return days;
    }

    private static long parsePeriod(String text) {
        if (!text.matches("(?s).*\\d.*")) {
            throw new BadInputException("'" + text + "' is no way to repeat a step", FORMS);
        }
        return Times.parse(text, 1, Times.MAX);
    }
}
