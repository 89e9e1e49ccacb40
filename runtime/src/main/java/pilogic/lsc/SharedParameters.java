package pilogic.lsc;

import java.util.List;
import pilogic.boards.yaml.Scalars;

/** Parameters that saved programs and .lma files store differently, but that mean the same in both. */
final class SharedParameters {
    private static final int UNIT_GAIN = 100;

    private SharedParameters() {}

    /** The gain is in hundredths. */
    static void scaling(SchematicPart part, long gain, long offset) {
        if (gain != UNIT_GAIN) {
            part.set("gain", Scalars.format(gain, 2));
        }
        if (offset != 0) {
            part.set("offset", offset);
        }
    }

    static void common(SchematicPart part, long decimals, boolean retains, boolean isProtected) {
        if (decimals != 0 && part.kind.isAnalog()) {
            part.set("decimals", decimals);
        }
        part.setIf(retains, "retain");
        part.setIf(isProtected, "protected");
    }

    static void math(
            SchematicPart part, List<Integer> codes, List<Integer> priorities, long whenOff, Warnings warnings) {
        if (codes.size() != 3 || priorities.size() != 3 || codes.stream().anyMatch(code -> code < 0 || code > 3)) {
            throw Damage.in(part, "has the unknown operators " + codes);
        }
        if (whenOff != 0 && whenOff != 1) {
            throw Damage.in(part, "has the unknown option " + whenOff + " for En = 0");
        }
        part.settings.put("formula", new ParameterValue.Operators(codes, priorities));
        part.setIf(whenOff == 1, "hold");
        warnings.add(
                part,
                whenOff == 1
                        ? "taken to keep its last value while En = 0; if it should give 0, remove hold"
                        : "taken to give 0 while En = 0; if it should keep its last value, add hold: true");
    }

    static void maxMin(SchematicPart part, boolean resets, Warnings warnings) {
        part.setIf(resets, "reset");
        warnings.add(part, "taken to be a max-min block with the manual's modes; check mode and reset");
    }

    static void priority(SchematicPart part, boolean setWins, boolean isCertain, Warnings warnings) {
        if (setWins) {
            part.set("priority", "s");
        }
        if (!isCertain) {
            warnings.add(part, (setWins ? "S" : "R") + " is taken to win when S and R are both 1; check priority");
        }
    }
}
