package pilogic.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockTypes;
import pilogic.boards.Board;
import pilogic.boards.Connector;
import pilogic.panel.PanelLock;
import pilogic.program.BlockSpec;
import pilogic.store.Disk;
import pilogic.store.MemoryDisk;
import pilogic.store.Store;
import pilogic.text.Programs;

class KeyEditingTest {
    private static final String EMPTY = "name: Empty\ncycle: 2ms\n";
    private static final String FIRST = EMPTY + "blocks:\n  B1: {type: or, in: [I1, I2]}\noutputs:\n  Q1: B1\n";
    private static final String SECOND =
            FIRST.replace("outputs:\n  Q1: B1", "  B2: {type: off-delay, trg: B1, t: 12m}\noutputs:\n  Q1: B2");
    private static final String RICH = """
            # The cellar
            name: Cellar
            cycle: 2ms
            names:
              I1: button   # by the door
              Q1: lamp
              AI1: {name: heat, unit: °C, decimals: 1}
            functions:
              hold:
                inputs: [start]
                parameters: {time: 5s}
                blocks:
                  B1: {type: off-delay, trg: start, t: {from: time}}
                outputs: {q: B1}
            blocks:
              # stays on for a while
              stairs:
                type: off-delay
                trg: button
                t: 90s   # long enough
              fan: {type: hold, start: I2, time: 7s}
              warm: {type: analog-trigger, ax: heat, on: 21.5 °C, off: 20 °C}
              mean: {type: filter, ax: heat, samples: 8}
              note: {type: message, en: warm, lines: ["Für {stairs.ta}"]}
            outputs:
              lamp: stairs
              Q2: fan
              Q3: warm
            home: [lamp]
            layout:
              blocks: {stairs: [40, 80], fan: [40, 160]}
            """;

    /** §3.7.3 of the 0BA5 manual. */
    @ParameterizedTest
    @CsvSource({"16,2", "20,4", "20,6"})
    void theFirstProgramKeyByKey(int columns, int rows) throws IOException {
        try (Keys keys = new Keys(EMPTY)) {
            keys.columns = columns;
            keys.rows = rows;
            assertThat(keys.press("esc down down down down ok ok ok").shown()).isEqualTo("Q1\nx → Q1");
            assertThat(keys.press("left ok down ok down down down down").shown())
                    .startsWith("Q1 ← GF")
                    .contains(">OR");
            assertThat(keys.press("ok").shown()).startsWith("B1 OR\n>in1 ← ?");
            keys.press("ok ok ok").press("ok ok down ok");
            assertThat(keys.shown()).startsWith("B1 OR").contains(">in3 ← ?");
            keys.press("ok ok up up up ok").press("ok ok up up up ok");
            assertThat(keys.shown()).isEqualTo("Q1\nB1 → Q1");
            assertThat(keys.text()).isEqualTo(EMPTY);

            assertThat(keys.press("esc").shown()).startsWith("Saved\n>Edit..");
            assertThat(keys.text()).isEqualTo(FIRST);
            Plc plc = keys.running.controller();
            assertThat(plc.history()).containsExactly(2, 1);
            assertThat(plc.earlier(2)).contains(FIRST);

            keys.press("esc ok down ok");
            keys.running.set("I2", 1);
            keys.running.await("Q1", 1);
        }
    }

    /** §3.7.7. */
    @Test
    void theSecondProgramKeyByKey() {
        try (Keys keys = new Keys(FIRST)) {
            assertThat(keys.edit().press("left ok").shown()).isEqualTo("Q1 ← B1\n>BN Blocks");
            assertThat(keys.press("up ok down ok").shown()).isEqualTo("B2 Off-delay\n>trg ← B1");
            assertThat(keys.press("down ok ok up up up ok").shown()).isEqualTo("B2 Off-delay\n>Par ?");
            assertThat(keys.press("ok up right up up left left up").shown()).isEqualTo("B2 t\n12:00m");
            assertThat(keys.press("ok").shown()).isEqualTo("Q1\nB2 → Q1");
            keys.press("esc");
            assertThat(keys.text()).isEqualTo(SECOND);

            keys.press("esc ok down ok");
            keys.running.set("I1", 1);
            keys.running.await("Q1", 1);
            keys.running.set("I1", 0);
            keys.running.awaitScans(5);
            assertThat(keys.running.get("Q1")).isOne();
            assertThat(keys.running.get("B2.t")).isEqualTo(720_000);
        }
    }

