package pilogic.schema;

import static pilogic.schema.Schema.anyOf;
import static pilogic.schema.Schema.listOf;
import static pilogic.schema.Schema.mapOf;
import static pilogic.schema.Schema.record;
import static pilogic.schema.Schema.ref;
import static pilogic.schema.Schema.text;
import static pilogic.schema.Schema.type;

/** One of a program's rules or assumptions. */
final class RuleSchema {
    private RuleSchema() {}

    static Schema rule() {
        return record().key("name", text(), "A title")
                .key("comment", text(), "Free text")
                .key("never", condition(), "Values or ranges that are never all so at once")
                .key("for", ref("time"), "With never: not for this long without a break")
                .key("when", condition(), "While all of these are so")
                .key("then", condition(), "With when: all of these are so too")
                .key("within", ref("time"), "With when: how long that may take")
                .key("apart", listOf(type("string")), "Bits of which no two are on together")
                .key("by", ref("time"), "With apart: the pause between one going off and another coming on")
                .key("possible", condition(), "What some run must be able to bring about");
    }

    private static Schema condition() {
        return mapOf(anyOf(text(), listOf(text())));
    }
}
