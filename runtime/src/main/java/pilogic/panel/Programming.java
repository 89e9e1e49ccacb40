package pilogic.panel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pilogic.language.Language;

/** The way from the main menu into the program, and the one session that may be open. */
final class Programming {
    private final @Nullable UnsavedEdit unsavedEdit;
    private final PanelLock lock;
    private @Nullable ProgramPages session;

    /** Without a programmer the menu has no such items. */
    Programming(@Nullable Programmer programmer, PanelLock lock) {
        unsavedEdit = programmer == null ? null : new UnsavedEdit(programmer);
        this.lock = lock;
    }

    boolean hasWork() {
        return unsavedEdit != null && unsavedEdit.hasWork();
    }

    /** Whether a session is for those alone who have opened it. */
    boolean isPrivate() {
        return !lock.isOpen();
    }

    @Nullable
    ProgramPages session() {
        return session;
    }

    void close() {
        session = null;
    }

    List<Menus.Item> items(Moment now) {
        if (unsavedEdit == null || now.isRunning()) {
            return List.of();
        }
        ProgramMenus menus = new ProgramMenus(unsavedEdit);
        return List.of(
                new Menus.Item(Language.key("Program.."), (then, menu) -> open(menus.program(""), menu)),
                new Menus.Item(Language.key("Setup.."), (then, menu) -> open(menus.setup(""), menu)));
    }

    private Page open(Page first, Page back) {
        if (!lock.isOpen() && !lock.hasPassword()) {
            return new NoticePage(now -> now.say("Locked: no panel password is set"), back);
        } else if (session != null) {
            return new NoticePage(now -> now.say("Someone else is editing"), back);
        }
        session = new ProgramPages(lock, first);
        return session;
    }
}
