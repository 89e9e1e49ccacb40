package pilogic.program;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.text.Programs;

class BoardFitTest {
    @Test
    void warnsOfAWrongScaleAndOfANetworkInputThatNothingFeeds() {
        Program program = Programs.read("p", """
        names: {AI1: {name: air, unit: °C, decimals: 1}, NAI1: {name: soil, unit: °C, decimals: 1}}
        outputs: {AM1: AI1, AM2: NAI1, AM3: NAI2, M1: NI1}
        memory: {V0.0: NI1}""");
        Board board = Board.read(new Source("b", """
        chips: {a: {type: ds18b20, id: 28-000000000001}, b: {type: ds18b20, id: 28-000000000002}}
        pins: {AI1: {chip: a, celsius: [-50, 50]}, NAI1: {chip: b}}"""), ChipTypes.standard());
        assertThat(BoardFit.doubts(program, board))
                .extracting(Problem::message)
                .containsExactly(
                        "AI1 is scaled from -50..50 °C to 0..1000, so its name shows 20 °C as 70.0 °C",
                        "nothing feeds NAI2 on board b");
    }
}
