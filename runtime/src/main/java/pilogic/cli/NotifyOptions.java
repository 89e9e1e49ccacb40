package pilogic.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Times;
import pilogic.control.Plc;
import pilogic.language.Language;
import pilogic.notify.Heartbeat;
import pilogic.notify.Notifier;
import pilogic.notify.Receiver;
import pilogic.notify.SecretUrl;
import pilogic.store.Disk;

/** The options of {@code run} that say who is told. Each is also a key of the configuration file. */
final class NotifyOptions {
    @Option(
            names = "--notify",
            paramLabel = "URL",
            description =
                    "Send alarms to http(s)://HOST/PATH as JSON, ntfy(s)://HOST/TOPIC or smtp(s)://HOST?to=ADDRESS. Repeatable.")
    private List<String> notify = new ArrayList<>();

    @Option(names = "--heartbeat", paramLabel = "URL", description = "Call this URL regularly while the scan lives.")
    private @Nullable String heartbeat;

    @Option(names = "--heartbeat-every", paramLabel = "T", description = "The heartbeat's period; default: 1m.")
    private @Nullable String heartbeatEvery;

    private final List<Receiver> receivers = new ArrayList<>();
    private Optional<SecretUrl> pulse = Optional.empty();
    private long period = Heartbeat.USUAL_PERIOD;

    /** Options given as flags win. */
    void configure(Fields config) {
        Problems problems = config.problems();
        List<String> written = texts(config, "notify");
        List<String> urls = notify.isEmpty() ? written : notify;
        if (urls.size() > Notifier.MAX_RECEIVERS) {
            problems.error(null, "notify: there can be at most " + Notifier.MAX_RECEIVERS + " receivers");
        }
        for (int i = 0; i < urls.size(); i++) {
            discreetly(
                            urls.size() == 1 ? "notify" : "notify, number " + (i + 1),
                            urls.get(i),
                            Receiver::parse,
                            problems)
                    .ifPresent(receivers::add);
        }
        Optional<String> url = config.text("heartbeat").filter(text -> !text.isBlank());
        pulse = Optional.ofNullable(heartbeat)
                .or(() -> url)
                .flatMap(text -> discreetly("heartbeat", text, SecretUrl::ofWeb, problems));
        period = DoorOptions.setting(
                        config, "heartbeat-every", heartbeatEvery, text -> Times.parse(text, Times.SECOND, Times.DAY))
                .orElse(period);
    }

    /** Each part is handed over as it starts, to be closed later. */
    Notifier open(Plc plc, Disk disk, Language language, Consumer<AutoCloseable> opened) {
        Notifier notifier = new Notifier(plc, disk, receivers, language, DoorOptions.hostName());
        opened.accept(notifier);
        pulse.ifPresent(
                address -> opened.accept(new Heartbeat(() -> plc.snapshot().count(), address, period)));
        return notifier;
    }

    private static List<String> texts(Fields config, String key) {
        return config.items(key).stream()
                .flatMap(item -> config.problems().attempt(null, item::text).stream())
                .toList();
    }

    /** An error with a position would quote the file's line, and the secret in it. */
    private static <T> Optional<T> discreetly(String what, String url, Function<String, T> parser, Problems problems) {
        try {
            return Optional.of(parser.apply(url));
        } catch (BadInputException bad) {
            bad.problems().forEach(problem -> problems.error(null, what + ": " + problem.message(), problem.hint()));
            return Optional.empty();
        }
    }
}
