package pilogic.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problems;
import pilogic.hal.Internal;

/** One group of the program's {@code home} key, as it is written. Cards that stand outside any group have no title. */
@Internal
public record HomeGroup(String title, List<Entry> cards) {
    public record Entry(String signal, String label, Position position) {}

    /** Takes titles with their cards, or a list of cards and of {group, cards}. */
    public static List<HomeGroup> read(Node home, Problems problems) {
        List<HomeGroup> groups = new ArrayList<>();
        if (home instanceof Node.Mapping) {
            home.entries()
                    .forEach(entry -> groups.add(new HomeGroup(
                            entry.key().text(), cards(entry.value().items(), problems))));
            return groups;
        }
        List<Entry> loose = new ArrayList<>();
        for (Node item : home.items()) {
            Fields fields = item instanceof Node.Mapping ? new Fields(item, "a group", problems) : null;
            if (fields != null && (fields.has("group") || fields.has("cards"))) {
                groups.add(new HomeGroup(fields.text("group").orElse(""), cards(fields.items("cards"), problems)));
                fields.finish();
            } else {
                loose.addAll(cards(List.of(item), problems));
            }
        }
        groups.add(0, new HomeGroup("", loose));
        return groups;
    }

    private static List<Entry> cards(List<Node> items, Problems problems) {
        List<Entry> cards = new ArrayList<>();
        for (Node item : items) {
            if (item instanceof Node.Mapping) {
                Fields fields = new Fields(item, "a card", problems);
                String label = fields.text("label").orElse("");
                fields.required("signal", Function.identity())
                        .ifPresent(signal -> cards.add(new Entry(signal, label, item.position())));
                fields.finish();
            } else {
                problems.check(item.position(), () -> cards.add(new Entry(item.text(), "", item.position())));
            }
        }
        return cards;
    }
}
