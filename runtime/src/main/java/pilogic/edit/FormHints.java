package pilogic.edit;

import java.util.List;
import java.util.regex.Pattern;
import pilogic.hal.Internal;

/** The reader's hints say what to write. Beside a diagram, these say which control to use. */
@Internal
public final class FormHints {
    private record Rule(Pattern hint, String instead) {
        Rule(String hint, String instead) {
            this(Pattern.compile(hint), instead);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule("wire it to a block or under 'outputs'.*", "wire it to a block, an Output or an Open output"),
            new Rule("'en' reads 0 .*", "an open En reads 0: drag High from the palette to it"),
            new Rule(
                    "give the length of the blink.*",
                    "type the length of the blink, such as 1s, into the field warn-for"),
            new Rule("add a cam \\{days: (.*), off: (.*)}", "add a period on $1 that only switches off, at $2"),
            new Rule("to take it from there, write \\{from: (.*)}", "press 'from' beside the field, and choose $1"),
            new Rule("say what one count is worth.*", "choose what one count is worth, in the list beside the source"),
            new Rule("write 'not (.*)'", "type $1, and tick 'not'"),
            new Rule("write \\[mon, fri].*", "choose at least one day"),
            new Rule("give the block itself 'retain: true'", "select the block, and tick Retain in its form"),
            new Rule("drive the address under 'outputs'", "wire it to a Memory bit or word from the palette"),
            new Rule("to keep it so, write \\{signal: .*, unit: (.*)}", "to keep it so, choose $1 in its row"),
            new Rule("(.*); only to show it, write \\{read-only: true}", "$1; only to show it, tick 'only shown'"),
            new Rule("add 'read-only: true'.*", "tick 'only shown', or give them to its block or connector"),
            new Rule(
                    "write the count, or give 'unit' and 'decimals' .*",
                    "type the count, or fill in Unit and Decimals"),
            new Rule("on a printout, that - means .*", "on a printout that - means protected: tick Protected instead"),
            new Rule(".* remove (its key )?'unconfirmed'", "compare it with the original, then confirm or replace it"));

    private FormHints() {}

    public static String of(String hint) {
        return RULES.stream()
                .filter(rule -> rule.hint.matcher(hint).matches())
                .map(rule -> rule.hint.matcher(hint).replaceFirst(rule.instead))
                .findFirst()
                .orElse(hint);
    }
}
