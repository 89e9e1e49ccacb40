package pilogic.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import pilogic.boards.yaml.BadInputException;

/** A topic on an ntfy server, which pushes it to phones. */
final class Ntfy extends Receiver {
    Ntfy(SecretUrl address) {
        super(address);
        if (!address.path.matches(".*/[\\w-]{1,64}")) {
            throw new BadInputException(
                    "the URL names no ntfy topic", "write ntfys://HOST/TOPIC, with up to 64 of a-z, 0-9, _ and -");
        }
    }

    @Override
    AttemptResult send(Notice notice) {
        boolean isCalm = notice.sort() == Notice.Sort.CLEARED || notice.sort() == Notice.Sort.TEST;
        // A header holds ASCII, and ntfy reads the words of RFC 2047 there.
        String title = notice.title().matches("[ -<>-~]*")
                ? notice.title()
                : "=?UTF-8?B?" + Http.base64(notice.title()) + "?=";
        Map<String, String> headers = Map.of(
                "Content-Type",
                "text/plain; charset=utf-8",
                "Title",
                title,
                "Priority",
                isCalm ? "default" : "high",
                "Tags",
                isCalm ? "white_check_mark" : "warning");
        return Http.request(address, headers, notice.whole().getBytes(UTF_8));
    }
}
