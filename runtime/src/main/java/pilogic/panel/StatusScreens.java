package pilogic.panel;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.boards.Connector;
import pilogic.engine.Slots;
import pilogic.program.Name;
import pilogic.program.Program;

/** The screens that left and right go through: the clock, the inputs, outputs and flags, and the cursor keys. */
final class StatusScreens {
    private static final int ANALOG_ROWS = 4;

    /** The key under a program's layout that chooses the first screen, and its value for that of the inputs. */
    static final String START = "start-screen";

    static final String INPUTS = "inputs";

    private StatusScreens() {}

    static int first(Program program) {
        return Tree.word(program.document(), "layout", START).equalsIgnoreCase(INPUTS) ? 1 : 0;
    }

    static int count(Moment now) {
        return screens(now).size();
    }

    static List<Row> rows(int screen, Moment now) {
        // The clock is what an idle controller shows all day.
        Stream<String> lines =
                screen == 0 ? clock(now) : screens(now).get(screen).get();
        return lines.map(Row::of).toList();
    }

    private static List<Supplier<Stream<String>>> screens(Moment now) {
        List<Supplier<Stream<String>>> screens = new ArrayList<>();
        screens.add(() -> clock(now));
        screens.add(() -> bits(Connector.Kind.I, 0, 3, now));
        screens.add(() -> bits(Connector.Kind.Q, 0, 3, now));
        for (Connector.Kind kind : List.of(Connector.Kind.AI, Connector.Kind.AQ, Connector.Kind.AM)) {
            List<Connector> used = kind.all().stream()
                    .filter(now.program().mentions()::containsKey)
                    .toList();
            for (int first = 0; first < used.size(); first += ANALOG_ROWS) {
                List<Connector> some = used.subList(first, Math.min(used.size(), first + ANALOG_ROWS));
                screens.add(() -> some.stream().map(connector -> analog(connector, now)));
            }
        }
        screens.add(() -> bits(Connector.Kind.M, 0, 4, now));
        screens.add(() -> bits(Connector.Kind.M, 4, 7, now));
        screens.add(() -> cursorKeys(now));
        return screens;
    }

    private static Stream<String> clock(Moment now) {
        LocalDateTime time = now.local(now.wall());
        boolean isTrusted = now.values().get(Slots.CLOCK_TRUSTED) != 0;
        String day = now.say("Mo Tu We Th Fr Sa Su")
                .split(" ", -1)[time.getDayOfWeek().ordinal()];
        return Stream.of(
                day + " " + Readings.time(time) + (now.isRunning() ? "  RUN" : " STOP"),
                time.toLocalDate().toString(),
                isTrusted ? "" : now.say("Clock not set"));
    }

    /** As on the module, a row holds ten: the 4 in row 1. is number 14. Those that are off show as dots. */
    private static Stream<String> bits(Connector.Kind kind, int firstRow, int endRow, Moment now) {
        return IntStream.range(firstRow, endRow).mapToObj(tens -> {
            StringBuilder row = new StringBuilder((tens == firstRow ? kind + ": " : "   ") + tens + ". ");
            for (int number = 10 * tens; number <= Math.min(kind.count(), 10 * tens + 9); number++) {
                if (number == 0) {
                    row.append(' ');
                } else {
                    row.append(
                            now.values().get(new Connector(kind, number - 1)) != 0
                                    ? Integer.toString(number % 10)
                                    : "·");
                }
            }
            return row.toString();
        });
    }

    private static String analog(Connector connector, Moment now) {
        Name name = now.program().names().get(connector);
        String value = Readings.format(now.layout().signal(connector), now.values());
        return Text.padded(connector + ":", 5) + Text.rightAligned(value, 6) + (name == null ? "" : " " + name.unit());
    }

    private static Stream<String> cursorKeys(Moment now) {
        String keys = Connector.Kind.C.all().stream()
                .map(key -> (now.values().get(key) != 0 ? "[%c]" : " %c ").formatted("▲▼◀▶".charAt(key.offset())))
                .collect(Collectors.joining());
        return Stream.of(now.say("ESC + cursor key"), "C: " + keys);
    }
}
