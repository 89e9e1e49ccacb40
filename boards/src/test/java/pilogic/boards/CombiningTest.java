package pilogic.boards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.chips.Pin;

/** Several profiles in one board, ranges of pins, and rehearsals. */
class CombiningTest {
    private static final String EXPANDER = "chips: {exp: {type: mcp23017}}\npins:\n  ";

    @Test
    void aRangeCountsUpOrFollowsItsList() {
        Board board = Bench.board(EXPANDER + """
        Q1..Q3: {chip: exp, pin: 4, active: low}
          I1..3: {chip: exp, pin: 10..8}
          I4-I5: {gpio: [17, 27], pull: up}""");
        assertThat(board.pins().values())
                .extracting(pin -> pin.name() + " " + pin.place().split(" \\(", 2)[0])
                .containsExactly(
                        "I1 pin 10",
                        "I2 pin 9",
                        "I3 pin 8",
                        "I4 GPIO17",
                        "I5 GPIO27",
                        "Q1 pin 4",
                        "Q2 pin 5",
                        "Q3 pin 6");
        assertThat(new Wiring(Bench.board(board.text())).pinTable()).isEqualTo(new Wiring(board).pinTable());
    }

    @Test
    void aRangeAmendsAndRemovesWhatIsInherited() {
        Board board = Bench.board("extends: sequent-8-relays\npins: {Q1..Q2: {safe: 1}, Q4..Q8: none}");
        assertThat(board.pins().values()).extracting(Pin::safe).containsExactly(1, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        I1..I4: {chip: exp, pin: 0..2}         | names 3 places for 4 terminals
        I1..I2: {gpio: [17]}                   | names 1 places for 2 terminals
        I4..I1: {chip: exp, pin: 0}            | is not a range of terminals
        I1..Q4: {chip: exp, pin: 0}            | is not a range of terminals
        I1..I99: {chip: exp, pin: 0}           | there is no I99
        I1..I8: {chip: exp, pin: 9}            | 16 is out of range
        '{I1..I2: {gpio: 5}, I2: {gpio: 17}}'  | 'I2'' is repeated'
        """)
    void aBadRangeIsRefused(String pins, String message) {
        assertThatThrownBy(() -> Bench.board(EXPANDER + pins)).hasMessageContaining(message);
    }

    @Test
    void severalProfilesAddUpAndAnOverlapIsNamed() {
        Board board = Bench.board("extends: [waveshare-relay, sequent-8-relays, sim]");
        assertThat(board.isSimulated()).isTrue();
        assertThat(board.warnings()).singleElement().asString().contains("sequent-8-relays replaces Q1, Q2, Q3");

        Board moved = Bench.board("""
        extends: [sequent-8-relays, waveshare-relay]
        pins: {Q1..Q3: {safe: 0}, Q9..Q11: {chip: relays, pin: [0, 2, 6], active: high}}""");
        assertThat(moved.warnings()).isEmpty();
        assertThat(moved.isSimulated()).isFalse();
        assertThat(new Wiring(moved).terminals()).isEqualTo("Q1..Q11");
    }

    @Test
    void aRehearsalKeepsTerminalsSafeValuesAndInterlocksAndTouchesNothing() {
        Board real = Bench.board("""
        pins: {I1: {gpio: 17}, Q1..Q2: {gpio: 20, active: low}, Q3: {gpio: 5, active: high, safe: 1}}
        interlocks: [Q1, Q2]""");
        Board board = real.rehearsed();
        assertThat(board.identity()).isNotEqualTo(real.identity());
        assertThat(Bench.board(board.text()).pins()).isEmpty();
        assertThat(board.has(Connector.parse("I1")) && !board.isBound(Connector.parse("I1")))
                .isTrue();
        assertThat(board.has(Connector.parse("I2"))).isFalse();
        try (Bench bench = new Bench(board)) {
            assertThat(bench.scan().ask("Q1", 1).after(10).driven("Q1")).isOne();
            assertThat(bench.ask("Q2", 1).after(5000).driven("Q2")).isZero();
            assertThat(bench.ask("Q1", 0).after(10).after(10).driven("Q2")).isOne();
            bench.io.driveSafe();
            assertThat(bench.scan().driven("Q3")).isOne();
            assertThat(bench.io.faults()).isEmpty();
        }
    }
}
