package pilogic.knx;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilogic.boards.Connector.Kind;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.ChipType;
import pilogic.boards.chips.Gauge;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.Naming;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.Port;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.boards.yaml.Words;
import pilogic.control.BusyException;
import pilogic.control.Controller;
import pilogic.hal.Device;
import pilogic.hal.HardwareException;
import pilogic.hal.Internal;
import pilogic.hal.Machine;
import pilogic.net.RemoteKeys;

/** The chip type {@code knx}: terminals that are group addresses, reached through a KNXnet/IP interface. */
public final class KnxType implements ChipType {
    enum ClockRole {
        MASTER,
        SLAVE
    }

    static final Key<Group> GROUP = Key.of("group", "its group address, such as 1/2/3", Group::parse);
    static final Key<Datapoint> DPT =
            Key.of("dpt", "its datapoint type, such as 9.001", Datapoint::parse).required();
    static final Key<Boolean> READ =
            Key.bit("read", "whether the bus is asked for its value on connecting; only analog inputs unless given");
    static final Key<Long> PULSE =
            Key.time("pulse", "a 1 from the bus lasts this long, whatever follows", 1, Times.DAY);
    static final Key<GroupOutput.Edge> SEND = Key.choice(
                    "send", "which changes are sent: both, rise or fall", GroupOutput.Edge.class)
            .orElse("both");
    static final Key<Long> REPEAT = RemoteKeys.repeat("0");
    static final Key<Long> INTERVAL = Key.time("interval", "the least time between two telegrams", 0, Times.DAY)
            .orElse("1s");
    static final Key<Integer> CHANGE = Key.integer("change", "the least change that is sent", 1, Short.MAX_VALUE)
            .orElse("1");

    private static final Logger LOG = LoggerFactory.getLogger(KnxType.class);
    private static final Key<Integer> PORT = RemoteKeys.port(3671);
    private static final Key<Boolean> NAT = Key.bit(
                    "nat", "whether addresses are translated on the way, as out of a container")
            .orElse("false");
    private static final Key<ClockRole> CLOCK =
            Key.choice("clock", "master gives the bus the time, slave takes it", ClockRole.class);
    private static final Key<Group> TIME = Key.of("time", "the group address of the time, DPT 10", Group::parse);
    private static final Key<Group> DATE = Key.of("date", "the group address of the date, DPT 11", Group::parse);
    private static final Key<Boolean> BUS_STATE =
            Key.bit("bus-state", "in place of a group: 1 while the bus can be reached");

    /** A board is opened before there is a controller, so that comes later. */
    private volatile Optional<Controller> controller = Optional.empty();

    /** Lets the bus read or set this controller's clock, as the chip's {@code clock} says. */
    public void shareClock(Controller running) {
        controller = Optional.of(running);
    }

    @Override
    public String summary() {
        return "A KNX bus, through a KNXnet/IP tunnel";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(RemoteKeys.HOST, PORT, NAT, CLOCK, TIME, DATE);
    }

    @Override
    public Set<Kind> kinds() {
        return RemoteKeys.KINDS;
    }

    @Override
    public List<Key<?>> pinKeys(Kind kind) {
        if (kind.isInput()) {
            return kind.isAnalog()
                    ? List.of(GROUP.required(), DPT, RemoteKeys.DECIMALS, READ)
                    : List.of(GROUP, BUS_STATE, READ, PULSE);
        }
        return kind.isAnalog()
                ? List.of(GROUP.required(), DPT, RemoteKeys.DECIMALS, REPEAT, INTERVAL, CHANGE)
                : List.of(GROUP.required(), SEND, REPEAT);
    }

    @Override
    public Port port(Settings chip) {
        if (chip.has(CLOCK) != chip.has(TIME) || chip.has(CLOCK) != chip.has(DATE)) {
            throw chip.refusal(
                    CLOCK, "'clock', 'time' and 'date' go together", "such as clock: slave, time: 0/0/1, date: 0/0/2");
        } else if (chip.has(CLOCK) && chip.get(TIME).equals(chip.get(DATE))) {
            throw chip.refusal(DATE, "'time' and 'date' need an address each", null);
        }
        return Port.at(chip.get(RemoteKeys.HOST) + ":" + chip.get(PORT));
    }

    @Override
    public String place(Settings chip, Kind kind, Settings pin) {
        if (isBusState(pin) == pin.has(GROUP)) {
            throw pin.refusal(GROUP, "give either 'group' or 'bus-state: true'", null);
        } else if (pin.has(PULSE) && pin.find(READ).orElse(false)) {
            throw pin.refusal(READ, "an input with 'pulse' cannot be read", "an old 1 would count as a new press");
        }
        String edge = pin.find(SEND)
                .filter(each -> each != GroupOutput.Edge.BOTH)
                .map(each -> " on a " + Words.normalize(each.name()))
                .orElse("");
        return isBusState(pin) ? "bus state" : "group " + pin.get(GROUP) + edge;
    }

    @Internal
    @Override
    public Gauge gauge(Pin pin, Naming name) {
        return Gauge.fixed(pin, pin.settings().get(RemoteKeys.DECIMALS), name);
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public String examine(Chip chip, Machine machine) {
        try {
            connect(chip.settings()).leave();
            return "has a free tunnel, and its bus is up";
        } catch (IOException failure) {
            throw new HardwareException(
                    String.valueOf(failure.getMessage()), "check its host and port, and that it has a free tunnel");
        }
    }

    @Override
    public Device open(Chip chip, Wires wires, Machine machine) {
        Settings keys = chip.settings();
        List<GroupObject> clock = keys.find(CLOCK).stream()
                .map(role -> role == ClockRole.MASTER
                        ? new ClockMaster(keys.get(TIME), keys.get(DATE), () -> controller)
                        : (GroupObject) new ClockSlave(keys.get(TIME), keys.get(DATE), () -> controller, clockWorker()))
                .toList();
        return machine.attach("KNX " + chip.name(), new KnxBus(keys, wires, clock));
    }

    static Tunnel connect(Settings chip) throws IOException {
        return Tunnel.open(chip.get(RemoteKeys.HOST), chip.get(PORT), chip.get(NAT));
    }

    static boolean isBusState(Settings pin) {
        return pin.find(BUS_STATE).orElse(false);
    }

    /** One setting at a time, on a thread of its own: the bus's worker must stay free to make outputs safe. */
    private static Consumer<Runnable> clockWorker() {
        Semaphore idle = new Semaphore(1);
        return setting -> {
            if (idle.tryAcquire()) {
                Thread thread = new Thread(() -> runThenRelease(setting, idle), "KNX clock");
                thread.setDaemon(true);
                thread.start();
            }
        };
    }

    private static void runThenRelease(Runnable setting, Semaphore idle) {
        try {
            setting.run();
        } catch (BadInputException | BusyException refused) {
            LOG.warn("The time from KNX is not taken: {}", refused.getMessage());
        } finally {
            idle.release();
        }
    }
}
