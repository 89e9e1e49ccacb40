package pilogic.notify;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;

/**
 * What is sent.
 *
 * @param id the same at each attempt, so that a receiver can tell a repetition
 * @param time when it happened, in the controller's zone, as in ISO 8601
 * @param title names the controller
 */
record Notice(String id, Notice.Sort sort, String time, String title, String text) {
    enum Sort {
        ALARM,
        CLEARED,
        MESSAGE,
        RESTART,
        SUMMARY,
        TEST;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

    /** At three bytes a character it still fits ntfy's 4096. */
    static final int MAX_TEXT = 1200;

    static Notice of(Sort sort, String time, String title, String text) {
        return new Notice(
                UUID.randomUUID().toString(),
                sort,
                time,
                cut(title.replaceAll("\\p{Cc}", " "), 80),
                cut(text, MAX_TEXT));
    }

    /** The text, with who tells it and when: it may arrive late, and beside other controllers' notices. */
    String whole() {
        return text + "\n(" + title + ", " + time.replace('T', ' ').substring(0, 19) + ")";
    }

    static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, length - (Character.isLowSurrogate(text.charAt(length - 1)) ? 2 : 1)) + "…";
    }
}
