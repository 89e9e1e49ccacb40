package pilogic.panel;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;

/** Says who may reach the program from the keys, and slows guesses down. One thread at a time may use it. */
@Internal
public final class PanelLock {
    static final int MAX_LENGTH = 32;
    private static final int FREE_GUESSES = 3;
    private static final long FIRST_PAUSE_SECONDS = 5;
    private static final long LONGEST_PAUSE_SECONDS = 300;

    private final boolean isOpen;
    private final @Nullable Predicate<String> password;
    private final LongSupplier clockNs;
    private int guesses;
    private long guessedNs;

    private PanelLock(boolean isOpen, @Nullable Predicate<String> password, LongSupplier clockNs) {
        this.isOpen = isOpen;
        this.password = password;
        this.clockNs = clockNs;
    }

    public static PanelLock open() {
        return new PanelLock(true, null, () -> 0);
    }

    public static PanelLock shut() {
        return new PanelLock(false, null, () -> 0);
    }

    /** @param clockNs not the wall clock, which the keys can set */
    public static PanelLock with(Predicate<String> password, LongSupplier clockNs) {
        return new PanelLock(false, password, clockNs);
    }

    /** Refuses a password that six keys cannot enter. */
    public static void checkEnterable(String password) {
        if (!password.matches("[ -~]{0," + MAX_LENGTH + "}") || password.endsWith(" ")) {
            throw new BadInputException(
                    "the panel's keys cannot enter this password",
                    "use up to " + MAX_LENGTH + " ASCII characters, with no space at the end; capitals are quickest");
        }
    }

    boolean isOpen() {
        return isOpen;
    }

    boolean hasPassword() {
        return password != null;
    }

    /** The seconds until the next guess is looked at. */
    long pause() {
        if (guesses < FREE_GUESSES) {
            return 0;
        }
        long whole = Math.min(LONGEST_PAUSE_SECONDS, FIRST_PAUSE_SECONDS << Math.min(10, guesses - FREE_GUESSES));
        return Math.max(0, whole - TimeUnit.NANOSECONDS.toSeconds(clockNs.getAsLong() - guessedNs));
    }

    /** The right password waits out a pause too, or guessing could go on through it. */
    boolean opensTo(String given) {
        if (password == null || pause() > 0) {
            return false;
        }
        boolean isRight = password.test(given);
        guesses = isRight ? 0 : guesses + 1;
        guessedNs = clockNs.getAsLong();
        return isRight;
    }
}
