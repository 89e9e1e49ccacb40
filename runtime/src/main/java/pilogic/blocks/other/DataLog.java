package pilogic.blocks.other;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.Timer;
import pilogic.blocks.Wiring;

/** Decides when a row is due. The recorder writes it, off the scan thread. */
final class DataLog extends Block {
    static final BlockType TYPE = new Description(Family.OTHER, "data-log", "Data log")
            .behaviour("""
                    Writes the time and the values as a row of a CSV file at each rise of `en`, and with `every` at that
                    period while `en` stays 1. ◆ Q follows `en`.""")
            .enable("A rise writes a row")
            .parameter("values", Kind.structure(Kind.Form.SIGNALS), "A list of connectors and blocks' values")
            .parameter("every", Kind.TIME, 0, "The period of further rows; 0 for none")
            .value("rows", Kind.WIDE, "Rows since the start")
            .main()
            .since(7)
            .example("en: I1, values: [AI1], every: 2s", "I1 _#__#####__")
            .build(DataLog::new);

    private final Cell en;
    private final Cell every;
    private final Timer timer;
    private final Cell rows;
    private final Cell q;

    private DataLog(Wiring wiring) {
        en = wiring.pin("en");
        every = wiring.parameter("every");
        timer = Timer.hidden(wiring);
        rows = wiring.value("rows");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        if (en.isOn()) {
            timer.run(elapsed);
            boolean isDue = timer.takePeriods(every.get()) > 0 && every.get() > 0;
            rows.add(isDue || !q.isOn() ? 1 : 0);
        } else {
            timer.clear();
        }
        q.set(en.get());
    }

    @Override
    public void express(Logic logic) {
        logic.anything();
        logic.set(q, logic.get(en));
    }

    @Override
    public long quietFor() {
        return every.get() == 0 ? FOREVER : timer.until(every.get());
    }
}
