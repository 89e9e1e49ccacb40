package pilogic.panel;

import java.util.List;

/** Asks for the panel password. Only the letter under the cursor shows. */
final class PasswordPage implements Page {
    private final PanelLock lock;
    private final Page next;
    private final Page back;
    private final WheelRow draft = WheelRows.letters("", PanelLock.MAX_LENGTH);

    PasswordPage(PanelLock lock, Page next, Page back) {
        this.lock = lock;
        this.next = next;
        this.back = back;
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        StringBuilder masked = new StringBuilder(draft.text().replaceAll("[^ ]", "*"));
        int cursor = draft.cursorColumn();
        masked.setCharAt(cursor, draft.text().charAt(cursor));
        String title = lock.pause() > 0 ? now.say("Wait {0} s", lock.pause()) : now.say("Password?");
        return List.of(Row.of(title), Row.withCursor(masked.toString(), cursor, 1));
    }

    @Override
    public Page press(Key key, Moment now) {
        if (key == Key.OK && lock.pause() == 0) {
            return lock.opensTo(draft.text().stripTrailing())
                    ? next
                    : new NoticePage(later -> later.say("Wrong password"), back);
        }
        draft.press(key);
        return key.isEscape() ? back : this;
    }

    @Override
    public String hint(Moment now) {
        return now.say(WheelRow.HINT);
    }
}
