package pilogic.s7;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Cuts the data of a write into its items. Some clients pad an item of odd length and some don't, so the way that uses
 * up exactly all bytes is the right one.
 */
final class WriteData {
    private static final int ITEM_HEADER = 4;

    private WriteData() {}

    static List<byte[]> split(ByteBuffer data, int items) throws JobException {
        return split(data.duplicate(), items, true)
                .or(() -> split(data.duplicate(), items, false))
                .orElseThrow(() -> new JobException(JobException.MALFORMED));
    }

    private static Optional<List<byte[]>> split(ByteBuffer data, int items, boolean isPadded) {
        List<byte[]> values = new ArrayList<>();
        while (values.size() < items && data.remaining() >= ITEM_HEADER) {
            data.get();
            int transport = data.get();
            int length = data.getChar();
            int bytes = RequestItem.countsBits(transport) ? (length + 7) / 8 : length;
            if (transport < 3 || transport > 9 || bytes > data.remaining()) {
                return Optional.empty();
            }
            byte[] value = new byte[bytes];
            data.get(value);
            values.add(value);
            if (isPadded && bytes % 2 != 0 && data.hasRemaining()) {
                data.get();
            }
        }
        return values.size() == items && !data.hasRemaining() ? Optional.of(values) : Optional.empty();
    }
}
