package pilogic.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pilogic.blocks.BlockType;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;

/** Connects and opens pins. A pin keeps its place in its gate, whatever happens to the others. */
final class PinChanges {
    private static final String OPEN = "x";

    private PinChanges() {}

    /** An empty source opens the pin, and "not" alone negates it while it is open. */
    static void connect(Sheet sheet, Figure target, String pin, int index, String source) {
        if (target.inlets().stream().noneMatch(inlet -> inlet.pin().equals(pin))) {
            throw new BadInputException(target.id() + " has no pin '" + pin + "'");
        }
        Optional<BlockType.Pin> listed =
                Sheet.typeOf(target).flatMap(type -> type.pin(pin)).filter(described -> described.capacity() > 1);
        // Where the program has an x of its own, the level that an open pin reads stands in.
        String open = !sheet.circuit.spelling().knows(OPEN)
                ? OPEN
                : listed.filter(described -> described.open() != 0).isPresent() ? "hi" : "lo";
        String written = source.equals("not") ? "not " + OPEN : source;
        if (source.equals("not") && !open.equals(OPEN)) {
            throw new BadInputException("wire this pin before you negate it");
        } else if (Sheet.isPort(target)) {
            sheet.put(Nodes.text(written.isEmpty() ? open : written), "outputs", target.heading());
        } else if (target.sort().isConnector()) {
            sheet.put(Nodes.text(written), sheet.sectionOf(target), Sheet.nameOf(target));
        } else {
            sheet.change(
                    before -> listed.isPresent() ? withItem(before, index, written, open) : Nodes.text(written),
                    "blocks",
                    target.id(),
                    pin);
        }
    }

    /** Opens each pin of the reader that the test picks. */
    static void cut(Sheet sheet, Figure reader, Predicate<Figure.Inlet> isCut) {
        for (Figure.Inlet inlet : wires(reader)) {
            if (isCut.test(inlet)) {
                connect(sheet, reader, inlet.pin(), inlet.index(), "");
            }
        }
    }

    /** Puts another source at a pin, and keeps its negation. */
    static void move(Sheet sheet, Figure reader, Figure.Inlet inlet, String source) {
        connect(sheet, reader, inlet.pin(), inlet.index(), (inlet.isNegated() ? "not " : "") + source);
    }

    /** The pins that have a wire. */
    static List<Figure.Inlet> wires(Figure reader) {
        return reader.inlets().stream()
                .filter(inlet -> inlet.carries() != Figure.Carries.REFERENCE
                        && !inlet.source().isEmpty())
                .toList();
    }

    private static Node withItem(Node list, int index, String source, String open) {
        List<Node> items = new ArrayList<>(list.items());
        while (items.size() <= index) {
            items.add(Nodes.text(open));
        }
        items.set(index, Nodes.text(source.isEmpty() ? open : source));
        int end = items.size();
        while (end > 0
                && ((source.isEmpty() && end == index + 1)
                        || (open.equals(OPEN) && Loose.text(items.get(end - 1)).equalsIgnoreCase(OPEN)))) {
            end--;
        }
        return Nodes.list(items.subList(0, end));
    }
}
