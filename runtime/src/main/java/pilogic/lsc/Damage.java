package pilogic.lsc;

import java.util.ArrayList;
import java.util.List;
import pilogic.boards.yaml.BadInputException;

/** A refusal of what Soft Comfort is not known to write. */
final class Damage extends BadInputException {
    final String what;

    private Damage(String what) {
        super(
                "the file is damaged, or in a form that is not known: " + what,
                "open it in LOGO!Soft Comfort and save it again");
        this.what = what;
    }

    static Damage of(String what) {
        return new Damage(what);
    }

    static Damage in(SchematicPart part, String what) {
        return of(part.title() + " " + what);
    }

    /** Reads something that switches nothing, and so is not worth stopping for. */
    static void tolerate(Runnable reading, Runnable warning) {
        try {
            reading.run();
        } catch (Damage unknownForm) {
            warning.run();
        }
    }

    /** Takes each step, whatever becomes of the others, and tells what was wrong with this part. */
    static List<String> collect(SchematicPart part, List<Runnable> steps) {
        List<String> faults = new ArrayList<>();
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (Damage unknownForm) {
                faults.add(unknownForm.what.replace(part.title() + " ", "it "));
            }
        }
        return faults;
    }
}
