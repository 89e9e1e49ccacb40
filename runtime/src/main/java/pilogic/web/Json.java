package pilogic.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pilogic.boards.Connector;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;

/** JSON through Jackson's streaming layer alone: its data binding would cost a Pi Zero memory and start-up time. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int MAX_DEPTH = 40;

    /** A value that writes itself. */
    interface Piece {
        void writeTo(JsonGenerator out) throws IOException;
    }

    private Json() {}

    /** An object from keys and values in turn, in that order. */
    public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }

    /** Writes maps, collections, records, optionals, numbers and booleans as such, and all else as its text. */
    public static byte[] write(@Nullable Object value) {
        return write(value, 32);
    }

    /** @param expected about how long it will be, which spares a long one its growing */
    static byte[] write(@Nullable Object value, int expected) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(expected);
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            write(value, out);
        } catch (IOException | ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
        return bytes.toByteArray();
    }

    /** Reads strict JSON. Every scalar stays text, and null is empty text. */
    public static Node read(byte[] bytes) {
        Position at = new Position(new Source("body", ""), 1, 1);
        try (JsonParser in = FACTORY.createParser(bytes)) {
            in.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            Node value = in.nextToken() == null ? null : read(in, at, 0);
            if (value == null || in.nextToken() != null) {
                throw new BadInputException("the body must be one JSON value");
            }
            return value;
        } catch (IOException broken) {
            String why = broken instanceof JsonProcessingException json ? json.getOriginalMessage() : broken.toString();
            throw new BadInputException("the body is not JSON: " + why, "text needs quotes, as in \"5s\"");
        }
    }

    private static Node read(JsonParser in, Position at, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new BadInputException("nested too deeply: the limit is " + MAX_DEPTH + " levels");
        } else if (in.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(in, at, depth + 1));
            }
            return new Node.Sequence(at, items);
        } else if (in.hasToken(JsonToken.START_OBJECT)) {
            List<Node.Entry> entries = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_OBJECT) {
                Node.Scalar key = new Node.Scalar(at, in.currentName());
                in.nextToken();
                entries.add(new Node.Entry(key, read(in, at, depth + 1)));
            }
            return new Node.Mapping(at, entries);
        }
        return new Node.Scalar(at, in.hasToken(JsonToken.VALUE_NULL) ? "" : in.getText());
    }

    private static void write(@Nullable Object value, JsonGenerator out)
            throws IOException, ReflectiveOperationException {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else if (value instanceof Piece piece) {
            piece.writeTo(out);
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), out);
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Problem problem) {
            write(describe(problem), out);
        } else if (value instanceof Record record && !(value instanceof Connector)) {
            write(components(record), out);
        } else {
            out.writeString(value.toString());
        }
    }

    static Map<String, @Nullable Object> describe(Problem problem) {
        Map<String, @Nullable Object> object = object("message", problem.message(), "hint", problem.hint());
        Position at = problem.position();
        if (at != null) {
            object.putAll(object("file", at.source().name(), "line", at.line(), "column", at.column()));
        }
        return object;
    }

    private static Map<String, @Nullable Object> components(Record record) throws ReflectiveOperationException {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            var accessor = component.getAccessor();
            accessor.setAccessible(true);
            object.put(component.getName(), accessor.invoke(record));
        }
        return object;
    }
}
