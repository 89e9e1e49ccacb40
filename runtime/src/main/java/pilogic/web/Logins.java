package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.util.Base64;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks passwords, of which each is one role's, and slows guesses down. */
final class Logins {
    private static final int FREE_GUESSES = 5;
    private static final long LONGEST_PAUSE_SECONDS = 60;
    private static final long MEMORY_NS = TimeUnit.MINUTES.toNanos(15);
    private static final int MAX_CLIENTS = 4096;

    private record Guesses(int count, long lastNs) {}

    private final Map<Access, Password> passwords;
    private final LongSupplier clockNs;
    private final Map<InetAddress, Guesses> guesses = new ConcurrentHashMap<>();

    Logins(Map<Access, Password> passwords, LongSupplier clockNs) {
        this.passwords = passwords;
        this.clockNs = clockNs;
    }

    boolean areNeeded() {
        return !passwords.isEmpty();
    }

    /** By HTTP Basic, whatever the user name. */
    Access accessOf(InetAddress client, @Nullable String authorization) {
        return areNeeded()
                ? passwordIn(authorization).map(given -> roleOf(client, given)).orElse(Access.ANYONE)
                : Access.ADMIN;
    }

    Access roleOf(InetAddress client, String given) {
        // The right password waits too, or a quick answer would tell it from the wrong ones.
        refuseWhilePaused(client);
        Access known = find(password -> password.wasAccepted(given));
        return known == Access.ANYONE ? check(client, given) : known;
    }

    /** One at a time, so that guesses side by side gain nothing and take one core at most. */
    private synchronized Access check(InetAddress client, String given) {
        refuseWhilePaused(client);
        Access access = find(password -> password.wasAccepted(given) || password.accepts(given));
        if (access == Access.ANYONE) {
            long nowNs = clockNs.getAsLong();
            guesses.values().removeIf(old -> nowNs - old.lastNs > MEMORY_NS);
            if (guesses.size() < MAX_CLIENTS || guesses.containsKey(client)) {
                guesses.merge(client, new Guesses(1, nowNs), (old, next) -> new Guesses(old.count + 1, nowNs));
            }
        }
        return access;
    }

    private Access find(Predicate<Password> fits) {
        return passwords.keySet().stream()
                .sorted(Comparator.reverseOrder())
                .filter(role -> fits.test(passwords.get(role)))
                .findFirst()
                .orElse(Access.ANYONE);
    }

    private void refuseWhilePaused(InetAddress client) {
        Guesses made = guesses.get(client);
        if (made == null || made.count < FREE_GUESSES) {
            return;
        }
        long pause = Math.min(LONGEST_PAUSE_SECONDS, 1L << Math.min(10, made.count - FREE_GUESSES));
        long left = pause - TimeUnit.NANOSECONDS.toSeconds(clockNs.getAsLong() - made.lastNs);
        if (left > 0) {
            throw new Refusal(429, "too many wrong passwords: try again in " + left + " s");
        }
    }

    private static Optional<String> passwordIn(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, "Basic ", 0, 6)) {
            return Optional.empty();
        }
        try {
            String both = new String(
                    Base64.getDecoder().decode(authorization.substring(6).strip()), UTF_8);
            return Optional.of(both.substring(both.indexOf(':') + 1));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
