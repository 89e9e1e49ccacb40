package pilogic.panel;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import pilogic.boards.yaml.BadInputException;
import pilogic.program.DateTimes;

/** Set Clock. */
final class ClockPage implements Page {
    private static final int TIME_COLUMN = "2027-03-01 ".length();
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2099;

    private final Actions actions;
    private final Page home;
    private final Page back;
    private final WheelRow draft;

    ClockPage(Actions actions, Moment now, Page home, Page back) {
        this.actions = actions;
        this.home = home;
        this.back = back;
        LocalDateTime time = now.local(now.wall());
        int year = Math.max(FIRST_YEAR, Math.min(LAST_YEAR, time.getYear()));
        String minute = Text.digits(time.getMinute(), 2);
        draft = new WheelRow()
                .wheel(WheelRow.numbers(FIRST_YEAR, LAST_YEAR, 4), Integer.toString(year))
                .fixed("-")
                .wheel(WheelRow.numbers(1, 12, 2), Text.digits(time.getMonthValue(), 2))
                .fixed("-")
                .wheel(WheelRow.numbers(1, 31, 2), Text.digits(time.getDayOfMonth(), 2))
                .fixed(" ")
                .wheel(WheelRow.numbers(0, 23, 2), Text.digits(time.getHour(), 2))
                .fixed(":")
                .wheel(WheelRow.numbers(0, 5, 1), minute.substring(0, 1))
                .digits(minute.substring(1));
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        return List.of(
                Row.of(now.say("Set Clock")), Row.withCursor(draft.text(), draft.cursorColumn(), draft.cursorLength()));
    }

    @Override
    public Page press(Key key, Moment now) {
        if (key == Key.OK) {
            // Accepting the clock as it is vouches for it, and must not set it back to the start of the minute.
            actions.setClock(draft.isChanged() ? wall(now.zone()) : now.wall());
            return home;
        }
        draft.press(key);
        return key.isEscape() ? back : this;
    }

    @Override
    public String hint(Moment now) {
        return now.say(WheelRow.HINT);
    }

    private long wall(ZoneId zone) {
        try {
            return DateTimes.parse(draft.text(), zone).toEpochMilli();
        } catch (BadInputException impossible) {
            throw new BadInputException("there is no date " + draft.text().substring(0, TIME_COLUMN - 1));
        }
    }
}
