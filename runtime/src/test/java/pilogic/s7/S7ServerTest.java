package pilogic.s7;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.net.Peer.tight;
import static pilogic.net.Plant.read;
import static pilogic.s7.S7Peer.bytesAt;
import static pilogic.s7.S7Peer.item;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilogic.control.Mode;
import pilogic.net.FrameServer;
import pilogic.net.Peer;
import pilogic.net.Plant;

class S7ServerTest extends S7Fixture {
    @Test
    void everyRegionEndsWhereALogosDoes() throws IOException {
        for (String row : List.of(
                "V850.7 1 850 80",
                "I24 1 925 80",
                "I24 1 1026 80",
                "AI8 513 940 0201",
                "AI8 513 1046 0201",
                "Q16 1 943 80",
                "Q20 1 1066 08",
                "AQ2 -2 946 fffe",
                "AQ8 3 1086 0003",
                "M32 1 951 80",
                "M64 1 1111 80",
                "AM16 4 982 0004",
                "AM64 5 1244 0005",
                "NI64 1 1253 80",
                "NAI32 6 1324 0006",
                "NQ64 1 1397 80",
                "NAQ16 7 1436 0007")) {
            String[] cells = row.split(" ");
            plc.set(Map.of(cells[0], cells[1]), true);
            String shown = client.read(bytesAt(Integer.parseInt(cells[2]), cells[3].length() / 2));
            // M63 flickers.
            assertThat(shown.replace("c0", "80")).as(row).isEqualTo(cells[3]);
        }
    }

    @Test
    void servesOpenHabsPollOfTheWholeBlockWithTheClockInBinary() throws IOException {
        plc.setClock(Instant.parse("2027-12-26T23:45:10Z").toEpochMilli());
        StringBuilder all = new StringBuilder();
        for (int at = 0; at < 1470; at += 222) {
            all.append(client.read(bytesAt(at, Math.min(222, 1470 - at))));
        }
        assertThat(all).hasSize(2940);
        assertThat(all.substring(984 * 2, 990 * 2)).isEqualTo(tight("00 1b 0c 1a 17 2d"));
        assertThat(all.substring(998 * 2, 999 * 2)).as("Sunday").isEqualTo("01");
        assertThat(all.substring(851 * 2, 923 * 2)).matches("0+");
    }

    @Test
    void marksEachTypeAsACpuDoesAndPadsOddItems() throws IOException {
        client.write(0, "05 02 03 04");
        String items = item(1, 1, 0x84, 0, 2)
                + item(3, 3, 0x84, 0, 0)
                + item(4, 1, 0x84, 0, 0)
                + item(5, 1, 0x84, 2, 0)
                + item(8, 1, 0x84, 0, 0)
                + bytesAt(1, 1);
        assertThat(client.job("0406" + items, ""))
                .isEqualTo(
                        tight(
                                "0000 0406 ff030001 0100 ff090003 05020300 ff040010 0502 ff050010 0304 ff070004 05020304 ff040008 02"));
    }

    @Test
    void anyDataBlockIsVariableMemoryAsOnALogo8() throws IOException {
        assertThat(client.job("0501 120a10 02 0001 00c8 84 000028", "00040008 2a"))
                .isEqualTo(tight("0000 0501 ff"));
        assertThat(client.read("120a10020001000084000028")).isEqualTo("2a");
        assertThat(client.read(bytesAt(5, 1))).isEqualTo("2a");
    }

