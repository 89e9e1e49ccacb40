package pilogic.language;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pilogic.boards.yaml.BadInputException;
import pilogic.hal.Internal;

/**
 * A language for what people read. A text's key is its English, with {0} and so on for what is filled in. Each further
 * language is one JSON file beside this class, named by its code, which the page uses too.
 */
@Internal
public final class Language {
    public static final Language ENGLISH = new Language("en", Map.of());

    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");
    private static final Map<String, Optional<Language>> LOADED = new ConcurrentHashMap<>();

    private final String code;
    private final Map<String, String> texts;

    private Language(String code, Map<String, String> texts) {
        this.code = code;
        this.texts = texts;
    }

    /** Reads a code such as de, es-MX or de_DE.UTF-8. */
    public static Language parse(String text) {
        return find(text)
                .orElseThrow(() -> new BadInputException(
                        "there is no translation for '" + text + "'",
                        "choose from " + all().stream().map(Language::code).collect(Collectors.joining(", "))));
    }

    /** The best for an Accept-Language header. */
    public static Language choose(String header, Language otherwise) {
        try {
            return Locale.LanguageRange.parse(header).stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> find(range.getRange()).stream())
                    .findFirst()
                    .orElse(otherwise);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return otherwise;
        }
    }

    public static List<Language> all() {
        return Arrays.stream(Locale.getISOLanguages())
                .flatMap(code -> find(code).stream())
                .toList();
    }

    /** Marks a text that is said later, so that the test for missing translations finds it. */
    public static String key(String english) {
        return english;
    }

    public String code() {
        return code;
    }

    /** What it calls itself. */
    public String name() {
        return say("English");
    }

    public Map<String, String> texts() {
        return texts;
    }

    /** A text that has no translation stays English. */
    public String say(String english, Object... values) {
        String text = texts.getOrDefault(english, english);
        return values.length == 0
                ? text
                : PLACE.matcher(text).replaceAll(place -> {
                    int index = Integer.parseInt(place.group(1));
                    return Matcher.quoteReplacement(index < values.length ? String.valueOf(values[index]) : "");
                });
    }

    private static Optional<Language> find(String tag) {
        String code = tag.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
        if (code.equals(ENGLISH.code)) {
            return Optional.of(ENGLISH);
        }
        return code.matches("[a-z]{2}") ? LOADED.computeIfAbsent(code, Language::load) : Optional.empty();
    }

    private static Optional<Language> load(String code) {
        InputStream file = Language.class.getResourceAsStream(code + ".json");
        if (file == null) {
            return Optional.empty();
        }
        try (JsonParser in = new JsonFactory().createParser(file)) {
            Map<String, String> texts = new HashMap<>();
            in.nextToken();
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                texts.put(key, in.nextTextValue());
            }
            return Optional.of(new Language(code, Map.copyOf(texts)));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
