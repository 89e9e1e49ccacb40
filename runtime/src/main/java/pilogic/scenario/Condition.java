package pilogic.scenario;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Position;

/** Something that must be so after a scan. */
sealed interface Condition {
    Position position();

    boolean holds(ScanView view);

    /** What is wrong, once it does not hold. */
    String complaint(ScanView view);

    default Stream<CheckedValue> checkedValues() {
        return Stream.empty();
    }

    /** Whether it could change in scans that change nothing but running times. */
    boolean drifts(ScanView view);

    /**
     * A number lies within a range.
     *
     * @param name the number as the scenario writes it
     */
    record Within(Position position, String name, CheckedValue checked, long min, long max) implements Condition {
        @Override
        public boolean holds(ScanView view) {
            long value = view.read(checked);
            return min <= value && value <= max;
        }

        @Override
        public String complaint(ScanView view) {
            Kind kind = checked.kind();
            String expected = kind.format(min) + (min == max ? "" : ".." + kind.format(max));
            String cause = checked.equals(CheckedValue.of(checked.signal()))
                    ? view.simulation.overruling(checked.signal())
                    : "";
            return name + ": expected " + expected + ", actual " + actual(view)
                    + (cause.isEmpty() ? "" : ", since " + cause);
        }

        @Override
        public Stream<CheckedValue> checkedValues() {
            return Stream.of(checked);
        }

        @Override
        public boolean drifts(ScanView view) {
            return view.drifts(checked);
        }

        String actual(ScanView view) {
            return checked.kind().format(view.read(checked));
        }
    }

    /** Numbers are not all within their ranges at once. */
    record NotAll(Position position, List<Within> parts) implements Condition {
        @Override
        public boolean holds(ScanView view) {
            for (int i = 0; i < parts.size(); i++) {
                if (!parts.get(i).holds(view)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public String complaint(ScanView view) {
            return parts.stream()
                    .map(part -> part.name + " = " + part.actual(view))
                    .collect(Collectors.joining(" and ", "expected never, but actual ", ""));
        }

        @Override
        public Stream<CheckedValue> checkedValues() {
            return parts.stream().map(Within::checked);
        }

        @Override
        public boolean drifts(ScanView view) {
            return parts.stream().anyMatch(part -> part.drifts(view))
                    && parts.stream().allMatch(part -> part.drifts(view) || part.holds(view));
        }
    }

    /** The controller is in RUN, or in STOP. */
    record InMode(Position position, boolean isRunning) implements Condition {
        @Override
        public boolean holds(ScanView view) {
            return view.simulation.isRunning() == isRunning;
        }

        @Override
        public String complaint(ScanView view) {
            String halt = view.simulation.halt();
            return isRunning
                    ? "mode: expected RUN, actual STOP" + (halt.isEmpty() ? "" : ", since " + halt)
                    : "mode: expected STOP, actual RUN";
        }

        @Override
        public boolean drifts(ScanView view) {
            return false;
        }
    }

    /** A bit of the plant that tells of harm is off. */
    record Unharmed(Position position, String label, CheckedValue checked) implements Condition {
        @Override
        public boolean holds(ScanView view) {
            return view.read(checked) == 0;
        }

        @Override
        public String complaint(ScanView view) {
            return "harm to the plant: " + label;
        }

        @Override
        public Stream<CheckedValue> checkedValues() {
            return Stream.of(checked);
        }

        @Override
        public boolean drifts(ScanView view) {
            return false;
        }
    }

    /** The display has a text somewhere, however it is spaced or broken into lines. */
    record Shows(Position position, String text) implements Condition {
        @Override
        public boolean holds(ScanView view) {
            return squeezed(view.simulation.display()).contains(squeezed(text));
        }

        @Override
        public String complaint(ScanView view) {
            String shown = squeezed(view.simulation.display().strip().replace("\n", " | "));
            return "display: expected '" + squeezed(text) + "', actual '" + shown + "'";
        }

        /** It may show the clock, or any running time. */
        @Override
        public boolean drifts(ScanView view) {
            return true;
        }

        private static String squeezed(String text) {
            return text.strip().replaceAll("\\s+", " ");
        }
    }
}
