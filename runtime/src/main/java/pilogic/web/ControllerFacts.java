package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.Node;
import pilogic.diagram.Loose;
import pilogic.program.Program;
import pilogic.recorder.Handoff;
import pilogic.recorder.Recording;
import pilogic.text.Programs;

/** What the worker can learn from the controller while it answers one request. */
final class ControllerFacts {
    static final String BODY = "body";
    static final String NOW = "now";
    static final String RULES = "board rules";
    static final String PROGRAM = "program";
    static final String BACKUP = "backup";
    static final String RECORD = "record";

    /** The running program is asked about again and again, and a large one takes seconds to read. */
    private static SoftReference<Program> latest = new SoftReference<>(null);

    private final Pipe pipe;
    private @Nullable Node now;

    ControllerFacts(Pipe pipe) {
        this.pipe = pipe;
    }

    /** Close it before asking for more. */
    InputStream open(String name, String argument) throws IOException {
        pipe.out.write(Pipe.ASKS);
        pipe.out.writeUTF(name);
        pipe.out.writeUTF(argument);
        pipe.out.flush();
        return pipe.receive();
    }

    byte[] bytes(String name) throws IOException {
        try (InputStream in = open(name, "")) {
            return in.readAllBytes();
        }
    }

    /** One of the few values that {@link ToolRoutes} gives of the present scan. */
    Node now(String key) throws IOException {
        if (now == null) {
            now = Json.read(bytes(NOW));
        }
        return Loose.get(now, key);
    }

    Program program() throws IOException {
        return programOf(now("name").text() + ".yaml", new String(bytes(PROGRAM), UTF_8));
    }

    /** The flight record from a time on. */
    Recording recording(long from) throws IOException {
        try (InputStream in = open(RECORD, Long.toString(from))) {
            List<Program> held = new ArrayList<>();
            return Handoff.read(in, (name, text) -> {
                // The newest period comes first.
                held.add(held.isEmpty() ? programOf(name, text) : Programs.readStored(name, text));
                return held.get(held.size() - 1);
            });
        }
    }

    static synchronized Program programOf(String name, String text) {
        Program known = latest.get();
        if (known == null || !known.text().equals(text)) {
            known = Programs.readStored(name, text);
            latest = new SoftReference<>(known);
        }
        return known;
    }
}
