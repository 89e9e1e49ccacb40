package pilogic.web;

import java.util.Locale;

/** Who may use a route, once passwords are set. Each level includes those before it. */
enum Access {
    ANYONE,
    /** Anyone, in a classroom: has drafts, sandboxes and exercises, and nothing of the controller. */
    VISITOR,
    /** Only watches. */
    VIEWER,
    /** Also uses Home, and acknowledges alarms. */
    RESIDENT,
    OPERATOR,
    ADMIN;

    boolean includes(Access other) {
        return compareTo(other) >= 0;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
