package pilogic.scenario;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import pilogic.engine.Engine;
import pilogic.engine.Layout;
import pilogic.engine.Signal;
import pilogic.hal.Internal;
import pilogic.program.Program;

/** Finds the blocks and outputs of a program that keep one value through all its scenarios. */
@Internal
public final class Coverage {
    private static final class Item {
        final String title;
        final Signal signal;
        boolean isSeen;
        long value;

        Item(String title, Signal signal) {
            this.title = title;
            this.signal = signal;
        }
    }

    private final List<Item> still = new ArrayList<>();
    private final int total;

    public Coverage(Program program) {
        Layout layout = new Engine(program, ZoneOffset.UTC).layout();
        program.blocks()
                .forEach(block -> still.add(new Item(
                        "block " + block.id() + " (" + block.type().name() + ")", layout.reading(block.id()))));
        program.outputs().keySet().stream().sorted().forEach(output -> {
            Signal signal = layout.signal(output);
            still.add(new Item("output " + Trace.labelOf(signal, program), signal));
        });
        total = still.size();
    }

    /** How many blocks and outputs there are. */
    public int total() {
        return total;
    }

    /** A line for each that never switched. */
    public List<String> unswitched() {
        return still.stream()
                .map(item -> item.title + " is always " + item.signal.kind().format(item.value))
                .toList();
    }

    Observer observer() {
        return (time, view) -> {
            for (int i = still.size() - 1; i >= 0; i--) {
                Item item = still.get(i);
                long value = view.simulation.get(item.signal);
                if (item.isSeen && value != item.value) {
                    still.remove(i);
                }
                item.isSeen = true;
                item.value = value;
            }
        };
    }
}
