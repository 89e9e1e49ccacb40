package pilogic.hal.drivers;

import java.io.IOException;
import java.util.List;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Input;
import pilogic.hal.Platform;

/** The MCP3008 (10 bits) and MCP3208 (12 bits) converters. Spans are fractions of the reference voltage. */
public final class Mcp3x08 implements Driver {
    private static final int START_SINGLE_ENDED = 0b11000;

    private final Platform.Spi device;
    private final int bits;
    private final List<Analog<Input>> inputs;
    private final Pace pace;
    private final byte[] frame = new byte[3];

    public Mcp3x08(Platform.Spi device, int bits, List<Analog<Input>> inputs, Pace pace) {
        this.device = device;
        this.bits = bits;
        this.inputs = inputs;
        this.pace = pace;
    }

    @Override
    public List<Channel> channels() {
        return Analog.channels(inputs);
    }

    @Override
    public long step() throws IOException {
        for (int i = 0; i < inputs.size(); i++) {
            Analog<Input> input = inputs.get(i);
            double fraction = convert(input.number()) / (double) ((1 << bits) - 1);
            input.channel().measure(input.span().valueOf(fraction), pace.validMillis());
        }
        return pace.pollNs();
    }

    /** The command is placed so that, after two idle clocks, the result fills the end of three bytes. */
    private int convert(int channel) throws IOException {
        int command = (START_SINGLE_ENDED | channel) << (bits + 2);
        frame[0] = (byte) (command >> 16);
        frame[1] = (byte) (command >> 8);
        frame[2] = 0;
        device.transfer(frame, frame.length);
        int answer = (frame[1] & 0xff) << 8 | (frame[2] & 0xff);
        // The chip sends a 0 ahead of the result, which is the only sign of life that it gives.
        if ((answer >> bits & 1) != 0) {
            throw new IOException("no answer (MISO stays high)");
        }
        return answer & ((1 << bits) - 1);
    }
}
