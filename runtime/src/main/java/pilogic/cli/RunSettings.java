package pilogic.cli;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pilogic.boards.Board;
import pilogic.boards.Profiles;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;
import pilogic.boards.yaml.Yaml;
import pilogic.control.Options;
import pilogic.language.Language;
import pilogic.program.Program;
import pilogic.text.Programs;
import pilogic.web.Password;
import pilogic.web.Tls;
import pilogic.web.WebSettings;

/** What {@code run} is told, by flags and by the configuration file. Each flag is a key there too, and wins over it. */
final class RunSettings {
    private static final int HTTP_PORT = 8080;

    @Parameters(arity = "0..1", paramLabel = "PROGRAM", description = "By default the stored one, else a demo.")
    private @Nullable Path program;

    @Option(names = "--board", paramLabel = "NAME|FILE", description = "By default sim, which switches nothing.")
    private @Nullable String board;

    @Option(names = "--rehearse", description = "Runs the board with simulated terminals, on any machine.")
    private boolean rehearses;

    @Option(names = "--http", paramLabel = "HOST:PORT", description = "By default 127.0.0.1:8080.")
    private @Nullable String http;

    @Option(names = "--state", paramLabel = "DIR", description = "Where the program and its state outlive a power cut.")
    private @Nullable Path state;

    @Option(names = "--cycle", paramLabel = "T", description = "A scan period in place of the program's, 1ms to 1h.")
    private @Nullable String cycle;

    @Option(names = "--config", paramLabel = "FILE", description = "A YAML file with these options as its keys.")
    private @Nullable Path config;

    @Option(names = "--watch", description = "Swaps the program in whenever its file changes.")
    private boolean watches;

    @Option(names = "--boot", paramLabel = "DIR", description = "A folder whose pilogic.yaml or .lsc is taken once.")
    private @Nullable Path boot;

    @Option(names = "--save-every", paramLabel = "T", description = "How often running times are saved; by default 1m.")
    private @Nullable String saveEvery;

    @Option(names = "--priority", paramLabel = "N", description = "Real-time priority of the scan thread, 1 to 99.")
    private @Nullable String priority;

    @Option(names = "--watchdog", paramLabel = "DEVICE", description = "A hardware watchdog to feed: /dev/watchdog.")
    private @Nullable Path watchdog;

    @Option(names = "--trust-clock", description = "Takes the system's clock as right, without NTP or an RTC.")
    private boolean trustsClock;

    @Option(names = "--log-level", paramLabel = "LEVEL", description = "error, warn, info or debug; by default info.")
    private @Nullable String logLevel;

    @Option(names = "--log-config", paramLabel = "FILE", description = "A Logback file of your own.")
    private @Nullable Path logConfig;

    @Option(names = "--admin-password", paramLabel = "HASH", description = "From 'pilogic password'.")
    private @Nullable String adminPassword;

    @Option(names = "--operator-password", paramLabel = "HASH", description = "Operates, but cannot see the program.")
    private @Nullable String operatorPassword;

    @Option(names = "--resident-password", paramLabel = "HASH", description = "Uses Home, but cannot stop the plant.")
    private @Nullable String residentPassword;

    @Option(names = "--viewer-password", paramLabel = "HASH", description = "Only watches.")
    private @Nullable String viewerPassword;

    @Option(names = "--panel-password", paramLabel = "HASH", description = "Lets the panel's keys edit the program.")
    private @Nullable String panelPassword;

    @Option(names = "--language", paramLabel = "CODE", description = "Of the display and of notices: en, de or es.")
    private @Nullable String language;

