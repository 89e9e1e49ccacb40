package pilogic.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import pilogic.boards.Board;
import pilogic.hal.Internal;

/** One board's files in a state folder. Each board has its own, so that the simulator never seeds real hardware. */
public final class Store {
    public static final String BOARD_FILE = "board.yaml";
    private static final int HISTORY = 20;
    private static final String DROPPED = ".dropped";

    // Empty files that outlive the loss of what they tell of, so that a used folder is never taken for a new one.
    private static final String HAS_SAVED = ".used";
    private static final String HAS_PROGRAM = ".loaded";

    private final Disk disk;
    private volatile Board board;
    private final String prefix;
    private final String historyPrefix;
    private final StateFiles state;
    private final SealedFile program;
    private final SealedFile taken;
    private final List<String> damage = new CopyOnWriteArrayList<>();

    public Store(Disk disk, Board board) {
        this.disk = disk;
        this.board = board;
        String name = board.name().replaceAll("[^A-Za-z0-9_-]", "_");
        prefix = name.substring(0, Math.min(40, name.length())) + "-" + Seal.checksum(board.identity());
        historyPrefix = prefix + ".history-";
        state = new StateFiles(disk, prefix + ".state", damage::add);
        program = new SealedFile(disk, "program", prefix + ".program");
        taken = new SealedFile(disk, "taken", prefix + ".taken");
    }

    /** Names a text: two that differ get different names, all but surely. */
    public static String revisionOf(String text) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        // In pieces, since a text may have megabytes. No piece ends within a character.
        for (int from = 0, to; from < text.length(); from = to) {
            to = Math.min(text.length(), from + 8192);
            to += to < text.length() && Character.isLowSurrogate(text.charAt(to)) ? 1 : 0;
            byte[] piece = text.substring(from, to).getBytes(UTF_8);
            first.update(piece);
            second.update(piece);
        }
        return HexFormat.of().toHexDigits((int) first.getValue())
                + HexFormat.of().toHexDigits((int) second.getValue());
    }

    public static String describe(IOException failure) {
        return failure.getMessage() + (failure instanceof AccessDeniedException ? ": permission denied" : "");
    }

    /** What has been found damaged since the start. */
    public List<String> damage() {
        return damage;
    }

    public State readState() {
        return state.read();
    }

    /** After {@link #readState}: whether there was a state once, and is none now. */
    @Internal
    public boolean hasLostState() {
        return !state.exists() && has(HAS_SAVED, ".state");
    }

    /** Whether a state file is there, and known to be expected. */
    @Internal
    public boolean hasSavedState() {
        return state.exists() && has(HAS_SAVED);
    }

    public void writeState(State now, boolean hasNewMode) throws IOException {
        state.write(now, hasNewMode);
        mark(HAS_SAVED);
    }

    @Internal
    public void requireWritable() throws IOException {
        disk.requireWritable();
    }

    /** For changed values that follow a {@link #writeState}. It spares the disk, but a power cut may raise an alarm. */
    public void writeStateQuickly(State now) throws IOException {
        state.writeQuickly(now);
    }

    public Optional<String> readProgram() {
        return program.read(damage::add);
    }

    /** Whether a program has ever been stored, whatever has become of it. */
    @Internal
    public boolean hadProgram() {
        return has(HAS_PROGRAM, ".program", ".history-");
    }

    /** For when the stored program is lost: the newest of the history is the same one. */
    @Internal
    public Optional<String> recoverProgram() {
        try {
            List<Integer> numbers = history();
            Optional<String> text = numbers.isEmpty() ? Optional.empty() : readEarlier(numbers.get(0));
            text.ifPresent(found -> damage.add("the stored program was lost, and has been taken from the history"));
            return text;
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Makes this the stored program, and the newest of the history. */
    public void writeProgram(String text) throws IOException {
        writeProgram(text, Kept.NOTHING);
    }

    /** @param dropped what the program before it had and this one has not, which a rollback brings back */
    @Internal
    public synchronized void writeProgram(String text, Kept dropped) throws IOException {
        List<Integer> numbers = history();
        int newest = numbers.isEmpty() ? 0 : numbers.get(0);
        writeDropped(dropped);
        if (!Optional.of(text).equals(readProgram())) {
            program.writeBoth(text);
        }
        if (!Optional.of(text).equals(readEarlier(newest))) {
            SealedFile.replace(disk, historyPrefix + (newest + 1), Seal.close("program", text));
            for (int old : numbers.subList(Math.min(HISTORY - 1, numbers.size()), numbers.size())) {
                disk.delete(historyPrefix + old);
                disk.delete(historyPrefix + old + DROPPED);
            }
        }
        mark(HAS_PROGRAM);
    }

    /** Keeps them with the newest program of the history. */
    @Internal
    public synchronized void writeDropped(Kept dropped) throws IOException {
        List<Integer> numbers = history();
        if (!dropped.equals(Kept.NOTHING) && !numbers.isEmpty()) {
            Kept all = dropped.over(readDropped(numbers.get(0)));
            SealedFile.replace(
                    disk,
                    historyPrefix + numbers.get(0) + DROPPED,
                    Seal.close("dropped", State.of(all).text()));
        }
    }

    /** What has been dropped since this earlier program last ran. Of a value that was dropped twice, the first. */
    @Internal
    public Kept droppedSince(String text) throws IOException {
        Kept all = Kept.NOTHING;
        for (int number : history()) {
            all = readDropped(number).over(all);
            if (readEarlier(number).filter(text::equals).isPresent()) {
                return all;
            }
        }
        return Kept.NOTHING;
    }

    /** The numbers of the programs that have run, the newest first. */
    public List<Integer> history() throws IOException {
        return disk.names().stream()
                .filter(name -> name.startsWith(historyPrefix))
                .map(name -> name.substring(historyPrefix.length()))
                .filter(number -> number.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    public Optional<String> readEarlier(int number) throws IOException {
        return disk.read(historyPrefix + number).flatMap(bytes -> Seal.open("program", bytes));
    }

    /** The revisions of the files that are taken only once, as they were when last seen. */
    public Set<String> readTaken() {
        return taken.read(damage::add)
                .map(text -> Set.copyOf(text.lines().toList()))
                .orElse(Set.of());
    }

    public void writeTaken(Set<String> revisions) throws IOException {
        taken.writeBoth(String.join("\n", revisions));
    }

    /** Leaves the board where {@code pilogic safe} finds it. */
    public synchronized void writeBoard() throws IOException {
        LastBoards.write(board, disk);
    }

    /** The same board has other wiring now. */
    void rewire(Board next) throws IOException {
        board = next;
        writeBoard();
    }

    private Kept readDropped(int number) throws IOException {
        return disk.read(historyPrefix + number + DROPPED)
                .flatMap(bytes -> Seal.open("dropped", bytes))
                .map(text -> State.parse(text).kept())
                .orElse(Kept.NOTHING);
    }

    /** Whether one of this board's files begins with one of these. A file that was never finished does not count. */
    private boolean has(String... beginnings) {
        try {
            return disk.names().stream()
                    .anyMatch(name -> !name.endsWith(".new")
                            && Stream.of(beginnings).anyMatch(each -> name.startsWith(prefix + each)));
        } catch (IOException unknown) {
            return true;
        }
    }

    private void mark(String suffix) throws IOException {
        if (!has(suffix)) {
            disk.write(prefix + suffix, new byte[0]);
            disk.syncNames();
        }
    }
}
