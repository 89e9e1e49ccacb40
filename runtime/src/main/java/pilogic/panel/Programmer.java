package pilogic.panel;

import java.util.Optional;
import pilogic.boards.yaml.Node;
import pilogic.hal.Internal;
import pilogic.program.Program;

/** What editing from the keys needs of a controller. Each method may refuse with {@link BadInputException}. */
@Internal
public interface Programmer {
    /** A program's text with one section saying something else, and all that does not differ as it was. */
    String patch(String text, String section, Node value);

    /**
     * Swaps the program, unless the controller is in RUN or has another than the expected text.
     *
     * @param isFresh whether no retained or operator's value passes on
     */
    void replace(String expected, Program next, boolean isFresh);

    /** Why the program is not on disk, if it is known not to be. */
    Optional<String> unsaved();

    /** Keeps unfinished work through a power cut. An empty text drops it. */
    void keep(String work);

    /** What was last given to {@link #keep}. */
    String kept();
}
