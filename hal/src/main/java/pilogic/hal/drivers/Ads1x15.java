package pilogic.hal.drivers;

import java.io.IOException;
import java.util.List;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Input;
import pilogic.hal.Platform;

/**
 * The ADS1115 and ADS1015 converters, in single shots at their highest rate. The ADS1015 pads its result to 16 bits,
 * so one driver serves both. Spans are fractions of the range.
 */
public final class Ads1x15 implements Driver {
    /** The ranges, in the order of their codes. */
    public static final List<Integer> RANGES_MILLIVOLTS = List.of(6144, 4096, 2048, 1024, 512, 256);

    private static final int RESULT = 0;
    private static final int CONFIG = 1;
    private static final int START_OR_DONE = 0x8000;
    private static final int AGAINST_GROUND = 0x4000;
    private static final int SINGLE_SHOT_FASTEST_NO_COMPARATOR = 0x01e3;
    private static final long CONVERSION_NS = 1_300_000;
    private static final int MAX_WAITS = 120;

    private final Registers chip;
    private final int range;
    private final List<Analog<Input>> inputs;
    private final Pace pace;
    private int current;
    private boolean isDraining;

    /** How often the running conversion has been waited for; 0 if none is running. */
    private int waits;

    public Ads1x15(Platform.I2c device, int rangeMillivolts, List<Analog<Input>> inputs, Pace pace) {
        this.chip = Registers.onI2c(device);
        this.range = RANGES_MILLIVOLTS.indexOf(rangeMillivolts);
        this.inputs = inputs;
        this.pace = pace;
    }

    @Override
    public List<Channel> channels() {
        return Analog.channels(inputs);
    }

    /** Lets any conversion that is still running end first: it would swallow our start, and pass for ours. */
    @Override
    public void setUp() throws IOException {
        write(config(inputs.get(current)) & ~START_OR_DONE);
        waits = 1;
        isDraining = true;
    }

    @Override
    public long step() throws IOException {
        Analog<Input> input = inputs.get(current);
        if (waits > 0) {
            if (!isDone(input)) {
                return CONVERSION_NS;
            }
            waits = 0;
            if (!isDraining) {
                input.channel().measure(input.span().valueOf((short) read(RESULT) / 32768.0), pace.validMillis());
                current = (current + 1) % inputs.size();
                return current == 0 ? pace.pollNs() : 0;
            }
            isDraining = false;
        }
        write(config(input));
        waits = 1;
        return CONVERSION_NS;
    }

    /** Until it is done, the result register still holds another channel's value. */
    private boolean isDone(Analog<Input> input) throws IOException {
        int status = read(CONFIG);
        if ((status | START_OR_DONE) != config(input)) {
            throw new IOException(Registers.LOST_SETTINGS);
        }
        if (waits++ > MAX_WAITS) {
            throw new IOException("its conversion does not end");
        }
        return (status & START_OR_DONE) != 0;
    }

    private int config(Analog<Input> input) {
        return START_OR_DONE | AGAINST_GROUND | input.number() << 12 | range << 9 | SINGLE_SHOT_FASTEST_NO_COMPARATOR;
    }

    private void write(int config) throws IOException {
        chip.write(CONFIG, 2, Short.reverseBytes((short) config));
    }

    private int read(int register) throws IOException {
        chip.read(register, 2);
        return Short.reverseBytes((short) chip.wordAt(0)) & 0xffff;
    }
}
