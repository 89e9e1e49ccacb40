package pilogic.boards;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pilogic.boards.chips.Chip;
import pilogic.boards.chips.ChipType;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.chips.Key;
import pilogic.boards.chips.OnFault;
import pilogic.boards.chips.Pin;
import pilogic.boards.chips.Port;
import pilogic.boards.chips.Settings;
import pilogic.boards.chips.Wires;
import pilogic.boards.yaml.Source;
import pilogic.hal.Device;
import pilogic.hal.Internal;
import pilogic.hal.Machine;

/**
 * A board as a text that keeps its terminals and their rules, but no chip, address or password. Another process can
 * run it as a {@link VirtualBoard}.
 */
@Internal
public final class BoardRules {
    private static final String TYPE = "stand-in";

    private BoardRules() {}

    public static String of(Board board) {
        String pins = board.pins().values().stream().map(BoardRules::rulesOf).collect(Collectors.joining(", "));
        String interlocks = board.interlocks().stream()
                .map(each -> "{outputs: " + each.outputs() + ", dead-time: " + each.deadTimeMillis() + "ms}")
                .collect(Collectors.joining(", "));
        return (board.isSimulated() || pins.isEmpty() ? "extends: sim\n" : "") + "chips: {all: {type: " + TYPE
                + "}}\npins: {" + pins + "}\ninterlocks: [" + interlocks + "]\n";
    }

    public static Board read(String name, String rules) {
        return Board.read(new Source(name, rules), ChipTypes.standard().with(TYPE, StandIn::new));
    }

    private static String rulesOf(Pin pin) {
        String safe = pin.kind().isInput() ? "" : ", safe: " + pin.safe();
        String debounce = pin.debounceMillis() == 0 ? "" : ", debounce: " + pin.debounceMillis() + "ms";
        String onFault = pin.onFault()
                .filter(any -> pin.kind().isInput())
                .map(rule -> ", on-fault: " + (rule.action() == OnFault.Action.VALUE ? rule.value() : rule.action()))
                .orElse("");
        return pin.name() + ": {chip: all" + safe + debounce + onFault + "}";
    }

    private static final class StandIn implements ChipType {
        @Override
        public String summary() {
            return "Stands for any chip";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of();
        }

        @Override
        public Set<Connector.Kind> kinds() {
            return EnumSet.allOf(Connector.Kind.class);
        }

        @Override
        public List<Key<?>> pinKeys(Connector.Kind kind) {
            return List.of();
        }

        @Override
        public Port port(Settings chip) {
            return Port.at(TYPE);
        }

        @Override
        public String place(Settings chip, Connector.Kind kind, Settings pin) {
            return pin.position().toString();
        }

        @Override
        public boolean isRemote() {
            return true;
        }

        @Override
        public Device open(Chip chip, Wires wires, Machine machine) {
            throw new IllegalStateException("a stand-in has no hardware");
        }
    }
}
