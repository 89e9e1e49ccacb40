package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import pilogic.boards.BoardRules;
import pilogic.control.Running;
import pilogic.language.Language;

/** Plants, sandboxes and the classroom, over HTTP. */
class BenchRoutesTest {
    private static final String VISITOR = "";
    private static final String OPERATOR = "for the operator";
    private static final String ADMIN = "for the admin";
    private static final String BOTH = "outputs: {Q1: I1, Q2: I2}";
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private static Running running;
    private static WebServer server;

    @BeforeAll
    static void start() {
        running = new Running(
                "name: Secret\noutputs: {Q4: hi}",
                BoardRules.read("school", "extends: sim\ninterlocks: [{outputs: [Q1, Q2]}]"));
        server = new WebServer(
                new WebSettings(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                        List.of(),
                        Optional.of(Password.parse(Password.hash(ADMIN))),
                        Optional.of(Password.parse(Password.hash(OPERATOR))),
                        Optional.empty(),
                        new WebSettings.Household(
                                Optional.empty(), Optional.empty(), Language.ENGLISH, Optional.empty(), true)),
                running.controller(),
                running.controller(),
                new PlantRoutes(running.controller()));
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
        running.close();
    }

    @Test
    void aVisitorReachesNothingOfTheController() throws Exception {
        for (Routes.Route route : server.routes().all()) {
            if (route.access().includes(Access.VIEWER)) {
                String path = route.pattern().replaceAll("\\{\\w+}", "Q1");
                assertThat(send(VISITOR, route.method(), path, "").statusCode())
                        .as(path)
                        .isEqualTo(401);
            } else if (route.access() == Access.VISITOR) {
                assertThat(route.pattern()).matches("/api/(palette|examples|exercises|draft|sandboxes).*");
            }
        }
        assertThat(send(OPERATOR, "PUT", "/api/program", BOTH).statusCode()).isEqualTo(403);
        assertThat(json(VISITOR, "GET", "/api/examples", "").has("cutter")).isFalse();
        assertThat(json(ADMIN, "GET", "/api/examples", "").has("cutter")).isTrue();
        assertThat(send(VISITOR, "POST", "/api/sandboxes", "#".repeat(600_000)).statusCode())
                .isEqualTo(413);
    }

    @Test
    void aFullClassroomRefusesNewcomersAndEvictsNobody() throws Exception {
        List<String> paths = new ArrayList<>();
        while (paths.size() < Classroom.MAX_SANDBOXES) {
            paths.add(open(VISITOR, BOTH));
        }
        HttpResponse<String> refused = send(VISITOR, "POST", "/api/sandboxes", BOTH);
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(refused.body()).contains("all 32 sandboxes");
        String admins = open(ADMIN, BOTH);
        assertThat(send(VISITOR, "POST", admins, "{}").statusCode()).isEqualTo(404);

        for (String path : paths) {
            json(VISITOR, "POST", path, "{\"scans\": 1}");
            json(VISITOR, "DELETE", path, "");
        }
        json(VISITOR, "DELETE", open(VISITOR, BOTH), "");
    }

    @Test
    void theAdminsSandboxHasTheRulesOfTheControllersBoard() throws Exception {
        String path = open(ADMIN, BOTH);
        json(ADMIN, "POST", path, "{\"set\": {\"I1\": 1}, \"scans\": 100}");
        JsonNode state = json(ADMIN, "POST", path, "{\"set\": {\"I2\": 1}, \"scans\": 8640000}");
        assertThat(state.at("/scan/count").asLong()).isEqualTo(8_640_100);
        assertThat(state.at("/elapsed").asLong()).isEqualTo(86_400_990);
        assertThat(state.at("/signals/Q1").asInt()).isOne();
        assertThat(state.at("/signals/Q2").asInt()).isZero();
        assertThat(state.at("/blocked")).hasToString("[\"Q2\"]");
    }

    @Test
    void aSandboxRunsAPlant() throws Exception {
        String path = open(VISITOR, "outputs: {Q4: hi}");
        assertThat(json(VISITOR, "PUT", path + "/plant", "tank")
                        .at("/plant/name")
                        .asText())
                .isEqualTo("Tank");
        assertThat(send(VISITOR, "POST", path, "{\"set\": {\"I3\": 1}}").body()).contains("driven by the plant");
        assertThat(send(VISITOR, "POST", path, "{\"faults\": {\"leek\": 1}}").body())
                .contains("leak");
        JsonNode state = json(VISITOR, "POST", path, "{\"scans\": 1}");
        while (state.at("/elapsed").asLong() < 10_000) {
            state = json(VISITOR, "POST", path, "{\"scans\": 100}");
        }
        assertThat(state.at("/plant/harm")).hasToString("[\"overflow\"]");
        json(VISITOR, "DELETE", path, "");
    }

    @Test
    void aCheckDrawsEachFailure() throws Exception {
        String scenarios = "steps: [{at: 1s, expect: {Q1: 1}}, {at: 1d, expect: {Q2: 1}}]\n---\nsteps: [{at: 0}]";
        String body = new ObjectMapper().writeValueAsString(Map.of("text", BOTH, "scenarios", scenarios));
        JsonNode results = json(VISITOR, "POST", "/api/draft/test", body).get("results");
        assertThat(results.findValuesAsText("passed")).containsExactly("false", "true");
        assertThat(results.findValuesAsText("svg")).hasSize(2).allMatch(svg -> svg.contains("failed at"));
    }

    @Test
    void theControllerWorksOnAPlantAndLetsGoOfItsInputs() throws Exception {
        assertThat(send(OPERATOR, "PUT", "/api/plant", "outputs: {I1: Q4}").statusCode())
                .isEqualTo(403);
        assertThat(send(OPERATOR, "PUT", "/api/plant", "tnak").body()).contains("tank");
        json(
                ADMIN,
                "PUT",
                "/api/plant",
                "blocks: {B1: {type: and, in: [Q4, not M1]}}\noutputs: {I1: B1}\nfaults: [M1]");
        running.await("I1", 1);
        assertThat(send(OPERATOR, "PUT", "/api/signals/I1", "0").body()).contains("driven by the plant");
        json(OPERATOR, "PUT", "/api/plant/faults/M1", "true");
        running.await("I1", 0);
        json(OPERATOR, "POST", "/api/plant/restart", "");
        running.await("I1", 1);
        json(OPERATOR, "DELETE", "/api/plant", "");
        assertThat(running.get("I1")).isZero();
        assertThat(send(OPERATOR, "PUT", "/api/plant/faults/M1", "true").statusCode())
                .isEqualTo(404);
    }

    private static String open(String password, String program) throws Exception {
        return "/api/sandboxes/"
                + json(password, "POST", "/api/sandboxes", program).get("id").asText();
    }

    private static JsonNode json(String password, String method, String path, String body) throws Exception {
        HttpResponse<String> reply = send(password, method, path, body);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
        return new ObjectMapper().readTree(reply.body());
    }

    private static HttpResponse<String> send(String password, String method, String path, String body)
            throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://localhost:" + server.port() + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/json");
        if (!password.isEmpty()) {
            request.header(
                    "Authorization", "Basic " + Base64.getEncoder().encodeToString((":" + password).getBytes(UTF_8)));
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
