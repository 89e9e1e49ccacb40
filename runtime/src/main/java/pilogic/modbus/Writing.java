package pilogic.modbus;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import pilogic.hal.Channel;
import pilogic.hal.Output;

/** Writes a device's outputs in turn, one request at a time. New values go before those that are only repeated. */
final class Writing {
    private static final long REFUSAL_PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long NEVER_NS = TimeUnit.HOURS.toNanos(1);

    /** A repeat gets one turn in so many at least, or an output that never rests would keep all others unrepeated. */
    private static final int TURNS_PER_REPEAT = 4;

    private static final class Target {
        final Bound<Output> bound;
        long triedNs = System.nanoTime();
        boolean wasRefused;
        boolean goesAlone;

        Target(Bound<Output> bound) {
            this.bound = bound;
        }
    }

    /** SINGLE is 5 and 6, and MULTIPLE 15 and 16. */
    enum Functions {
        AUTO,
        SINGLE,
        MULTIPLE;

        Functions other() {
            return this == SINGLE ? MULTIPLE : SINGLE;
        }
    }

    private final List<Target> targets;
    private final Functions functions;
    private final Map<Table, Functions> working = new EnumMap<>(Table.class);
    private Functions guess = Functions.SINGLE;
    private final long repeatNs;
    private boolean hasTakenSharedWrite;
    private int turns;

    /** @param repeatMillis 0 for never */
    Writing(List<Bound<Output>> outputs, long repeatMillis, Functions functions) {
        this.functions = functions;
        targets = outputs.stream().map(Target::new).toList();
        repeatNs = TimeUnit.MILLISECONDS.toNanos(repeatMillis);
    }

    /** Zero or less if a request is due. */
    long waitNs() {
        long soonest = NEVER_NS;
        for (Target target : targets) {
            soonest = Math.min(soonest, waitNs(target));
        }
        return soonest;
    }

    void request(ModbusClient device) throws IOException {
        boolean prefersNew = ++turns % TURNS_PER_REPEAT != 0;
        Optional<Target> first = targets.stream()
                .filter(target -> waitNs(target) <= 0)
                .min(Comparator.comparing((Target target) -> prefersNew && !isNew(target))
                        .thenComparing((one, other) -> Long.signum(one.triedNs - other.triedNs)));
        if (first.isPresent()) {
            write(device, around(targets.indexOf(first.get())));
        }
    }

    private long waitNs(Target target) {
        long sinceNs = System.nanoTime() - target.triedNs;
        if (target.wasRefused) {
            return REFUSAL_PAUSE_NS - sinceNs;
        }
        return isNew(target) ? 0 : repeatNs > 0 ? repeatNs - sinceNs : NEVER_NS;
    }

    private static boolean isNew(Target target) {
        return target.bound.channel().isPending() && !target.wasRefused;
    }

    /** The neighbours that may share the request. An unchanged one may only if it is repeated anyway. */
    private List<Target> around(int index) {
        int from = index;
        int to = index;
        while (from > 0 && share(from - 1, from)) {
            from--;
        }
        while (to + 1 < targets.size() && share(to, to + 1)) {
            to++;
        }
        return targets.subList(from, to + 1);
    }

    private boolean share(int lower, int upper) {
        return functions != Functions.SINGLE
                && targets.get(upper).bound.adjoins(targets.get(lower).bound)
                && Stream.of(targets.get(lower), targets.get(upper))
                        .allMatch(target -> !target.goesAlone && (repeatNs > 0 || waitNs(target) <= 0));
    }

    private void write(ModbusClient device, List<Target> run) throws IOException {
        DevicePoint first = run.get(0).bound.point();
        int[] values = run.stream()
                .flatMapToInt(target ->
                        target.bound.point().words(target.bound.channel().next()))
                .toArray();
        boolean isShared = run.size() > 1;
        try {
            if (isShared) {
                device.write(first.table(), first.address(), values);
                hasTakenSharedWrite = true;
            } else if (values.length > 1) {
                device.write(first.table(), first.address(), values);
            } else {
                writeAlone(device, first, values[0]);
            }
            run.forEach(target -> target.bound.channel().written(Channel.UNTIL_FAILED));
            tried(run, false);
        } catch (ModbusException refusal) {
            if (isShared && refusal.code() <= ModbusException.DEVICE_FAILURE) {
                // It may lack the function, or one of the addresses.
                run.forEach(target -> target.goesAlone = true);
            } else {
                run.forEach(target -> target.bound.fail(refusal));
                tried(run, true);
            }
        } catch (IOException silence) {
            // Some devices say nothing at all to a function that they lack.
            if (isShared
                    && !hasTakenSharedWrite
                    && functions == Functions.AUTO
                    && !(silence instanceof LinkDownException)) {
                targets.forEach(target -> target.goesAlone = true);
            }
            throw silence;
        }
    }

    /** Some devices lack functions 5 and 6, and others 15 and 16. What has worked for a table is kept. */
    private void writeAlone(ModbusClient device, DevicePoint point, int value) throws IOException, ModbusException {
        Functions known = functions == Functions.AUTO ? working.get(point.table()) : functions;
        Functions first = known == null ? guess : known;
        try {
            write(device, point, value, first);
        } catch (ModbusException refusal) {
            if (known != null || refusal.code() > ModbusException.DEVICE_FAILURE) {
                throw refusal;
            }
            try {
                write(device, point, value, first.other());
            } catch (ModbusException again) {
                throw refusal.code() == ModbusException.ILLEGAL_FUNCTION ? again : refusal;
            }
        } catch (InterruptedIOException silence) {
            guess = first.other();
            throw silence;
        }
    }

    private void write(ModbusClient device, DevicePoint point, int value, Functions with)
            throws IOException, ModbusException {
        if (with == Functions.SINGLE) {
            device.write(point.table(), point.address(), value);
        } else {
            device.write(point.table(), point.address(), new int[] {value});
        }
        working.put(point.table(), with);
    }

    private static void tried(List<Target> run, boolean wasRefused) {
        for (Target target : run) {
            target.triedNs = System.nanoTime();
            target.wasRefused = wasRefused;
        }
    }
}
