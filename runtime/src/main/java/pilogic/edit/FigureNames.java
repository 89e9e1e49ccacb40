package pilogic.edit;

import java.util.List;
import java.util.regex.Pattern;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Figure;
import pilogic.diagram.Loose;
import pilogic.diagram.Spelling;
import pilogic.program.Ids;

/** Gives figures their ids and names. Text that cannot be one becomes the label, and the id is derived from it. */
final class FigureNames {
    private final Sheet sheet;

    FigureNames(Sheet sheet) {
        this.sheet = sheet;
    }

    static boolean isNamedByLabel(Figure figure) {
        String label = Loose.text(figure.fields(), "label");
        return !label.isEmpty() && figure.heading().matches(Pattern.quote(Mentions.idFrom(label)) + "(_\\d+)?");
    }

    /** Gives the figure's new id. */
    String rename(Figure figure, String text) {
        if (Sheet.isPort(figure)) {
            return renamePort(figure, text);
        } else if (figure.sort().isConnector()) {
            Connector connector = Connector.parse(text);
            String id = unused(connector.toString(), figure);
            if (!connector.kind().name().equals(figure.type())) {
                throw new BadInputException(figure.id() + " can only become another " + figure.type());
            }
            sheet.rename(figure.id(), id);
            return id;
        }
        String id = derived(text, figure);
        label(figure, text, id, "blocks");
        sheet.rename(figure.id(), id);
        return id;
    }

    /** Sets a key of what the program says of a connector. */
    void describe(Figure connector, String key, Node value) {
        boolean isName = key.equals("name");
        String name = isName && !value.isBlank() ? derived(value.text(), connector) : "";
        if (isName && !connector.heading().isEmpty()) {
            sheet.rename(connector.heading(), name.isEmpty() ? connector.id() : name);
        }
        boolean isPlain = !(connector.fields() instanceof Node.Mapping);
        if (isName && isPlain && (name.isEmpty() || !needsLabel(value.text(), name))) {
            sheet.put(Nodes.text(name), "names", connector.id());
            return;
        } else if (isPlain && !connector.fields().isBlank()) {
            sheet.put(Nodes.mapping(List.of(Nodes.entry("name", connector.fields()))), "names", connector.id());
        }
        sheet.put(isName ? Nodes.text(name) : value, "names", connector.id(), key);
        if (!name.isEmpty()) {
            label(connector, value.text(), name, "names");
        }
    }

    /** Adds, renames or, for an empty text, removes a parameter of the function. Gives its name. */
    String parameter(String from, String text, Node byDefault) {
        String name = text.isEmpty() ? "" : text.equals(from) ? from : argument(Mentions.idFrom(text));
        if (!from.isEmpty() && !from.equals(name)) {
            FunctionChanges.renameArgument(sheet, from, name);
            sheet.renameKey(from, name, "parameters");
            if (!name.isEmpty()) {
                sheet.rename(from, name);
            }
        }
        if (!name.isEmpty() && !byDefault.isBlank()) {
            sheet.put(byDefault, "parameters", name);
        }
        return name;
    }

    /** A free name for an input or a parameter, which is also a key of each use. */
    String argument(String wanted) {
        Mentions taken = Mentions.inDocument(sheet.body());
        FunctionChanges.KEYS_OF_A_USE.forEach(taken::add);
        return taken.claim(wanted);
    }

    private String renamePort(Figure port, String text) {
        String name = Mentions.idFrom(text);
        if (port.sort() == Figure.Sort.INPUT) {
            unused(name, port);
            if (FunctionChanges.KEYS_OF_A_USE.contains(Ids.key(name))) {
                name = argument(name);
            }
            FunctionChanges.renameArgument(sheet, port.id(), name);
            sheet.rename(port.id(), name);
            return name;
        }
        unused("." + name, port);
        FunctionChanges.renameOutput(sheet, port.heading(), name);
        sheet.renameKey(port.heading(), name, "outputs");
        sheet.renameKey(sheet.placeKey(port.id()), sheet.placeKey("." + name), "layout", "blocks");
        return "." + name;
    }

    private String derived(String text, Figure self) {
        if (text.isBlank()) {
            throw new BadInputException(self.id() + " needs a name");
        }
        String id = Mentions.idFrom(text);
        return needsLabel(text, id) && isAnothers(id, self)
                ? Mentions.inDocument(sheet.body()).claim(id)
                : unused(id, self);
    }

    /** A label that was the figure's name so far goes with that name. One of its own stays. */
    private void label(Figure figure, String text, String id, String section) {
        String old = Loose.text(figure.fields(), "label");
        if (isNamedByLabel(figure) || (old.isEmpty() && needsLabel(text, id))) {
            sheet.put(Nodes.text(needsLabel(text, id) ? text.strip() : ""), section, figure.id(), "label");
        }
    }

    private static boolean needsLabel(String text, String id) {
        return !Ids.key(text).equals(Ids.key(id));
    }

    private String unused(String word, Figure self) {
        if (isAnothers(word, self)) {
            throw new BadInputException("'" + word.replaceFirst("^\\.", "") + "' is in use already");
        }
        return word;
    }

    private boolean isAnothers(String word, Figure self) {
        Spelling spelling = sheet.circuit.spelling();
        boolean isTaken = spelling.knows(word)
                || sheet.circuit.figure(word).isPresent()
                || !sheet.get("parameters", word).isBlank();
        return isTaken && !spelling.of(word).equals(self.id());
    }
}
