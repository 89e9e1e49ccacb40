package pilogic.mqtt;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.Times;

/** The message that makes a controller appear in Home Assistant as one device. */
final class Discovery {
    private static final JsonFactory JSON = new JsonFactory();

    /** Home Assistant refuses a step below 0.001. */
    private static final int FINEST_STEP = 3;

    private final Topics topics;

    private final Catalog catalog;
    private final String programName;
    private final Map<String, Map<String, Object>> components = new LinkedHashMap<>();

    Discovery(Topics topics, Catalog catalog) {
        this.topics = topics;

        this.catalog = catalog;
        programName = catalog.layout().program().name();
        add("sensor", "controller.mode", "Mode")
                .putAll(Map.of("state_topic", topics.mode(), "entity_category", "diagnostic"));
        add("binary_sensor", "controller.problem", "Problem")
                .putAll(new TreeMap<>(Map.of(
                        "state_topic",
                        topics.problem(),
                        "device_class",
                        "problem",
                        "json_attributes_topic",
                        topics.alarms(),
                        "json_attributes_template",
                        "{{ {'alarms': value_json} | tojson }}")));

        if (catalog.hasMessages()) {
            add("sensor", "controller.message", "Message").put("state_topic", topics.message());
        }
        catalog.entities().forEach(this::describe);
    }

    String config() {
        return config(components);
    }

    /**
     * What makes Home Assistant forget the components that an earlier configuration had and this one lacks: they must
     * be named once more, by their platform alone. Empty if there are none.
     */
    Optional<String> farewell(String earlier) {
        Map<String, Map<String, Object>> all = new LinkedHashMap<>(components);
        Matcher component =
                Pattern.compile("\"([\\w-]+)\":\\{\"platform\":\"(\\w+)\",").matcher(earlier);
        while (component.find()) {
            all.putIfAbsent(component.group(1), Map.of("platform", component.group(2)));
        }
        return all.size() == components.size() ? Optional.empty() : Optional.of(config(all));
    }

    private String config(Map<String, Map<String, Object>> listed) {
        Map<String, Object> device = new LinkedHashMap<>();
        device.put("identifiers", List.of("pilogic_" + topics.id()));
        device.put("name", programName.isBlank() ? topics.id() : programName + " (" + topics.id() + ")");
        device.put("model", "pilogic");
        Map<String, Object> config = new LinkedHashMap<>();
        config.put("device", device);
        config.put("origin", Map.of("name", "pilogic"));
        if (listed.values().stream().anyMatch(component -> component.containsKey("availability"))) {
            // A component inherits these, and is refused if it then has both a topic and a list.
            config.put("availability", List.of(Map.of("topic", topics.status())));
        } else {
            config.put("availability_topic", topics.status());
        }
        config.put("components", listed);
        return json(config);
    }

    static String json(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            write(value, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private void describe(Entity entity) {
        String platform = platform(entity);
        String label = entity.looks().label().isEmpty()
                ? entity.name()
                : entity.looks().label();
        Map<String, Object> component = add(platform, entity.signal().name(), label);
        if (!platform.equals("button")) {
            component.put("state_topic", topics.state(entity.name()));
        }
        Kind range = entity.range();
        if (range != null) {
            component.put("command_topic", topics.command(entity.name()));
        }
        if (!catalog.terminalsOf(entity).isEmpty()) {
            component.put(
                    "availability",
                    List.of(Map.of("topic", topics.status()), Map.of("topic", topics.availability(entity.name()))));
            component.put("availability_mode", "all");
        }
        if (entity.isNumeric()) {
            describeNumber(entity, component);
        } else if (range != null && !range.choices().isEmpty()) {
            component.put("options", range.choices().subList((int) range.min(), (int) range.max() + 1));
        } else if (range == null
                && entity.signal().kind().isBit()
                && entity.signal().member().equals("fault")) {
            component.put("device_class", "problem");
        }
    }

    private void describeNumber(Entity entity, Map<String, Object> component) {
        String unit = entity.signal().kind().isTime() ? "s" : entity.looks().unit();
        Optional<String> deviceClass = Classes.ofDevice(entity, unit);
        deviceClass.ifPresent(found -> component.put("device_class", found));
        if (!unit.isEmpty()) {
            component.put("unit_of_measurement", unit);
        }
        int hidden = catalog.hiddenDecimals(entity);
        int decimals = entity.decimals() + hidden;
        BigDecimal factor = BigDecimal.TEN.pow(hidden);
        if (hidden > 0) {
            component.put("value_template", "{{ (value | int / " + factor + ") | round(" + hidden + ") }}");
        }
        Kind range = entity.range();
        if (range == null) {
            component.put("state_class", Classes.ofState(deviceClass));
            component.put("suggested_display_precision", entity.signal().kind().isTime() ? 1 : decimals);
            return;
        }
        component.put("min", BigDecimal.valueOf(range.min(), decimals));
        component.put("max", BigDecimal.valueOf(range.max(), decimals));
        component.put(
                "step", BigDecimal.valueOf(1, range.isTime() ? stepOfTime(range) : Math.min(decimals, FINEST_STEP)));
        component.put("mode", "box");
        if (hidden > 0) {
            component.put("command_template", "{{ (value | float * " + factor + ") | round(0) | int }}");
        }
    }

    /** As decimals of a second: whole ones, unless the range is short or begins between two. */
    private static int stepOfTime(Kind range) {
        int decimals = range.max() <= Times.SECOND ? 2 : range.max() < Times.MINUTE ? 1 : 0;
        return Math.max(
                decimals,
                BigDecimal.valueOf(range.min(), FINEST_STEP)
                        .stripTrailingZeros()
                        .scale());
    }

    private static String platform(Entity entity) {
        Kind kind = entity.signal().kind();
        if (entity.range() == null) {
            return kind.isBit() ? "binary_sensor" : "sensor";
        } else if (kind.isBit()) {
            return entity.isButton() ? "button" : "switch";
        }
        return entity.isNumeric() ? "number" : kind.choices().isEmpty() ? "text" : "select";
    }

    /** Its id follows the signal, not the name, so renaming a connector keeps its history. */
    private Map<String, Object> add(String platform, String signal, String label) {
        String id = Pattern.compile("\\W")
                .matcher(signal)
                .replaceAll(odd -> odd.group().equals(".")
                        ? "-"
                        : "-%x-".formatted(odd.group().codePointAt(0)));
        Map<String, Object> component = new LinkedHashMap<>();
        component.put("platform", platform);
        component.put("unique_id", "pilogic_" + topics.id() + "_" + id);
        component.put("name", label);
        components.put(platform + "_" + id, component);
        return component;
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }
}
