package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Problem;
import pilogic.control.BusyException;
import pilogic.control.ProtectedException;

/**
 * The answer to a request.
 *
 * @param length the body's size in bytes, or {@link #STREAMED}
 */
record Reply(int status, Map<String, String> headers, long length, Body body) {
    static final long STREAMED = -1;

    interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    interface Answering {
        Reply answer() throws IOException;
    }

    /** The answer, or what it was refused with. */
    static Reply of(Answering answering) throws IOException {
        try {
            return answering.answer();
        } catch (Refusal refusal) {
            return error(refusal.status(), String.valueOf(refusal.getMessage()));
        } catch (BadInputException bad) {
            return error(bad instanceof ProtectedException ? 403 : 400, bad.problems());
        } catch (BusyException busy) {
            return error(503, String.valueOf(busy.getMessage())).with("Retry-After", "1");
        } catch (RuntimeException | StackOverflowError bug) {
            LoggerFactory.getLogger(Reply.class).error("A request failed", bug);
            return error(500, "the request failed inside the controller; its log says why");
        }
    }

    static Reply json(Object value) {
        return bytes("application/json", Json.write(value));
    }

    static Reply text(String type, String text) {
        return bytes(type + "; charset=utf-8", text.getBytes(UTF_8));
    }

    static Reply bytes(String type, byte[] bytes) {
        return new Reply(200, Map.of("Content-Type", type), bytes.length, out -> out.write(bytes));
    }

    static Reply stream(String type, Body body) {
        return new Reply(200, Map.of("Content-Type", type), STREAMED, body);
    }

    static Reply ok() {
        return json(Map.of("ok", true));
    }

    static Reply error(int status, List<Problem> problems) {
        String first = problems.get(0).summary();
        return json(Json.object("error", first, "errors", problems)).withStatus(status);
    }

    static Reply error(int status, String reason) {
        return error(status, List.of(new Problem(true, null, reason, null)));
    }

    /** Reads the body. That of a worker's reply can be read once. */
    byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) Math.max(0, length));
        body.writeTo(bytes);
        return bytes.toByteArray();
    }

    Reply withStatus(int other) {
        return new Reply(other, headers, length, body);
    }

    Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, length, body);
    }

    /** Offers the body as a file. */
    Reply asDownload(String fileName) {
        return with("Content-Disposition", "attachment; filename=\"" + fileName.replaceAll("[^\\w.-]", "_") + "\"");
    }
}
