package pilogic.panel;

import java.util.List;
import java.util.function.Function;

/**
 * One value's wheels under a heading.
 *
 * @param accept may refuse the value, which then stays to be mended
 */
record ValuePage(Function<Moment, String> heading, WheelRow draft, Function<Moment, Page> accept, Page back)
        implements Page {
    @Override
    public List<Row> rows(Moment now, int columns) {
        return List.of(
                Row.of(heading.apply(now)), Row.withCursor(draft.text(), draft.cursorColumn(), draft.cursorLength()));
    }

    @Override
    public Page press(Key key, Moment now) {
        if (key == Key.OK) {
            return accept.apply(now);
        }
        draft.press(key);
        return key.isEscape() ? back : this;
    }

    @Override
    public String hint(Moment now) {
        return now.say(WheelRow.HINT);
    }
}
