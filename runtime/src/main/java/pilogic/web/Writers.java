package pilogic.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Knows which threads wait for a client. It cuts off a client that has stopped sending or reading, and when threads run
 * short, the one that has kept its thread waiting longest. So idle clients lock nobody out.
 */
final class Writers {
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(15);
    private static final int BODY_SECONDS = 30;
    private static final int PIECE = 16 * 1024;

    private final Map<Thread, Long> sinceNs = new ConcurrentHashMap<>();

    interface Writing {
        void run() throws IOException;
    }

    /** Runs an exchange, which begins with waiting for the rest of the request's head. */
    void serve(Runnable exchange) {
        begin();
        try {
            exchange.run();
        } finally {
            hasArrived();
        }
    }

    /** The thread no longer waits for its client. */
    synchronized void hasArrived() {
        sinceNs.remove(Thread.currentThread());
    }

    void watch(Writing writing) throws IOException {
        begin();
        try {
            writing.run();
        } finally {
            hasArrived();
        }
    }

    /** Writes in pieces, so that a slow client counts as alive, and the server's buffers stay small. */
    OutputStream watched(OutputStream out) {
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                watch(() -> out.write(oneByte));
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                for (int done = 0; done < length; done += PIECE) {
                    int from = done;
                    watch(() -> out.write(bytes, offset + from, Math.min(PIECE, length - from)));
                }
            }

            @Override
            public void flush() throws IOException {
                watch(out::flush);
            }
        };
    }

    /**
     * Only the time spent waiting for the client counts against it. Closing the stream leaves the rest of the body to
     * the server, which skips it once the reply has been sent.
     */
    InputStream watched(InputStream in) {
        return new InputStream() {
            private long waitedNs;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int[] count = new int[1];
                long beganNs = System.nanoTime();
                watch(() -> count[0] = in.read(bytes, offset, length));
                waitedNs += System.nanoTime() - beganNs;
                if (waitedNs > TimeUnit.SECONDS.toNanos(BODY_SECONDS)) {
                    throw new Refusal(408, "the body took more than " + BODY_SECONDS + " s to arrive");
                }
                return count[0];
            }
        };
    }

    /** Interrupting a thread closes the channel that it is waiting for. */
    synchronized void cutStalled() {
        sinceNs.forEach((thread, since) -> {
            if (System.nanoTime() - since > PATIENCE_NS) {
                thread.interrupt();
            }
        });
    }

    synchronized void cutLongest() {
        sinceNs.entrySet().stream()
                .min((one, other) -> Long.signum(one.getValue() - other.getValue()))
                .ifPresent(longest -> {
                    sinceNs.remove(longest.getKey());
                    longest.getKey().interrupt();
                });
    }

    private void begin() {
        sinceNs.put(Thread.currentThread(), System.nanoTime());
    }
}
