package pilogic.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Words;
import pilogic.diagram.Inside;
import pilogic.diagram.Loose;
import pilogic.hal.Internal;
import pilogic.program.Program;
import pilogic.text.FlowText;

/** What differs between two programs without changing what they do: their words for people, and their layout. */
@Internal
public final class Remarks {
    private static final Set<String> WORDS = Set.of("label", "comment", "description", "unit", "decimals");
    private static final Pattern QUOTED =
            Pattern.compile("(?<![^\\s\\[{,:])(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+')|(?<!\\S)(#.*)");

    private Remarks() {}

    /** A line for each that is added (+) or lost (-), as {@link Diff} has them. */
    public static List<String> between(Program before, Program after) {
        Set<String> old = of(before);
        Set<String> now = of(after);
        List<String> lines = new ArrayList<>();
        old.stream().filter(each -> !now.contains(each)).forEach(each -> lines.add("- " + each));
        now.stream().filter(each -> !old.contains(each)).forEach(each -> lines.add("+ " + each));
        if (!Nodes.saySame(places(before), places(after))) {
            lines.add("~ the places of figures");
        }
        if (!Nodes.saySame(Loose.get(before.document(), "home"), Loose.get(after.document(), "home"))) {
            lines.add("~ the cards of Home");
        }
        return lines;
    }

    private static Node places(Program program) {
        return Nodes.list(Inside.all(program.document()).stream()
                .map(level -> Loose.get(level.body(), "layout"))
                .flatMap(layout -> Stream.of(Loose.get(layout, "blocks"), Loose.get(layout, "rungs")))
                .filter(places -> !Nodes.isEmpty(places))
                .toList());
    }

    private static Set<String> of(Program program) {
        Set<String> remarks = new LinkedHashSet<>();
        for (Inside level : Inside.all(program.document())) {
            String prefix = level.path().isEmpty() ? "" : level.path() + ": ";
            if (!prefix.isEmpty()) {
                remarks.add("function " + level.path());
            }
            collect(prefix, level.body(), remarks);
            for (String section : List.of("names", "blocks", "expose")) {
                Loose.entries(Loose.get(level.body(), section))
                        .forEach(entry -> collect(prefix + entry.key().text() + ".", entry.value(), remarks));
            }
            Loose.get(Loose.get(level.body(), "layout"), "notes")
                    .items()
                    .forEach(note -> remarks.add(prefix + "note: " + Loose.text(note, "text")));
        }
        for (String key : List.of("rules", "assume")) {
            Loose.get(program.document(), key)
                    .items()
                    .forEach(rule -> remarks.add(key + ": " + FlowText.onOneLine(rule)));
        }
        if (!Loose.text(program.document(), "name").isEmpty()) {
            remarks.add("name: " + program.name());
        }
        program.text()
                .lines()
                .forEach(line -> QUOTED.matcher(line)
                        .results()
                        .filter(found -> found.group(1) != null)
                        .forEach(comment -> remarks.add(comment.group(1).strip())));
        return remarks;
    }

    private static void collect(String prefix, Node fields, Set<String> remarks) {
        for (Node.Entry entry : Loose.entries(fields)) {
            String key = Words.normalize(entry.key().text());
            if (WORDS.contains(key)) {
                remarks.add(prefix + key + ": " + Loose.text(entry.value()));
            }
        }
    }
}
