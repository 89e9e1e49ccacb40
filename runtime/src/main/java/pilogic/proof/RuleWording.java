package pilogic.proof;

import java.util.List;
import java.util.stream.Stream;
import pilogic.boards.yaml.Times;
import pilogic.language.Language;
import pilogic.text.ProgramRule;
import pilogic.text.ProgramRule.SignalRange;

/** Rules and conditions as people read them. */
final class RuleWording {
    private RuleWording() {}

    static String of(ProgramRule rule, Language language) {
        String condition = all(rule.condition(), language);
        String time = Times.format(rule.time());
        boolean isTimed = rule.time() > 0;
        return switch (rule.form()) {
            case NEVER ->
                isTimed ? language.say("never {0} for {1}", condition, time) : language.say("never {0}", condition);
            case WHEN ->
                isTimed
                        ? language.say("when {0}, then {1} within {2}", condition, all(rule.then(), language), time)
                        : language.say("when {0}, then {1}", condition, all(rule.then(), language));
            case APART -> {
                String names = joined(rule.condition().stream().map(SignalRange::name), language);
                yield isTimed ? language.say("{0} apart by {1}", names, time) : language.say("{0} apart", names);
            }
            case POSSIBLE -> language.say("possible: {0}", condition);
        };
    }

    static String all(List<SignalRange> ranges, Language language) {
        return joined(ranges.stream().map(SignalRange::toString), language);
    }

    static String joined(Stream<String> items, Language language) {
        return items.reduce((first, second) -> language.say("{0} and {1}", first, second))
                .orElse("");
    }
}
