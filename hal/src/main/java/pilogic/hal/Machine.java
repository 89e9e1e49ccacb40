package pilogic.hal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the devices of one board share: the platform, which is opened only when one asks for it, and the buses. */
public final class Machine implements AutoCloseable {
    private final Supplier<Platform> opener;
    private final Map<String, Bus> buses = new LinkedHashMap<>();

    private final Map<String, Device> shared = new HashMap<>();
    private @Nullable Platform platform;

    public Machine(Supplier<Platform> opener) {
        this.opener = opener;
    }

    public Platform platform() {
        if (platform == null) {
            platform = opener.get();
        }
        return platform;
    }

    /** Has the driver stepped by the worker of the bus so named. A device that is polled over a network can be one. */
    public Device attach(String bus, Driver driver) {
        Bus worker = buses.computeIfAbsent(bus, Bus::new);
        worker.attach(driver);
        return worker;
    }

    /** The one device of that name, for chips that share a line or a connection. */
    @Internal
    public <D extends Device> D share(String name, Class<D> type, Supplier<D> first) {
        return type.cast(shared.computeIfAbsent(name, unused -> first.get()));
    }

    /** Call it once the devices are closed. */
    @Override
    public void close() {
        if (platform != null) {
            platform.close();
        }
    }
}
