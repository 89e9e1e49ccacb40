package pilogic.lsc;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pilogic.boards.yaml.Scalars;

/** Writes maps, lists and scalars as a person would: an entry on one line where it fits, quotes only where needed. */
final class YamlText {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";
    private static final Pattern PLAIN =
            Pattern.compile("(?:[\\p{L}\\d_(]|-\\d)[\\p{L}\\d_ .+*/()-]*(?<! )|\\d\\d:\\d\\d");

    /** A map that has a line for each entry, however short it is. */
    record Section(Map<String, ?> entries) {}

    private final StringBuilder text = new StringBuilder();

    private YamlText() {}

    /** An ordered map of keys and values in turn. Empty values are left out. */
    static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            Object content = value instanceof Section section ? section.entries() : value;
            if (!content.equals("") && !content.equals(List.of()) && !content.equals(Map.of())) {
                map.put(keysAndValues[i].toString(), value);
            }
        }
        return map;
    }

    /** The user's text, without the blanks around it and with plain line ends. */
    static String tidy(String text) {
        return text.strip().lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }

    static String of(Map<String, ?> document) {
        YamlText yaml = new YamlText();
        document.forEach((key, value) -> {
            if (value instanceof Section && !yaml.text.isEmpty()) {
                yaml.text.append('\n');
            }
            yaml.entry("", scalar(key) + ":", value);
        });
        return yaml.text.toString();
    }

    private void entry(String indent, String lead, Object value) {
        text.append(indent).append(lead);
        String line = value instanceof Section ? "" : flow(value);
        boolean fits = !line.isEmpty() && indent.length() + lead.length() + line.length() < WIDTH;
        Object content = value instanceof Section section ? section.entries() : value;
        if (!fits && content instanceof Map<?, ?> map) {
            text.append('\n');
            map.forEach((key, each) -> entry(indent + INDENT, scalar(key.toString()) + ":", each));
        } else if (!fits && content instanceof Collection<?> list) {
            text.append('\n');
            list.forEach(each -> text.append(indent + INDENT + "- " + flow(each) + "\n"));
        } else {
            text.append(' ').append(line).append('\n');
        }
    }

    private static String flow(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> scalar(entry.getKey().toString()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof Collection<?> list) {
            return list.stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return scalar(value.toString());
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")) {
            return text;
        }
        // An imported text is for people, who have no use for control characters.
        return Scalars.quoted(
                text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\\n]]", " ").replaceAll("[\\p{Cs}\\p{Cn}]", "\ufffd"));
    }
}
