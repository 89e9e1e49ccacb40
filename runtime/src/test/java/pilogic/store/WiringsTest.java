package pilogic.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.Source;

class WiringsTest {
    private static final Path FIXTURE = Path.of("runtime/src/test/resources/stored-wiring-1");

    private final Board configured = shed(26);
    private final Disk disk = new MemoryDisk();

    @BeforeEach
    void store() throws IOException {
        disk.write("wiring-" + Seal.checksum(configured.identity()), Files.readAllBytes(FIXTURE));
    }

    @Test
    void theFirstFormatOpens() {
        Wirings wirings = new Wirings(disk, configured);

        assertThat(placeOfQ1(wirings)).isEqualTo("GPIO20");
        assertThat(wirings.complaints()).isEmpty();
        assertThat(wirings.earlier(shed(20))).containsExactly(configured.text());
    }

    @Test
    void aChangedBoardFileWinsAndThePagesWiringCanBeBroughtBack() {
        Wirings wirings = new Wirings(disk, shed(21));

        assertThat(placeOfQ1(wirings)).isEqualTo("GPIO21");
        assertThat(wirings.complaints()).singleElement().asString().contains("set aside");
        assertThat(wirings.earlier(shed(21))).containsExactly(shed(20).text());
        assertThat(placeOfQ1(new Wirings(disk, configured))).isEqualTo("GPIO26");
    }

    @Test
    void goingBackOutlivesARestart() throws IOException {
        new Wirings(disk, configured).keep(configured, new Store(disk, configured));

        assertThat(placeOfQ1(new Wirings(disk, configured))).isEqualTo("GPIO26");
    }

    private static String placeOfQ1(Wirings wirings) {
        return wirings.current(ChipTypes::standard)
                .pins()
                .get(Connector.parse("Q1"))
                .place();
    }

    private static Board shed(int gpio) {
        return Board.read(
                new Source("shed", "name: shed\npins: {Q1: {gpio: %d, active: low}}".formatted(gpio)),
                ChipTypes.standard());
    }
}
