package pilogic.proof;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pilogic.hal.Internal;

/**
 * What came of one rule.
 *
 * @param name empty if the rule has none
 * @param rule in words
 * @param notes why it is unknown, or what else to know of the verdict
 * @param story the run that breaks it, or that shows a {@code possible}, in sentences
 * @param scenario that run as a scenario file
 * @param steps that run for a sandbox
 */
@Internal
public record ProofResult(
        String name,
        String rule,
        RuleVerdict verdict,
        List<String> warnings,
        List<String> notes,
        List<String> story,
        Optional<String> scenario,
        List<RunStep> steps) {
    /** Written in lower case. */
    public enum RuleVerdict {
        PROVED,
        BROKEN,
        UNKNOWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** As a step of a scenario, with its time in milliseconds. What it does not do is empty. */
    public record RunStep(long at, String clock, Map<String, String> set, String powerCut) {}

    static ProofResult plain(String name, String rule, RuleVerdict verdict, List<String> notes) {
        return new ProofResult(name, rule, verdict, List.of(), notes, List.of(), Optional.empty(), List.of());
    }

    /** Its name and its words. */
    public String title() {
        return name.isEmpty() ? rule : name + " (" + rule + ")";
    }

    ProofResult withWarnings(List<String> given) {
        return new ProofResult(name, rule, verdict, given, notes, story, scenario, steps);
    }
}
