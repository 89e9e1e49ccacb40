package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import pilogic.boards.Board;
import pilogic.boards.BootConfig;
import pilogic.boards.Checkup;
import pilogic.boards.Profiles;
import pilogic.boards.Survey;
import pilogic.boards.Wiring;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.store.Wirings;
import pilogic.web.Password;

@Command(
        description =
                "Sets the installed service up: its board, a password, the Pi's buses, and the page on the local network.",
        sortOptions = false)
final class SetupCommand implements Callable<Integer> {
    private static final int HTTP_PORT = 8080;
    private static final List<String> GROUPS = List.of("gpio", "i2c", "spi", "dialout");

    @Spec
    private CommandSpec spec;

    @Option(names = "--board", paramLabel = "NAME|FILE", description = "A name from 'pilogic boards', or a board file.")
    private @Nullable String boardName;

    @Option(names = "--password-file", paramLabel = "FILE", description = "Its first line is the admin's password.")
    private @Nullable Path passwordFile;

    @Option(
            names = "--admin-password",
            paramLabel = "HASH",
            description = "In its place, a hash from 'pilogic password'.")
    private @Nullable String passwordHash;

    @Option(
            names = "--http",
            paramLabel = "HOST:PORT",
            description = "By default 0.0.0.0, which is every network of this Pi.")
    private @Nullable String http;

    @Option(
            names = {"-y", "--yes"},
            description = "Asks nothing. The board and the password stay, unless an option gives them.")
    private boolean isAgreed;

    @Option(names = "--dry-run", description = "Shows the changes, and makes none.")
    private boolean isDry;

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Sets up a system that is mounted here, and runs no command.")
    private Path root = Path.of("/");

    private final List<FileChange> changes = new ArrayList<>();
    private boolean needsReboot;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        Path file = ServiceConfig.fileIn(root);
        if (Files.notExists(file)) {
            throw new BadInputException("there is no " + file, "install the Debian package first");
        } else if (!Files.isWritable(file)) {
            throw new BadInputException("no permission to change " + file, "run 'sudo pilogic setup'");
        }
        Questions questions = new Questions(out);
        ServiceConfig config = new ServiceConfig(Source.read(file));
        String configured = config.get("board").orElse(Board.SIM);
        String chosen = chooseBoard(configured, questions, out);
        Board board = load(chosen, configured);
        config = withPassword(config, questions);
        String address = address(config);
        InetSocketAddress listening = Endpoint.parse(address, HTTP_PORT);
        config = config.with("http", address).with("board", install(chosen, configured, board));
        Board running = rewired(board, out);
        planBoot(running, out);
        changes.add(new FileChange(file, config.source().text().getBytes(UTF_8)));
        changes.removeIf(change -> !change.isNeeded());
        List<List<String>> commands = isLive() ? commands() : List.of();

