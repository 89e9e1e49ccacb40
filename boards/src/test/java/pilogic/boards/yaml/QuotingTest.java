package pilogic.boards.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"null", "a: b # c", "say \"on\" \\ off", "two\nlines\r\t", "Küche 🔥", "\u00a0\u2028\ufeff\uffff"
            })
    void aQuotedTextIsReadBack(String text) {
        Problems problems = new Problems();
        Node list = Yaml.document(new Source("f", "key: [" + Scalars.quoted(text) + "]"), problems);
        problems.throwIfErrors();
        assertThat(list.entries().get(0).value().items()).map(Node::text).containsExactly(text);
    }
}
