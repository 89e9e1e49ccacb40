package pilogic.lsc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter or a live value of a block, under each of the names that it goes by.
 *
 * @param key its name in a pilogic program
 * @param tag its element in a .lma file, and its identifier where another block refers to it
 * @param number how message texts refer to it; -1 if that is not known
 * @param fields its field in a saved program, then the plain fields of older editors; none for a live value
 * @param usual what it is when left out, if it may be
 */
record BlockMember(
        String key,
        boolean isTime,
        String tag,
        int number,
        List<String> fields,
        @Nullable Long usual) {
    static final BlockMember ELAPSED = new BlockMember("ta", true, "Ta", 0, List.of(), null);
    static final BlockMember REMAINING = new BlockMember("remaining", true, "TRest", 20, List.of(), null);

    static BlockMember time(String key, String tag, int number, String... fields) {
        return new BlockMember(key, true, tag, number, List.of(fields), null);
    }

    static BlockMember value(String key, String tag, int number, String... fields) {
        return new BlockMember(key, false, tag, number, List.of(fields), null);
    }

    BlockMember usually(long value) {
        return new BlockMember(key, isTime, tag, number, fields, value);
    }

    boolean isParameter() {
        return !fields.isEmpty();
    }

    /** T! is spelled T_ in XML, and a timer has a remaining time for each of its times: TRest, THRest. */
    boolean isCalled(String identifier) {
        return tag.equalsIgnoreCase(identifier.replace('!', '_').replaceAll("^T[HL]Rest$", "TRest"));
    }
}