    /** §3.7.8 and §3.7.9. */
    @Test
    void aBlockGoesWithItsLastReader() {
        try (Keys keys = new Keys(SECOND)) {
            assertThat(keys.edit().press("left ok ok").choose("B1").shown()).isEqualTo("Deleted: B2");
            keys.press("ok esc");
            assertThat(keys.text()).isEqualTo(FIRST);
        }
        try (Keys keys = new Keys(SECOND)) {
            keys.edit().press("left ok").choose("Co").press("up up up ok ok esc");
            assertThat(keys.text()).isEqualTo(EMPTY);
        }
    }

    @Test
    void aBlockThatIsReadElsewhereStaysAndNoNewOneTakesADeletedOnesId() {
        try (Keys keys = new Keys(SECOND + "  Q2: B1\n")) {
            keys.edit().press("left ok").choose("Co").press("up up up ok ok ok").choose("GF", "NOT");
            keys.press("ok ok ok esc");
            assertThat(keys.text())
                    .contains("B1: {type: or", "B3: {type: not, in: I1}")
                    .doesNotContain("B2");
        }
    }

    @Test
    void aWireStaysOnItsPinAndCanBeNegatedAndNoLoopIsOffered() {
        try (Keys keys = new Keys(SECOND)) {
            keys.rows = 6;
            keys.edit().press("left left left").choose("in4", "Co", "I7").choose("in2", "Negate");
            assertThat(keys.shown()).isEqualTo("B1 OR\n in1 ← I1\n>in2 ← not I2\n in3 ← x\n in4 ← I7");
            assertThat(keys.choose("in3", "BN").shown()).startsWith("Nothing fits");
            keys.press("ok").choose("Co", "I5");
            assertThat(keys.shown()).endsWith("in5 ← x");
            keys.press("up up up ok").choose("AND").press("esc");
            assertThat(keys.text()).contains("B1: {type: and, in: [I1, not I2, I5, I7]}");
        }
    }

    @Test
    void whatTheKeysDoNotChangeSurvives() {
        try (Keys keys = new Keys(RICH)) {
            keys.edit()
                    .press("left left")
                    .choose("r ", "Co", "I3")
                    .choose("Par", "t=")
                    .press("up ok esc right");
            keys.press("down left left")
                    .choose("start", "Co")
                    .press("up")
                    .choose("I1 button")
                    .choose("Par", "time=")
                    .press("up ok esc right");
            keys.press("down left left").choose("Par");
            assertThat(keys.find("on=").shown()).endsWith(">on=21.5");
            keys.press("ok left up ok").choose("retain").press("up ok esc esc");
            assertThat(keys.text())
                    .isEqualTo(RICH.replace("90s   # long enough\n", "11m30s   # long enough\n    r: I3\n")
                            .replace("start: I2, time: 7s", "start: button, time: 17s")
                            .replace("on: 21.5 °C, off: 20 °C", "on: 216, off: 20 °C, retain: true"));
        }
    }

    @Test
    void aBlockThatIsWiredToNothingCanBeReachedChangedAndDeleted() {
        try (Keys keys = new Keys(RICH)) {
            keys.edit()
                    .press("up left")
                    .choose("Par", "line2")
                    .type("At {time}")
                    .press("ok esc right");
            keys.press("up left up ok").choose("Delete").press("ok esc");
            assertThat(keys.text())
                    .isEqualTo(RICH.replaceFirst("  mean: .*\n", "").replace(".ta}\"]", ".ta}\", \"At {time}\"]"));
        }
    }

