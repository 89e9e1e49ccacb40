package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pilogic.language.Language;

/** A value while it is edited, as a row of wheels: left and right choose one, up and down turn it. */
final class WheelRow {
    static final String HINT = Language.key("◀ ▶ move · ▲ ▼ change · OK accept · ESC cancel");

    private static final List<String> DIGITS = numbers(0, 9, 1);

    private final List<List<String>> wheels = new ArrayList<>();
    private final List<String> shown = new ArrayList<>();
    private final List<String> initial = new ArrayList<>();
    private int cursor = -1;

    static List<String> numbers(int first, int last, int digits) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> Text.digits(number, digits))
                .toList();
    }

    WheelRow wheel(List<String> faces, String face) {
        if (cursor < 0 && faces.size() > 1) {
            cursor = wheels.size();
        }
        wheels.add(faces);
        shown.add(face);
        initial.add(face);
        return this;
    }

    WheelRow fixed(String text) {
        return wheel(List.of(text), text);
    }

    /** A wheel for each digit of the text. */
    WheelRow digits(String text) {
        text.chars()
                .mapToObj(Character::toString)
                .forEach(face -> wheel(DIGITS.contains(face) ? DIGITS : List.of(face), face));
        return this;
    }

    void press(Key key) {
        if (key == Key.UP || key == Key.DOWN) {
            List<String> faces = wheels.get(cursor);
            shown.set(cursor, faces.get(Math.floorMod(faces.indexOf(shown.get(cursor)) - key.step(), faces.size())));
        } else if (key == Key.LEFT || key == Key.RIGHT) {
            do {
                cursor = Math.floorMod(cursor + key.step(), wheels.size());
            } while (wheels.get(cursor).size() == 1);
        }
    }

    String text() {
        return String.join("", shown);
    }

    boolean isChanged() {
        return !shown.equals(initial);
    }

    int cursorColumn() {
        return Text.width(String.join("", shown.subList(0, cursor)));
    }

    int cursorLength() {
        return Text.width(shown.get(cursor));
    }
}
