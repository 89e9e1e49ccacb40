package pilogic.lsc;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectStreamConstants;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;

/**
 * Parses the grammar of Java's object serialization into inert data: {@link SavedObject} objects, arrays, strings and
 * numbers. No class that the stream names is ever loaded.
 */
final class JavaStream implements ObjectStreamConstants {
    /** Objects nest as deep as signal paths are long. Real files reach 300. */
    static final int MAX_DEPTH = 20_000;

    private static final int MAX_HANDLES = 500_000;
    private static final int MAX_ANCESTORS = 32;
    private static final Object UNFINISHED = new Object();

    /**
     * A class with all its ancestors.
     *
     * @param levels from the topmost ancestor down, which is the order of the data
     * @param slots where each field's value stands; a subclass hides its ancestors' fields
     */
    record Layout(List<Level> levels, Map<String, Integer> slots, int size) {
        String name() {
            return levels.get(levels.size() - 1).name();
        }
    }

    /** One class: its name without the package, a type code for each field, and whether more data follows them. */
    record Level(String name, String types, boolean hasExtra) {}

    private final DataInputStream in;
    private final WorkLimit budget;
    private final List<Object> handles = new ArrayList<>();
    private int depth;

    private JavaStream(byte[] bytes, int from, WorkLimit budget) {
        this.in = new DataInputStream(new ByteArrayInputStream(bytes, from, bytes.length - from));
        this.budget = budget;
    }

    /** The objects at the top level of the stream, from this offset to the end. */
    static List<SavedObject> objects(byte[] bytes, int from, WorkLimit budget) {
        JavaStream stream = new JavaStream(bytes, from, budget);
        try {
            List<SavedObject> objects = new ArrayList<>();
            while (stream.in.available() > 0) {
                if (stream.item() instanceof SavedObject object) {
                    objects.add(object);
                }
            }
            return objects;
        } catch (EOFException e) {
            throw Damage.of("it ends too early");
        } catch (IOException e) {
            throw Damage.of("a text in it is not valid");
        }
    }

    private @Nullable Object item() throws IOException {
        return item(in.readByte());
    }

    private @Nullable Object item(byte code) throws IOException {
        if (++depth > MAX_DEPTH) {
            throw new BadInputException("the file is nested too deeply: the limit is " + MAX_DEPTH + " levels");
        }
        budget.spend(1);
        Object item = switch (code) {
            case TC_NULL -> null;
            case TC_REFERENCE -> reference();
            case TC_CLASSDESC -> descriptor();
            case TC_OBJECT -> object();
            case TC_STRING -> register(in.readUTF());
            case TC_LONGSTRING -> register(new String(bytes(in.readLong()), StandardCharsets.UTF_8));
            case TC_ARRAY -> array();
            case TC_CLASS -> register(layout().name());
            case TC_ENUM -> constant();
            case TC_BLOCKDATA -> bytes(in.readUnsignedByte());
            case TC_BLOCKDATALONG -> bytes(in.readInt());
            default ->
                throw Damage.of("the unknown code %02X, %d bytes before the end".formatted(code, in.available()));
        };
        depth--;
        return item;
    }

    private Object reference() throws IOException {
        long handle = (long) in.readInt() - baseWireHandle;
        if (handle < 0 || handle >= handles.size()) {
            throw Damage.of("it refers to an object that it does not hold");
        }
        return handles.get((int) handle);
    }

