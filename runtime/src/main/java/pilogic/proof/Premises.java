package pilogic.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pilogic.boards.Connector;
import pilogic.boards.yaml.Times;
import pilogic.hal.Internal;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.text.ProgramRule;

/**
 * What a proof ranges over besides the inputs.
 *
 * @param late by how many milliseconds a scan may be late, and so the next one early
 * @param rangesExposed whether what the program exposes may be set to anything in its range
 * @param fastInputs those whose edges are counted between scans
 */
@Internal
public record Premises(List<ProgramRule> assumptions, long late, boolean rangesExposed, Set<Connector> fastInputs) {
    /** Nothing more than these assumptions. */
    public static Premises of(List<ProgramRule> assumptions) {
        return new Premises(assumptions, 0, false, Set.of());
    }

    /** In sentences. */
    public List<String> describe(Program program, Language language) {
        List<String> lines = new ArrayList<>();
        String cycle = Times.format(program.cycle());
        lines.add(
                language.say(
                        "Inputs, analog values, keys, softkeys, network inputs and undriven flags that the program reads, M8 apart, can be anything in any scan."));
        assumptions.forEach(
                rule -> lines.add(language.say("Assumed of the inputs: {0}.", RuleWording.of(rule, language))));
        lines.add(language.say("A power cut or STOP can come after any scan, and be as short as one scan."));
        lines.add(language.say("The clock can start at any time, and is not set while the program runs."));
        lines.add(
                program.zone().isPresent()
                        ? language.say(
                                "Summer time is that of {0}.", program.zone().get())
                        : language.say("There is no summer time, since the program names no zone."));
        lines.add(
                late == 0
                        ? language.say("Scans are exactly {0} apart.", cycle)
                        : language.say("Scans are {0} apart, give or take {1}.", cycle, Times.format(late)));
        lines.add(
                rangesExposed
                        ? language.say("What the program exposes can be set within its range; other parameters stay.")
                        : language.say("Parameters are as the program has them, and nobody sets a count."));
        lines.add(
                fastInputs.isEmpty()
                        ? language.say("Nothing is forced, and no input counts pulses between scans.")
                        : language.say("Nothing is forced, and fast inputs count any number of pulses between scans."));
        lines.add(language.say("A proof says nothing of the wiring, the relays or the machine."));
        return lines;
    }

    long longestScan(long cycle) {
        return cycle + late;
    }
}
