package pilogic.blocks.other;

import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Edge;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.Timeless;
import pilogic.blocks.Wiring;

/** Decides whether a message is active. Showing it is the panel's job. */
final class MessageBlock extends Timeless {
    static final BlockType TYPE = new Description(Family.OTHER, "message", "Message text")
            .behaviour("""
                    Q is 1 while the message is active: while `en` is 1, and with `ack` until OK is pressed on it while
                    `en` is 0. The display shows the active message of highest priority, of equals the one that came on
                    first, and the up and down keys page through the others.""")
            .enable("Shows the message")
            .parameter("priority", Kind.number(0, 127), 0, "The highest is shown first")
            .parameter("ack", Kind.BIT, 0, "The message waits for OK")
            .optional("lines", Kind.structure(Kind.Form.LINES), "Lines of text with live fields, such as `{B3.cnt}`")
            .parameter("ticker", Kind.choice("character", "line"), 0, "How a ticker line moves")
            .parameter("tick", Kind.TIME, 500, "The time between a ticker's steps")
            .parameter(
                    "display",
                    Kind.choice("both", "internal", "external"),
                    0,
                    "Which of a module's displays it was written for")
            .optional(
                    "notify",
                    Kind.BIT,
                    "Each time that `en` rises, the text is sent to the controller's `--notify` receivers")
            .fixed()
            .settableValue("ok", Kind.BIT, "Setting this presses OK on the message")
            .takes(8, 0)
            .example("en: I1, ack: true, lines: [Tank empty]", "I1 _###______", "B1.ok __#___#___")
            .untold("ok", "ticker", "tick", "display")
            .build(MessageBlock::new);

    private final Edge en;
    private final Cell ack;
    private final Cell ok;
    private final Cell wallTime;
    private final Cell since;
    private final Cell q;

    private MessageBlock(Wiring wiring) {
        en = Edge.of(wiring, "en");
        ack = wiring.parameter("ack");
        ok = wiring.value("ok");
        wallTime = wiring.wallTime();
        since = wiring.state("since", Kind.WIDE);
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (en.rose()) {
            since.set(wallTime.get());
        }
        q.set(en.isHigh() || (q.isOn() && ack.isOn() && !ok.isOn()));
        ok.set(false);
    }

    @Override
    public void express(Logic logic) {
        logic.set(
                q,
                en.isHigh(logic)
                        .or(logic.get(q).and(logic.get(ack)).and(logic.get(ok).not())));
        logic.set(ok, 0);
    }
}