    private Layout descriptor() throws IOException {
        String name = in.readUTF();
        in.readLong(); // The version stays the same when fields change, so it tells nothing.
        int handle = handles.size();
        register(UNFINISHED);
        int flags = in.readByte();
        StringBuilder types = new StringBuilder();
        List<String> fields = new ArrayList<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            char type = (char) in.readUnsignedByte();
            types.append(type);
            fields.add(in.readUTF());
            if (type == 'L' || type == '[') {
                item();
            }
        }
        extra();
        Layout parent = item() instanceof Layout found ? found : new Layout(List.of(), Map.of(), 0);
        if (parent.levels().size() >= MAX_ANCESTORS) {
            throw Damage.of("a class has too many ancestors");
        }
        budget.spend(20L * (parent.size() + parent.levels().size() + fields.size()));
        List<Level> levels = new ArrayList<>(parent.levels());
        String simpleName = name.startsWith("[") ? name : name.substring(name.lastIndexOf('.') + 1);
        levels.add(new Level(simpleName, types.toString(), (flags & (SC_WRITE_METHOD | SC_BLOCK_DATA)) != 0));
        Map<String, Integer> slots = new HashMap<>(parent.slots());
        for (int i = 0; i < fields.size(); i++) {
            slots.put(fields.get(i), parent.size() + i);
        }
        Layout layout = new Layout(levels, slots, parent.size() + fields.size());
        handles.set(handle, layout);
        return layout;
    }

    private Layout layout() throws IOException {
        if (item() instanceof Layout layout) {
            return layout;
        }
        throw Damage.of("an object has no class");
    }

    private SavedObject object() throws IOException {
        Layout layout = layout();
        budget.spend(layout.size() + (long) layout.levels().size());
        @Nullable Object[] values = new Object[layout.size()];
        List<@Nullable Object> extra = new ArrayList<>(0);
        // The graph is full of cycles, so the object needs its handle before it has its values.
        SavedObject object = register(new SavedObject(layout, values, extra, budget));
        int slot = 0;
        for (Level level : layout.levels()) {
            for (int i = 0; i < level.types().length(); i++) {
                values[slot++] = value(level.types().charAt(i));
            }
            if (level.hasExtra()) {
                extra.addAll(extra());
            }
        }
        return object;
    }

    private Object array() throws IOException {
        String name = layout().name();
        int length = in.readInt();
        if (name.equals("[B")) {
            return register(bytes(length));
        }
        if (name.length() < 2 || length < 0 || length > in.available()) {
            throw Damage.of("a list has an impossible length");
        }
        budget.spend(length);
        @Nullable Object[] elements = new Object[length];
        register(elements);
        for (int i = 0; i < length; i++) {
            elements[i] = value(name.charAt(1));
        }
        return elements;
    }

    /** An enum constant is read as its name. */
    private Object constant() throws IOException {
        layout();
        int handle = handles.size();
        register(UNFINISHED);
        String name = item() instanceof String text ? text : "";
        handles.set(handle, name);
        return name;
    }

    /** The objects that a class wrote after its fields. Raw bytes among them hold only sizes, and are left out. */
    private List<@Nullable Object> extra() throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        for (byte code = in.readByte(); code != TC_ENDBLOCKDATA; code = in.readByte()) {
            Object item = item(code);
            if (code != TC_BLOCKDATA && code != TC_BLOCKDATALONG) {
                items.add(item);
            }
        }
        return items;
    }

    private @Nullable Object value(char type) throws IOException {
        return switch (type) {
            case 'L', '[' -> item();
            case 'Z' -> Boolean.valueOf(in.readBoolean());
            case 'B' -> Integer.valueOf(in.readByte());
            case 'C' -> Integer.valueOf(in.readUnsignedShort());
            case 'S' -> Integer.valueOf(in.readShort());
            case 'I' -> Integer.valueOf(in.readInt());
            case 'J' -> Long.valueOf(in.readLong());
            case 'F' -> Double.valueOf(in.readFloat());
            case 'D' -> Double.valueOf(in.readDouble());
            default -> throw Damage.of("a field has an unknown type");
        };
    }

    private byte[] bytes(long length) throws IOException {
        if (length < 0 || length > in.available()) {
            throw new EOFException();
        }
        return in.readNBytes((int) length);
    }

    private <T> T register(T item) {
        if (handles.size() >= MAX_HANDLES) {
            throw new BadInputException("the file holds too many objects: the limit is " + MAX_HANDLES);
        }
        handles.add(item);
        return item;
    }
}
