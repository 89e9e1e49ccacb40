package pilogic.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;

class LanguageTest {
    private static final Pattern CALL = Pattern.compile(
            "(?:\\bt|\\bsay|Language\\.key)\\(\\s*((?:\"(?:\\\\.|[^\"\\\\])*\"\\s*\\+?\\s*)+|'[^'\\n]*')");
    private static final Pattern LITERAL = Pattern.compile("\"((?:\\\\.|[^\"\\\\])*)\"|'([^']*)'");

    /** Every text that the page or the controller can say. */
    private static Set<String> keys() throws IOException {
        Set<String> keys = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("runtime/src/main"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(js|java)"))
                    .toList()) {
                String source = Files.readString(file);
                // The commands print through a say of their own.
                boolean isCommand = file.toString().contains("/cli/") && !source.contains("Language");
                CALL.matcher(isCommand ? "" : source).results().forEach(call -> keys.add(joined(call.group(1))));
            }
        }
        for (BlockType type : BlockTypes.all()) {
            keys.addAll(List.of(type.title(), type.behaviour()));
            type.pins().forEach(pin -> keys.add(pin.help()));
            type.parameters().forEach(parameter -> keys.add(parameter.help()));
        }
        keys.remove("");
        return keys;
    }

    private static String joined(String literals) {
        return LITERAL.matcher(literals)
                .results()
                .map(literal -> Objects.requireNonNullElse(literal.group(1), literal.group(2))
                        .translateEscapes())
                .collect(Collectors.joining());
    }

    private static List<String> placesIn(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .sorted()
                .toList();
    }

    static Stream<String> translations() {
        return Language.all().stream().map(Language::code).filter(code -> !code.equals("en"));
    }

    @ParameterizedTest
    @MethodSource("translations")
    void hasEveryTextWithItsPlacesAndNoOther(String code) throws IOException {
        Map<String, String> texts = Language.parse(code).texts();
        Set<String> keys = keys();
        Map<String, String> missing = new TreeMap<>();
        keys.stream().filter(key -> !texts.containsKey(key)).forEach(key -> missing.put(key, ""));
        Path list = Files.createDirectories(Path.of("runtime/target")).resolve("missing-" + code + ".json");
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValue(list.toFile(), missing);

        assertThat(missing.size())
                .as("texts without a translation, listed in " + list)
                .isZero();
        assertThat(texts.keySet()).as("texts that nothing says").isSubsetOf(keys);
        texts.forEach((english, text) -> {
            assertThat(text).as(english).isNotBlank();
            assertThat(placesIn(text)).as(english).isEqualTo(placesIn(english));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-AT,de;q=0.9,en;q=0.8 | de
            xx,es-MX;q=0.5          | es
            en-GB,de;q=0.9          | en
            de;q=0                  | es
            *                       | es
            ../x;;                  | es
            """)
    void choosesWhatTheBrowserPrefersOrElseTheSetting(String header, String code) {
        assertThat(Language.choose(header, Language.parse("es_ES.UTF-8")).code())
                .isEqualTo(code);
    }

    @Test
    void fillsValuesInAsText() {
        assertThat(Language.ENGLISH.say("{1} of {0}", "$1 {1}", 2)).isEqualTo("2 of $1 {1}");
    }
}
