package pilogic.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.diagram.Element;
import pilogic.diagram.Element.Contact;
import pilogic.diagram.Figure;
import pilogic.diagram.Ladder;
import pilogic.diagram.Loose;
import pilogic.diagram.Rung;
import pilogic.diagram.Rung.Line;
import pilogic.diagram.Spelling;

/**
 * One change to a program that is seen as ladder. It is made to the rungs, and the lines that then differ are written
 * back as gates. docs/ladder.md lists the changes.
 */
final class LadderEdit {
    private enum Step {
        RUNG,
        COIL,
        BOX,
        CONTACT,
        BEFORE,
        BRANCH,
        SOURCE,
        NEGATE,
        REMOVE,
        UP,
        DOWN
    }

    private final Sheet sheet;
    private final Node request;
    private final Mentions taken;
    private final Ladder ladder;
    private final GateWriter gates;
    /** The ids of each rung's ends, as the layout will have them. */
    private final List<List<String>> order = new ArrayList<>();

    private LadderEdit(Sheet sheet, Node request, Mentions taken) {
        this.taken = taken;
        this.sheet = sheet;
        this.request = request;
        ladder = new Ladder(sheet.circuit);
        gates = new GateWriter(sheet, ladder, taken);
        ladder.rungs()
                .forEach(rung -> order.add(
                        new ArrayList<>(rung.ends().stream().map(Figure::id).toList())));
    }

    /** Returns the id of what to select afterwards, if anything. */
    static List<String> apply(Sheet sheet, Node request, Mentions taken) {
        LadderEdit edit = new LadderEdit(sheet, request, taken);
        String made = edit.run(Scalars.choice(edit.word("step"), Step.class));
        writeHints(sheet, edit.order);
        return made.isEmpty() ? List.of() : List.of(made);
    }

    /** Takes deleted figures out of the rung hints, which would bring a coil back. */
    static void forget(Sheet sheet, Set<String> ids) {
        writeHints(
                sheet,
                Ladder.hints(sheet.circuit).stream()
                        .map(rung -> rung.items().stream()
                                .map(Loose::text)
                                .filter(id ->
                                        !ids.contains(sheet.circuit.spelling().of(id)))
                                .toList())
                        .toList());
    }

    private static void writeHints(Sheet sheet, List<List<String>> rungs) {
        List<Node> hints = rungs.stream()
                .filter(ends -> !ends.isEmpty())
                .map(ends -> ends.size() == 1
                        ? Nodes.text(ends.get(0))
                        : Nodes.list(ends.stream().map(Nodes::text).toList()))
                .toList();
        sheet.put(Nodes.list(hints), "layout", "rungs");
    }

    private String run(Step step) {
        return switch (step) {
            case RUNG -> newRung(word("type").isEmpty() ? newCoil() : newBox());
            case COIL -> word("at").isEmpty() ? run(Step.RUNG) : fork(spot("at"), newCoil(), "");
            case BOX -> word("at").isEmpty() ? newRung(newBox()) : forkToBox(spot("at"));
            case CONTACT, BEFORE -> insert(spot("at"), step == Step.BEFORE);
            case BRANCH -> branch(spot("at"), spot(word("to").isEmpty() ? "at" : "to"));
            case SOURCE -> replace(spot("at"));
            case NEGATE -> negate(spot("at"));
            case REMOVE -> remove(spot("at"));
            case UP, DOWN -> move(spot("at"), step == Step.UP ? -1 : 1);
        };
    }

    private String newRung(String end) {
        order.add(word("at").isEmpty() ? order.size() : indexOf(spot("at")) + 1, List.of(end));
        return end;
    }

    private String newCoil() {
        String source = word("source");
        Connector connector = Spelling.connector(sheet.circuit.spelling().of(source))
                .filter(found -> found.kind().isDrivable())
                .orElseThrow(() -> new BadInputException(
                        "'" + source + "' cannot be a coil", "a coil is an output or a flag, such as Q1 or M1"));
        String id = connector.toString();
        if (sheet.isFunction() && !id.matches("A?M\\d+")) {
            throw new BadInputException("a function cannot drive " + id, "give it an output from the palette");
        }
        int rung = IntStream.range(0, order.size())
                .filter(i -> order.get(i).contains(id))
                .findFirst()
                .orElse(-1);
        if (rung >= 0) {
            throw new BadInputException(id + " has a coil already, in rung " + (rung + 1), "add a branch there");
        }
        return id;
    }

