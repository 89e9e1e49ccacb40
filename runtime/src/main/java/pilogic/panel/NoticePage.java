package pilogic.panel;

import java.util.List;
import java.util.function.Function;
import pilogic.boards.yaml.BadInputException;

/** A sentence that stays until a key is pressed. */
record NoticePage(Function<Moment, String> sentence, Page back) implements Page {
    static NoticePage of(BadInputException refused, Page back) {
        return new NoticePage(
                now -> now.say("Not changed: {0}", refused.problems().get(0).message()), back);
    }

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
