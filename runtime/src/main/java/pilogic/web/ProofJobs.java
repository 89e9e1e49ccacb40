package pilogic.web;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;
import pilogic.control.BusyException;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.proof.OutputSurvey;
import pilogic.proof.Premises;
import pilogic.proof.Prover;
import pilogic.text.ProgramRule;
import pilogic.text.Programs;
import pilogic.text.RuleSet;

/** The worker's proofs of a draft's rules. One runs at a time, which bounds the solver's memory. */
final class ProofJobs {
    static final String PATH = "/api/draft/prove";

    private static final long USUAL_MILLIS = 10 * Times.SECOND;
    private static final long MAX_MILLIS = Times.MINUTE;

    private final Semaphore turn = new Semaphore(1, true);

    void addTo(Map<String, Worker.Job> jobs) {
        jobs.put("POST " + PATH, (request, facts) -> prove(request));
    }

    /** Rules for their forms: their own keys in one spelling, and signals as they are written. */
    static List<Object> written(Node rules) {
        return rules.items().stream().map(rule -> plain(rule, Words::normalize)).toList();
    }

    private static Object plain(Node node, UnaryOperator<String> spelling) {
        if (node instanceof Node.Mapping) {
            Map<String, Object> object = new LinkedHashMap<>();
            node.entries()
                    .forEach(entry -> object.put(spelling.apply(entry.key().text()), plain(entry.value(), key -> key)));
            return object;
        }
        return node instanceof Node.Sequence
                ? node.items().stream().map(item -> plain(item, spelling)).toList()
                : node.text();
    }

    private Reply prove(Request request) throws IOException {
        byte[] body = request.bytes(Source.MAX_BYTES);
        long millis = request.query("time")
                .map(text -> Times.parse(text, 1, MAX_MILLIS))
                .orElse(USUAL_MILLIS);
        try {
            if (!turn.tryAcquire(millis, TimeUnit.MILLISECONDS)) {
                throw new BusyException("another proof is running; try again when it has ended");
            }
        } catch (InterruptedException ending) {
            throw new IOException(ending);
        }
        try {
            return answer(Programs.read("draft", body), Duration.ofMillis(millis), request);
        } finally {
            turn.release();
        }
    }

    private static Reply answer(Program program, Duration inAll, Request request) {
        RuleSet rules = RuleSet.of(program);
        List<ProgramRule> all = rules.rules();
        List<ProgramRule> wanted = request.query("rule")
                .map(text -> List.of(all.get((int) Scalars.integer(text, 1, all.size()) - 1)))
                .orElse(all);
        Premises premises = Premises.of(rules.assumptions());
        Language language = request.language();
        // One hard rule must leave time for the others.
        Prover prover = new Prover(program, premises, wanted.size() == 1 ? inAll : inAll.dividedBy(2), inAll, language);
        return Reply.json(Json.object(
                "rules", wanted.stream().map(prover::prove).toList(),
                "findings", all.isEmpty() ? new OutputSurvey(program, prover, language).facts(task -> {}) : List.of(),
                "assumptions", premises.describe(program, language)));
    }
}
