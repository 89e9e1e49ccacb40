package pilogic.cli;

import java.time.ZoneOffset;
import java.util.concurrent.CompletableFuture;
import pilogic.engine.Engine;
import pilogic.text.Programs;

/** Has another core load the reader and the engine while this one reads the command line. */
final class WarmUp {
    private static final String SAMPLE = """
            names: {I1: start}
            blocks:
              both: {type: and, in: [start, not I2]}
              delay: {type: on-delay, trg: both, t: 1s, retain: true}
            outputs: {Q1: delay}
            """;

    private static CompletableFuture<?> done = CompletableFuture.completedFuture(null);

    private WarmUp() {}

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            done = CompletableFuture.runAsync(
                    () -> Engine.of(Programs.read("sample", SAMPLE), ZoneOffset.UTC)
                            .scan(0, 0),
                    work -> new Thread(work, "warm-up").start());
        }
    }

    /** Call before using those classes: two threads that initialise them in different orders could block each other. */
    static void await() {
        done.join();
    }
}