    @Option(names = "--http-name", paramLabel = "NAME", description = "A further host name that browsers may use.")
    private List<String> httpNames = new ArrayList<>();

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "A certificate chain in PEM form, for HTTPS.")
    private @Nullable Path tlsCertificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key.")
    private @Nullable Path tlsKey;

    /**
     * All of it, checked.
     *
     * @param given the program on the command line, which always runs
     * @param configured the program in the configuration, which is taken whenever it has changed
     */
    record Plan(
            Optional<Path> given,
            Optional<Path> configured,
            Optional<Path> boot,
            boolean watches,
            Board board,
            Optional<Path> state,
            Options options,
            WebSettings web,
            Optional<Password> panelPassword,
            LogSettings log) {
        Plan on(Board other) {
            return new Plan(given, configured, boot, watches, other, state, options, web, panelPassword, log);
        }

        Language language() {
            return web.household().language();
        }
    }

    Plan resolve(DoorOptions doors) {
        Problems problems = new Problems();
        Fields file = new Fields(document(problems), "the configuration", problems);
        file.format(1);
        Optional<Path> configured = path(null, "program", file);
        Optional<Path> bootFolder = path(boot, "boot", file);
        Optional<Path> stateFolder = path(state, "state", file);
        boolean isWatching = file.optional("watch", Scalars::bit).orElse(false) || watches;
        Optional<Board> chosen = board(file);
        Options options = options(file);
        boolean isRehearsal = file.optional("rehearse", Scalars::bit).orElse(false) || rehearses;
        Board found = chosen.map(real -> isRehearsal ? real.rehearsed() : real).orElseGet(Board::sim);
        Optional<Path> folder =
                stateFolder.or(() -> found.isSimulated() ? Optional.empty() : Optional.of(LastBoard.usualFolder()));
        Optional<WebSettings> web = web(file, folder);
        Optional<Password> panel = value(panelPassword, "panel-password", file, Password::parse);
        Level level = value(logLevel, "log-level", file, text -> Scalars.choice(text, Level.class))
                .orElse(Level.INFO);
        Optional<Path> logback = path(logConfig, "log-config", file);
        logback.ifPresent(own -> problems.check(null, () -> Source.read(own)));
        problems.check(null, () -> doors.configure(file));
        file.finish();
        if (isWatching && program == null && configured.isEmpty()) {
            problems.error(null, "--watch needs a program file to watch");
        }
        problems.throwIfErrors();
        return new Plan(
                Optional.ofNullable(program),
                configured,
                bootFolder,
                isWatching,
                found,
                folder,
                options,
                web.orElseThrow(),
                panel,
                new LogSettings(level, folder, logback));
    }

    private Node document(Problems problems) {
        Source source = config == null ? new Source("", "") : Source.read(config);
        if (config != null && source.text().replace('\0', ' ').isBlank()) {
            // A power cut leaves such a file, and taking it for the defaults would start a demo in the plant's place.
            throw new BadInputException(config + " is empty", "restore it; for the defaults, put a comment into it");
        }
        List<Node> documents = config == null ? List.of() : Yaml.documents(source, problems);
        if (documents.size() > 1) {
            problems.error(documents.get(1).position(), "a second document begins here", "remove the '---' line");
        }
        return documents.isEmpty() ? new Node.Scalar(new Position(source, 1, 1), "") : documents.get(0);
    }

    private Optional<Board> board(Fields file) {
        Optional<String> named = file.optional(
                "board", text -> isProfile(text) ? text : beside(text).toString());
        return Optional.ofNullable(board)
                .or(() -> named)
                .flatMap(name -> file.problems().attempt(null, () -> KnownChips.loadBoard(name)));
    }

    private static boolean isProfile(String text) {
        return Board.SIM.equalsIgnoreCase(text) || Profiles.NAMES.contains(Words.normalize(text));
    }

    private Options options(Fields file) {
        return new Options(
                value(cycle, "cycle", file, Program::parseCycle),
                value(saveEvery, "save-every", file, text -> Times.parse(text, Times.SECOND, Times.DAY))
                        .orElse(Options.DEFAULT_SAVE_EVERY),
                value(priority, "priority", file, text -> (int) Scalars.integer(text, 0, 99))
                        .orElse(0),
                file.optional("trust-clock", Scalars::bit).orElse(false) || trustsClock,
                Optional.ofNullable(System.getenv("NOTIFY_SOCKET")),
                path(watchdog, "watchdog", file));
    }

    private Optional<WebSettings> web(Fields file, Optional<Path> folder) {
        InetSocketAddress address = value(http, "http", file, text -> Endpoint.parse(text, HTTP_PORT))
                .orElseGet(() -> Endpoint.parse("127.0.0.1", HTTP_PORT));
        List<String> names = new ArrayList<>(httpNames);
        file.items("http-name")
                .forEach(name ->
                        file.problems().attempt(name.position(), name::text).ifPresent(names::add));
        Optional<Password> admin = value(adminPassword, "admin-password", file, Password::parse);
        Optional<Password> operator = value(operatorPassword, "operator-password", file, Password::parse);
        WebSettings.Household household = new WebSettings.Household(
                value(residentPassword, "resident-password", file, Password::parse),
                value(viewerPassword, "viewer-password", file, Password::parse),
                value(language, "language", file, Language::parse).orElse(Language.ENGLISH),
                folder);
        Optional<Path> certificate = path(tlsCertificate, "tls-cert", file);
        Optional<Path> key = path(tlsKey, "tls-key", file);
        if (certificate.isPresent() != key.isPresent()) {
            file.problems().error(null, "TLS needs both tls-cert and tls-key");
        }
        if (file.problems().hasErrors()) {
            return Optional.empty();
        }
        return file.problems()
                .attempt(
                        null,
                        () -> new WebSettings(
                                address,
                                names,
                                admin,
                                operator,
                                certificate.map(chain -> Tls.forServer(chain, key.orElseThrow())),
                                household));
    }

    private static <T> Optional<T> value(@Nullable String flag, String key, Fields file, Function<String, T> parser) {
        Optional<T> configured = file.optional(key, parser);
        if (flag == null) {
            return configured;
        }
        try {
            return Optional.of(parser.apply(flag));
        } catch (BadInputException bad) {
            bad.problems()
                    .forEach(problem ->
                            file.problems().error(null, "--" + key + ": " + problem.message(), problem.hint()));
            return Optional.empty();
        }
    }

    private Optional<Path> path(@Nullable Path flag, String key, Fields file) {
        Optional<Path> configured = file.optional(key, this::beside);
        return flag == null ? configured : Optional.of(flag);
    }

    private Path beside(String path) {
        if (path.isBlank()) {
            throw new BadInputException("a path is missing here");
        }
        return Source.resolve(config == null ? Path.of("") : Programs.folderOf(config), path);
    }
}
