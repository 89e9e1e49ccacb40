package pilogic.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pilogic.boards.chips.ChipTypes;
import pilogic.control.FlightRecorder;
import pilogic.control.FrontPanel;
import pilogic.control.Plc;
import pilogic.control.Running;
import pilogic.language.Language;
import pilogic.notify.Notifier;
import pilogic.store.Disk;
import pilogic.store.MemoryDisk;
import pilogic.store.Store;
import pilogic.store.Wirings;

class OpenApiTest {
    @Test
    void describesEveryRouteWithItsPasswordAndNoOther() throws Exception {
        JsonNode paths = new ObjectMapper()
                .readTree(getClass().getResource("static/openapi.json").openStream())
                .get("paths");
        Stream<String> described = paths.propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey() + " " + path.getKey() + " "
                                + method.getValue().get("x-access").asText()));
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        WebSettings settings =
                new WebSettings(address, List.of(), Optional.empty(), Optional.empty(), Optional.empty());
        try (Running running = new Running("name: Empty");
                FlightRecorder flight = new FlightRecorder(Optional.empty())) {
            Plc plc = running.controller();
            PanelRoutes panel = new PanelRoutes(new FrontPanel(plc));
            Disk disk = new MemoryDisk();
            Rewiring rewiring = new Rewiring(
                    plc,
                    new Store(disk, plc.board()),
                    new Wirings(disk, plc.board()),
                    false,
                    ChipTypes::standard,
                    () -> {});
            try (Notifier notifier = new Notifier(plc, new MemoryDisk(), List.of(), Language.ENGLISH, "pi");
                    WebServer server = new WebServer(
                            settings,
                            plc,
                            plc,
                            panel,
                            new HardwareRoutes(plc, rewiring),
                            new RecorderRoutes(plc, flight),
                            new AlarmRoutes(plc, notifier))) {
                assertThat(described)
                        .containsExactlyInAnyOrderElementsOf(server.routes().all().stream()
                                .map(route -> (route.method() + " " + route.pattern() + " " + route.access())
                                        .toLowerCase(Locale.ROOT))
                                .toList());
            }
        }
    }
}
