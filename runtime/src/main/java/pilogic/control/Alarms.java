package pilogic.control;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import pilogic.hal.Internal;

/** What the parts of a controller have to complain of, one line for each subject. Any thread may call it. */
public final class Alarms {
    private final Map<String, String> bySubject = new ConcurrentSkipListMap<>();

    private volatile Supplier<List<Alarm>> everything = this::raised;

    public void raise(String subject, String text) {
        bySubject.put(subject, text);
    }

    public void clear(String subject) {
        bySubject.remove(subject);
    }

    /** All that is wrong now: what has been raised here, and what the scan, the board and the store tell. */
    @Internal
    public List<Alarm> present() {
        return everything.get();
    }

    void presentWith(Supplier<List<Alarm>> reporter) {
        everything = reporter;
    }

    List<Alarm> raised() {
        return bySubject.entrySet().stream()
                .map(entry -> new Alarm(entry.getKey(), entry.getValue()))
                .toList();
    }
}
