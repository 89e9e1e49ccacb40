package pilogic.lsc;

import java.util.List;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;
import pilogic.hal.Internal;

/**
 * What became of a LOGO!Soft Comfort file.
 *
 * @param name the file's name
 * @param program its text, which has yet to be checked like any other
 * @param board the part of a board file that binds its remote devices; empty if it has none
 * @param warnings what was dropped or inferred, each with its blocks
 */
public record Imported(String name, String program, String board, List<String> warnings) {
    /** The hint of the error that a guessed block causes. */
    @Internal
    public static final String HOW_TO_CONFIRM =
            "compare it with the original, then confirm it in the editor or remove its key 'unconfirmed'";

    /** Errors name lines of the written text, which the file itself does not have. */
    public Source source() {
        return new Source(name + " (as imported)", program);
    }

    public List<Problem> problems() {
        return warnings.stream()
                .map(warning -> new Problem(false, null, warning, null))
                .toList();
    }
}
