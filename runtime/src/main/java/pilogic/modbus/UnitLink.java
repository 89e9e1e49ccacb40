package pilogic.modbus;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import pilogic.boards.yaml.Times;

/** Carries requests to the units on one connection or serial line. It opens itself when needed. One thread uses it. */
interface UnitLink extends AutoCloseable {
    /** Takes and gives a function with its data. Silence is an {@link InterruptedIOException}. */
    ByteBuffer exchange(int unit, byte[] request, int answerMillis) throws IOException;

    /** What came was no answer to the request, so the true one may still follow. */
    void distrust(int unit);

    /** For how long an exchange may occupy the link, beyond the time that the unit has to answer. */
    long overheadMillis();

    @Override
    void close();

    static InterruptedIOException silence(int answerMillis, String hint) {
        return new SocketTimeoutException("no answer within " + Times.format(answerMillis) + "; " + hint);
    }
}
