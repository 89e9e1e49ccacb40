package pilogic.blocks;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pilogic.hal.Internal;

/**
 * What it takes to explain why a type of block is on or off.
 *
 * @param roles of the pins that can decide the output alone
 * @param untold the values and parameters that explain nothing
 * @param shiftRegister the parameter that says which eight S bits the block drives
 */
@Internal
public record Causes(Map<String, Role> roles, Lapse lapse, Set<String> untold, Optional<String> shiftRegister) {
    static final Causes PLAIN = new Causes(Map.of(), Lapse.TIME_PASSED, Set.of(), Optional.empty());

    /** How a pin decides the output. */
    public enum Role {
        /** At 0, whatever the others are: an enable, or an input of an AND. */
        NEEDED,
        /** At 1, whatever the others are: an input of an OR. */
        ENOUGH,
        /** At 1, by setting a latch. */
        SETS,
        /** At 1. At 0 it is not worth a mention. */
        RESETS
    }

    /** What has happened when the output changes while the pins do not. */
    public enum Lapse {
        TIME_PASSED,
        TIME_RAN_OUT,
        WARNING_OR_RAN_OUT,
        PHASE_ENDED,
        GATE_TIME_ENDED,
        PULSE_ENDED,
        SPRANG_BACK,
        RUNNING
    }

    /** Whether Q stays as it is while no pin sets or resets it. */
    public boolean latches() {
        return roles.containsValue(Role.SETS);
    }

    public boolean has(String pin, Role role) {
        return roles.get(pin) == role;
    }

    /** Whether a pin at this level leaves the others without a say. */
    public boolean overrides(String pin, boolean isHigh) {
        return roles.containsKey(pin) && isHigh != has(pin, Role.NEEDED);
    }
}
