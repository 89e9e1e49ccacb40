package pilogic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    private static final String MIXED = "tools/bench/mixed-130.yaml";

    /** What tools/bench/harness.c prints for 20,000 scans of the same program in C. */
    private static final long CHECKSUM_OF_THE_C = 1_553_812_883;

    @Test
    void theEngineAgreesWithTheBenchmarksC() throws IOException {
        Invocation bench = Invocation.of("bench", MIXED, "--time=10ms", "--checksum=20000", "--engine-only", "--json");

        JsonNode figures = new ObjectMapper().readTree(bench.out());
        assertThat(figures.get("checksum").asLong()).isEqualTo(CHECKSUM_OF_THE_C);
        assertThat(figures.get("blocks").asInt()).isEqualTo(130);
        assertThat(figures.get("nsPerScan").asDouble()).isPositive();
        assertThat(figures.fieldNames()).toIterable().contains("bytesPerScan").doesNotContain("loop");
    }

    @Test
    void theScanLoopIsTriedAtTheCycleAskedFor() {
        Invocation bench = Invocation.of("bench", MIXED, "--time=50ms", "--cycle=2ms");

        assertThat(bench.status()).isEqualTo(Main.OK);
        assertThat(bench.out()).contains("130 blocks", "bytes per scan", "Scan loop at 2ms", "began late by");
    }

    @ParameterizedTest
    @CsvSource({"--time=5, unit", "--cycle=2h, 1h", "--priority=100, 99"})
    void aBadOptionIsRefusedBeforeAnythingIsTimed(String option, String hint) {
        Invocation bench = Invocation.of("bench", MIXED, option);

        assertThat(bench.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(bench.out()).isEmpty();
        assertThat(bench.err()).contains(hint);
    }
}
