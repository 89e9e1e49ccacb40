package pilogic.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.proof.ProofResult.RuleVerdict.BROKEN;

import java.nio.file.Path;
import java.time.Duration;
import pilogic.boards.yaml.Source;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.scenario.Runner;
import pilogic.scenario.Scenario;
import pilogic.scenario.ScenarioFile;
import pilogic.text.Programs;
import pilogic.text.RuleSet;

/** Short ways to ask the prover. */
final class Proofs {
    /** Far more than any of these takes, so that a busy machine changes no verdict. */
    static final Duration AMPLE = Duration.ofSeconds(60);

    private Proofs() {}

    static Prover prover(Program program) {
        return new Prover(program, Premises.of(RuleSet.of(program).assumptions()), AMPLE, Language.ENGLISH);
    }

    /** Of the program's first rule. */
    static ProofResult prove(String text) {
        Program program = Programs.read("program", text);
        return checked(prover(program).prove(RuleSet.of(program).rules().get(0)));
    }

    /** A broken rule must come with a scenario that fails. */
    static ProofResult checked(ProofResult result) {
        if (result.verdict() == BROKEN) {
            Scenario scenario = ScenarioFile.read(
                            new Source("scenario", result.scenario().orElseThrow()), Path.of(""))
                    .get(0);
            assertThat(Runner.run(scenario).hasPassed())
                    .as(result.scenario().orElseThrow())
                    .isFalse();
        }
        return result;
    }
}
