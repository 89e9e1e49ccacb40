package pilogic.hal.drivers;

import java.io.IOException;
import java.util.List;
import pilogic.hal.Channel;
import pilogic.hal.Driver;
import pilogic.hal.Output;
import pilogic.hal.Platform;

/** The MCP4725 converter. Every visit sends the value again, by the command that leaves its EEPROM alone. */
public final class Mcp4725 implements Driver {
    private static final int MAX_CODE = 4095;

    private final Platform.I2c device;
    private final Analog<Output> output;
    private final byte[] frame = new byte[2];

    public Mcp4725(Platform.I2c device, Analog<Output> output) {
        this.device = device;
        this.output = output;
    }

    @Override
    public List<Channel> channels() {
        return List.of(output.channel());
    }

    @Override
    public long step() throws IOException {
        long code = output.span().steps(output.channel().next(), MAX_CODE);
        frame[0] = (byte) (code >> 8);
        frame[1] = (byte) code;
        // Its status byte is never 0, so reading it shows that the acknowledgements were the chip's.
        device.transfer(frame, 2, 1);
        output.channel().written(Pace.WATCH.validMillis());
        return Pace.WATCH.pollNs();
    }
}
