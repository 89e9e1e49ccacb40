package pilogic.web;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import pilogic.text.Programs;

/** The worker's sandboxes, in which drafts are tried out. Of the controller they learn the time, and nothing else. */
final class SandboxJobs {
    private static final int MAX_SANDBOXES = 16;

    /** The one that has rested longest comes first. All go rather than that the worker runs out of memory. */
    private final Map<String, SoftReference<Sandbox>> sandboxes = new LinkedHashMap<>(MAX_SANDBOXES, 1, true);

    void addTo(Map<String, Worker.Job> jobs) {
        jobs.put("POST /api/sandboxes", DraftJobs.onBody(this::open));
        jobs.put("POST /api/sandboxes/{id}", (request, facts) -> step(request));
        jobs.put("DELETE /api/sandboxes/{id}", (request, facts) -> close(request.segment("id")));
    }

    private Reply open(byte[] text, Request request, Facts facts) throws IOException {
        Sandbox sandbox = new Sandbox(
                Programs.read("draft", text),
                ZoneId.of(facts.now("zone").text()),
                Long.parseLong(facts.now("wall").text()));
        return Reply.json(Json.object("id", add(sandbox), "signals", sandbox.signals(), "state", sandbox.state()));
    }

    private synchronized String add(Sandbox sandbox) {
        String id = UUID.randomUUID().toString();
        sandboxes.put(id, new SoftReference<>(sandbox));
        if (sandboxes.size() > MAX_SANDBOXES) {
            sandboxes.remove(sandboxes.keySet().iterator().next());
        }
        return id;
    }

    private Reply step(Request request) throws IOException {
        Sandbox sandbox = find(request.segment("id"));
        sandbox.step(request.json());
        return Reply.json(sandbox.state());
    }

    private synchronized Sandbox find(String id) {
        return Optional.ofNullable(sandboxes.get(id))
                .map(SoftReference::get)
                .orElseThrow(
                        () -> new Refusal(
                                404,
                                "this sandbox has ended: it was left alone for long, the controller restarted, or newer ones took its place"));
    }

    private synchronized Reply close(String id) {
        sandboxes.remove(id);
        return Reply.ok();
    }
}
