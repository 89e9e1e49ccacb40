package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.control.Running;
import pilogic.language.Language;

/** What each role may do over HTTP, and numbers in their units. */
class HouseholdTest {
    private static final String PROGRAM = """
            names: {AI1: {name: room, unit: °C, decimals: 1}}
            blocks:
              go: {type: softkey, en: hi, mode: switch}
              locked: {type: softkey, en: hi, protected: true}
              cold: {type: analog-trigger, ax: room, on: 210, off: 0}
              week: {type: weekly-timer, cams: [{days: daily, on: 06:00, off: 07:00}]}
            outputs: {Q1: go, Q2: cold, Q3: week, Q4: locked}
            expose: {cold.on: {min: 50, max: 280}}
            """;

    private static Running running;
    private static WebServer server;

    @BeforeAll
    static void start() throws Exception {
        Function<String, Optional<Password>> of = role -> Optional.of(Password.parse(Password.hash("for the " + role)));
        running = new Running(PROGRAM);
        server = new WebServer(
                new WebSettings(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                        List.of(),
                        of.apply("admin"),
                        of.apply("operator"),
                        Optional.empty(),
                        new WebSettings.Household(
                                of.apply("resident"), of.apply("viewer"), Language.ENGLISH, Optional.empty())),
                running.controller(),
                running.controller());
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
        running.close();
    }

    private static HttpResponse<String> send(String role, String method, String path, String body) throws Exception {
        String login = Base64.getEncoder().encodeToString((":for the " + role).getBytes(UTF_8));
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://localhost:" + server.port() + "/api/" + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .headers("Authorization", "Basic " + login, "Content-Type", "application/json")
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            viewer   | GET | home                       | 0                        | 200
            viewer   | PUT | signals/go.switch          | 1                        | 403
            resident | PUT | signals/go.switch          | 1                        | 200
            resident | PUT | blocks/week                | {"on1": "05:00"}         | 200
            resident | PUT | blocks/cold/on             | 280                      | 200
            resident | PUT | blocks/cold/on             | 281                      | 400
            resident | PUT | blocks/cold/on?units=true  | 29                       | 400
            resident | PUT | signals                    | {"cold.on": 99, "I1": 1} | 403
            resident | PUT | blocks/cold/off            | 5                        | 403
            resident | PUT | signals/locked.switch      | 1                        | 403
            resident | PUT | mode                       | "STOP"                   | 403
            resident | PUT | clock                      | "2027-01-01T00:00"       | 403
            operator | PUT | blocks/cold/on             | 281                      | 200
            operator | PUT | signals/AI1?lease=2s       | 1                        | 400
            operator | PUT | leases/I7                  | 0                        | 410
            operator | PUT | signals/AI1?units=true     | 500                      | 400
            """)
    void eachRoleGetsItsShare(String role, String method, String path, String body, int status) throws Exception {
        HttpResponse<String> reply = send(role, method, path, body);

        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
    }

    @Test
    void routesKeepCountsAndGainUnits() throws Exception {
        send("operator", "PUT", "signals/cold.on?units=true", "22");
        send("operator", "PUT", "signals/room", "\"19.5 °C\"");

        assertThat(send("viewer", "GET", "signals/cold.on", "").body()).contains("\"value\":220,\"text\":\"220\"");
        assertThat(send("viewer", "GET", "signals/cold.on?units=true", "").body())
                .contains("\"value\":22.0,\"text\":\"22.0 °C\"");
        assertThat(send("viewer", "GET", "state?units=true", "").body()).contains("\"AI1\":19.5,", "\"on\":22.0");
        assertThat(send("operator", "PUT", "signals/AI1", "5000").body()).contains("AI1 ends at 1000");
    }
}
