package pilogic.lsc;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.lsc.JavaStream.Layout;
import pilogic.lsc.JavaStream.Level;

/**
 * One object of a serialization stream. Fields come and go with the editor's version, so a missing one reads as
 * nothing, 0 or false; one of the wrong type is refused.
 */
final class SavedObject {
    /** Stands for null, so that a path can be followed without a test at each step. */
    static final SavedObject NONE = new SavedObject(
            new Layout(List.of(new Level("nothing", "", false)), Map.of(), 0),
            new Object[0],
            List.of(),
            new WorkLimit());

    private final Layout layout;
    private final @Nullable Object[] values;
    private final List<@Nullable Object> extra;
    private final WorkLimit budget;

    SavedObject(Layout layout, @Nullable Object[] values, List<@Nullable Object> extra, WorkLimit budget) {
        this.layout = layout;
        this.values = values;
        this.extra = extra;
        this.budget = budget;
    }

    boolean exists() {
        return !equals(NONE);
    }

    /** The exact class, without its package. */
    String className() {
        return layout.name();
    }

    /** Whether it is of this class or of a subclass. */
    boolean isA(String className) {
        return layout.levels().stream().anyMatch(level -> level.name().equals(className));
    }

    boolean has(String field) {
        return get(field) != null;
    }

    SavedObject child(String field) {
        return object(field, get(field));
    }

    boolean flag(String field) {
        Object value = unboxed(get(field));
        if (value != null && !(value instanceof Boolean)) {
            throw mistyped(field);
        }
        return Boolean.TRUE.equals(value);
    }

    boolean isNumber(String field) {
        return unboxed(get(field)) instanceof Number;
    }

    double decimal(String field) {
        return number(field, get(field)).doubleValue();
    }

    long number(String field) {
        return number(field, get(field)).longValue();
    }

    /** A number that the program's behaviour depends on, and that therefore has no default. */
    long required(String field) {
        if (!has(field)) {
            throw Damage.of(field + " is missing from " + className());
        }
        return number(field);
    }

    String text(String field) {
        return text(field, get(field));
    }

    /** Whether the field holds anything but null or an empty text or array. */
    boolean isFilled(String field) {
        Object value = get(field);
        return value != null
                && !"".equals(value)
                && !(value instanceof Object[] array && array.length == 0)
                && !(value instanceof byte[] bytes && bytes.length == 0);
    }

    /** The objects of an array, Vector or ArrayList, with {@link #NONE} for null. */
    List<SavedObject> children(String field) {
        return elements(field, get(field)).stream()
                .map(each -> object(field, each))
                .toList();
    }

    int[] numbers(String field) {
        return elements(field, get(field)).stream()
                .mapToInt(each -> number(field, each).intValue())
                .toArray();
    }

    /** A map or a list, as an object with a field for each key or index. */
    SavedObject table(String field) {
        Object value = get(field);
        List<@Nullable Object> items = elements(field, value);
        boolean isMap = value instanceof SavedObject map && map.className().matches(".*(Map|Hashtable)");
        Map<String, Integer> slots = new LinkedHashMap<>();
        for (int i = isMap ? 1 : 0; i < items.size(); i += isMap ? 2 : 1) {
            Object key = isMap ? unboxed(items.get(i - 1)) : Integer.valueOf(i);
            if (key instanceof String || key instanceof Number) {
                slots.put(key.toString(), i);
            }
        }
        Layout table = new Layout(List.of(new Level(field, "", false)), slots, items.size());
        return new SavedObject(table, items.toArray(), List.of(), budget);
    }

    List<String> fields() {
        return List.copyOf(layout.slots().keySet());
    }

    private @Nullable Object get(String field) {
        Integer slot = layout.slots().get(field);
        return slot == null ? null : values[slot];
    }

    private SavedObject object(String field, @Nullable Object value) {
        if (value != null && !(value instanceof SavedObject)) {
            throw mistyped(field);
        }
        return value instanceof SavedObject object ? object : NONE;
    }

    private Number number(String field, @Nullable Object value) {
        Object plain = unboxed(value);
        if (plain != null && !(plain instanceof Number)) {
            throw mistyped(field);
        }
        return plain instanceof Number number ? number : Integer.valueOf(0);
    }

    private String text(String field, @Nullable Object value) {
        if (value instanceof String text) {
            budget.spend(text.length());
            return text;
        } else if (value != null) {
            throw mistyped(field);
        }
        return "";
    }

    private List<@Nullable Object> elements(String field, @Nullable Object value) {
        List<@Nullable Object> elements;
        if (value == null) {
            return List.of();
        } else if (value instanceof Object[] array) {
            elements = Arrays.asList(array);
        } else if (value instanceof SavedObject vector && vector.get("elementData") instanceof Object[] array) {
            long count = vector.number("elementCount");
            if (count < 0 || count > array.length) {
                throw mistyped(field);
            }
            elements = Arrays.asList(array).subList(0, (int) count);
        } else if (value instanceof SavedObject list && !list.isA("Vector")) {
            elements = list.extra;
        } else {
            throw mistyped(field);
        }
        budget.spend(4L * elements.size());
        return elements;
    }

    /** Looks inside an Integer, a Boolean and the like, and the editor's own number with a range. */
    private static @Nullable Object unboxed(@Nullable Object value) {
        if (value instanceof SavedObject box && box.has("currentValue")) {
            return box.get("currentValue");
        }
        return value instanceof SavedObject box && box.has("value") ? box.get("value") : value;
    }

    private BadInputException mistyped(String field) {
        return Damage.of(field + " of " + className() + " holds the wrong kind of value");
    }
}
