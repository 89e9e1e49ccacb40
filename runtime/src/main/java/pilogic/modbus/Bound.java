package pilogic.modbus;

import java.util.Comparator;
import java.util.List;
import pilogic.boards.chips.Wires;
import pilogic.hal.Channel;

/** A terminal's channel, with its place on the device. */
record Bound<C extends Channel>(DevicePoint point, C channel) {
    /** In the order of their addresses, so that neighbours can share a request. */
    static <C extends Channel> List<Bound<C>> sorted(List<Wires.Wire<C>> wires) {
        return wires.stream()
                .map(wire -> new Bound<>(
                        ModbusType.point(wire.pin().kind(), wire.pin().settings()), wire.channel()))
                .sorted(Comparator.comparing(
                        Bound::point, Comparator.comparing(DevicePoint::table).thenComparing(DevicePoint::address)))
                .toList();
    }

    boolean adjoins(Bound<C> before) {
        return point.table() == before.point.table() && point.address() <= before.point.end();
    }

    void fail(ModbusException refusal) {
        channel.fail(point + " is refused with " + refusal.getMessage());
    }
}
