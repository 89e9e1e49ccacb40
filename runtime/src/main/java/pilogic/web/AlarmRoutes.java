package pilogic.web;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Scalars;
import pilogic.control.Alarm;
import pilogic.control.Controller;
import pilogic.hal.Internal;
import pilogic.notify.Entry;
import pilogic.notify.Notifier;

/** The alarm list, its acknowledgement, and the test of those who are told. */
@Internal
public final class AlarmRoutes extends RouteGroup {
    private final Controller controller;
    private final Notifier notifier;

    public AlarmRoutes(Controller controller, Notifier notifier) {
        this.controller = controller;
        this.notifier = notifier;
    }

    @Override
    void addTo(Routes routes, WorkerRoutes worker) {
        routes.addPaced("/api/alarms", Access.VIEWER, this::list);
        routes.add("POST", "/api/alarms/acknowledge", Access.RESIDENT, this::acknowledge);
        routes.add("POST", "/api/alarms/test", Access.OPERATOR, request -> {
            List<Notifier.Trial> trials = notifier.test();
            return Reply.json(Json.object("ok", trials.stream().allMatch(Notifier.Trial::ok), "receivers", trials));
        });
    }

    private Reply list(Request request) {
        List<Object> alarms = notifier.entries().stream()
                .sorted(Comparator.comparingLong(Entry::id).reversed())
                .map(AlarmRoutes::describe)
                .toList();
        return Reply.json(Json.object(
                "zone",
                controller.snapshot().zone(),
                "alarms",
                alarms,
                "receivers",
                request.access().includes(Access.OPERATOR) ? notifier.receivers() : null));
    }

    private static Object describe(Entry entry) {
        return Json.object(
                "id", entry.id(),
                "kind", entry.kind(),
                "text", entry.text(),
                "active", entry.isActive(),
                "came", entry.came(),
                "went", entry.isActive() ? null : entry.went(),
                "acknowledged", entry.acknowledged() == 0 ? null : entry.acknowledged());
    }

    /** With ids, a page acknowledges what it has shown, and not what came a moment later. */
    private Reply acknowledge(Request request) {
        Optional<Set<Long>> ids = request.query("id").map(AlarmRoutes::ids);
        Predicate<Entry> isChosen =
                entry -> ids.map(given -> given.contains(entry.id())).orElse(true);
        List<Entry> chosen = notifier.entries().stream().filter(isChosen).toList();
        if (ids.isPresent() && chosen.isEmpty()) {
            throw new Refusal(404, "the alarm list has no such entry");
        }
        if (ids.isEmpty()
                || chosen.stream()
                        .filter(Entry::isActive)
                        .flatMap(entry -> entry.subjects().stream())
                        .anyMatch(Alarm::mayBePast)) {
            controller.acknowledge();
        }
        Optional<String> unsaved = notifier.acknowledge(isChosen)
                .filter(why -> controller.unsaved().isEmpty());
        return Reply.json(ChangeReply.saving(
                controller,
                unsaved.map(why -> "the acknowledgement is not saved: " + why).stream()
                        .toList()));
    }

    private static Set<Long> ids(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(id -> Scalars.integer(id, 1, Integer.MAX_VALUE))
                .collect(Collectors.toSet());
    }
}
