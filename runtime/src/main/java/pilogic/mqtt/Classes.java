package pilogic.mqtt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pilogic.blocks.Kind;

/** What Home Assistant is to take a number for. It refuses a device class with any unit but that class's own. */
final class Classes {
    private static final Map<String, String> UNITS_BY_CLASS = Map.ofEntries(
            Map.entry("temperature", "°C °F"),
            Map.entry("energy", "Wh kWh MWh MJ GJ"),
            Map.entry("power", "W kW"),
            Map.entry("voltage", "V mV"),
            Map.entry("current", "A mA"),
            Map.entry("frequency", "Hz kHz"),
            Map.entry("pressure", "Pa hPa kPa bar mbar psi"),
            Map.entry("illuminance", "lx"),
            Map.entry("irradiance", "W/m²"),
            Map.entry("duration", "ms s min h d"),
            Map.entry("distance", "mm cm m km"),
            Map.entry("speed", "m/s km/h mph"),
            Map.entry("weight", "g kg"),
            Map.entry("volume_storage", "L mL m³ gal"),
            Map.entry("volume_flow_rate", "L/min m³/h"));
    private static final Pattern HUMIDITY = Pattern.compile("(?i)humid|luftfeucht|humedad");

    private Classes() {}

    static Optional<String> ofDevice(Entity entity, String unit) {
        if (unit.equals("%")
                && HUMIDITY.matcher(entity.name() + " " + entity.looks().label())
                        .find()) {
            return Optional.of("humidity");
        }
        return UNITS_BY_CLASS.entrySet().stream()
                .filter(entry -> List.of(entry.getValue().split(" ")).contains(unit))
                .map(Map.Entry::getKey)
                // Litres that are counted have flowed, and others stand in a tank.
                .map(found ->
                        found.equals("volume_storage") && entity.signal().kind().equals(Kind.COUNT) ? "volume" : found)
                .findFirst();
    }

    /** A meter's reading is no measurement, and may begin anew. */
    static String ofState(Optional<String> deviceClass) {
        return deviceClass.filter(Set.of("energy", "volume")::contains).isPresent()
                ? "total_increasing"
                : "measurement";
    }
}
