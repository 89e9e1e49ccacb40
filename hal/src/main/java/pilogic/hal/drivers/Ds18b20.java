package pilogic.hal.drivers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Input;
import pilogic.hal.Internal;

/** A DS18B20 probe, through the kernel's 1-Wire files. A reading blocks for up to 750 ms, so it needs its own worker. */
public final class Ds18b20 implements Driver {
    private static final int POWER_UP_MILLIDEGREES = 85_000;
    private static final int MIN_MILLIDEGREES = -55_000;
    private static final int MAX_MILLIDEGREES = 125_000;
    private static final int PLAUSIBLE_STEP = 2000;

    /** Long cables spoil a reading now and then, and the next would come after the input's timeout. */
    private static final int TRIES = 3;

    private static final long SLOWEST_READING_MILLIS = 4000;

    /** The scratchpad with the verdict on its checksum, and then the temperature. */
    private static final Pattern ANSWER =
            Pattern.compile("((?:\\p{XDigit}{2} ){9}): crc=\\p{XDigit}{2} (YES|NO)\n.*t=(-?\\d{1,9})\\s*");

    private final Path devices;
    private final @Nullable String id;
    private final Analog<Input> input;
    private final Pace pace;
    private int previous;

    /** @param id null for the only probe on the bus */
    public Ds18b20(Path devices, @Nullable String id, Analog<Input> input, Pace pace) {
        this.devices = devices;
        this.id = id;
        this.input = input;
        this.pace = pace;
        input.channel().expectWithin(SLOWEST_READING_MILLIS);
    }

    /** The ids of the probes that the kernel has found. */
    public static List<String> probes(Path devices) throws IOException {
        try (Stream<Path> found = Files.list(devices)) {
            return found.map(path -> path.getFileName().toString())
                    .filter(name -> name.startsWith("28-"))
                    .sorted()
                    .toList();
        }
    }

    /** Takes one reading, and throws if it could not be believed. */
    @Internal
    public static void examine(Path devices, String id) throws IOException {
        Input unused = new Input(true, false, System::nanoTime);
        new Ds18b20(devices, id, new Analog<>(0, Span.WHOLE, unused), Pace.WATCH).step();
    }

    @Override
    public List<Channel> channels() {
        return List.of(input.channel());
    }

    @Override
    public long step() throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                previous = readMillidegrees();
                input.channel()
                        .measure(input.span().valueOf(previous / 1000.0), pace.validMillis() + SLOWEST_READING_MILLIS);
                return pace.pollNs();
            } catch (IOException failure) {
                if (tries == TRIES) {
                    throw failure;
                }
            }
        }
    }

    private int readMillidegrees() throws IOException {
        Matcher answer;
        try {
            // Not the file 'temperature', which hides the scratchpad.
            answer = ANSWER.matcher(Files.readString(devices.resolve(probe()).resolve("w1_slave")));
        } catch (NoSuchFileException gone) {
            throw new IOException("the probe is not on the bus", gone);
        }
        if (!answer.matches() || answer.group(2).equals("NO")) {
            throw new IOException("its answer is garbled");
        } else if (answer.group(1).equals("00 ".repeat(9))) {
            // Their checksum is right, and they would read as 0 degrees.
            throw new IOException("it answers with nothing but zeros, as when its data line is shorted to ground");
        }
        int reading = Integer.parseInt(answer.group(3));
        if (reading < MIN_MILLIDEGREES || reading > MAX_MILLIDEGREES) {
            throw new IOException("its reading is impossible, as when it has too little power");
        }
        if (reading == POWER_UP_MILLIDEGREES && Math.abs(reading - previous) > PLAUSIBLE_STEP) {
            throw new IOException("it reads 85.00 degrees, as it does after losing power");
        }
        return reading;
    }

    private String probe() throws IOException {
        List<String> found = id == null ? probes(devices) : List.of(id);
        if (found.size() != 1) {
            throw new IOException(found.isEmpty() ? "no probe is on the bus" : "give the 'id' of one of " + found);
        }
        return found.get(0);
    }
}
