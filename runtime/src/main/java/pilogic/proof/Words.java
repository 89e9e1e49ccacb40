package pilogic.proof;

/** Rules and conditions as people read them. */
final class Words {
    private Words() {}

    static String of(Rule rule, Language language) {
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
                String names = joined(rule.condition().stream().map(Range::name), language);
                yield isTimed ? language.say("{0} apart by {1}", names, time) : language.say("{0} apart", names);
            }
            case POSSIBLE -> language.say("possible: {0}", condition);
        };
    }

    static String all(List<Range> ranges, Language language) {
        return joined(ranges.stream().map(Range::toString), language);
    }

    static String joined(Stream<String> items, Language language) {
        return items.reduce((first, second) -> language.say("{0} and {1}", first, second))
                .orElse("");
    }
}
