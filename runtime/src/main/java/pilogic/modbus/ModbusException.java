package pilogic.modbus;

/** An exception reply: the request was understood as Modbus, and refused. */
final class ModbusException extends Exception {
    static final int ILLEGAL_FUNCTION = 1;
    static final int ILLEGAL_ADDRESS = 2;
    static final int ILLEGAL_VALUE = 3;
    static final int DEVICE_FAILURE = 4;
    static final int BUSY = 6;

    static final int NO_PATH = 10;
    static final int TARGET_SILENT = 11;

    private final int code;

    ModbusException(int code) {
        super("exception " + code + meaning(code), null, false, false);
        this.code = code;
    }

    int code() {
        return code;
    }

    private static String meaning(int code) {
        return switch (code) {
            case ILLEGAL_FUNCTION -> ", illegal function";
            case ILLEGAL_ADDRESS -> ", illegal address";
            case ILLEGAL_VALUE -> ", illegal value";
            case BUSY -> ", busy";
            default -> "";
        };
    }
}
