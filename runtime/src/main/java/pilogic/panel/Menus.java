package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import pilogic.language.Language;

/** The main menu, and the making of others. */
final class Menus {
    /** @param label in English */
    record Item(String label, BiFunction<Moment, Page, Page> open) {}

    private Menus() {}

    static Page main(Actions actions, Programming programming, Page home) {
        return new Menu(now -> "", home, now -> {
            List<Item> items = new ArrayList<>(List.of(
                    new Item(
                            now.isRunning() ? Language.key("Stop") : Language.key("Start"),
                            (then, menu) ->
                                    confirmation(actions, !then.isRunning(), programming.hasWork(), home, menu)),
                    new Item(Language.key("Set Param"), (then, menu) -> ParameterPage.open(actions, then, menu)),
                    new Item(Language.key("Set Clock"), (then, menu) -> new ClockPage(actions, then, home, menu)),
                    new Item(
                            Language.key("Prg Name"),
                            (then, menu) ->
                                    new NoticePage(later -> later.program().name(), menu))));
            items.addAll(programming.items(now));
            return items;
        });
    }

    static Page of(Function<Moment, String> title, Page back, List<Item> items) {
        return new Menu(title, back, now -> items);
    }

    private static Page confirmation(Actions actions, boolean shallRun, boolean hasWork, Page home, Page back) {
        String start = hasWork ? Language.key("Start old Prg?") : Language.key("Start Prg?");
        return question(shallRun ? start : Language.key("Stop Prg?"), () -> actions.setRunning(shallRun), home, back);
    }

    /** The cursor begins on No. */
    static Page question(String title, Runnable ifYes, Page next, Page back) {
        BiFunction<Moment, Page, Page> yes = (then, menu) -> {
            ifYes.run();
            return next;
        };
        return of(
                now -> now.say(title),
                back,
                List.of(new Item(Language.key("No"), (then, menu) -> back), new Item(Language.key("Yes"), yes)));
    }

    private static final class Menu implements Page {
        private final Function<Moment, String> title;
        private final Page back;
        private final Function<Moment, List<Item>> items;
        private int chosen;

        Menu(Function<Moment, String> title, Page back, Function<Moment, List<Item>> items) {
            this.title = title;
            this.back = back;
            this.items = items;
        }

        @Override
        public List<Row> rows(Moment now, int columns) {
            String heading = title.apply(now);
            List<Row> rows = new ArrayList<>(
                    heading.isEmpty()
                            ? List.of()
                            : Text.wrapped(heading, columns).stream()
                                    .map(Row::of)
                                    .toList());
            List<Item> all = items(now);
            for (int i = 0; i < all.size(); i++) {
                rows.add(Row.choice(now.say(all.get(i).label), i == chosen));
            }
            return rows;
        }

        @Override
        public Page press(Key key, Moment now) {
            List<Item> all = items(now);
            if (key == Key.OK) {
                return all.get(chosen).open.apply(now, this);
            }
            chosen = Math.floorMod(chosen + key.step(), all.size());
            return key.isEscape() ? back : this;
        }

        /** RUN takes items away, perhaps the chosen one. */
        private List<Item> items(Moment now) {
            List<Item> all = items.apply(now);
            chosen = Math.min(chosen, all.size() - 1);
            return all;
        }

        @Override
        public String hint(Moment now) {
            return now.say("▲ ▼ choose · OK open · ESC back");
        }
    }
}
