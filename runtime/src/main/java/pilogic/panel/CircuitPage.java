package pilogic.panel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import pilogic.boards.Connector;

/** Edit Prg: one output or one block at a time. Left goes towards the inputs, and right back towards the output. */
final class CircuitPage implements Page {
    private static final int HEADING = -1;

    /** A block on the way from the output, and the row that the cursor is on. */
    private static final class Step {
        final String id;
        int row;

        Step(String id, int row) {
            this.id = id;
            this.row = row;
        }
    }

    private final UnsavedEdit unsavedEdit;
    private final Saving saving;
    private final Deque<Step> path = new ArrayDeque<>();

    /** An output, or a block from which no wire leads on. */
    private String root = "Q1";

    private boolean isOnWire;

    CircuitPage(UnsavedEdit unsavedEdit, Function<String, Page> menu) {
        this.unsavedEdit = unsavedEdit;
        saving = new Saving(unsavedEdit, this, menu);
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        Sketch sketch = unsavedEdit.sketch();
        Step step = path.peek();
        if (step == null) {
            return rootRows(sketch, now, columns);
        }
        String title = step.id + " " + Sources.typeOf(sketch, step.id, now);
        List<Row> rows =
                new ArrayList<>(List.of(step.row == HEADING ? Row.entry(title, true, columns) : Row.of(title)));
        List<Socket> sockets = sketch.sockets(step.id);
        int width =
                sockets.stream().mapToInt(pin -> Text.width(pin.label())).max().orElse(0);
        for (Socket socket : sockets) {
            String line = Text.padded(socket.label(), width) + " ← " + Sources.shown(sketch, socket);
            rows.add(Row.entry(line, rows.size() - 1 == step.row, columns));
        }
        if (BlockFields.exist(sketch, step.id)) {
            String line = now.say("Par") + (BlockFields.areMissing(sketch, step.id) ? " " + Sketch.UNSET : "");
            rows.add(Row.entry(line, step.row == sockets.size(), columns));
        }
        return rows;
    }

    private List<Row> rootRows(Sketch sketch, Moment now, int columns) {
        Optional<Connector> output = output();
        if (output.isEmpty()) {
            return List.of(
                    Row.of(now.say("Not wired on")),
                    Row.entry(root + " " + Sources.typeOf(sketch, root, now), true, columns));
        }
        String wire = Sources.shown(sketch, Socket.of(output.get()));
        int wireWidth = Text.width(wire);
        return List.of(
                Row.of(Sources.named(sketch, output.get())),
                Row.withCursor(
                        wire + " → " + root, isOnWire ? 0 : wireWidth + 3, isOnWire ? wireWidth : root.length()));
    }

    @Override
    public Page press(Key key, Moment now) {
        if (key.isEscape()) {
            return key == Key.ESC ? saving.leave(now) : saving.discard(this);
        }
        Step step = path.peek();
        return saving.leaveIfStale(now).orElseGet(() -> step == null ? pressOnRoot(key) : pressOnBlock(step, key, now));
    }

    private Page pressOnRoot(Key key) {
        Optional<Socket> socket = output().map(Socket::of);
        if (key == Key.UP || key == Key.DOWN) {
            List<String> roots = Sources.roots(unsavedEdit.sketch());
            root = roots.get(Math.floorMod(roots.indexOf(root) + key.step(), roots.size()));
            isOnWire = false;
        } else if (key == Key.RIGHT) {
            isOnWire = false;
        } else if (socket.isEmpty()) {
            enter(root);
        } else if (key == Key.OK) {
            return isOnWire
                    ? Sources.lists(unsavedEdit, socket.get(), this)
                    : Sources.outputs(unsavedEdit.sketch(), root, this);
        } else if (isOnWire) {
            follow(socket.get());
        } else {
            isOnWire = true;
        }
        return this;
    }

    private Page pressOnBlock(Step step, Key key, Moment now) {
        List<Socket> sockets = unsavedEdit.sketch().sockets(step.id);
        boolean isOnPin = step.row >= 0 && step.row < sockets.size();
        if (key == Key.UP || key == Key.DOWN) {
            step.row = Math.floorMod(step.row + 1 + key.step(), rowCount(step.id) + 1) - 1;
        } else if (key == Key.RIGHT) {
            path.pop();
        } else if (key == Key.LEFT) {
            if (isOnPin) {
                follow(sockets.get(step.row));
            }
        } else if (isOnPin) {
            return Sources.lists(unsavedEdit, sockets.get(step.row), this);
        } else {
            return step.row == HEADING
                    ? Sources.changes(unsavedEdit, step.id, this)
                    : FieldsPage.open(unsavedEdit, step.id, this, now);
        }
        return this;
    }

    private void follow(Socket socket) {
        unsavedEdit.sketch().owner(unsavedEdit.sketch().wire(socket)).ifPresent(this::enter);
    }

    private int rowCount(String id) {
        return unsavedEdit.sketch().sockets(id).size() + (BlockFields.exist(unsavedEdit.sketch(), id) ? 1 : 0);
    }

    private Optional<Connector> output() {
        return unsavedEdit.sketch().ids().contains(root) ? Optional.empty() : Optional.of(Connector.parse(root));
    }

    Page enter(String id) {
        path.push(new Step(id, rowCount(id) > 0 ? 0 : HEADING));
        return this;
    }

    /** Shows an output, or a block by itself. */
    Page show(String start) {
        path.clear();
        root = start;
        isOnWire = false;
        return this;
    }

    /** Shows one row of a block, without the way to it. */
    Page show(String id, int row) {
        path.clear();
        path.push(new Step(id, row));
        return this;
    }

    /** Makes a change, and tells which blocks it has deleted. */
    Page after(Sketch changed, Supplier<Page> next) {
        List<String> gone = new ArrayList<>(unsavedEdit.sketch().ids());
        gone.removeAll(changed.ids());
        unsavedEdit.change(changed);
        if (gone.contains(root) || path.stream().anyMatch(step -> gone.contains(step.id))) {
            show("Q1");
        }
        Page page = next.get();
        return gone.isEmpty() ? page : new NoticePage(now -> now.say("Deleted: {0}", String.join(" ", gone)), page);
    }

    /** After an entry the cursor goes on to what is still unset: down the block, and then back towards the output. */
    Page advance() {
        Sketch sketch = unsavedEdit.sketch();
        while (!path.isEmpty()) {
            Step step = path.element();
            OptionalInt row = Saving.unsetRow(sketch, step.id, step.row + 1);
            if (row.isPresent()) {
                step.row = row.getAsInt();
                return this;
            }
            path.pop();
        }
        isOnWire = false;
        return this;
    }

    @Override
    public String hint(Moment now) {
        return (path.isEmpty() && !isOnWire
                        ? now.say("▲ ▼ other outputs · ◀ to its source · OK list them")
                        : now.say("▲ ▼ choose · OK change · ◀ ▶ follow the wire"))
                + " · "
                + (unsavedEdit.hasWork() ? now.say("ESC save · hold ESC to discard") : now.say("ESC back"));
    }

    @Override
    public boolean keepsHeading() {
        return true;
    }
}
