package pilogic.panel;

import java.util.List;
import java.util.function.Function;

/** A sentence that stays until a key is pressed. */
record Notice(Function<Moment, String> sentence, Page back) implements Page {
    @Override
    public List<Row> rows(Moment now, int columns) {
        return Text.wrapped(sentence.apply(now), columns).stream().map(Row::of).toList();
    }

    @Override
    public Page press(Key key, Moment now) {
        return back;
    }

    @Override
    public boolean applies(Moment now) {
        return back.applies(now);
    }

    @Override
    public String hint(Moment now) {
        return now.say("ESC back");
    }
}
