package pilogic.program;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import pilogic.blocks.Kind;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;
import pilogic.hal.Internal;

/**
 * A program that has been read and found sound. Functions are written out in place. Nothing in it ever changes.
 *
 * @param cycle the scan period in milliseconds
 * @param blocks in the file's order
 * @param outputs what drives each connector
 * @param exposed what MQTT may write, by the name that sets it, with the range that is allowed
 * @param readouts what is listed for MQTT only to be read
 *
 * @param mentions where each connector that the program reads or drives first stands
 * @param document the file as written, for what never affects behaviour, such as its layout
 * @param text a file that reads as this program by itself: the user's text, with function files embedded
 */
public record Program(
        String name,
        String description,
        long cycle,
        Optional<ZoneId> zone,
        Map<Connector, Name> names,
        List<BlockSpec> blocks,
        List<FunctionUse> uses,
        Map<Connector, Wire> outputs,
        Map<Connector, Long> onStop,
        List<MemoryMapping> memory,
        Set<Connector> retained,
        Map<String, Kind> exposed,
        Map<Connector, Position> mentions,
        Schedule schedule,
        Node document,
        String text,
        List<Problem> warnings,
        @Internal List<Readout> readouts) {

    public static final int MAX_BLOCKS = 10_000;
    public static final long DEFAULT_CYCLE = 10;

    /** A program without readouts. */
    public Program(
            String name,
            String description,
            long cycle,
            Optional<ZoneId> zone,
            Map<Connector, Name> names,
            List<BlockSpec> blocks,
            List<FunctionUse> uses,
            Map<Connector, Wire> outputs,
            Map<Connector, Long> onStop,
            List<MemoryMapping> memory,
            Set<Connector> retained,
            Map<String, Kind> exposed,
            Map<Connector, Position> mentions,
            Schedule schedule,
            Node document,
            String text,
            List<Problem> warnings) {
        this(
                name,
                description,
                cycle,
                zone,
                names,
                blocks,
                uses,
                outputs,
                onStop,
                memory,
                retained,
                exposed,
                mentions,
                schedule,
                document,
                text,
                warnings,
                List.of());
    }

    /** Reads a scan period, which is from 1 ms to 1 h. */
    public static long parseCycle(String text) {
        return Times.parse(text, 1, Times.HOUR);
    }

    /** Reads an IANA time zone in any letter case. */
    public static ZoneId parseZone(String text) {
        try {
            return ZoneId.of(text.strip());
        } catch (DateTimeException unknown) {
            Set<String> zones = ZoneId.getAvailableZoneIds();
            return zones.stream()
                    .filter(text.strip()::equalsIgnoreCase)
                    .findFirst()
                    .map(ZoneId::of)
                    .orElseThrow(() -> new BadInputException(
                            "unknown time zone '" + text + "'",
                            Words.nearest(text, new TreeSet<>(zones))
                                    .map(near -> "did you mean '" + near + "'?")
                                    .orElse("use an IANA name, such as Europe/Berlin")));
        }
    }

    /** The program's name for a connector, or else the connector's own. */
    public String nameOf(Connector connector) {
        Name given = names.get(connector);
        return given == null || given.name().isEmpty() ? connector.toString() : given.name();
    }

    /** The same program with more warnings, such as those of an import. */
    public Program withWarnings(List<Problem> more) {
        List<Problem> all = Stream.concat(more.stream(), warnings.stream()).toList();
        return new Program(
                name,
                description,
                cycle,
                zone,
                names,
                blocks,
                uses,
                outputs,
                onStop,
                memory,
                retained,
                exposed,
                mentions,
                schedule,
                document,
                text,
                all,
                readouts);
    }

    @Override
    public String toString() {
        return name;
    }
}
