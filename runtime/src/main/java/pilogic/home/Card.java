package pilogic.home;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pilogic.blocks.Kind;
import pilogic.engine.Signal;
import pilogic.hal.Internal;

/**
 * One thing on Home.
 *
 * @param id what the program's home key calls it
 * @param signals what it shows: one, or a weekly timer's days, on and off of each cam in turn
 * @param range what may be set; null if nothing may
 */
@Internal
public record Card(
        Sort sort,
        String id,
        String label,
        String ownLabel,
        List<Signal> signals,
        @Nullable Kind range) {
    /** In the order in which they stand, unless the program says otherwise. */
    public enum Sort {
        BUTTON,
        SWITCH,
        READING,
        SETTING,
        SCHEDULE,
        LAMP
    }

    /** A heading and what stands under it. Those that the program has not placed are folded away if it has placed any. */
    public record Group(String title, boolean isFolded, List<Card> cards) {}

    Card(Sort sort, String id, String label, List<Signal> signals, @Nullable Kind range) {
        this(sort, id, label, label, signals, range);
    }

    /** With the label that the home key gives it. */
    Card labelled(String other) {
        return other.isEmpty() ? this : new Card(sort, id, other, ownLabel, signals, range);
    }
}
