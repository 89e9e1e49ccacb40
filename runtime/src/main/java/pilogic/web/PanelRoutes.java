package pilogic.web;

import pilogic.control.FrontPanel;
import pilogic.panel.Key;

/** The front panel, on a display the size of the LOGO! 8 text display's. */
public final class PanelRoutes extends RouteGroup {
    static final int COLUMNS = 20;
    static final int ROWS = 6;

    private final FrontPanel panel;

    public PanelRoutes(FrontPanel panel) {
        this.panel = panel;
    }

    @Override
    void addTo(Routes routes, Delegate worker) {
        routes.addPaced("/api/panel", Access.VIEWER, this::screen);
        routes.add("POST", "/api/panel/keys", Access.OPERATOR, request -> {
            panel.press(Key.parse(request.json().text()));
            return screen(request);
        });
    }

    private Reply screen(Request request) {
        return Reply.json(panel.screen(COLUMNS, ROWS, request.language()));
    }
}
