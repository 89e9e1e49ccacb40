package pilogic.store;

import java.util.List;
import pilogic.hal.Internal;

/**
 * What a change of program does to retained values and to operators' values for parameters. Those that are 0, or the
 * program's own, are left out.
 *
 * @param revived what a rollback brings back
 */
@Internal
public record Carryover(List<Item> kept, List<Item> dropped, List<Item> revived) {
    public static final Carryover NONE = new Carryover(List.of(), List.of(), List.of());

    /** @param isOverride whether it is an operator's value for a parameter, and not a retained one */
    public record Item(String name, String value, boolean isOverride) {}
}
