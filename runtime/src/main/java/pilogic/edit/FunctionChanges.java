package pilogic.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Figure;
import pilogic.diagram.Inside;
import pilogic.diagram.Loose;

/** Changes a function's name, pins and parameters, and with them each of its uses. */
final class FunctionChanges {
    static final List<String> KEYS_OF_A_USE = List.of("type", "retain", "protected", "label", "comment", "unconfirmed");
    private static final int MAX_DEPTH = 16;

    private FunctionChanges() {}

    /** Gives the document after a change to each use of the sheet's function. */
    static Node changeUses(Sheet function, BiConsumer<Sheet, Figure> change) {
        Node document = function.document();
        for (Inside level : Inside.all(document)) {
            Predicate<String> isIt = type -> level.pathOf(type).equals(Optional.of(function.inside.path()));
            if (Loose.entries(Loose.get(level.body(), "blocks")).stream()
                    .anyMatch(block -> isIt.test(Loose.text(block.value(), "type")))) {
                Sheet sheet = new Sheet(document, level.path());
                sheet.circuit.figures().stream()
                        .filter(figure -> figure.sort() == Figure.Sort.USE && isIt.test(figure.type()))
                        .forEach(use -> change.accept(sheet, use));
                document = sheet.document();
            }
        }
        return document;
    }

    /** An empty name removes the input or parameter. */
    static void renameArgument(Sheet function, String from, String to) {
        function.rebase(changeUses(function, (sheet, use) -> sheet.renameKey(from, to, "blocks", use.id())));
    }

    /** An empty name removes the output, and so the wires from it. */
    static void renameOutput(Sheet function, String from, String to) {
        function.rebase(changeUses(function, (sheet, use) -> {
            String source = use.id() + "." + from;
            if (to.isEmpty()) {
                sheet.circuit
                        .figures()
                        .forEach(reader -> PinChanges.cut(
                                sheet,
                                reader,
                                pin -> pin.source().equalsIgnoreCase(source)
                                        || (pin.source().equals(use.id())
                                                && use.outlets().size() == 1)));
            } else {
                sheet.rename(source, use.id() + "." + to);
            }
        }));
    }

    /** The only output goes without saying. Before there is a second, wires must name it. */
    static void spellOutOnlyOutput(Sheet function) {
        function.rebase(changeUses(function, (sheet, use) -> {
            for (Figure reader : sheet.circuit.figures()) {
                PinChanges.wires(reader).stream()
                        .filter(pin ->
                                pin.source().equals(use.id()) && use.outlets().size() == 1)
                        .forEach(pin -> PinChanges.move(
                                sheet, reader, pin, use.outlets().get(0).source()));
            }
        }));
    }

    /** Gives the document with the function under another name, or for an empty one without it. */
    static Sheet rename(Sheet function, String to) {
        String path = function.inside.path();
        int slash = path.lastIndexOf('/');
        Node document = changeUses(function, (sheet, use) -> {
            if (to.isEmpty()) {
                throw new BadInputException(use.id() + " still uses this function", "delete its uses first");
            }
            sheet.put(Nodes.text(to), "blocks", use.id(), "type");
        });
        Sheet around = new Sheet(document, path.substring(0, Math.max(0, slash)));
        around.renameKey(path.substring(slash + 1), to, "functions");
        return around;
    }

    /** Any text as a name that no type has yet. */
    static String freeName(Sheet sheet, String text) {
        Mentions taken = new Mentions();
        BlockTypes.all().forEach(type -> taken.add(type.name().replace('-', '_')));
        Stream.concat(
                        Stream.of("note", "in", "out"),
                        Arrays.stream(Connector.Kind.values()).map(Enum::name))
                .forEach(taken::add);
        Inside.all(sheet.document())
                .forEach(level -> taken.add(level.path().replaceFirst(".*/", "").replace('-', '_')));
        String name = taken.claim(Mentions.idFrom(text));
        return BlockTypes.find(name).isPresent() ? taken.claim(name) : name;
    }

    /** Makes another program's function usable here, with those that it uses, and gives the name that it has here. */
    static String bring(Sheet from, String type, Sheet to) {
        return bring(from, type, to, 0);
    }

    private static String bring(Sheet from, String type, Sheet to, int depth) {
        Optional<Node.Entry> found = from.inside.pathOf(type).map(from.inside.functions()::get);
        if (found.isEmpty() || depth > MAX_DEPTH) {
            return type;
        }
        Node body = found.get().value();
        for (Node.Entry block : Loose.entries(Loose.get(body, "blocks"))) {
            String inner = Loose.text(block.value(), "type");
            boolean isOwn = !Loose.get(Loose.get(body, "functions"), inner).isBlank();
            if (!isOwn
                    && !inner.equalsIgnoreCase(type)
                    && from.inside.pathOf(inner).isPresent()) {
                Node fields = Nodes.with(block.value(), "type", Nodes.text(bring(from, inner, to, depth + 1)));
                body = Nodes.with(
                        body,
                        "blocks",
                        Nodes.with(Loose.get(body, "blocks"), block.key().text(), fields));
            }
        }
        Node wanted = body;
        return to.functions().stream()
                .filter(here -> Nodes.saySame(here.value(), wanted))
                .map(here -> here.key().text())
                .filter(name -> Mentions.idFrom(name).startsWith(Mentions.idFrom(type)))
                .findFirst()
                .orElseGet(() -> to.define(freeName(to, type), wanted));
    }
}
