package pilogic.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pilogic.hal.Internal;

/**
 * What a program's run has added to its file. Signals are known by their name and their block's type, so it applies to
 * a changed program as far as that still has them.
 *
 * @param values of retained signals; zeros are left out
 * @param parameters those that differ from the program's
 */
public record Kept(Map<String, Long> values, Map<String, Changed> parameters) {
    public static final Kept NOTHING = new Kept(Map.of(), Map.of());

    /** An operator's value, and the program's that it replaced. */
    public record Changed(long value, long original) {}

    public Kept withoutValues() {
        return new Kept(Map.of(), parameters);
    }

    /** What this has and the other has not. */
    @Internal
    public Kept without(Kept other) {
        Kept rest = over(NOTHING);
        rest.values.keySet().removeAll(other.values.keySet());
        rest.parameters.keySet().removeAll(other.parameters.keySet());
        return rest;
    }

    /** Both together. Where both have a signal, this one counts. */
    @Internal
    public Kept over(Kept other) {
        Kept both = new Kept(new LinkedHashMap<>(other.values), new LinkedHashMap<>(other.parameters));
        both.values.putAll(values);
        both.parameters.putAll(parameters);
        return both;
    }

    @Internal
    public List<String> names() {
        return Stream.concat(values.keySet().stream(), parameters.keySet().stream())
                .map(key -> key.substring(0, key.indexOf('\t')))
                .toList();
    }
}
