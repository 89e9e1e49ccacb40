package pilogic.lsc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.PrintedNames;

/**
 * What is known of a block whose class or opcode is not, and the kind that fits it best. The result is only ever
 * written as unconfirmed.
 *
 * @param names of its class and of its parameters' class; none in a .lma file
 * @param prefix what the file puts before its number
 * @param outputs whether its output is analog; both if that is not known
 * @param keys the names of its parameters, as its caption or its .lma file has them
 * @param fields the names of its stored fields, and of those of its parameters
 * @param polarity none in a .lma file
 */
record Proposal(
        List<String> names,
        String prefix,
        List<Input> pins,
        Set<Boolean> outputs,
        boolean hasParameters,
        List<String> keys,
        Set<String> fields,
        Optional<Polarity> polarity) {
    /** What tells gates with the same pins apart: what an open pin reads, and whether the output is negated. */
    record Polarity(boolean openPin, boolean isNegated) {
        boolean fits(PartKind kind) {
            return kind.isGate() && openPin == kind.openPin() && isNegated == kind.type.matches("n(and|or|ot).*");
        }
    }

    /** A pin. A .lma file does not name it, and only a wire tells whether it is analog. */
    record Input(String name, Optional<Boolean> isAnalog) {
        boolean fits(PartKind kind, int index) {
            return index >= 0
                    && index < kind.pins.size()
                    && isAnalog.map(analog ->
                                    analog == (kind.takesAnalog(kind.pins.get(index)) || kind == PartKind.ANALOG_COIL))
                            .orElse(true);
        }
    }

    /** Connectors are stored under other letters than Soft Comfort shows. */
    private static final Map<String, String> PREFIXES =
            Map.of("K", "C", "N", "NI", "AN", "NAI", "SQ", "NQ", "SAQ", "NAQ", "High", "hi", "Low", "lo");

    private static final int NAME = 60;
    private static final int PREFIX = 50;
    private static final int SAME_PINS = 40;
    private static final int SOME_PINS = 25;
    private static final int PARAMETERS = 20;
    private static final int LIKE_PINS = 15;
    private static final int POLARITY = 10;
    private static final int UNSEEN = 8;
    private static final int KEY = 5;

    /** What having parameters and a faint likeness of names add up to. */
    private static final int CHANCE = 45;

    /** Empty if nothing is like it. */
    Optional<PartKind> kind(Predicate<PartKind> isPossible) {
        return Arrays.stream(PartKind.values())
                .filter(kind ->
                        kind != PartKind.UDF && kind != PartKind.FUNCTION_INPUT && kind != PartKind.FUNCTION_OUTPUT)
                .filter(kind -> isPossible.test(kind) && outputs.contains(kind.givesAnalog()))
                .filter(kind -> kind.isContact() == fields.contains("fValueSourceInConnector"))
                .filter(kind -> kind.isCoil() == fields.contains("fReferencedOutputBlock"))
                .map(kind -> Map.entry(kind, score(kind)))
                .filter(scored -> scored.getValue() > CHANCE
                        || scored.getKey().isContact()
                        || scored.getKey().isCoil())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double score(PartKind kind) {
        boolean isUnseen = names.isEmpty() ? kind.opcode < 0 : kind.className.isEmpty();
        return NAME * likeness(kind)
                + (!kind.isBlock() && kind.type.equals(PREFIXES.getOrDefault(prefix, prefix)) ? PREFIX : 0)
                + scoreOfPins(kind)
                + (hasParameters == (kind.isBlock() && !kind.isGate()) ? PARAMETERS : 0)
                + (isUnseen ? UNSEEN : 0)
                + (!hasParameters && polarity.filter(own -> own.fits(kind)).isPresent() ? POLARITY : 0)
                + KEY
                        * keys.stream()
                                .mapToInt(key -> Caption.keyOf(kind, key).isPresent() ? 1 : -1)
                                .sum()
                + KEY
                        * kind.items.stream()
                                .filter(item -> item.isParameter()
                                        && fields.contains(item.fields().get(0)))
                                .count();
    }

    private int scoreOfPins(PartKind kind) {
        boolean isAsMany = pins.size() == kind.pins.size();
        if (pins.stream().allMatch(pin -> pin.fits(kind, kind.pinIndex(pin.name)))) {
            return isAsMany ? SAME_PINS : pins.isEmpty() ? 0 : SOME_PINS;
        }
        boolean isAlike = isAsMany
                && IntStream.range(0, pins.size())
                        .allMatch(index -> pins.get(index).fits(kind, index));
        return !isAlike ? 0 : names.isEmpty() ? SAME_PINS : LIKE_PINS;
    }

    /** From 0 to 1. A class of parameters may be shared by several blocks, so its name counts for less. */
    private double likeness(PartKind kind) {
        List<String> known = new ArrayList<>(
                List.of(kind.className, kind == PartKind.SHIFT_BIT ? "shift register bit" : kind.name()));
        BlockTypes.find(kind.type)
                .ifPresent(type -> known.addAll(PrintedNames.byLanguage(type).getOrDefault("en", List.of())));
        return IntStream.range(0, names.size())
                .mapToDouble(index -> known.stream()
                                .mapToDouble(name -> likeness(names.get(index), name))
                                .max()
                                .orElse(0)
                        * (index == 0 ? 1 : 0.7))
                .max()
                .orElse(0);
    }

    /** The share of pairs of neighbouring letters that two names have in common. */
    private static double likeness(String one, String other) {
        Set<String> common = pairs(one);
        Set<String> others = pairs(other);
        int all = common.size() + others.size();
        common.retainAll(others);
        return 2.0 * common.size() / all;
    }

    private static Set<String> pairs(String name) {
        String stem = name.substring(0, Math.min(name.length(), 80)).replaceFirst("(Block|Parameter)$", "");
        String word = " " + PrintedNames.fold(stem) + " ";
        return IntStream.range(1, word.length())
                .mapToObj(end -> word.substring(end - 1, end + 1))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
