package pilogic.hal.drivers;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Input;
import pilogic.hal.Internal;
import pilogic.hal.Platform;

/**
 * The MAX31865 converter for platinum resistors. It gives degrees Celsius. The measuring current flows only during a
 * conversion, since it would warm the probe.
 */
@Internal
public final class Max31865 implements Driver {
    private static final int WRITE_CONFIG = 0x80;
    private static final int BIAS = 0x80;
    private static final int ONE_SHOT = 0x20;
    private static final int THREE_WIRES = 0x10;
    private static final int CLEAR_FAULTS = 0x02;
    private static final int REJECT_50_HERTZ = 0x01;
    private static final int OVERVOLTAGE = 0x04;
    private static final long SETTLING_NS = 15_000_000;
    private static final long CONVERSION_NS = 75_000_000;
    private static final long ROUND_MILLIS = 100;

    // Callendar and Van Dusen's coefficients, as in IEC 60751.
    private static final double A = 3.9083e-3;
    private static final double B = -5.775e-7;
    private static final double C = -4.183e-12;

    /** @param nominal the probe's ohms at 0 °C */
    public record Circuit(double nominal, double reference, boolean hasThreeWires, boolean rejects50Hertz) {}

    private enum Phase {
        IDLE,
        SETTLING,
        CONVERTING
    }

    private final Platform.Spi device;
    private final Circuit circuit;
    private final List<Input> inputs;
    private final Pace pace;
    private final int config;
    private final byte[] frame = new byte[9];
    private Phase phase = Phase.IDLE;

    public Max31865(Platform.Spi device, Circuit circuit, List<Input> inputs, Pace pace) {
        this.device = device;
        this.circuit = circuit;
        this.inputs = inputs;
        this.pace = pace;
        config = (circuit.hasThreeWires ? THREE_WIRES : 0) | (circuit.rejects50Hertz ? REJECT_50_HERTZ : 0);
    }

    @Override
    public List<Channel> channels() {
        return List.copyOf(inputs);
    }

    @Override
    public void setUp() {
        phase = Phase.IDLE;
    }

    @Override
    public long step() throws IOException {
        if (phase == Phase.IDLE) {
            configure(BIAS | CLEAR_FAULTS);
            phase = Phase.SETTLING;
            return SETTLING_NS;
        } else if (phase == Phase.SETTLING) {
            configure(BIAS | ONE_SHOT);
            phase = Phase.CONVERTING;
            return CONVERSION_NS;
        }
        Arrays.fill(frame, (byte) 0);
        device.transfer(frame, frame.length);
        int readBack = frame[1] & 0xff;
        int code = (frame[2] & 0xff) << 8 | (frame[3] & 0xff);
        int faults = frame[8] & 0xff;
        configure(0);
        phase = Phase.IDLE;
        if ((readBack & ~ONE_SHOT) != (config | BIAS)) {
            throw new IOException("no answer; check its power, MISO and chip select");
        }
        double celsius = celsius(code, faults);
        for (Input input : inputs) {
            input.measure(celsius, pace.validMillis() + ROUND_MILLIS);
        }
        return pace.pollNs();
    }

    /** The lowest bit of the code says that there is a fault. */
    private double celsius(int code, int faults) throws IOException {
        double ratio = (code >> 1) / 32768.0 * circuit.reference / circuit.nominal;
        if ((faults & OVERVOLTAGE) != 0) {
            throw new IOException("a foreign voltage is on the probe's wires");
        } else if (ratio < ratioAt(-200)) {
            throw new IOException("the probe is shorted; check its wires, 'sensor' and 'reference'");
        } else if ((code & 1) != 0 || code >> 1 == 0x7fff || ratio > ratioAt(850)) {
            throw new IOException("the probe is open; check its wires, the board's jumpers and 'wires'");
        }
        double celsius = 0;
        for (int i = 0; i < 8; i++) {
            celsius += (ratio - ratioAt(celsius)) / (A + 2 * B * celsius);
        }
        return celsius;
    }

    private static double ratioAt(double celsius) {
        double square = celsius * celsius;
        return 1 + A * celsius + B * square + (celsius < 0 ? C * (celsius - 100) * square * celsius : 0);
    }

    private void configure(int bits) throws IOException {
        frame[0] = (byte) WRITE_CONFIG;
        frame[1] = (byte) (config | bits);
        device.transfer(frame, 2);
    }
}
