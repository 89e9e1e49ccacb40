package pilogic.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilogic.boards.Board;
import pilogic.boards.fixtures.FakeChip;
import pilogic.engine.Engine;
import pilogic.text.Programs;

class StoreTest {
    private static final Path FIXTURES = Path.of("runtime/src/test/resources/stored-1");

    private final MemoryDisk disk = new MemoryDisk();
    private final Store store = new Store(disk, Board.sim());

    private interface Saving {
        void save(Store store, int version) throws IOException;
    }

    @Test
    void twoPowerCutsAtAnyStepsLeaveTheOldStateOrTheNew() throws IOException {
        for (boolean hasNewMode : List.of(false, true)) {
            Saving saving = (to, version) -> to.writeState(counted(version), hasNewMode);
            assertThat(cutEverywhere(saving, StoreTest::countIn, 2)).isGreaterThan(1000);
        }
    }

    @Test
    void threePowerCutsAmongQuickSavesLeaveTheOldStateOrTheNew() throws IOException {
        FlakyDisk flaky = new FlakyDisk();
        Store first = new Store(flaky, Board.sim());
        first.writeState(counted(0), false);
        first.writeStateQuickly(counted(1));
        first.writeStateQuickly(counted(2));
        Saving saving = (to, version) -> to.writeStateQuickly(counted(version));
        Function<Store, Integer> reading = from -> {
            int count = countIn(from);
            assertThat(from.damage()).hasSizeLessThan(2).allMatch(alarm -> alarm.contains(".quick-"));
            from.damage().clear();
            return count;
        };
        assertThat(cutEverywhere(flaky, 2, saving, reading, 3)).isGreaterThan(1000);
    }

    @Test
    void aQuickCopyNeverBringsBackWhatALaterSaveOrDeletingTheStateEnded() throws IOException {
        store.writeState(counted(1), false);
        store.writeStateQuickly(counted(2));
        assertThat(countIn(new Store(disk, Board.sim()))).isEqualTo(2);
        new Store(disk, Board.sim()).writeState(counted(1), false);
        assertThat(countIn(new Store(disk, Board.sim()))).isEqualTo(1);

        disk.delete(fileEndingIn(".state"));
        disk.delete(fileEndingIn(".state.previous"));
        Store anew = new Store(disk, Board.sim());
        assertThat(anew.readState()).isEqualTo(State.FRESH);
        anew.writeState(counted(7), false);
        assertThat(countIn(new Store(disk, Board.sim()))).isEqualTo(7);
    }

    @Test
    void damageToTheOnlyFullSaveLosesNoQuickOne() throws IOException {
        store.writeState(counted(1), false);
        store.writeStateQuickly(counted(2));
        disk.write(fileEndingIn(".state"), new byte[0]);
        assertThat(countIn(new Store(disk, Board.sim()))).isEqualTo(2);
    }

    @Test
    void aQuickSaveKeepsItsFileAndFillsOneBlock(@TempDir Path path) throws IOException {
        try (Folder folder = Folder.claim(path)) {
            Store real = new Store(folder, Board.sim());
            real.writeState(counted(0), false);
            Path copy = path.resolve("sim-f236ffbc.state.quick-0");
            Set<Object> files = new HashSet<>();
            for (int count : new int[] {1, 22, 333_333, 4, 5}) {
                real.writeStateQuickly(counted(count));
                assertThat(countIn(new Store(folder, Board.sim()))).isEqualTo(count);
                assertThat(copy).hasSize(4096);
                files.add(Files.readAttributes(copy, BasicFileAttributes.class).fileKey());
            }
            assertThat(files).hasSize(1);
        }
    }

    @Test
    void aPowerCutAtAnyStepLeavesTheOldProgramOrTheNew() throws IOException {
        Saving saving = (to, version) -> to.writeProgram("name: " + version);
        assertThat(cutEverywhere(
                        saving,
                        from -> Integer.parseInt(
                                from.readProgram().orElseThrow().substring(6)),
                        1))
                .isGreaterThan(100);
    }

    @Test
    void aDamagedFileIsSetAsideAndThePreviousCopyServes() throws IOException {
        store.writeState(counted(1), false);
        store.writeState(counted(2), false);
        String name = fileEndingIn(".state");
        byte[] good = disk.read(name).orElseThrow();
        for (int at = 0; at < good.length; at++) {
            byte[] bad = good.clone();
            bad[at] ^= 1;
            disk.write(name, bad);
            Store later = new Store(disk, Board.sim());
            assertThat(later.readState()).isEqualTo(counted(1));
            assertThat(later.damage()).singleElement().asString().contains("damaged", "set aside");
            assertThat(disk.names()).doesNotContain(name).hasSizeLessThan(8);
        }
    }

    @Test
    void damageNeverBringsBackAnOlderProgramOrMode() throws IOException {
        State stopped = new State(false, "", List.of(), 0, Kept.NOTHING);
        store.writeProgram("name: old");
        store.writeProgram("name: new");
        store.writeState(State.FRESH, false);
        store.writeState(stopped, true);
        disk.write(fileEndingIn(".program"), new byte[0]);
        disk.write(fileEndingIn(".state"), new byte[0]);
        assertThat(store.readProgram()).contains("name: new");
        assertThat(store.readState()).isEqualTo(stopped);
    }

    @Test
    void theSimulatorNeverSeedsARealBoardOfTheSameName() throws IOException {
        store.writeState(counted(7), false);
        store.writeProgram("name: trial");
        Store real = new Store(disk, new FakeChip().board("name: sim\npins: {Q1: {chip: fake, pin: 1}}"));
        assertThat(real.readState()).isEqualTo(State.FRESH);
        assertThat(real.readProgram()).isEmpty();
    }

