package pilogic.hal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A chip on I2C whose zeros can be believed. While SDA is stuck low, the controller of a Pi 2 to 4 sees every byte
 * acknowledged and reads zeros. It then gets an answer from addresses that no chip may have, too.
 */
@Internal
public final class CheckedI2c implements Platform.I2c {
    /** Both are reserved. A few chips take one all the same, so one answer alone proves nothing. */
    private static final int[] VACANT = {0x7f, 0x03};

    private final Platform.I2c chip;
    private final List<Platform.I2c> nobody = new ArrayList<>();
    private final byte[] request = new byte[Platform.MAX_TRANSFER];
    private final byte[] probe = new byte[1];

    public CheckedI2c(Platform platform, int bus, int address) {
        chip = platform.i2c(bus, address);
        for (int vacant : VACANT) {
            try {
                nobody.add(platform.i2c(bus, vacant));
            } catch (HardwareException heldByADriver) {
                // The other address must do.
            }
        }
    }

    @Override
    public void transfer(byte[] bytes, int sent, int received) throws IOException {
        System.arraycopy(bytes, 0, request, 0, sent);
        chip.transfer(bytes, sent, received);
        if (received > 0 && areZeros(bytes, received)) {
            requireFreeBus();
            // The line may have come free only just now.
            System.arraycopy(request, 0, bytes, 0, sent);
            chip.transfer(bytes, sent, received);
            if (areZeros(bytes, received)) {
                requireFreeBus();
            }
        }
    }

    public void requireFreeBus() throws IOException {
        for (Platform.I2c vacant : nobody) {
            try {
                vacant.transfer(probe, 0, 1);
            } catch (IOException asItShouldBe) {
                return;
            }
        }
        if (!nobody.isEmpty()) {
            throw new IOException("SDA is stuck low, so every address seems to answer with zeros");
        }
    }

    private static boolean areZeros(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            if (bytes[i] != 0) {
                return false;
            }
        }
        return true;
    }
}
