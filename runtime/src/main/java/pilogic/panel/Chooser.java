package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A long list under a heading: up and down step through it, left and right jump between its groups. */
final class Chooser implements Page {
    /** @param label is said in the reader's language */
    record Option(String group, Function<Moment, String> label, Function<Moment, Page> take) {
        static Option of(String group, String label, Function<Moment, Page> take) {
            return new Option(group, now -> label, take);
        }
    }

    private static final int SHOWN = 5;

    private final String heading;
    private final List<Option> options;
    private final Page back;
    private int chosen;

    private Chooser(String heading, List<Option> options, int first, Page back) {
        this.heading = heading;
        this.options = options;
        this.back = back;
        chosen = Math.max(0, first);
    }

    static Page of(String heading, List<Option> options, int first, Page back) {
        return options.isEmpty()
                ? new NoticePage(now -> now.say("Nothing fits here"), back)
                : new Chooser(heading, options, first, back);
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        List<Row> rows = new ArrayList<>(List.of(Row.of(heading)));
        int top = chosen / SHOWN * SHOWN;
        for (int i = top; i < Math.min(options.size(), top + SHOWN); i++) {
            rows.add(Row.entry(options.get(i).label.apply(now), i == chosen, columns));
        }
        return rows;
    }

    @Override
    public Page press(Key key, Moment now) {
        if (key == Key.OK) {
            return options.get(chosen).take.apply(now);
        } else if (key.isEscape()) {
            return back;
        }
        boolean jumps = key == Key.LEFT || key == Key.RIGHT;
        do {
            chosen = Math.floorMod(chosen + key.step(), options.size());
        } while (jumps && chosen > 0 && options.get(chosen - 1).group.equals(options.get(chosen).group));
        return this;
    }

    @Override
    public String hint(Moment now) {
        return now.say("▲ ▼ choose · ◀ ▶ jump · OK accept · ESC back");
    }

    @Override
    public boolean keepsHeading() {
        return true;
    }
}
