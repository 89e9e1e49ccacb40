package pilogic.boards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static pilogic.boards.Bench.board;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.BadInputException;

class BoardTest {
    private static final ChipTypes TYPES = ChipTypes.standard();
    private static final String CHIPS = "chips: {exp: {type: mcp23017}, adc: {type: mcp3008}}\n";

    @ParameterizedTest
    @MethodSource("profilesForThePisOwnBuses")
    void everyProfileLoadsWithoutAWarningAndIsStoredWithItsMeaning(String name) {
        Board board = Board.load(name, TYPES);
        assertThat(board.name()).isEqualTo(name);
        assertThat(board.warnings()).isEmpty();
        Board stored = board(board.text());
        assertThat(stored.identity()).isEqualTo(board.identity());
        assertThat(new Wiring(stored).pinTable()).isEqualTo(new Wiring(board).pinTable());
    }

    @Test
    void theFullProfileReachesEveryTerminalOfAnExtendedModule() {
        assertThat(new Wiring(Board.load("full", TYPES)).terminals()).isEqualTo("I1..I24, AI1..AI8, Q1..Q16");
    }

    @Test
    void aBoardStoredInFormat1StillOpens() {
        Board board = Board.load("boards/src/test/resources/stored-board-1.yaml", TYPES);
        assertThat(board.identity()).isEqualTo("real:Pump house");
        assertThat(board.interlocks()).singleElement().returns(500L, Interlock::deadTimeMillis);
        assertThat(new Wiring(board).pinTable()).contains(List.of("Q1", "GPIO26", "37", "active low"));
    }

    @Test
    void aRealBoardNeverSharesItsIdentityWithTheSimulator() {
        assertThat(board("name: sim\npins: {I1: {gpio: 4}}").identity())
                .isNotEqualTo(Board.sim().identity());
    }

