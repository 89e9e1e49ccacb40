package pilogic.s7;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pilogic.boards.Connector;
import pilogic.boards.Connector.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.control.BusyException;
import pilogic.control.Controller;
import pilogic.control.Snapshot;

/** Reads and writes the items of one request. A bad item fails alone. */
final class Variables {
    /** Far more than any PDU holds: a bound on the work that one request can ask for. */
    private static final int MOST_BYTES_READ = 2048;

    private final Controller controller;
    private final boolean isReadOnly;

    Variables(Controller controller, boolean isReadOnly) {
        this.controller = controller;
        this.isReadOnly = isReadOnly;
    }

    Bytes read(List<RequestItem> items) throws JobException {
        Snapshot scan = controller.snapshot();
        Bytes results = new Bytes();
        for (RequestItem item : items) {
            if (results.size() > MOST_BYTES_READ) {
                throw new JobException(JobException.MALFORMED);
            } else if (results.size() % 2 != 0) {
                results.u8(0);
            }
            if (item.verdict() != RequestItem.OK) {
                results.u8(item.verdict(), 0).u16(0);
            } else if (item.isBit()) {
                results.u8(RequestItem.OK, item.transport())
                        .u16(1)
                        .u8((DataBlock.byteAt(scan, item.address()) >> item.bit()) & 1);
            } else {
                results.u8(RequestItem.OK, item.transport())
                        .u16(item.bytes() * (RequestItem.countsBits(item.transport()) ? 8 : 1));
                IntStream.range(item.address(), item.address() + item.bytes())
                        .forEach(address -> results.u8(DataBlock.byteAt(scan, address)));
            }
        }
        return results;
    }

    Bytes write(List<RequestItem> items, ByteBuffer data) throws JobException {
        List<byte[]> values = WriteData.split(data, items.size());
        Bytes results = new Bytes();
        Map<DataBlock.Home, Integer> batch = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            RequestItem item = items.get(i);
            int verdict = item.verdict();
            if (verdict == RequestItem.OK && values.get(i).length != item.bytes()) {
                verdict = RequestItem.BAD_LENGTH;
            }
            Map<DataBlock.Home, Integer> bits =
                    verdict == RequestItem.OK ? writableBits(item, values.get(i)) : Map.of();
            if (!Collections.disjoint(batch.keySet(), bits.keySet())) {
                // A button that is pressed and let go in one request must still be seen by a scan.
                apply(batch);
                batch.clear();
            }
            batch.putAll(bits);
            results.u8(verdict == RequestItem.OK && bits.isEmpty() ? RequestItem.DENIED : verdict);
        }
        apply(batch);
        return results;
    }

    /** Leaves out gaps and real inputs, which clients cover when they write back a span that they have read. */
    private Map<DataBlock.Home, Integer> writableBits(RequestItem item, byte[] value) {
        Map<DataBlock.Home, Integer> bits = new LinkedHashMap<>();
        for (int i = 0; !isReadOnly && i < (item.isBit() ? 1 : value.length * 8); i++) {
            DataBlock.Home home = DataBlock.home(item.address() + i / 8, item.bit() + i % 8);
            if (home != null
                    && home.connector().kind() != Kind.I
                    && home.connector().kind() != Kind.AI) {
                bits.put(home, item.isBit() ? Integer.signum(value[0] & 0xff) : (value[i / 8] >> (i % 8)) & 1);
            }
        }
        return bits;
    }

    private void apply(Map<DataBlock.Home, Integer> bits) throws JobException {
        if (bits.isEmpty()) {
            return;
        }
        // Part of a word is merged with what the rest of it holds now.
        Snapshot scan = controller.snapshot();
        Map<Connector, Long> values = new LinkedHashMap<>();
        bits.forEach((home, bit) -> {
            long before = values.getOrDefault(home.connector(), scan.get(home.connector()));
            values.put(
                    home.connector(), (long) (short) ((before & ~(1L << home.shift())) | ((long) bit << home.shift())));
        });
        try {
            controller.write(values);
        } catch (BusyException | BadInputException refused) {
            throw new JobException(JobException.NO_RESOURCES);
        }
    }
}
