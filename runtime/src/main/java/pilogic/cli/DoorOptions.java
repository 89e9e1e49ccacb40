package pilogic.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pilogic.boards.chips.Key;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.control.Controller;
import pilogic.modbus.ModbusServer;
import pilogic.mqtt.Broker;
import pilogic.mqtt.MqttDoor;
import pilogic.mqtt.Topics;
import pilogic.net.Listening;
import pilogic.net.Subnet;
import pilogic.s7.S7Server;

/** The options of {@code run} that switch network doors on. Each is also a key of the configuration file. */
final class DoorOptions {
    private static final String ALLOW = "Let in only these addresses or networks, such as 192.168.1.0/24.";

    @Option(
            names = "--modbus",
            paramLabel = "HOST:PORT",
            description = "Serve Modbus TCP; a port alone is on loopback.")
    private @Nullable String modbus;

    @Option(names = "--modbus-read-only", description = "Refuse Modbus writes.")
    private boolean modbusReadOnly;

    @Option(names = "--modbus-allow", paramLabel = "CLIENT", split = ",", description = ALLOW)
    private @Nullable List<String> modbusAllow;

    @Option(names = "--s7", paramLabel = "HOST:PORT", description = "Serve S7; a port alone is on loopback.")
    private @Nullable String s7;

    @Option(names = "--s7-read-only", description = "Refuse S7 writes.")
    private boolean s7ReadOnly;

    @Option(names = "--s7-allow", paramLabel = "CLIENT", split = ",", description = ALLOW)
    private @Nullable List<String> s7Allow;

    @Option(names = "--mqtt", paramLabel = "URL", description = "Join a broker: mqtt://HOST:PORT, or mqtts:// for TLS.")
    private @Nullable String mqtt;

    @Option(names = "--mqtt-read-only", description = "Take no MQTT commands.")
    private boolean mqttReadOnly;

    @Option(names = "--mqtt-id", paramLabel = "ID", description = "Topics begin pilogic/ID; default: the host's name.")
    private @Nullable String mqttId;

    @Option(names = "--mqtt-user", paramLabel = "NAME", description = "Log in to the broker.")
    private @Nullable String mqttUser;

    @Option(names = "--mqtt-password-file", paramLabel = "FILE", description = "Holds the broker's password.")
    private @Nullable Path mqttPasswordFile;

    @Option(
            names = "--mqtt-ca",
            paramLabel = "FILE",
            description = "Trust this PEM file, not the system's authorities.")
    private @Nullable Path mqttCa;

    @Option(
            names = "--mqtt-discovery",
            paramLabel = "PREFIX",
            description = "Home Assistant's discovery prefix, or off; default: homeassistant.")
    private @Nullable String mqttDiscovery;

    @Mixin
    private NotifyOptions notices = new NotifyOptions();

    private final List<Function<Controller, AutoCloseable>> doors = new ArrayList<>();
    private final Map<String, Listening> servers = new LinkedHashMap<>();

    /** Reads the doors' keys of a configuration file, before any hardware is touched. Options given as flags win. */
    void configure(Fields config) {
        // Lambdas, not method references: a door that is off is never loaded.
        listening(config, "Modbus", ModbusServer.PORT, modbus, modbusAllow, modbusReadOnly)
                .ifPresent(where -> doors.add(controller -> ModbusServer.open(controller, where)));
        listening(config, "S7", S7Server.PORT, s7, s7Allow, s7ReadOnly)
                .ifPresent(where -> doors.add(controller -> S7Server.open(controller, where)));
        configureMqtt(config);
        notices.configure(config);
    }

    NotifyOptions notices() {
        return notices;
    }

    /** A start that failed only once the scan runs would switch the outputs on and off at each retry. */
    void tryPorts() {
        servers.forEach((name, server) -> server.tryPort(name));
    }

    /** Opens the doors that are switched on, once the scan runs. Each is handed over as it opens, to be closed later. */
    void open(Controller controller, Consumer<AutoCloseable> opened) {
        doors.forEach(door -> opened.accept(door.apply(controller)));
        KnownChips.shareClock(controller);
    }

    private void configureMqtt(Fields config) {
        Optional<Broker> url = setting(config, "mqtt", mqtt, text -> Broker.parse(text));
        boolean isReadOnly = isReadOnly(config, "mqtt", mqttReadOnly);
        Optional<String> id = setting(config, "mqtt-id", mqttId, text -> Topics.parseId(text));
        Optional<String> discovery =
                setting(config, "mqtt-discovery", mqttDiscovery, text -> Topics.parseDiscovery(text));
        Optional<String> user = setting(config, "mqtt-user", mqttUser, Function.identity());
        Optional<Path> passwordFile = path(config, "mqtt-password-file", mqttPasswordFile);
        Optional<Path> authority = path(config, "mqtt-ca", mqttCa);
        if (url.isPresent()) {
            Broker broker = url.get().with(user, passwordFile, authority);
            Topics topics = new Topics(id.orElseGet(DoorOptions::hostName), discovery.orElse(Topics.HOME_ASSISTANT));
            doors.add(controller -> MqttDoor.open(controller, broker, topics, isReadOnly));
        }
    }

    private Optional<Listening> listening(
            Fields config,
            String name,
            int usualPort,
            @Nullable String address,
            @Nullable List<String> allow,
            boolean readOnly) {
        String door = name.toLowerCase(Locale.ROOT);
        Optional<InetSocketAddress> where = setting(config, door, address, text -> Endpoint.parse(text, usualPort));
        boolean isReadOnly = isReadOnly(config, door, readOnly);
        Optional<List<Subnet>> listed = config.node(door + "-allow")
                .flatMap(node -> config.problems()
                        .attempt(
                                node.position(),
                                () -> subnets(
                                        node.items().stream().map(Node::text).toList())));
        List<Subnet> allowed =
                (allow == null ? listed : config.problems().attempt(null, () -> subnets(allow))).orElse(List.of());
        Optional<Listening> server = where.map(each -> new Listening(each, allowed, isReadOnly));
        server.ifPresent(found -> servers.put(name, found));
        return server;
    }

    /** A list that was left empty by mistake must not let everyone in. */
    private static List<Subnet> subnets(List<String> texts) {
        List<Subnet> subnets = Pattern.compile("[,\\s]+")
                .splitAsStream(String.join(",", texts))
                .filter(text -> !text.isEmpty())
                .map(Subnet::parse)
                .toList();
        if (subnets.isEmpty()) {
            throw new BadInputException("the list of allowed clients is empty", "leave it out to let everyone in");
        }
        return subnets;
    }

    private static boolean isReadOnly(Fields config, String door, boolean flag) {
        return config.optional(door + "-read-only", Scalars::bit).orElse(false) || flag;
    }

    static <T> Optional<T> setting(Fields config, String key, @Nullable String flag, Function<String, T> parser) {
        Optional<T> written = config.optional(key, parser);
        return flag == null ? written : config.problems().attempt(null, () -> parser.apply(flag));
    }

    private static Optional<Path> path(Fields config, String key, @Nullable Path flag) {
        Optional<Path> written = config.node(key)
                .flatMap(node -> config.problems().attempt(node.position(), () -> Key.pathBeside(node)));
        return flag == null ? written : Optional.of(flag);
    }

    /** From the kernel: asking Java would wait for DNS. */
    static String hostName() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname"))
                    .strip()
                    .replaceAll("[^\\w-]", "-");
        } catch (IOException notLinux) {
            return "pilogic";
        }
    }
}
