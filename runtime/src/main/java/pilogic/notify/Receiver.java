package pilogic.notify;

import pilogic.hal.Internal;

/** Someone to tell. */
@Internal
public abstract class Receiver {
    static final int CONNECT_MILLIS = 5000;
    static final int ANSWER_MILLIS = 25_000;

    final SecretUrl address;

    Receiver(SecretUrl address) {
        this.address = address;
    }

    public static Receiver parse(String url) {
        SecretUrl address = SecretUrl.parse(url, "https", "http", "ntfys", "ntfy", "smtps", "smtp");
        if (address.scheme.startsWith("smtp")) {
            return Mailbox.at(address);
        }
        // Its public server would show the JSON as the text.
        return address.scheme.startsWith("ntfy") || address.host.equalsIgnoreCase("ntfy.sh")
                ? new Ntfy(address)
                : new Webhook(address);
    }

    /** Makes one attempt, and waits for the answer. */
    abstract AttemptResult send(Notice notice);
}
