package pilogic.recorder;

import java.util.List;
import pilogic.hal.Internal;
import pilogic.language.Language;

/**
 * Why a signal has its value.
 *
 * @param at the local time of the scan that is explained
 * @param summary one sentence: its value, and since when
 * @param events what led to its last change, earliest first, ending with that change
 * @param holders what keeps it as it is now: a tree, written out with the signal itself first
 */
public record Explanation(String at, String summary, List<Event> events, List<Holder> holders) {
    /**
     * A change of one signal.
     *
     * @param at local time
     * @param note why it changed then, if the event before it does not say all; else empty
     */
    public record Event(String at, String signal, String label, String change, String note) {}

    /**
     * A signal as it is now.
     *
     * @param pin where it arrives at the holder above it, such as trg or not r
     * @param since local time, or "before" and the time back to which it was looked for
     */
    public record Holder(int depth, String pin, String signal, String label, String value, String since, String note) {}

    public String text() {
        return text(Language.ENGLISH);
    }

    /** @param language the one in which it was explained */
    @Internal
    public String text(Language language) {
        StringBuilder text = new StringBuilder(summary).append('\n');
        if (!events.isEmpty()) {
            text.append("\n" + language.say("What happened") + ":\n");
        }
        for (Event event : events) {
            text.append("  " + event.at + "  " + event.label + " " + event.change + noted(event.note) + "\n");
        }
        text.append("\n" + language.say("What holds it now") + ":\n");
        for (Holder holder : holders) {
            text.append("  ".repeat(holder.depth + 1) + (holder.pin.isEmpty() ? "" : holder.pin + " <- "));
            text.append(language.say("{0} is {1} since {2}", holder.label, holder.value, holder.since)
                    + noted(holder.note) + "\n");
        }
        return text.toString();
    }

    private static String noted(String note) {
        return note.isEmpty() ? "" : ": " + note;
    }
}