    @Test
    void theHistoryKeepsTheLatestTwenty() throws IOException {
        for (int i = 1; i <= 30; i++) {
            store.writeProgram("name: " + i);
            store.writeProgram("name: " + i);
        }
        assertThat(store.history()).hasSize(20).startsWith(30).endsWith(11);
        assertThat(store.readEarlier(11)).contains("name: 11");
    }

    @Test
    void twoControllersCannotShareAFolder(@TempDir Path path) {
        Folder first = Folder.claim(path);
        assertThatThrownBy(() -> Folder.claim(path)).hasMessageContaining("another controller");
        first.close();
        Folder.claim(path).close();
    }

    @Test
    void aFileOfALaterFormatIsRefusedAndLeftAlone() throws IOException {
        String later = "# pilogic state, format 2, crc32 " + Seal.checksum("state2") + "\n";
        disk.write("a.state", later.getBytes(UTF_8));
        assertThatThrownBy(() -> new SealedFile(disk, "state", "a.state").read(damage -> {}))
                .hasMessageContaining("format 2");
        assertThat(disk.names()).containsExactly("a.state");
    }

    @Test
    void droppedValuesOfFormat1StillOpen() throws IOException {
        store.writeProgram("name: first\n");
        disk.write("sim-f236ffbc.history-1.dropped", Files.readAllBytes(FIXTURES.resolveSibling("stored-dropped-1")));

        Kept dropped = store.droppedSince("name: first\n");

        assertThat(dropped.values()).containsExactly(Map.entry("b1.cnt\tcounter", 7L));
        assertThat(dropped.parameters()).containsExactly(Map.entry("b2.t\ton-delay", new Kept.Changed(7000, 5000)));
    }

    @Test
    void format1StillOpens() throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES)) {
            for (Path file : files.toList()) {
                disk.write(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        assertThat(store.history()).containsExactly(1);
        assertThat(store.readTaken()).hasSize(1);
        assertThat(store.readState().isRunning()).isFalse();
        assertThat(store.readState().clockOffset()).as("from the quick copy").isEqualTo(5);
        Backup backup = Backup.read(disk.read("pilogic.backup").orElseThrow());
        assertThat(backup.program()).isEqualTo(store.readProgram().orElseThrow());
        for (Kept kept : List.of(store.readState().kept(), backup.keptFor(Board.sim()))) {
            Engine engine = Engine.of(Programs.read("stored", backup.program()), ZoneOffset.UTC);
            new Retention(engine).restore(kept, engine);
            engine.scan(0, 0);
            Map<String, Long> expected = Map.of(
                    "count.cnt", 1L, "delay.t", 7000L, "M1", 1L, "VW2", -5L, "relay", 1L, "hours.ot", 36_000_000L);
            expected.forEach(
                    (name, value) -> assertThat(engine.get(engine.layout().reading(name)))
                            .as(name)
                            .isEqualTo(value));
        }
        assertThat(store.damage()).isEmpty();
    }

    @Test
    void aBackupSurvivesWindowsLineEndsButNotAnEdit() {
        Backup backup = new Backup("real:pump", counted(3).kept(), "name: Küche\n\nblocks: {}\n");
        String text = new String(backup.bytes(), UTF_8);
        assertThat(Backup.read(("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8)))
                .isEqualTo(backup);
        assertThat(Stream.of(text.strip(), text + "\n  \n").map(form -> Backup.read(form.getBytes(UTF_8))))
                .containsOnly(backup);
        assertThat(backup.keptFor(Board.sim()).values()).isEmpty();
        assertThatThrownBy(() -> Backup.read(text.replace("\t3", "\t4").getBytes(UTF_8)))
                .hasMessageContaining("damaged");
    }

    private static int cutEverywhere(Saving saving, Function<Store, Integer> reading, int cuts) throws IOException {
        FlakyDisk disk = new FlakyDisk();
        saving.save(new Store(disk, Board.sim()), 0);
        return cutEverywhere(disk, 0, saving, reading, cuts);
    }

    /** Returns how many outcomes were looked at. */
    private static int cutEverywhere(
            FlakyDisk settled, int old, Saving saving, Function<Store, Integer> reading, int cuts) throws IOException {
        int outcomes = 0;
        boolean isDone = cuts == 0;
        for (int steps = 0; !isDone; steps++) {
            FlakyDisk disk = settled.outcomes().get(0);
            disk.failAfter(steps);
            try {
                saving.save(new Store(disk, Board.sim()), old + 1);
                isDone = true;
            } catch (FlakyDisk.PowerCut expected) {
                // The outcomes tell what it did.
            }
            for (FlakyDisk after : disk.outcomes()) {
                Store reopened = new Store(after, Board.sim());
                int found = reading.apply(reopened);
                assertThat(found).isBetween(isDone ? old + 1 : old, old + 1);
                assertThat(reopened.damage()).isEmpty();
                outcomes += 1 + cutEverywhere(after, found, saving, reading, cuts - 1);
            }
        }
        return outcomes;
    }

    private String fileEndingIn(String suffix) {
        return disk.names().stream()
                .filter(name -> name.endsWith(suffix))
                .findFirst()
                .orElseThrow();
    }

    private static int countIn(Store store) {
        return store.readState().kept().values().get("b1.cnt\tcounter").intValue();
    }

    private static State counted(long count) {
        return State.of(new Kept(Map.of("b1.cnt\tcounter", count), Map.of()));
    }
}
