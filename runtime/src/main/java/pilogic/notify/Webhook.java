package pilogic.notify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** Takes a notice as JSON. */
final class Webhook extends Receiver {
    private static final JsonFactory JSON = new JsonFactory();

    Webhook(SecretUrl address) {
        super(address);
    }

    @Override
    AttemptResult send(Notice notice) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (JsonGenerator out = JSON.createGenerator(body)) {
            out.writeStartObject();
            out.writeStringField("text", notice.whole());
            out.writeStringField("title", notice.title());
            out.writeStringField("kind", notice.sort().word());
            out.writeStringField("time", notice.time());
            out.writeStringField("id", notice.id());
            out.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Http.request(
                address,
                Map.of("Content-Type", "application/json", "Idempotency-Key", notice.id()),
                body.toByteArray());
    }
}
