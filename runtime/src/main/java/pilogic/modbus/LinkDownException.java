package pilogic.modbus;

import java.io.IOException;

/** No unit on a {@link UnitLink} can be reached. */
final class LinkDownException extends IOException {
    LinkDownException(String why) {
        super(why);
    }
}
