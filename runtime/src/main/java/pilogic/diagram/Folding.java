package pilogic.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which gates dissolve into contacts: those that one rung alone reads. Any other gate has a rung of its own,
 * with a coil that bears its id. So has one that an import only guessed, which must stay in sight.
 * Nothing recurses, since a chain may be 10,000 gates long.
 */
final class Folding {
    static final Set<String> OF_CONTACTS = Set.of("and", "nand", "or", "nor", "not", "xor");
    /** The gates and contacts that may stand for one gate. Shared gates would otherwise multiply without bound. */
    private static final int MAX_WEIGHT = 100;

    private final Circuit circuit;
    private final Map<String, String> hinted;
    private final Map<String, List<Figure>> readers = new HashMap<>();
    /** Each folded gate, with the first end of its rung. */
    private final Map<String, String> folded = new HashMap<>();

    /** @param hinted the first end of its rung, for each figure that the layout lists */
    Folding(Circuit circuit, Map<String, String> hinted) {
        this.circuit = circuit;
        this.hinted = hinted;
        for (Figure reader : circuit.figures()) {
            gatesRead(reader)
                    .forEach(gate -> readers.computeIfAbsent(gate.id(), id -> new ArrayList<>())
                            .add(reader));
        }
        Map<String, Long> mentions = circuit.mentions();
        List<Figure> candidates = readersFirst();
        candidates.removeIf(gate -> hinted.containsKey(gate.id())
                || !Loose.text(gate.fields(), "unconfirmed").isEmpty()
                || readersOf(gate).size() != mentions.getOrDefault(gate.id(), 0L)
                || readersOf(gate).stream().anyMatch(reader -> reader.type().equals("xor")));
        fold(candidates);
        fold(lightOnes(candidates));
    }

    static boolean isOfContacts(Figure figure) {
        return figure.sort() == Figure.Sort.GATE && OF_CONTACTS.contains(figure.type());
    }

    boolean isFolded(Figure figure) {
        return folded.containsKey(figure.id());
    }

    private void fold(List<Figure> gates) {
        folded.clear();
        for (Figure gate : gates) {
            List<String> rungs = readersOf(gate).stream()
                    .map(reader -> folded.getOrDefault(reader.id(), hinted.getOrDefault(reader.id(), reader.id())))
                    .distinct()
                    .toList();
            if (rungs.size() == 1) {
                folded.put(gate.id(), rungs.get(0));
            }
        }
    }

    private List<Figure> lightOnes(List<Figure> gates) {
        Map<String, Integer> weights = new HashMap<>();
        for (int i = gates.size() - 1; i >= 0; i--) {
            Figure gate = gates.get(i);
            int weight = gate.inlets().size()
                    + gatesRead(gate)
                            .mapToInt(inner -> weights.getOrDefault(inner.id(), 0))
                            .sum();
            if (isFolded(gate) && weight <= MAX_WEIGHT) {
                weights.put(gate.id(), weight);
            }
        }
        return gates.stream().filter(gate -> weights.containsKey(gate.id())).toList();
    }

    /** Each gate after those that read it. Gates on a loop, as a draft may have, are left out. */
    private List<Figure> readersFirst() {
        Map<String, Long> waiting = new HashMap<>();
        List<Figure> order = new ArrayList<>();
        for (Figure gate :
                circuit.figures().stream().filter(Folding::isOfContacts).toList()) {
            long count = readersOf(gate).stream().filter(Folding::isOfContacts).count();
            waiting.put(gate.id(), count);
            if (count == 0) {
                order.add(gate);
            }
        }
        for (int i = 0; i < order.size(); i++) {
            gatesRead(order.get(i))
                    .filter(gate -> waiting.merge(gate.id(), -1L, Long::sum) == 0)
                    .forEach(order::add);
        }
        return order;
    }

    private List<Figure> readersOf(Figure gate) {
        return readers.getOrDefault(gate.id(), List.of());
    }

    private Stream<Figure> gatesRead(Figure reader) {
        return reader.inlets().stream()
                .filter(inlet -> inlet.carries() == Figure.Carries.BIT || inlet.carries() == Figure.Carries.ANY)
                .flatMap(inlet -> circuit.sourceOf(inlet).stream())
                .map(Circuit.End::figure)
                .filter(Folding::isOfContacts);
    }
}
