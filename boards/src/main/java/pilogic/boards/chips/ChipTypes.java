package pilogic.boards.chips;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Words;
import pilogic.hal.drivers.KernelSensors;

/** The chip types that board files may name. A type's class is loaded only when a file names it. */
public final class ChipTypes {
    private final Map<String, Supplier<ChipType>> types;

    private ChipTypes(Map<String, Supplier<ChipType>> types) {
        this.types = types;
    }

    /** The chips on a Pi's own buses. */
    public static ChipTypes standard() {
        return new ChipTypes(Map.of())
                .with("mcp3008", () -> new Mcp3x08Type(10))
                .with("mcp3208", () -> new Mcp3x08Type(12))
                .with("ads1115", () -> new Ads1x15Type(16))
                .with("ads1015", () -> new Ads1x15Type(12))
                .with("mcp23017", () -> new Mcp23017Type())
                .with("mcp23s17", () -> new Mcp23s17Type())
                .with("pcf8574", () -> new Pcf8574Type())
                .with("pca9534", () -> new Pca9534Type())
                .with("mcp4725", () -> new Mcp4725Type())
                .with("pwm", () -> new PwmType())
                .with("ds18b20", () -> new Ds18b20Type())
                .with("max31865", () -> new Max31865Type())
                .with("bme280", () -> NamedSensorType.bme280())
                .with("sht3x", () -> NamedSensorType.hygrometer("sht3x", 0x44, 0x45))
                .with("sht4x", () -> NamedSensorType.hygrometer("sht4x", 0x44, 0x45, 0x46))
                .with("aht10", () -> NamedSensorType.hygrometer("aht10", 0x38))
                .with("bh1750", () -> NamedSensorType.bh1750())
                .with("dht22", () -> NamedSensorType.dht22())
                .with("ina219", () -> NamedSensorType.ina219())
                .with("pi-temperature", () -> NamedSensorType.piTemperature())
                .with("iio", () -> new KernelSensorType(KernelSensors.IIO))
                .with("hwmon", () -> new KernelSensorType(KernelSensors.HWMON))
                .with("file", () -> new FileType());
    }

    /** These types and one more. Pass {@code () -> new SomeType()}: a method reference would load the class now. */
    public ChipTypes with(String name, Supplier<ChipType> type) {
        Map<String, Supplier<ChipType>> more = new LinkedHashMap<>(types);
        more.put(name, type);
        return new ChipTypes(more);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(types.keySet());
    }

    public ChipType get(String name) {
        Supplier<ChipType> type = types.get(Words.normalize(name));
        if (type == null) {
            throw new BadInputException("unknown chip type '" + name + "'", Words.suggest(name, names()));
        }
        return type.get();
    }
}
