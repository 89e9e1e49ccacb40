package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import pilogic.language.Language;

/** The menus of parameter mode. */
final class Menus {
    private record Item(String label, BiFunction<Moment, Page, Page> open) {}

    private Menus() {}

    static Page main(Actions actions, Page home) {
        return new Menu(
                "",
                home,
                now -> List.of(
                        new Item(
                                now.isRunning() ? now.say("Stop") : now.say("Start"),
                                (then, menu) -> confirmation(actions, !then.isRunning(), home, menu)),
                        new Item(now.say("Set Param"), (then, menu) -> ParameterPage.open(actions, then, menu)),
                        new Item(now.say("Set Clock"), (then, menu) -> new ClockPage(actions, then, home, menu)),
                        new Item(
                                now.say("Prg Name"),
                                (then, menu) ->
                                        new Notice(later -> later.program().name(), menu))));
    }

    private static Page confirmation(Actions actions, boolean shallRun, Page home, Page back) {
        return question(
                shallRun ? Language.key("Start Prg?") : Language.key("Stop Prg?"),
                () -> actions.setRunning(shallRun),
                home,
                back);
    }

    /** The cursor begins on No. */
    static Page question(String title, Runnable ifYes, Page next, Page back) {
        BiFunction<Moment, Page, Page> yes = (then, menu) -> {
            ifYes.run();
            return next;
        };
        return new Menu(
                title,
                back,
                now -> List.of(new Item(now.say("No"), (then, menu) -> back), new Item(now.say("Yes"), yes)));
    }

    private static final class Menu implements Page {
        private final String title;
        private final Page back;
        private final Function<Moment, List<Item>> items;
        private int chosen;

        Menu(String title, Page back, Function<Moment, List<Item>> items) {
            this.title = title;
            this.back = back;
            this.items = items;
        }

        @Override
        public List<Row> rows(Moment now, int columns) {
            List<Row> rows = new ArrayList<>(
                    title.isEmpty()
                            ? List.of()
                            : Text.wrapped(now.say(title), columns).stream()
                                    .map(Row::of)
                                    .toList());
            List<Item> all = items.apply(now);
            for (int i = 0; i < all.size(); i++) {
                rows.add(Row.choice(all.get(i).label, i == chosen));
            }
            return rows;
        }

        @Override
        public Page press(Key key, Moment now) {
            List<Item> all = items.apply(now);
            if (key == Key.OK) {
                return all.get(chosen).open.apply(now, this);
            }
            chosen = Math.floorMod(chosen + key.step(), all.size());
            return key.isEscape() ? back : this;
        }

        @Override
        public String hint(Moment now) {
            return now.say("▲ ▼ choose · OK open · ESC back");
        }
    }
}
