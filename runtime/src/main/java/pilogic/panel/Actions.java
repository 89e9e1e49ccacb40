package pilogic.panel;

import pilogic.hal.Internal;

/** What the panel can ask of a controller. Each may refuse with {@link BadInputException}, which the panel shows. */
public interface Actions {
    /**
     * Makes an operator's change, such as {@code B2.t} to {@code 5s}. The panel has seen to protected blocks: it offers
     * none of their parameters, but does acknowledge a protected message by setting its {@code ok}.
     */
    void set(String name, String value);

    /** As {@link #set}, once the operator has agreed that it reverses an order, such as that of on and off. */
    @Internal
    default void reverse(String name, String value) {
        set(name, value);
    }

    void setRunning(boolean isRunning);

    /** Sets the wall clock, in milliseconds since 1970. */
    void setClock(long wall);
}
