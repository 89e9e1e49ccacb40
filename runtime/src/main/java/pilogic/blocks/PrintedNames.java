package pilogic.blocks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pilogic.boards.yaml.Words;
import pilogic.hal.Internal;

/** What Soft Comfort and the manuals call the types of block and their keys. The table is read when first needed. */
@Internal
public final class PrintedNames {
    private static final String EVERY_TYPE = "*";
    private static final String CAM = "cam";
    private static final Set<String> TRAITS = Set.of("type", "retain", "protected", "label", "comment", "unconfirmed");
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}&=!≥]");
    private static final Pattern UMLAUT = Pattern.compile("(?<=[aou])e");

    private PrintedNames() {}

    /** A type's names in every language, English first. */
    public static List<String> of(BlockType type) {
        return byLanguage(type).values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** A type's names by language code, the usual one first. */
    public static Map<String, List<String>> byLanguage(BlockType type) {
        return Collections.unmodifiableMap(Table.ALL.names.getOrDefault(type.name(), Map.of()));
    }

    /** The type with that name, printed or its own. A program's function of the same name comes before it. */
    public static Optional<BlockType> type(String written) {
        return BlockTypes.find(written).or(() -> Optional.ofNullable(Table.ALL.types.get(fold(written))));
    }

    /** A hint for an unknown type: the nearest of these names, or else the nearest printed one, or else a list. */
    public static String suggest(String written, List<String> known) {
        List<String> printed =
                BlockTypes.all().stream().flatMap(type -> of(type).stream()).toList();
        boolean isPrinted = Words.nearest(written, known).isEmpty()
                && Words.nearest(written, printed).isPresent();
        return Words.suggest(written, isPrinted ? printed : known);
    }

    /** The type's own name for a pin, parameter, value or key such as retain. */
    public static Optional<String> key(BlockType type, String written) {
        String plain = Words.normalize(written);
        if (has(type, plain)) {
            return Optional.of(plain);
        }
        return Stream.of(type.name(), EVERY_TYPE)
                .flatMap(section -> Table.ALL.find(section, written).stream())
                .filter(key -> has(type, key))
                .findFirst();
    }

    /** Which of days, on and off a key of a cam is. */
    public static Optional<String> keyOfCam(String written) {
        String plain = Words.normalize(written);
        return Set.of("days", "on", "off").contains(plain) ? Optional.of(plain) : Table.ALL.find(CAM, written);
    }

    /** A parameter's own name for one of its choices. */
    public static Optional<String> choice(BlockType type, BlockType.Parameter parameter, String written) {
        String plain = Words.normalize(written);
        return parameter.kind().choices().contains(plain)
                ? Optional.of(plain)
                : Table.ALL.find(type.name() + "." + parameter.name(), written);
    }

    /** True or false, for a word such as Ein or N. */
    public static Optional<String> bit(String written) {
        return Table.ALL.find("bit", written);
    }

    /** What all ways of typing a name have in common: no case, accents or punctuation, and ö as oe or o. */
    public static String fold(String name) {
        String lower = name.strip()
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace(">=", "≥")
                .replace('∆', 'δ');
        String letters =
                NOISE.matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD)).replaceAll("");
        return letters.isEmpty() ? lower : UMLAUT.matcher(letters).replaceAll("");
    }

    private static boolean has(BlockType type, String key) {
        return TRAITS.contains(key)
                || key.equals("unit")
                || type.pin(key).isPresent()
                || type.parameter(key).isPresent()
                || type.value(key).isPresent();
    }

    private static final class Table {
        static final Table ALL = new Table();

        final Map<String, Map<String, List<String>>> names = new HashMap<>();
        final Map<String, BlockType> types = new HashMap<>();
        private final Map<String, String> words = new HashMap<>();
        private String section = "";

        private Table() {
            try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                    requireNonNull(PrintedNames.class.getResourceAsStream("printed-names.txt")), UTF_8))) {
                lines.lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .forEach(this::read);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }

        Optional<String> find(String owner, String written) {
            return Optional.ofNullable(words.get(owner + " " + fold(written)));
        }

        private void read(String line) {
            if (line.startsWith("[")) {
                section = line.substring(1, line.length() - 1);
                return;
            }
            String[] halves = line.split(": | = ", 2);
            List<String> printed = List.of(halves[1].split(" \\| ", -1));
            if (line.startsWith(halves[0] + ":")) {
                BlockType type = BlockTypes.find(section).orElseThrow();
                names.computeIfAbsent(section, name -> new LinkedHashMap<>()).put(halves[0], printed);
                printed.forEach(name -> types.put(fold(name), type));
            } else {
                int dot = halves[0].indexOf('.');
                String owner = dot < 0 ? section : section + "." + halves[0].substring(0, dot);
                printed.forEach(name -> words.put(owner + " " + fold(name), halves[0].substring(dot + 1)));
            }
        }
    }
}
