package pilogic.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;
import pilogic.hal.Internal;
import pilogic.program.Ids;
import pilogic.text.Resolver;

/**
 * The program, or the definition of one of its functions, as an editor has it open.
 *
 * @param path the names of the functions from the outermost in, joined by "/"; empty for the program
 * @param functions the paths of those that its blocks can use, the innermost first
 * @param resolver made only for the level that is drawn
 */
@Internal
public record Inside(String path, Node body, Map<String, Node.Entry> functions, Supplier<Resolver> resolver) {
    /** Empty if the document has no such function. */
    public static Optional<Inside> find(Node document, String path) {
        return all(document).stream().filter(each -> each.path.equals(path)).findFirst();
    }

    /** The program, and then every function. */
    public static List<Inside> all(Node document) {
        List<Inside> all = new ArrayList<>();
        collect("", document, Map.of(), () -> Resolver.of(document), all);
        return all;
    }

    public Circuit circuit() {
        return path.isEmpty()
                ? Circuit.of(body)
                : new CircuitReader(new DrawnScope(
                                body, path + ".", List.copyOf(functions.values()), List.of(), resolver.get()))
                        .read();
    }

    /** The path of the function that a block of this type uses. */
    public Optional<String> pathOf(String type) {
        String wanted = Words.normalize(Ids.key(type));
        return functions.entrySet().stream()
                .filter(each ->
                        Words.normalize(Ids.key(each.getValue().key().text())).equals(wanted))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static void collect(
            String path, Node body, Map<String, Node.Entry> outer, Supplier<Resolver> resolver, List<Inside> all) {
        Map<String, Node.Entry> own = new LinkedHashMap<>();
        for (Node.Entry entry : Loose.entries(Loose.get(body, "functions"))) {
            own.put((path.isEmpty() ? "" : path + "/") + entry.key().text(), entry);
        }
        Map<String, Node.Entry> visible = new LinkedHashMap<>(own);
        visible.putAll(outer);
        all.add(new Inside(path, body, visible, resolver));
        own.forEach((inner, entry) -> collect(
                inner,
                entry.value(),
                visible,
                () -> resolver.get().definition(entry.key().text(), entry.value()),
                all));
    }
}
