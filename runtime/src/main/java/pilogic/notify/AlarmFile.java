package pilogic.notify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pilogic.store.Disk;

/**
 * The alarm list and what waits to be sent, as the state folder has them: one JSON array of texts a line. They share a
 * file, so that no crash leaves an alarm noted but its notice lost.
 *
 * @param isRunning whether the run that wrote it had not ended in order
 * @param queues by the fingerprint of each receiver
 */
record AlarmFile(boolean isRunning, List<Entry> entries, Map<String, AlarmFile.Queue> queues) {
    /** @param dropped how many were given up, which the receiver has yet to hear */
    record Queue(List<Notice> notices, int dropped) {
        static final Queue EMPTY = new Queue(List.of(), 0);
    }

    static final String FILE = "alarms.jsonl";
    static final AlarmFile NOTHING = new AlarmFile(false, List.of(), Map.of());
    private static final String TITLE = "pilogic alarms";
    private static final String FORMAT = "1";
    private static final JsonFactory JSON = new JsonFactory();

    /** Throws if the file is damaged, or from a later release. */
    static AlarmFile parse(byte[] bytes) throws IOException {
        List<List<String>> rows = rows(bytes);
        if (rows.size() < 2
                || !rows.get(rows.size() - 1).equals(List.of("end"))
                || !rows.get(0).contains(TITLE)) {
            throw new IOException("it is damaged");
        }
        try {
            if (!rows.get(0).get(1).equals(FORMAT)) {
                throw new IOException("it is from a later release");
            }
            List<Entry> entries = new ArrayList<>();
            Map<String, Queue> queues = new LinkedHashMap<>();
            List<Notice> notices = new ArrayList<>();
            for (List<String> row : rows.subList(1, rows.size() - 1)) {
                switch (row.get(0)) {
                    case "entry" -> entries.add(entry(row));
                    case "notice" ->
                        notices.add(new Notice(
                                row.get(1),
                                Notice.Sort.valueOf(row.get(2)),
                                Notice.TIME.format(OffsetDateTime.parse(row.get(3))),
                                row.get(4),
                                row.get(5)));
                    case "wait for" -> {
                        queues.put(row.get(1), new Queue(List.copyOf(notices), Integer.parseInt(row.get(2))));
                        notices.clear();
                    }
                    default -> throw new IOException("it is damaged");
                }
            }
            return new AlarmFile(rows.get(0).get(2).equals("running"), entries, queues);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException garbled) {
            throw new IOException("it is damaged", garbled);
        }
    }

    void writeTo(Disk disk) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = JSON.createGenerator(bytes)) {
            out.setRootValueSeparator(null);
            row(out, Stream.of(TITLE, FORMAT, isRunning ? "running" : "ended"));
            for (Entry entry : entries) {
                row(
                        out,
                        Stream.concat(
                                Stream.of(
                                        "entry",
                                        entry.id(),
                                        entry.kind(),
                                        entry.text(),
                                        entry.came(),
                                        entry.went(),
                                        entry.acknowledged()),
                                entry.subjects().stream()));
            }
            for (Map.Entry<String, Queue> queue : queues.entrySet()) {
                for (Notice notice : queue.getValue().notices) {
                    row(
                            out,
                            Stream.of(
                                    "notice",
                                    notice.id(),
                                    notice.sort(),
                                    notice.time(),
                                    notice.title(),
                                    notice.text()));
                }
                row(out, Stream.of("wait for", queue.getKey(), queue.getValue().dropped));
            }
            row(out, Stream.of("end"));
        }
        disk.write(FILE + ".new", bytes.toByteArray());
        disk.sync(FILE + ".new");
        disk.rename(FILE + ".new", FILE);
        disk.syncNames();
    }

    private static Entry entry(List<String> row) {
        List<String> subjects =
                Stream.concat(Stream.of(row.get(7)), row.stream().skip(8)).toList();
        return new Entry(
                Long.parseLong(row.get(1)),
                row.get(2),
                subjects,
                row.get(3),
                Long.parseLong(row.get(4)),
                Long.parseLong(row.get(5)),
                Long.parseLong(row.get(6)));
    }

    private static void row(JsonGenerator out, Stream<?> cells) throws IOException {
        String[] texts = cells.map(Object::toString).toArray(String[]::new);
        out.writeArray(texts, 0, texts.length);
        out.writeRaw('\n');
    }

    private static List<List<String>> rows(byte[] bytes) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (JsonParser in = JSON.createParser(bytes)) {
            while (in.nextToken() == JsonToken.START_ARRAY) {
                List<String> row = new ArrayList<>();
                while (in.nextToken() == JsonToken.VALUE_STRING) {
                    row.add(in.getText());
                }
                rows.add(row);
            }
        } catch (IOException garbled) {
            throw new IOException("it is damaged", garbled);
        }
        return rows;
    }
}
