package pilogic.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Position;
import pilogic.boards.yaml.Source;
import pilogic.edit.Edit;
import pilogic.panel.Programmer;
import pilogic.program.Program;
import pilogic.store.Disk;
import pilogic.store.Store;

/** Lets the panel's keys change the controller's program, and keeps their unfinished edit in the state folder. */
final class PanelProgrammer implements Programmer {
    private static final Position NOWHERE = new Position(new Source("", ""), 1, 1);

    private final Plc plc;
    private final Disk disk;
    private final String file;

    PanelProgrammer(Plc plc, Disk disk) {
        this.plc = plc;
        this.disk = disk;
        file = "keys-" + Store.revisionOf(plc.board().identity()) + ".edit";
    }

    @Override
    public String patch(String text, String section, Node value) {
        List<Node.Entry> request = List.of(
                new Node.Entry(word("action"), word("set")),
                new Node.Entry(word("key"), word(section)),
                new Node.Entry(word("value"), value));
        return Edit.apply(text, new Node.Mapping(NOWHERE, request)).text();
    }

    @Override
    public void replace(String expected, Program next, boolean isFresh) {
        try {
            load(expected, next, isFresh);
        } catch (BusyException busy) {
            throw new BadInputException(String.valueOf(busy.getMessage()));
        }
        LoggerFactory.getLogger(PanelProgrammer.class)
                .info("The panel's keys have changed the program to revision {}", Store.revisionOf(next.text()));
    }

    private void load(String expected, Program next, boolean isFresh) {
        Snapshot now = plc.snapshot();
        if (now.mode() == Mode.RUN) {
            throw new BadInputException("the controller is in RUN");
        } else if (!now.program().text().equals(expected)) {
            throw new BadInputException("the program has been replaced meanwhile");
        }
        plc.load(next, new Loading(false, isFresh, false));
    }

    @Override
    public Optional<String> unsaved() {
        return plc.unsaved();
    }

    /** A failing disk must not stop the editing, so it raises an alarm and the edit lives on in memory. */
    @Override
    public void keep(String work) {
        try {
            if (!work.isEmpty()) {
                disk.write(file + ".new", work.getBytes(UTF_8));
                disk.sync(file + ".new");
                disk.rename(file + ".new", file);
            } else if (disk.names().contains(file)) {
                disk.delete(file);
            }
            disk.syncNames();
            plc.alarms().clear("panel");
        } catch (IOException failure) {
            plc.alarms().raise("panel", "cannot keep the panel's unsaved edit: " + Store.describe(failure));
        }
    }

    @Override
    public String kept() {
        try {
            return disk.read(file).map(bytes -> new String(bytes, UTF_8)).orElse("");
        } catch (IOException failure) {
            plc.alarms().raise("panel", "cannot read the panel's unsaved edit: " + Store.describe(failure));
            return "";
        }
    }

    private static Node.Scalar word(String text) {
        return new Node.Scalar(NOWHERE, text);
    }
}
