package pilogic.web;

import java.io.IOException;
import pilogic.diagram.Loose;
import pilogic.language.Language;
import pilogic.program.XmlText;

/** A refusal for a person who has followed a link or typed an address. */
final class ErrorPage {
    private static final String PAGE = """
            <!doctype html>
            <html lang="%s"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>pilogic</title>
            <body style="font: 16px/1.5 system-ui; margin: 2em; color-scheme: light dark">
            <p>%s</p><p><a href="%s">%s</a></p>
            """;

    private ErrorPage() {}

    static Reply of(Reply refusal, String path, Language language) throws IOException {
        String reason = switch (refusal.status()) {
            case 401 -> language.say("Please sign in first.");
            case 404 -> language.say("There is nothing at this address.");
            default -> Loose.text(Json.read(refusal.toBytes()), "error");
        };
        // Relative, so that it works behind a proxy's prefix.
        String home = "./"
                + "../".repeat((int)
                        path.chars().skip(1).filter(each -> each == '/').count());
        return Reply.text(
                        "text/html",
                        PAGE.formatted(
                                language.code(),
                                XmlText.escape(reason),
                                home,
                                language.say("Go to the controller's page")))
                .withStatus(refusal.status());
    }
}
