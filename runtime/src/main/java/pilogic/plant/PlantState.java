package pilogic.plant;

import pilogic.hal.Internal;

/** What a page shows of a plant at work. */
@Internal
public interface PlantState {
    Plant plant();

    /** By its place among the plant's points. */
    long valueOf(int point);

    /** Whether the harm at this place in the plant's list has ever been done. */
    boolean hasHarmed(int harm);
}
