package pilogic.panel;

import java.util.List;
import pilogic.boards.yaml.BadInputException;

/** The pages that reach the program. Unlike others they outlive a change of program, and they end with RUN. */
final class ProgramPages implements Page {
    /** The page that ends a session. */
    enum End implements Page {
        PAGE;

        @Override
        public List<Row> rows(Moment now, int columns) {
            return List.of();
        }

        @Override
        public Page press(Key key, Moment now) {
            return this;
        }

        @Override
        public String hint(Moment now) {
            return "";
        }
    }

    private Page page;

    ProgramPages(PanelLock lock, Page first) {
        page = lock.isOpen() ? first : new PasswordPage(lock, first, End.PAGE);
    }

    boolean isOver() {
        return page instanceof End;
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        return page.rows(now, columns);
    }

    @Override
    public Page press(Key key, Moment now) {
        try {
            page = page.press(key, now);
        } catch (BadInputException refused) {
            page = NoticePage.of(refused, page);
        }
        return this;
    }

    @Override
    public String hint(Moment now) {
        return page.hint(now);
    }

    @Override
    public boolean keepsHeading() {
        return page.keepsHeading();
    }

    @Override
    public boolean applies(Moment now) {
        return !now.isRunning();
    }
}
