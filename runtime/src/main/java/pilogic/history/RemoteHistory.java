package pilogic.history;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilogic.hal.Internal;

/** Reads the history from another process of the same build. Only the controller opens the file. */
@Internal
public final class RemoteHistory implements StoredHistory {
    /** Puts a question to {@link #answer}. */
    @Internal
    public interface Line {
        InputStream ask(String question) throws IOException;
    }

    private final Line line;

    public RemoteHistory(Line line) {
        this.line = line;
    }

    public static void answer(Optional<StoredHistory> storedHistory, String question, OutputStream target)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        if (question.isEmpty()) {
            Optional<Timeline> stored = storedHistory.isEmpty()
                    ? Optional.empty()
                    : storedHistory.get().timeline();
            Timeline timeline = stored.orElse(new Timeline(List.of(), 0));
            out.writeLong(timeline.offset());
            out.writeInt(timeline.places().size());
            for (Timeline.Place place : timeline.places()) {
                out.writeLong(place.start());
                out.writeLong(place.end());
                out.writeLong(place.shift());
            }
            bytes.writeTo(target);
        } else {
            String[] words = question.split(" ", 4);
            StoredHistory.Page page = storedHistory
                    .orElseThrow()
                    .page(words[3], Resolution.valueOf(words[0]), Long.parseLong(words[1]), Long.parseLong(words[2]));
            out.writeLong(page.until());
            bytes.writeTo(target);
            target.write(page.packed());
        }
    }

    @Override
    public Optional<Timeline> timeline() throws IOException {
        try (DataInputStream in = new DataInputStream(line.ask(""))) {
            long offset = in.readLong();
            List<Timeline.Place> places = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                places.add(new Timeline.Place(in.readLong(), in.readLong(), in.readLong()));
            }
            return places.isEmpty() ? Optional.empty() : Optional.of(new Timeline(places, offset));
        }
    }

    @Override
    public StoredHistory.Page page(String key, Resolution level, long from, long to) throws IOException {
        try (DataInputStream in = new DataInputStream(line.ask(level + " " + from + " " + to + " " + key))) {
            long until = in.readLong();
            return new StoredHistory.Page(in.readAllBytes(), until);
        }
    }
}