    private String newBox() {
        String type = word("type");
        if (BlockTypes.find(type).filter(Ladder::isOfContacts).isPresent()) {
            throw new BadInputException(
                    "in a ladder, '" + type + "' is drawn with contacts", "put them in series or in branches");
        }
        String id = taken.claim(BlockTypes.find(type).isPresent() ? "B1" : "U1");
        sheet.put(Starters.block(type), "blocks", id);
        return id;
    }

    private String forkToBox(Spot spot) {
        String id = newBox();
        return new Sheet(sheet.document(), sheet.inside.path())
                .circuit.figure(id).stream()
                        .flatMap(box -> box.inlets().stream())
                        .filter(inlet -> inlet.carries() == Figure.Carries.BIT || inlet.carries() == Figure.Carries.ANY)
                        .findFirst()
                        .map(inlet -> fork(spot, id, inlet.pin()))
                        .orElseGet(() -> newRung(id));
    }

    /** The new end hangs on all up to the spot, below the other ends that do. */
    private String fork(Spot spot, String end, String pin) {
        List<Element> path = spot.isEnd()
                ? spot.pathOfLine()
                : spot.pathOfLine().subList(0, spot.indexes().get(0) + 1);
        if (path.isEmpty()
                || spot.line().isAnalog()
                || Spelling.connector(end).filter(Connector::isAnalog).isPresent()) {
            return newRung(end);
        }
        List<Integer> sharing = spot.rung().sharing(spot.index(), path.size() - 1);
        List<String> ends = order.get(indexOf(spot));
        ends.add(
                ends.indexOf(spot.rung()
                                .lines()
                                .get(sharing.get(sharing.size() - 1))
                                .end()
                                .id())
                        + 1,
                end);
        gates.drive(spot.rung(), end, pin, path);
        return end;
    }

    private String insert(Spot spot, boolean isBefore) {
        if (!spot.line().hasPin()) {
            throw new BadInputException(spot.line().end().id() + " has no pin for a contact to lead to");
        } else if (takesNumber(spot.line())) {
            return replace(spot);
        }
        Contact contact = contact(false);
        if (spot.isEnd()) {
            List<Element> path = Element.series(List.of(spot.pathOfLine(), List.of(contact)));
            return change(spot, Map.of(spot.index(), spot.line().with(path)), List.of(path.size() - 1));
        }
        Map<Integer, Line> lines = spot.changed(
                spot,
                old -> Element.series(isBefore ? List.of(List.of(contact), old) : List.of(old, List.of(contact))));
        return change(spot, lines, spot.moved(isBefore ? 0 : 1));
    }

    /** From a coil or a pin, the branch goes around all that is that line's own. */
    private String branch(Spot one, Spot other) {
        if (!one.line().carriesPower() || one.pathOfLine().isEmpty()) {
            throw new BadInputException("there is no contact here for a branch to go around", "add a contact first");
        }
        int last = one.pathOfLine().size() - 1;
        int own = one.rung().shared(one.index());
        Spot from = one.isEnd() ? one.at(own > last ? 0 : own) : one;
        Spot to = one.isEnd() ? one.at(last) : other;
        if (!from.isBefore(to) && !to.isBefore(from)) {
            throw new BadInputException("a branch can only go around contacts that are in series");
        }
        Spot first = from.isBefore(to) ? from : to;
        Spot second = from.isBefore(to) ? to : from;
        Contact contact = contact(false);
        Map<Integer, Line> lines = second.changed(first, old -> Element.parallel(List.of(old, List.of(contact))));
        Line drawn = Objects.requireNonNull(lines.get(second.index()));
        return change(second, lines, Spot.find(drawn.path(), contact));
    }