    @Test
    void aBadItemFailsAlone() throws IOException {
        String items = bytesAt(1469, 2) + item(2, 1, 0x1c, 0, 0) + "120a10020001000284000000"
                + item(0x1d, 1, 0x84, 0, 0) + bytesAt(100, 2);
        assertThat(client.job("0405" + items, ""))
                .isEqualTo(tight("0000 0405 05000000 0a000000 ff040008 0000 06000000 ff040010 0005"));
        assertThat(client.job("0502" + bytesAt(0, 2) + bytesAt(2, 1), "00040008 ff00 00040008 11"))
                .isEqualTo(tight("0000 0502 07 ff"));
        assertThat(client.read(bytesAt(0, 3))).isEqualTo("000011");
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", ""})
    void takesWritesWithAndWithoutPadding(String pad) throws IOException {
        String items = item(1, 1, 0x84, 0, 1) + bytesAt(1, 3) + item(1, 1, 0x83, 0, 0);
        assertThat(client.job("0503" + items, "00030001 01" + pad + "00040018 0a0b0c" + pad + "00030001 01"))
                .isEqualTo(tight("0000 0503 ffffff"));
        assertThat(client.read(bytesAt(0, 4))).isEqualTo("020a0b0c");
        assertThat(read(plc, "M1")).isOne();
    }

    @Test
    void aPulseWithinOneRequestIsSeen() throws IOException {
        String m2 = item(1, 1, 0x84, 1104, 1);
        client.job("0504" + m2.repeat(4), "00030001 0100 00030001 0000 00030001 0100 00030001 00");
        Plant.awaitValue(plc, "presses.cnt", 2);
    }

    @Test
    void writesReachFlagsOutputsAndNetworkInputsButNotRealInputs() throws IOException {
        assertThat(client.write(1024, "ff")).isEqualTo("03");
        assertThat(client.write(1064, "03 00 00 ff")).isEqualTo("ff");
        client.write(1246, "01");
        client.write(1118, "8001");
        client.write(953, "07");
        assertThat(Stream.of("I1", "Q1", "Q2", "Q3", "AM1").map(name -> read(plc, name)))
                .containsExactly(0L, 0L, 1L, 1L, (long) (short) 0x8007);
    }

    @Test
    void refusesWhatItCannotDoAndStaysConnected() throws IOException {
        assertThat(client.job("0401" + bytesAt(0, 223), "")).isEqualTo("8500");
        assertThat(client.job("0402" + bytesAt(0, 1), "")).isEqualTo("8500");
        assertThat(client.job("0501" + bytesAt(0, 2), "00040010 ff")).isEqualTo("8500");
        assertThat(client.job("29 0000000000 09 505f50524f4752414d", ""))
                .as("stop")
                .isEqualTo("8104");
        assertThat(client.ask(7, "0001120411440100", "ff090004 0f00 0000")).contains("d401");
        assertThat(client.read(bytesAt(0, 2))).isEqualTo("0000");
        assertThat(plc.snapshot().mode()).isEqualTo(Mode.RUN);
    }

    @Test
    void tellsItsModeAndTime() throws IOException {
        assertThat(client.ask(7, "0001120411440100", "ff090004 0424 0000")).contains("5144ff08");
        plc.setMode(Mode.STOP);
        assertThat(client.ask(7, "0001120411440100", "ff090004 0424 0000")).contains("5144ff04");
        plc.setClock(Instant.parse("2027-12-26T23:45:10Z").toEpochMilli());
        assertThat(client.ask(7, "0001120411470100", "0a000000")).contains(tight("ff09000a 00 2027 12 26 23 45"));
    }

    @Test
    void joinsFragmentsAndIgnoresEmptyOnes() throws IOException {
        String pdu = S7Peer.pdu(1, 9, "0401" + bytesAt(100, 2), "");
        client.peer.send(S7Peer.packet("02f000")
                + S7Peer.packet("02f000" + pdu.substring(0, 8))
                + S7Peer.packet("02f080" + pdu.substring(8)));
        assertThat(client.receive()).endsWith("ff0400100005");
    }

    @Test
    void closesOnWhatIsNotS7() throws IOException {
        String endless = S7Peer.packet("02f000" + "00".repeat(900)).repeat(2);
        for (String bytes : List.of("0300ffff", "03000004", "474554202f", S7Peer.packet("02f080 72010000"), endless)) {
            try (S7Peer other = new S7Peer(server.port())) {
                other.peer.send(bytes);
                assertThat(other.peer.isAtEnd()).as(bytes).isTrue();
            }
        }
    }

    @Test
    void aReadOnlyDoorDeniesWrites() throws IOException {
        try (FrameServer guarded = S7Server.open(plc, Peer.anyPort(true));
                S7Peer other = new S7Peer(guarded.port())) {
            assertThat(other.write(0, "ff")).isEqualTo("03");
            assertThat(other.read(bytesAt(0, 1))).isEqualTo("00");
        }
    }
}
