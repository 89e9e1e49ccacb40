package pilogic.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;
import pilogic.program.FunctionUse;
import pilogic.program.Ids;
import pilogic.program.PlainWords;
import pilogic.program.Wire;
import pilogic.text.Resolver;

/**
 * The program, or the definition behind one use of a function.
 *
 * @param prefix what stands before its blocks' ids in the running program: nothing, or "U1."
 * @param functions those that it can use, the innermost first
 * @param uses all of the program's, if it could be read
 */
record DrawnScope(Node body, String prefix, List<Node.Entry> functions, List<FunctionUse> uses, Resolver resolver) {
    static DrawnScope top(Node written, List<FunctionUse> uses) {
        Node document = PlainWords.of(written);
        return new DrawnScope(
                document, "", Loose.entries(Loose.get(document, "functions")), uses, Resolver.of(document));
    }

    boolean isTop() {
        return prefix.isEmpty();
    }

    List<Node.Entry> section(String key) {
        return Loose.entries(Loose.get(body, key));
    }

    Optional<Node> function(String type) {
        return functions.stream()
                .filter(entry -> Words.normalize(Ids.key(entry.key().text())).equals(Words.normalize(Ids.key(type))))
                .map(Node.Entry::value)
                .findFirst();
    }

    DrawnScope enter(String id) {
        Node definition = section("blocks").stream()
                .filter(entry -> Ids.key(entry.key().text()).equals(Ids.key(id)))
                .findFirst()
                .flatMap(entry -> function(Loose.text(entry.value(), "type")))
                .orElseThrow(() -> new BadInputException("'" + prefix + id + "' is not the use of a function"));
        List<Node.Entry> visible = new ArrayList<>(Loose.entries(Loose.get(definition, "functions")));
        visible.addAll(functions);
        return new DrawnScope(
                definition,
                use(prefix + id).map(FunctionUse::id).orElse(prefix + id) + ".",
                visible,
                uses,
                resolver.inside(id));
    }

    /** What an input of this use carries in the running program. */
    Optional<Wire> input(String name) {
        return use(prefix.substring(0, prefix.length() - 1)).flatMap(use -> port(use.inputs(), name));
    }

    /** What an output of a use at this level carries in the running program. */
    Optional<Wire> output(String id, String name) {
        return use(prefix + id).flatMap(use -> port(use.outputs(), name));
    }

    Optional<Wire> ownOutput(String name) {
        return use(prefix.substring(0, prefix.length() - 1)).flatMap(use -> port(use.outputs(), name));
    }

    private Optional<FunctionUse> use(String id) {
        return uses.stream().filter(use -> use.id().equalsIgnoreCase(id)).findFirst();
    }

    private static Optional<Wire> port(Map<String, Wire> ports, String name) {
        return ports.entrySet().stream()
                .filter(port -> Ids.key(port.getKey()).equals(Ids.key(name)))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
