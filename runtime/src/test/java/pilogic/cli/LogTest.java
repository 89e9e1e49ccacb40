package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.event.Level;
import pilogic.control.Running;

class LogTest {
    @TempDir
    Path folder;

    @Test
    void theStateFolderGetsALogAtTheLevelThatIsAskedFor() throws Exception {
        for (String level : List.of("warn", "INFO")) {
            try (Launched run = Launched.run("--state", folder, "--log-level", level)) {
                run.process.destroy();
                run.process.waitFor();
                assertThat(run.log().contains("INFO Mode RUN")).isEqualTo(level.equals("INFO"));
            }
        }
        assertThat(Files.readAllLines(folder.resolve("pilogic.log")))
                .singleElement()
                .asString()
                .matches("\\d{4}-.* INFO Mode RUN");
    }

    @Test
    void itsFilesAreCapped() throws IOException {
        Path odd = Files.createDirectory(folder.resolve("100% (odd)"));
        PrintStream err = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        try {
            LogbackSink sink =
                    new LogbackSink(new LogSettings(Level.INFO, Optional.of(odd), Optional.empty()), Assertions::fail);
            for (int line = 0; line < 9000; line++) {
                sink.write(new Log.Line(line, "main", "pilogic", Level.WARN, "x".repeat(1000), null));
            }
        } finally {
            System.setErr(err);
        }
        assertThat(odd.toFile().listFiles()).hasSize(5).allMatch(file -> file.length() < 1_100_000);
    }

    @Test
    void aUsersOwnFileDecidesAndABrokenOneRaisesAnAlarm() throws Exception {
        Path own = Files.writeString(folder.resolve("logback.xml"), """
                <configuration>
                  <appender name="own" class="ch.qos.logback.core.FileAppender">
                    <file>${STATE}/own.log</file>
                    <encoder><pattern>[%thread] %msg%n</pattern></encoder>
                  </appender>
                  <root level="info"><appender-ref ref="own"/></root>
                </configuration>""");
        try (Launched run = Launched.run("--state", folder, "--log-config", own)) {
            run.process.destroy();
            run.process.waitFor();
            assertThat(folder.resolve("own.log")).content().contains("[reporter] Mode RUN");
        }
        try (Launched run = Launched.run("--log-config", Files.writeString(own, "<configuration"))) {
            Running.await("the alarm", () -> run.log().contains("Alarm: the usual log is written"));
        }
    }
}
