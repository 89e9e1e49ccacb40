import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Random;
import pilogic.engine.Engine;
import pilogic.history.ChangeQueue;
import pilogic.history.HistoryWriter;
import pilogic.recorder.DataLogs;
import pilogic.recorder.Recorder;
import pilogic.recorder.RecordingWriter;
import pilogic.recorder.SavedRecordings;
import pilogic.text.Programs;

/** The controller's own recorder and store in virtual time, for history.js: 24 bits and 8 noisy analog inputs. */
public final class Years {
    private static final long DAY = 86_400_000;
    private static final int BITS = 24;
    private static final int ANALOG = 8;
    private static final Random RANDOM = new Random(11);

    private Years() {}

    /** day|year STATE PROGRAM NOISE */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[1], "history");
        int noise = Integer.parseInt(arguments[3]);
        if (arguments[0].equals("day")) {
            day(folder, Engine.of(Programs.load(Path.of(arguments[2])), ZoneOffset.UTC), noise);
        } else {
            year(folder, noise);
        }
    }

    /** Every scan of a day. Prints the bytes that the kernel counts as written to the disk. */
    private static void day(Path folder, Engine engine, int noise) throws Exception {
        Recorder recorder = new Recorder(new DataLogs(() -> folder));
        RecordingWriter recordingWriter = new RecordingWriter(recorder, new SavedRecordings(() -> folder), folder);
        int[] slots = new int[BITS + ANALOG];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = engine.layout().reading(nameOf(i)).slot();
        }
        recorder.begin(engine);
        long before = written();
        long start = System.currentTimeMillis();
        for (long time = 0, due = 0; time < DAY; due += 10) {
            for (int i = 0; i < slots.length; i++) {
                long now = engine.get(slots[i]);
                long value = i >= BITS ? reading(i, time, noise) : RANDOM.nextInt(6000) == 0 ? 1 - now : now;
                if (value != now) {
                    engine.set(slots[i], value);
                    recorder.set(slots[i], value);
                }
            }
            long elapsed = due + 10 + (RANDOM.nextInt(10) == 0 ? 1 : 0) - time;
            time += elapsed;
            engine.scan(elapsed, start + time);
            recorder.scanned(elapsed, start + time);
            if (due % RecordingWriter.PERIOD_MILLIS == 0) {
                recordingWriter.tick(due);
            }
        }
        recordingWriter.problem().ifPresent(Years::fail);
        System.out.println(written() - before);
    }

    /** A year up to now. Four samples a second, or a minute where no more is kept, fill a span as well as a hundred. */
    private static void year(Path folder, int noise) throws Exception {
        ChangeQueue queue = new ChangeQueue();
        for (int i = 0; i < BITS + ANALOG; i++) {
            queue.channelOf(ChangeQueue.keyOf(nameOf(i), i < BITS ? "bit" : "number"));
        }
        long start = System.currentTimeMillis() - 365 * DAY;
        long[] bits = new long[BITS];
        try (HistoryWriter historyWriter =
                new HistoryWriter(folder.resolve("history.db"), queue, HistoryWriter.MAX_BYTES)) {
            for (long time = 0, step; time < 365 * DAY; time += step) {
                step = time < 357 * DAY ? 15_000 : 250;
                for (int i = 0; i < BITS + ANALOG; i++) {
                    if (i >= BITS) {
                        queue.offer(i, time, reading(i, time, noise));
                    } else if (RANDOM.nextInt(60_000) < step) {
                        queue.offer(i, time, bits[i] ^= 1);
                    }
                }
                queue.publish(time, start + time);
                historyWriter.collect();
                if (time % (step * 2400) == 0) {
                    historyWriter.write();
                }
            }
            historyWriter.problem().ifPresent(Years::fail);
        }
    }

    private static String nameOf(int signal) {
        return signal < BITS ? "I" + (signal + 1) : "AI" + (signal - BITS + 1);
    }

    /** A daily and a yearly swing, with noise of so many counts either way. */
    private static long reading(int signal, long time, int noise) {
        double days = 2 * Math.PI * time / DAY;
        long swing = Math.round(500 + 100 * Math.sin(days + signal) + 250 * Math.sin(days / 365));
        return swing + RANDOM.nextInt(2 * noise + 1) - noise;
    }

    private static long written() throws Exception {
        String counters = Files.readString(Path.of("/proc/self/io"));
        return Long.parseLong(counters.replaceAll("(?s).*\nwrite_bytes: (\\d+).*", "$1"));
    }

    private static void fail(String problem) {
        throw new IllegalStateException(problem);
    }
}