    @Test
    void everyTypeOfBlockCanBeEntered() {
        for (BlockType type : BlockTypes.all()) {
            try (Keys keys = new Keys(EMPTY)) {
                keys.columns = 40;
                boolean isGate = type.family() == BlockType.Family.GATES;
                keys.edit().press("ok").choose("X1").press("left ok");
                keys.choose(isGate ? "GF" : "SF", isGate ? type.name().toUpperCase(Locale.ROOT) : type.title());
                for (int steps = 0; steps < 30 && !keys.shown().startsWith("X1"); steps++) {
                    String shown = keys.shown();
                    if (shown.startsWith("B1 formula") || shown.startsWith("B1 values")) {
                        keys.type("AI1").press("ok");
                    } else if (shown.startsWith("B1 x2")) {
                        keys.press("left up ok");
                    } else if (shown.startsWith("B1 t\n") && type.name().equals("lag")) {
                        keys.press("up ok");
                    } else if (shown.startsWith("B1 on1")) {
                        keys.press("up ok esc right");
                    } else {
                        keys.press(shown.contains("← ?") ? "ok ok ok" : "ok");
                    }
                }
                assertThat(keys.press("esc").shown()).as(type.name()).startsWith("Saved");
                assertThat(keys.program().blocks()).extracting(BlockSpec::type).containsExactly(type);
            }
        }
    }

    @Test
    void aTimeCanComeFromAnotherBlock() {
        try (Keys keys =
                new Keys(SECOND.replace("outputs:", "  B3: {type: counter, cnt: I3, on: 1, off: 0}\noutputs:"))) {
            keys.edit()
                    .press("left left")
                    .choose("Par")
                    .press("left")
                    .choose("B3.cnt m")
                    .press("esc esc");
            assertThat(keys.text()).contains("t: {from: B3, unit: m}");
        }
    }

    @Test
    void anOperatorsValueIsMarkedAndYieldsToANewOneInTheProgram() {
        try (Keys keys = new Keys(SECOND)) {
            keys.running.set("B2.t", "3s");
            assertThat(keys.edit().press("left left").choose("Par").shown()).endsWith(">t*=12:00m");
            keys.press("ok up ok esc esc");
            assertThat(keys.running.get("B2.t")).isEqualTo(22 * 60_000);
        }
    }

    @Test
    void halfAnEditIsNeitherRunNorLost() {
        Disk disk = new MemoryDisk();
        try (Keys keys = new Keys(FIRST, PanelLock.open(), disk)) {
            assertThat(keys.edit()
                            .press("left ok")
                            .choose("SF", "Off-delay")
                            .press("esc")
                            .shown())
                    .startsWith("B2 incomplete");
            keys.rows = 6;
            assertThat(keys.choose("Save anyway").shown())
                    .startsWith("Not changed")
                    .contains("'t'");
            assertThat(keys.press("ok").choose("Keep for later").press("esc ok").shown())
                    .startsWith("Start old Prg?");
            assertThat(keys.choose("Yes").shown()).contains("RUN", "Edit not saved");
            assertThat(keys.press("esc").shown()).isEqualTo(">Stop\n Set Param\n Set Clock\n Prg Name");
            assertThat(keys.text()).isEqualTo(FIRST);
        }
        try (Keys keys = new Keys(FIRST, PanelLock.open(), disk)) {
            keys.press("esc")
                    .choose("Program..", "Edit..", "Edit Name")
                    .type("Hall ")
                    .press("ok");
            keys.choose("Edit..", "Edit Prg", "Go on").press("esc").choose("Go on");
            keys.press("ok ok up up up ok ok up right up up left left up ok esc");
            assertThat(keys.text()).isEqualTo(SECOND.replace("Empty", "Hall"));
            assertThat(keys.press("esc esc").shown()).doesNotContain("Edit not saved");
        }
    }

    @Test
    void aStoredEditStillOpens() throws IOException {
        Disk disk = new MemoryDisk();
        try (InputStream stored = Objects.requireNonNull(getClass().getResourceAsStream("stored-keys-1.edit"))) {
            disk.write("keys-" + Store.revisionOf(Board.sim().identity()) + ".edit", stored.readAllBytes());
        }
        try (Keys keys = new Keys(FIRST, PanelLock.open(), disk)) {
            keys.edit().choose("Go on").press("esc").choose("Save anyway");
            assertThat(keys.text()).isEqualTo(SECOND);
        }
    }

