package pilogic.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.boards.Board;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Source;

class PayloadTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SDS.PM2.5 | {"Time": "x", "SDS": {"PM10": 3, "PM2.5": 12}} | 12
        a.b.c     | {"a": {"x": 1}, "a.b": {"c": -1.5e1}}          | -15
        list.1.v  | {"list": [{"v": 1}, {"v": 2}]}                 | 2
        a/b       | {"a": {"b": "7"}}                              | 7
        a.b       | {"a": {"c": {"b": 1}}, "b": 2}                 |
        a         | 5                                              |
        """)
    void aFieldIsFoundWhereverItsDotsBelong(String field, String message, @Nullable Double value) {
        String text = "chips: {m: {type: mqtt, url: 'mqtt://127.0.0.1'}}\npins: {NAI1: {chip: m, topic: t, field: "
                + field + "}}";
        Board board = Board.read(new Source("board", text), ChipTypes.standard().with("mqtt", MqttTopicType::new));
        assertThat(new Payload(board.allPins().get(0)).parse(message)).isEqualTo(Optional.ofNullable(value));
    }
}