        show(running, commands, out);
        if (isDry || !(isAgreed || questions.confirm("Make these changes?", "--yes"))) {
            out.println("Nothing was changed.");
            return isDry ? Main.OK : Main.FAILED;
        }
        boolean hasWorked = apply(commands, out);
        out.println(
                needsReboot
                        ? "\nNow run 'sudo reboot'. Then open:"
                        : !isLive()
                                ? "\nOnce that system runs, open:"
                                : hasWorked ? "\nOpen:" : "\nOnce that is mended, open:");
        for (String host : hosts(listening.getAddress())) {
            out.println("  " + (config.get("tls-cert").isPresent() ? "https://" : "http://") + host + ":"
                    + listening.getPort() + "/");
        }
        return hasWorked ? Main.OK : Main.FAILED;
    }

    private boolean isLive() {
        return root.equals(Path.of("/"));
    }

    /** Unless the option names a host, the page is opened to every network. */
    private String address(ServiceConfig config) {
        if (http != null && !http.matches(":?\\d+")) {
            return http;
        }
        String given = http != null ? http : config.get("http").orElse("127.0.0.1");
        return "0.0.0.0:" + Endpoint.parse(given, HTTP_PORT).getPort();
    }

    private String chooseBoard(String configured, Questions questions, PrintWriter out) throws IOException {
        if (boardName != null || isAgreed) {
            return Objects.requireNonNullElse(boardName, configured);
        }
        Survey survey = Survey.of(root, isLive());
        survey.finds().forEach(find -> out.println("Found " + find));
        out.println("The boards are " + String.join(", ", Profiles.NAMES)
                + ".\nWith bare-pi you add your own wiring on the page.");
        String proposal = Board.SIM.equals(configured) ? survey.profile().orElse("bare-pi") : configured;
        return questions.ask("Board or board file [" + proposal + "]:", "--board", answer -> {
            String chosen = answer.isBlank() ? proposal : answer.strip();
            load(chosen, configured);
            return chosen;
        });
    }

    /** The configuration names a file as seen from its own folder. */
    private Board load(String chosen, String configured) {
        boolean isConfiguredFile = chosen.equals(configured) && !isProfile(chosen);
        return KnownChips.loadBoard(
                isConfiguredFile
                        ? root.resolve(ServiceConfig.FOLDER).resolve(chosen).toString()
                        : chosen);
    }

    /** What the configuration is to name. The service cannot see /home, so a file is copied, with all that it extends. */
    private String install(String chosen, String configured, Board board) throws IOException {
        Path folder = root.resolve(ServiceConfig.FOLDER).toAbsolutePath();
        if (isProfile(chosen) || chosen.equals(configured)) {
            return chosen;
        }
        Path file = Path.of(chosen).toAbsolutePath().normalize();
        if (file.startsWith(folder)) {
            return folder.relativize(file).toString();
        }
        changes.add(new FileChange(folder.resolve("board.yaml"), board.text().getBytes(UTF_8)));
        return "board.yaml";
    }

    /** The board as the service will run it, with what has been added on the page. */
    private Board rewired(Board board, PrintWriter out) {
        Board running = Wirings.peek(root.resolve("var/lib/pilogic"), board, KnownChips::all);
        if (!running.equals(board)) {
            out.println("The wiring that was made on the page stays in use.");
        }
        return running;
    }

    private static boolean isProfile(String name) {
        return Profiles.NAMES.contains(Words.normalize(name));
    }

    private ServiceConfig withPassword(ServiceConfig config, Questions questions) throws IOException {
        boolean hasOne = config.get("admin-password").isPresent();
        Optional<String> hash;
        if (passwordHash != null) {
            Password.parse(passwordHash);
            hash = Optional.of(passwordHash);
        } else if (passwordFile != null) {
            hash = Optional.of(Password.hash(Source.read(passwordFile).line(1)));
        } else if (isAgreed && !hasOne) {
            throw new BadInputException("the page needs a password", "give --password-file or --admin-password");
        } else {
            hash = isAgreed
                    ? Optional.empty()
                    : questions.password(
                            "The admin's password" + (hasOne ? " [as it is]:" : ":"), "--password-file", hasOne);
        }
        return hash.map(given -> config.with("admin-password", given)).orElse(config);
    }

    private void planBoot(Board board, PrintWriter out) throws IOException {
        Optional<Path> file = BootConfig.find(root);
        if (file.isPresent()) {
            FileChange change = new FileChange(
                    file.get(), BootConfig.read(file.get()).fitted(board).bytes());
            needsReboot = change.isNeeded();
            changes.add(change);
        } else if (!new Wiring(board).configLines().isEmpty()) {
            out.println("There is no config.txt here. A Pi would need: "
                    + String.join(" ", new Wiring(board).configLines()));
        }
    }

    private List<List<String>> commands() throws IOException {
        List<List<String>> commands = new ArrayList<>();
        for (String line : Files.readAllLines(root.resolve("etc/group"), StandardCharsets.ISO_8859_1)) {
            List<String> fields = List.of(line.split("[:,]", -1));
            if (GROUPS.contains(fields.get(0)) && !fields.contains("pilogic")) {
                commands.add(List.of("usermod", "--append", "--groups", fields.get(0), "pilogic"));
            }
        }
        if (Files.notExists(root.resolve("sys/class/i2c-dev"))) {
            commands.add(List.of("modprobe", "i2c-dev"));
        }
        if (!needsReboot) {
            commands.add(List.of("systemctl", "restart", "pilogic"));
        }
        return commands;
    }

    private void show(Board board, List<List<String>> commands, PrintWriter out) {
        out.println("\nBoard " + board.name() + (board.isSimulated() ? " (simulated)" : ""));
        if (isLive()) {
            // Lines that the running controller holds are free once it has been restarted.
            Stream.concat(Checkup.of(board).stream(), Stream.of(Checkup.ofClock()))
                    .filter(finding -> finding.verdict() != Checkup.Verdict.OK
                            && !finding.text().contains("'pilogic' holds it"))
                    .forEach(finding -> DoctorCommand.print(finding, out));
        }
        out.println();
        changes.forEach(change -> change.show(out));
        commands.forEach(command -> out.println("Run: " + String.join(" ", command)));
        if (isLive() && !needsReboot) {
            out.println("The restart stops the controller for some seconds, with its outputs safe.");
        }
    }

    private boolean apply(List<List<String>> commands, PrintWriter out) throws IOException, InterruptedException {
        for (FileChange change : changes) {
            change.apply().ifPresent(backup -> out.println("The old file is kept as " + backup));
        }
        boolean hasWorked = true;
        for (List<String> command : commands) {
            String failure;
            try {
                Process process =
                        new ProcessBuilder(command).redirectErrorStream(true).start();
                String output = new String(process.getInputStream().readAllBytes(), UTF_8);
                failure = process.waitFor() == 0 ? null : output.strip();
            } catch (IOException missing) {
                failure = missing.getMessage();
            }
            if (failure != null) {
                spec.commandLine().getErr().println("error: '" + String.join(" ", command) + "' failed: " + failure);
                hasWorked = false;
            }
        }
        return hasWorked;
    }

    private List<String> hosts(InetAddress listening) throws IOException {
        if (!listening.isAnyLocalAddress()) {
            return List.of(
                    listening instanceof Inet4Address
                            ? listening.getHostAddress()
                            : "[" + listening.getHostAddress() + "]");
        }
        Path named = root.resolve(isLive() ? "proc/sys/kernel/hostname" : "etc/hostname");
        List<String> hosts = new ArrayList<>(
                List.of((Files.exists(named) ? Files.readString(named).strip() : "raspberrypi") + ".local"));
        if (isLive()) {
            NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
                    .forEach(address -> hosts.add(address.getHostAddress()));
        }
        return hosts;
    }
}
