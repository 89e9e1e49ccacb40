package pilogic.lsc;

import java.util.List;

/** An input of a part. With no source it is open; with several, which only a ladder has, it reads their OR. */
record PartInput(List<SchematicPart> sources, boolean negated) {
    static final PartInput OPEN = new PartInput(List.of(), false);

    static PartInput of(SchematicPart source) {
        return new PartInput(List.of(source), false);
    }

    boolean isOpen() {
        return sources.isEmpty();
    }

    PartInput negatedIf(boolean negate) {
        return new PartInput(sources, negated != negate);
    }
}