    @Test
    void aFileChangesReplacesAndRemovesWhatItExtends(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("lib"));
        Files.writeString(folder.resolve("lib/base.yaml"), "extends: automation-hat\ninterlocks: [Q1, Q2]");
        Path file = Files.writeString(folder.resolve("Größe \"2\".yaml"), """
                Extends: lib/base.yaml
                chips: {ADC: {address: 0x49}}
                pins:
                  i1: {debounce: 5 ms}
                  Q4: {gpio: 17, active: Low}
                  Q6: none
                interlocks: [[Q3, Q4]]
                """);
        Board board = board(Board.load(file.toString(), TYPES).text());
        Wiring wiring = new Wiring(board);
        assertThat(board.name()).isEqualTo("Größe \"2\"");
        assertThat(board.interlocks()).hasSize(2);
        assertThat(wiring.terminals()).isEqualTo("I1..I3, AI1..AI4, Q1..Q5");
        assertThat(wiring.chipTable()).contains(List.of("ADC", "ads1115", "I2C 1, address 0x49", "SDA 3, SCL 5"));
        assertThat(wiring.pinTable())
                .contains(
                        List.of("I1", "GPIO26", "37", "active high, debounce 5 ms"),
                        List.of("Q4", "GPIO17", "11", "active low"));
    }

    @Test
    void aFileThatExtendsItselfIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), "extends: a.yaml");
        assertThatThrownBy(() -> Board.load(file.toString(), TYPES)).hasMessageContaining("extend itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pins: {Q1: {gpio: 5}}                                    | 'active' is missing
            pins: {Q1: {gpio: 5, active: low, safe: high}}           | not a voltage
            pins: {Q1: 5}                                            | write {gpio: 5}
            pins: {I1: {gpio: 5, debunce: 1ms}}                      | did you mean 'debounce'
            pins: {I1: {gpio: 5}, i1: {gpio: 6}}                     | is repeated
            pins: {I1: {gpio: 5}, I2: {gpio: 5}}                     | I2 and I1 are both on GPIO5
            pins: {I1: {gpio: 2}}                                    | which is SDA for 'exp'
            pins: {I1: {gpio: 5, on-fault: 2}}                       | its range is 0..1
            pins: {I1: {chip: exp, pin: 16}}                         | the range is 0..15
            pins: {I1: {chip: exp, pin: 1, pull: down}}              | one of none, up
            pins: {I1: {chip: exp, pin: 1, fast: true}}              | unknown key 'fast'
            pins: {I1: {chip: exb, pin: 1}}                          | did you mean 'exp'
            pins: {I1: {chip: exp, gpio: 1}}                         | both 'gpio' and 'chip'
            pins: {I25: {gpio: 5}}                                   | the range is I1..I24
            pins: {M1: {gpio: 5}}                                    | not a terminal
            pins: {AI1: {gpio: 5}}                                   | AI1 cannot be on 'gpio'
            pins: {AI1: {chip: adc, channel: 0, volts: [0, 2,5]}}    | takes two numbers
            pins: {AI1: {chip: adc, channel: 0, volts: [1, 1.0]}}    | are the same
            pins: {}                                                 | has no pins
            format: 2                                                | update pilogic
            extends: waveshare-rely                                  | did you mean 'waveshare-relay'
            display: {address: 27}                                   | with the 0x
            display: {address: 0x20}                                 | are both at I2C 1, address 0x20
            interlocks: [[Q1]]                                       | two outputs or more
            interlocks: [Q1, Q2]                                     | this board has no Q1
            interlocks: [{outputs: [NQ1, NQ2], dead-time: 5}]        | has no unit
            interlocks: [NQ1, !NQ2]                                  | tag
            "pins: {NQ1: {gpio: 5, active: low, safe: 1}}\ninterlocks: [NQ1, NQ2]" | its safe value must be 0
            """)
    void aMistakeIsNamedWithItsLine(String yaml, String message) {
        assertThatThrownBy(() -> board(CHIPS + yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("board.yaml:")
                .hasMessageContaining(message);
    }

    @Test
    void allMistakesComeInOneRun() {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> board("""
                chips:
                  ads: {type: ads1115, range: 5}
                  odd: {type: mcp3009}
                pins:
                  AI1: {chip: ads, channel: 4}
                  AI2: {chip: odd, channel: 0}
                  Q1: {gpio: 26}
                colour: red"""));
        assertThat(refusal.problems())
                .extracting(problem -> problem.position().line())
                .containsExactly(2, 3, 5, 7, 8);
    }

    @Test
    void doubtfulPinsAreWarnedOf() {
        Board board = board(CHIPS + """
                pins:
                  I1: {chip: exp, pin: 7}
                  I2: {gpio: 37}
                  AI1: {chip: adc, channel: 0, volts: [0, 10]}""");
        assertThat(board.warnings())
                .extracting(problem -> problem.position().line())
                .containsExactly(3, 4, 5);
    }

    @Test
    void aMangledFileEndsInABoardOrAClearError() {
        String text =
                Board.load("automation-hat", TYPES).text() + "interlocks: [[Q1, Q2]]\nextends: piface-digital-2\n";
        String[] pieces = {"", ": ", ", ", "[", "]", "{", "}", "\n", " none ", "-1", "gpio", "[]", "{}", "\n  "};
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            int at = random.nextInt(text.length() - 40);
            String piece = pieces[random.nextInt(pieces.length)];
            try {
                board(board(text.substring(0, at) + piece + text.substring(at + random.nextInt(40)))
                        .text());
            } catch (BadInputException refusal) {
                assertThat(refusal.problems()).allMatch(problem -> problem.position() != null);
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 999);
    }

    /** The chip type of the others is in the runtime, whose tests load them. */
    static Stream<String> profilesForThePisOwnBuses() {
        return Profiles.NAMES.stream()
                .filter(name -> !Set.of("eastron-sdm120", "modbus-relay-8").contains(name));
    }
}
