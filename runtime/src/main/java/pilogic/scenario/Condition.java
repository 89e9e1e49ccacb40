package pilogic.scenario;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Position;

/** Something that must be so after a scan. */
sealed interface Condition {
    Position position();

    boolean holds(View view);

    /** What is wrong, once it does not hold. */
    String complaint(View view);

    default Stream<Probe> probes() {
        return Stream.empty();
    }

    /** Whether it could change in scans that change nothing but running times. */
    boolean drifts(View view);

    /**
     * A number lies within a range.
     *
     * @param name the number as the scenario writes it
     */
    record Within(Position position, String name, Probe probe, long min, long max) implements Condition {
        @Override
        public boolean holds(View view) {
            long value = view.read(probe);
            return min <= value && value <= max;
        }

        @Override
        public String complaint(View view) {
            Kind kind = probe.kind();
            String expected = kind.format(min) + (min == max ? "" : ".." + kind.format(max));
            String cause = probe.equals(Probe.of(probe.signal())) ? view.simulation.overruling(probe.signal()) : "";
            return name + ": expected " + expected + ", actual " + actual(view)
                    + (cause.isEmpty() ? "" : ", since " + cause);
        }

        @Override
        public Stream<Probe> probes() {
            return Stream.of(probe);
        }

        @Override
        public boolean drifts(View view) {
            return view.drifts(probe);
        }

        String actual(View view) {
            return probe.kind().format(view.read(probe));
        }
    }

    /** Numbers are not all within their ranges at once. */
    record NotAll(Position position, List<Within> parts) implements Condition {
        @Override
        public boolean holds(View view) {
            for (int i = 0; i < parts.size(); i++) {
                if (!parts.get(i).holds(view)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public String complaint(View view) {
            return parts.stream()
                    .map(part -> part.name + " = " + part.actual(view))
                    .collect(Collectors.joining(" and ", "expected never, but actual ", ""));
        }

        @Override
        public Stream<Probe> probes() {
            return parts.stream().map(Within::probe);
        }

        @Override
        public boolean drifts(View view) {
            return parts.stream().anyMatch(part -> part.drifts(view))
                    && parts.stream().allMatch(part -> part.drifts(view) || part.holds(view));
        }
    }

    /** The controller is in RUN, or in STOP. */
    record InMode(Position position, boolean isRunning) implements Condition {
        @Override
        public boolean holds(View view) {
            return view.simulation.isRunning() == isRunning;
        }

        @Override
        public String complaint(View view) {
            String halt = view.simulation.halt();
            return isRunning
                    ? "mode: expected RUN, actual STOP" + (halt.isEmpty() ? "" : ", since " + halt)
                    : "mode: expected STOP, actual RUN";
        }

        @Override
        public boolean drifts(View view) {
            return false;
        }
    }

    /** A bit of the plant that tells of harm is off. */
    record Unharmed(Position position, String label, Probe probe) implements Condition {
        @Override
        public boolean holds(View view) {
            return view.read(probe) == 0;
        }

        @Override
        public String complaint(View view) {
            return "harm to the plant: " + label;
        }

        @Override
        public Stream<Probe> probes() {
            return Stream.of(probe);
        }

        @Override
        public boolean drifts(View view) {
            return false;
        }
    }

    /** The display has a text somewhere, however it is spaced or broken into lines. */
    record Shows(Position position, String text) implements Condition {
        @Override
        public boolean holds(View view) {
            return squeezed(view.simulation.display()).contains(squeezed(text));
        }

        @Override
        public String complaint(View view) {
            String shown = squeezed(view.simulation.display().strip().replace("\n", " | "));
            return "display: expected '" + squeezed(text) + "', actual '" + shown + "'";
        }

        /** It may show the clock, or any running time. */
        @Override
        public boolean drifts(View view) {
            return true;
        }

        private static String squeezed(String text) {
            return text.strip().replaceAll("\\s+", " ");
        }
    }
}
