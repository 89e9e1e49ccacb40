package pilogic.store;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a {@link State} is kept. Replacing a file costs a journalling file system some twenty blocks, so a state that
 * changes often goes to two quick copies in turn, which are overwritten where they lie. Saves are numbered, and the
 * highest number counts.
 */
final class StateFiles {
    private static final String KIND = "state";
    private static final Pattern NUMBER = Pattern.compile("save\t(\\d{1,18})\n");

    private record Save(long number, String text) {
        static Save of(String stored) {
            Matcher line = NUMBER.matcher(stored);
            return line.lookingAt()
                    ? new Save(Long.parseLong(line.group(1)), stored.substring(line.end()))
                    : new Save(0, stored);
        }
    }

    private final SealedFile main;
    private final List<SealedFile> quick;
    private final Consumer<String> report;

    /** Negative until the files have been read. */
    private long latest = -1;

    private boolean hasMain;

    StateFiles(Disk disk, String name, Consumer<String> report) {
        this.report = report;
        main = new SealedFile(disk, KIND, name);
        quick = List.of(new SealedFile(disk, KIND, name + ".quick-0"), new SealedFile(disk, KIND, name + ".quick-1"));
    }

    /** Quick copies alone count for nothing: they may be of any age, and from before a STOP. */
    State read() {
        Optional<Save> best = main.read(report).map(Save::of);
        hasMain = best.isPresent();
        latest = best.map(Save::number).orElse(0L);
        for (SealedFile copy : quick) {
            Optional<Save> save = copy.read(report).map(Save::of).filter(found -> found.number > latest);
            latest = save.map(Save::number).orElse(latest);
            best = best.map(save::orElse);
        }
        return best.map(save -> State.parse(save.text.stripTrailing())).orElse(State.FRESH);
    }

    /** As of the last read or write. */
    boolean exists() {
        return hasMain;
    }

    void write(State now, boolean hasNewMode) throws IOException {
        latest = next();
        if (hasNewMode || !hasMain) {
            main.writeBoth(numbered(latest, now));
        } else {
            main.write(numbered(latest, now));
        }
        hasMain = true;
    }

    /** Leaves the newer copy alone, also when it is tried again after a failure. */
    void writeQuickly(State now) throws IOException {
        long number = next();
        quick.get((int) (number % 2)).overwrite(numbered(number, now));
        latest = number;
    }

    private long next() {
        if (latest < 0) {
            read();
        }
        return latest + 1;
    }

    private static String numbered(long number, State state) {
        return "save\t" + number + "\n" + state.text();
    }
}
