package pilogic.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class WorkerProcessTest {
    @Test
    void itEndsOnceItHasBeenIdleAndNeverWhileItWorks() throws IOException {
        AtomicLong nowNs = new AtomicLong();
        try (WorkerProcess worker = new WorkerProcess(nowNs::get)) {
            assertThat(worker.isRunning()).isFalse();
            Pipe pipe = worker.connect();
            nowNs.addAndGet(TimeUnit.HOURS.toNanos(1));
            worker.endIfIdle();
            assertThat(worker.isRunning()).isTrue();

            pipe.close();
            worker.release(Duration.ofSeconds(30));
            for (boolean staysOn : new boolean[] {true, false}) {
                nowNs.addAndGet(TimeUnit.SECONDS.toNanos(20));
                worker.endIfIdle();
                assertThat(worker.isRunning()).isEqualTo(staysOn);
            }
        }
    }
}
