package pilogic.lsc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pilogic.blocks.BlockTypes;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Times;

/** The editor stores the caption that it printed beside each block, which the importer reads only to guess. */
class CaptionTest {
    private static final Map<String, List<String>> TIMES = Map.of(
            "on-delay", List.of("t"),
            "off-delay", List.of("t"),
            "wiping-relay", List.of("t"),
            "on-off-delay", List.of("th", "tl"),
            "pulse-generator", List.of("th", "tl"),
            "stairway-switch", List.of("t", "warn", "warn-for"));
    private static final Map<String, String> KEYS = Map.of(
            "rem", "retain",
            "point", "decimals",
            "prio", "priority",
            "quit", "ack",
            "st", "t",
            "sn", "samples",
            "auto rst", "auto-reset");

    private int compared;

    @Test
    void parametersAgreeWithTheirCaptions() throws IOException {
        int blocks = 0;
        for (Path file : Corpus.readable()) {
            byte[] bytes = Files.readAllBytes(file);
            if (!SavedProgram.isOne(bytes)) {
                continue;
            }
            JsonNode written = Corpus.tree(Corpus.importChecked(bytes)).path("blocks");
            for (SavedObject figure : JavaStream.objects(bytes, 22, new WorkLimit())) {
                SavedObject block = figure.child("fBlock");
                if (block.isA("SpecialBlock") && !block.isA("UDFBlock")) {
                    String id = "B" + block.number("fBlockNumber");
                    compare(file.getFileName() + " " + id, caption(figure), written.get(id));
                    blocks++;
                }
            }
        }
        assertThat(blocks).as("blocks compared").isGreaterThanOrEqualTo(209);
        assertThat(compared).as("values compared").isGreaterThanOrEqualTo(519);
    }

    private static List<String> caption(SavedObject figure) {
        return figure.children("fFigures").stream()
                .filter(each -> each.isA("ParameterTextFigure"))
                .flatMap(each -> each.text("fWholeText").lines())
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private void compare(String where, List<String> caption, JsonNode block) {
        String type = block.get("type").asText();
        if (type.equals("weekly-timer")) {
            compareCams(where, caption, block);
            return;
        }
        Iterator<String> times = TIMES.getOrDefault(type, List.of()).iterator();
        boolean isProtected = false;
        for (String line : type.equals("message") ? caption.subList(0, 2) : caption) {
            // One line ends in + or -, for whether an operator may change the parameters.
            String text = line.replaceFirst("(?<=[^=])[+-]$", "");
            isProtected |= !text.equals(line) && line.endsWith("-");
            String[] sides = text.split("\\s*=\\s*", 2);
            if (sides.length == 2) {
                String name = sides[0].toLowerCase(Locale.ROOT);
                compareValue(where, block, KEYS.getOrDefault(name, name), sides[1]);
            } else if (text.startsWith("(")) {
                compareFormula(where, text, block);
            } else if (type.equals("pulse-relay")) {
                compareValue(where, block, "priority", text.substring(0, 1));
            } else {
                compareValue(where, block, times.next(), text);
            }
        }
        // A message's caption has no such mark.
        if (!type.equals("message")) {
            assertThat(block.path("protected").asBoolean()).as(where).isEqualTo(isProtected);
        }
    }

    private void compareValue(String where, JsonNode block, String key, String shown) {
        String what = where + " " + key + " shown as " + shown;
        String type = block.get("type").asText();
        JsonNode written = block.path(key);
        compared++;
        switch (key) {
            case "retain" -> assertThat(written.asBoolean()).as(what).isEqualTo(shown.equals("on"));
            case "decimals" -> assertThat(written.asText("0")).as(what).isEqualTo(shown);
            case "source" ->
                assertThat(block.path("block").asText("null")).as(what).isEqualTo(shown);
            case "zero div", "overflow" ->
                assertThat(block.get("detect").asText().matches("any|" + key.split(" ")[0]))
                        .as(what)
                        .isEqualTo(shown.equals("Y"));
            default -> {
                if (shown.startsWith("B") && type.equals("math")) {
                    assertThat(block.get("formula").asText()).as(what).contains(shown + ".");
                } else if (shown.startsWith("B")) {
                    assertThat(written.get("from").asText().replaceFirst("\\..*", "")
                                    + written.path("unit").asText())
                            .as(what)
                            .isEqualTo(shown);
                } else {
                    compareConstant(what, type, key, written, shown);
                }
            }
        }
    }

    private static void compareConstant(String what, String type, String key, JsonNode written, String shown) {
        var parameter = BlockTypes.find(type).orElseThrow().parameter(key).orElseThrow();
        Kind kind = parameter.kind();
        long actual = written.isMissingNode() ? parameter.byDefault().orElseThrow() : kind.parse(written.asText());
        String word = Map.of("N", "off", "Y", "on", "+", "up", "-", "down").getOrDefault(shown, shown);
        assertThat(actual).as(what).isEqualTo(kind.isTime() ? Times.parse(word) : kind.parse(word));
    }

    /** Every real formula at hand has one operator, or none, and then padding. */
    private void compareFormula(String where, String shown, JsonNode block) {
        String operators = shown.replaceAll("\\+(V[34]|0)", "").replaceAll("[^-+*/]", "");
        assertThat(block.get("formula").asText().replaceAll("[^-+*/]", ""))
                .as(where)
                .isEqualTo(operators);
        compared++;
    }

    private void compareCams(String where, List<String> caption, JsonNode block) {
        List<Long> shown = new ArrayList<>();
        for (int line = 1; line < 10; line += 3) {
            if (!caption.get(line).equals("-------")) {
                shown.add(Kind.DAYS.parse(caption.get(line)));
                shown.add(Kind.TIME_OF_DAY.parse(caption.get(line + 1).replace("h", "")));
                shown.add(Kind.TIME_OF_DAY.parse(caption.get(line + 2).replace("h", "")));
            }
        }
        List<Long> written = new ArrayList<>();
        for (JsonNode cam : block.get("cams")) {
            written.add(Kind.DAYS.parse(cam.get("days").asText()));
            written.add(Kind.TIME_OF_DAY.parse(cam.path("on").asText()));
            written.add(Kind.TIME_OF_DAY.parse(cam.path("off").asText()));
        }
        assertThat(written).as(where).isEqualTo(shown);
        compared += shown.size();
        compareValue(where, block, "pulse", caption.get(10).replace("Pulse=", ""));
    }
}
