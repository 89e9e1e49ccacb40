package pilogic.panel;

import java.util.List;
import java.util.stream.Stream;
import pilogic.program.Budget;
import pilogic.program.Program;

/** Memory?: what a 0BA5 would have left with this program, and how many more blocks this controller takes. */
record MemoryPage(Page back) implements Page {
    @Override
    public List<Row> rows(Moment now, int columns) {
        Budget used = Budget.of(now.program());
        return Stream.of(
                        now.say("Free in a 0BA5:"),
                        now.say("Byte = {0}", Budget.BYTES_0BA5 - used.bytes()),
                        now.say("Block = {0}", Budget.BLOCKS_0BA5 - used.blocks()),
                        now.say("Rem = {0}", Budget.RETENTIVE_BYTES_0BA5 - used.retentiveBytes()),
                        now.say("Free here:"),
                        now.say("Block = {0}", Program.MAX_BLOCKS - used.blocks()))
                .map(Row::of)
                .toList();
    }

    @Override
    public Page press(Key key, Moment now) {
        return key.step() == 0 ? back : this;
    }

    @Override
    public String hint(Moment now) {
        return now.say("ESC back");
    }
}
