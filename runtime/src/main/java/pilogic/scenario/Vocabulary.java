package pilogic.scenario;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.plant.Plant;
import pilogic.program.Scale;

/**
 * What the names in a scenario mean.
 *
 * @param tested the program that runs
 * @param naming the program that the scenario was written for, whose names and units of connectors come first
 */
record Vocabulary(Layout tested, Layout naming, Setup setup) {
    private static final Pattern TOTAL = Pattern.compile("(?i)(.+)\\.(starts|on[-_]time)");
    private static final String PLANT = "plant.";

    CheckedValue reading(String text) {
        Matcher total = TOTAL.matcher(text.strip());
        if (total.matches() && !reads(text)) {
            CheckedValue bit = reading(total.group(1));
            if (!bit.kind().isBit()) {
                throw new BadInputException(total.group(1) + " is not a bit, so it has no " + total.group(2));
            }
            return bit.measuring(
                    total.group(2).equalsIgnoreCase("starts")
                            ? CheckedValue.Measure.STARTS
                            : CheckedValue.Measure.ON_TIME);
        }
        return plantOf(text)
                .map(plant -> new CheckedValue(plant.reading(withinPlant(text)), true, CheckedValue.Measure.VALUE))
                .orElseGet(() -> CheckedValue.of(onBoard(tested.reading(translated(text)))));
    }

    CheckedValue writing(String text) {
        Optional<Plant> owner = plantOf(text);
        if (owner.isPresent()) {
            return new CheckedValue(owner.get().writing(withinPlant(text)), true, CheckedValue.Measure.VALUE);
        }
        Signal signal = onBoard(tested.writing(translated(text)));
        setup.refuseIfDriven(signal);
        return CheckedValue.of(signal);
    }

    Connector connector(String text) {
        return naming.connector(text).or(() -> tested.connector(text)).orElseGet(() -> Connector.parse(text));
    }

    Scale scale(CheckedValue checked) {
        Signal signal = checked.signal();
        if (checked.measure() != CheckedValue.Measure.VALUE) {
            return Scale.PLAIN;
        } else if (checked.isOfPlant()) {
            return setup.plant().orElseThrow().layout().scale(signal);
        }
        return signal.slot() < Connector.COUNT ? naming.scale(naming.signal(signal.slot())) : tested.scale(signal);
    }

    /** Whether the program has something of that name, which then comes before what a scenario means by it. */
    boolean reads(String text) {
        try {
            tested.reading(translated(text));
            return true;
        } catch (BadInputException unknown) {
            return false;
        }
    }

    private String translated(String text) {
        String[] parts = text.split("\\.", 2);
        return naming.equals(tested) || Connector.find(text).isPresent()
                ? text
                : naming.connector(parts[0])
                        .map(connector -> connector + (parts.length > 1 ? "." + parts[1] : ""))
                        .orElse(text);
    }

    private Optional<Plant> plantOf(String text) {
        boolean isMeant = text.strip().toLowerCase(Locale.ROOT).startsWith(PLANT);
        if (isMeant && setup.plant().isEmpty() && tested.part("plant").isEmpty() && !reads(text)) {
            throw new BadInputException("this scenario has no plant", "name one, as in 'plant: tank'");
        }
        return setup.plant().filter(any -> isMeant);
    }

    private static String withinPlant(String text) {
        return text.strip().substring(PLANT.length());
    }

    private Signal onBoard(Signal signal) {
        setup.refuseIfLacking(signal);
        return signal;
    }
}
