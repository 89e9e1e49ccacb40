package pilogic.web;

import java.util.Optional;
import pilogic.control.FrontPanel;
import pilogic.hal.Internal;
import pilogic.panel.Key;
import pilogic.panel.PanelLock;

/** The front panel, on a display the size of the LOGO! 8 text display's. */
public final class PanelRoutes extends RouteGroup {
    static final int COLUMNS = 20;
    static final int ROWS = 6;

    private final FrontPanel panel;

    public PanelRoutes(FrontPanel panel) {
        this.panel = panel;
    }

    @Override
    void addTo(Routes routes, WorkerRoutes worker) {
        routes.addPaced("/api/panel", Access.VIEWER, this::screen);
        routes.add("POST", "/api/panel/keys", Access.OPERATOR, request -> {
            panel.press(Key.parse(request.json().text()), request.language(), userOf(request));
            return screen(request);
        });
    }

    private Reply screen(Request request) {
        return Reply.json(panel.screen(COLUMNS, ROWS, request.language(), userOf(request)));
    }

    /** A browser is known by its session, and any other client by its address and password. */
    private static String userOf(Request request) {
        return String.join(
                "\n",
                request.access().name(),
                request.client().getHostAddress(),
                request.header("Cookie").orElse(""),
                request.header("Authorization").orElse(""));
    }

    /** Where the program is kept behind an admin password, the keys reach it only with a password of their own. */
    @Internal
    public static PanelLock lock(WebSettings settings, Optional<Password> panel) {
        return panel.map(password -> PanelLock.with(password::accepts, System::nanoTime))
                .orElseGet(() -> settings.admin().isPresent() ? PanelLock.shut() : PanelLock.open());
    }
}