    private String replace(Spot spot) {
        if (takesNumber(spot.line())) {
            return change(spot, Map.of(spot.index(), spot.line().with(List.of(contact(true)))), List.of(0));
        } else if (spot.isEnd() || !(spot.element() instanceof Contact)) {
            throw new BadInputException("only a contact has a source", "select one");
        }
        return change(spot, spot.changed(spot, old -> List.of(contact(false))), spot.indexes());
    }

    /** An open input of a function takes whichever it is given. */
    private boolean takesNumber(Line line) {
        return line.isAnalog()
                || (line.isOpen()
                        && line.hasPin()
                        && line.end().inlets().get(line.inlet()).carries() == Figure.Carries.ANY
                        && sheet.circuit.isAnalog(word("source")));
    }

    private String negate(Spot spot) {
        if (!spot.line().carriesPower()) {
            throw new BadInputException(
                    spot.line().isAnalog() ? "an analog value cannot be negated" : "add a contact before negating");
        } else if (spot.isEnd() && GateWriter.isGate(spot.line().end())) {
            throw new BadInputException(
                    spot.line().end().id() + " is a gate, whose coil cannot be negated", "negate its contacts");
        } else if (spot.isEnd()) {
            change(spot, Map.of(spot.index(), spot.line().negated()), List.of());
            return word("at");
        } else if (spot.element() instanceof Contact contact) {
            return change(
                    spot,
                    spot.changed(spot, old -> List.of(new Contact(contact.source(), !contact.isNegated()))),
                    spot.indexes());
        }
        throw new BadInputException("only a contact, a coil or a pin can be negated");
    }

    /** The contacts of a box that is gone stay, and show as errors: without them, their rungs would conduct. */
    private String remove(Spot spot) {
        Figure end = spot.line().end();
        if (end.id().equals(word("at"))) {
            order.get(indexOf(spot)).remove(end.id());
            gates.remove(spot.rung(), end);
            return "";
        }
        return change(
                spot,
                spot.isEnd() ? Map.of(spot.index(), spot.line().with(List.of())) : spot.changed(spot, old -> List.of()),
                List.of());
    }

    private String move(Spot spot, int by) {
        int from = indexOf(spot);
        Collections.swap(order, from, Math.max(0, Math.min(order.size() - 1, from + by)));
        return word("at");
    }

    /** Returns the place at which the element with these indexes is then drawn, or without any the line's end. */
    private String change(Spot spot, Map<Integer, Line> changed, List<Integer> indexes) {
        List<Line> lines = new ArrayList<>(spot.rung().lines());
        changed.forEach(lines::set);
        Rung after = new Rung(spot.rung().ends(), lines);
        gates.write(spot.rung(), after);
        return new Spot(after, spot.index(), indexes).place();
    }

    private Contact contact(boolean isAnalog) {
        String written = Spelling.withoutNegation(word("source"));
        String source = sheet.circuit.spelling().of(written);
        if (!sheet.circuit.canRead(source)) {
            throw new BadInputException(
                    "there is no '" + written + "' to read", "name an input, an output, a flag or a box, such as I1");
        } else if (sheet.circuit.owner(source).filter(ladder::isFolded).isPresent()) {
            throw new BadInputException(
                    written + " is a gate, which is drawn as its contacts", "use a flag such as M1");
        } else if (sheet.circuit.isAnalog(source) != isAnalog) {
            throw new BadInputException(written
                    + (isAnalog
                            ? " is digital, but an analog value is needed here"
                            : " is analog, so it cannot be a contact"));
        }
        return new Contact(source, Spelling.isNegated(word("source")));
    }

    private Spot spot(String key) {
        return Spot.of(ladder, word(key));
    }

    private int indexOf(Spot spot) {
        return IntStream.range(0, ladder.rungs().size())
                .filter(index ->
                        order.get(index).contains(spot.rung().ends().get(0).id()))
                .findFirst()
                .orElseThrow();
    }

    private String word(String key) {
        return Loose.text(request, key);
    }
}