    @Test
    void runEndsTheEditingAndNothingIsAppliedInIt() {
        try (Keys keys = new Keys(FIRST)) {
            Plc plc = keys.running.controller();
            keys.edit().press("left ok").choose("Negate");
            plc.setMode(Mode.RUN);
            assertThat(keys.press("esc").shown()).startsWith(">Stop");
            assertThatThrownBy(() -> new PanelProgrammer(plc, new MemoryDisk())
                            .replace(FIRST, Programs.read("x", SECOND), false))
                    .hasMessageContaining("RUN");
            assertThat(keys.text()).isEqualTo(FIRST);

            keys.press("ok down ok").edit().choose("Go on").press("hold-esc").choose("Yes");
            assertThat(keys.choose("Edit..", "Edit Prg").shown()).isEqualTo("Q1\nB1 → Q1");
        }
    }

    @Test
    void aProgramThatWasPushedMeanwhileIsOverwrittenOnlyOnRequest() {
        try (Keys keys = new Keys(FIRST)) {
            Plc plc = keys.running.controller();
            keys.edit().press("left ok").choose("Negate");
            plc.load(Programs.read("x", SECOND));
            assertThat(keys.press("esc").shown()).isEqualTo("Prg was replaced\n>Go on editing");
            plc.load(Programs.read("x", RICH));
            assertThat(keys.choose("Overwrite it").shown()).startsWith("Prg was replaced");
            assertThat(keys.text()).isEqualTo(RICH);
            keys.choose("Overwrite it");
            assertThat(keys.text()).isEqualTo(FIRST.replace("Q1: B1", "Q1: not B1"));

            keys.choose("Clear Prg");
            plc.load(Programs.read("x", SECOND));
            keys.choose("Yes");
            assertThat(keys.text()).isEqualTo(SECOND);
        }
    }

    @Test
    void theOtherItemsChangeTheProgramToo() {
        try (Keys keys = new Keys(SECOND)) {
            keys.rows = 6;
            keys.press("esc").choose("Program..", "Edit..", "Memory?");
            assertThat(keys.shown()).contains("Byte = 1976", "Block = 128", "Rem = 60");
            keys.press("esc").choose("AQ in Stop", "AQ2", "Defined").press("right up up ok esc");
            keys.choose("Setup..", "Time Zone", "Europe", "Madrid", "StartScreen", "Input DI");
            assertThat(keys.program().onStop()).isEqualTo(Map.of(Connector.parse("AQ2"), 200L));
            assertThat(keys.running.controller().snapshot().zone()).isEqualTo(ZoneId.of("Europe/Madrid"));
            assertThat(keys.press("esc esc").shown()).startsWith("I: 0.");

            keys.press("esc").choose("Program..", "Edit..", "AQ in Stop", "AQ2 200", "Last");
            assertThat(keys.program().onStop()).isEmpty();
            keys.choose("Clear Prg", "Yes");
            assertThat(keys.text())
                    .isEqualTo("name: Program\nzone: \"Europe/Madrid\"\nlayout:\n  start-screen: inputs\n");
        }
    }

    /** Refusals are pages, so nothing may be thrown; and every screen fits the smallest display. */
    @Test
    void noSequenceOfKeysBreaksTheEditor() {
        Random random = new Random(13);
        List<String> often =
                List.of("ok", "ok", "ok", "ok", "left", "left", "down", "down", "down", "up", "up", "right", "esc");
        int saves = 0;
        for (int round = 0; round < 25; round++) {
            try (Keys keys = new Keys(RICH)) {
                keys.edit();
                for (int press = 0; press < 250 && !keys.shown().contains(">Edit.."); press++) {
                    keys.press(often.get(random.nextInt(often.size())));
                    assertThat(keys.shown().lines()).allMatch(line -> line.length() <= 16);
                }
                saves += keys.text().equals(RICH) ? 0 : 1;
                assertThat(keys.text())
                        .contains("# The cellar", "I1: button   # by the door", "home: [lamp]", "functions:");
            }
        }
        assertThat(saves).isPositive();
    }
}
