package pilogic.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import pilogic.boards.Board;
import pilogic.boards.yaml.BadInputException;
import pilogic.control.Plc;
import pilogic.program.Program;
import pilogic.store.Store;
import pilogic.text.Programs;

/** Decides which program a controller starts with. */
final class FirstProgram {
    private static final List<String> DROPPED = List.of("pilogic.yaml", "pilogic.yml", "pilogic.lsc", "pilogic.lld");

    private final Store store;
    private final Set<String> seen = new HashSet<>();
    private final List<String> complaints = new ArrayList<>();
    private final Set<String> takenBefore;
    private final Program program;
    private String origin = "";
    private boolean isStandIn;
    private boolean isLost;

    FirstProgram(RunSettings.Plan plan, Store store) {
        this.store = store;
        takenBefore = store.readTaken();
        Optional<Program> dropped = plan.boot().flatMap(FirstProgram::droppedIn).flatMap(file -> ifNew("boot", file));
        Optional<Program> configured = plan.configured().flatMap(file -> ifNew("configured", file));
        program = plan.given()
                .map(file -> from(file.toString(), Programs.load(file)))
                .or(() -> watched(plan))
                .or(() -> dropped.map(found -> from("the boot folder", found)))
                .or(() -> configured.map(
                        found -> from(plan.configured().orElseThrow().toString(), found)))
                .or(this::stored)
                .or(() -> plan.configured().map(file -> from(file.toString(), Programs.load(file))))
                .orElseGet(() -> standIn(plan.board()));
        if (plan.given().isPresent()) {
            // The other files have not had their turn yet.
            seen.clear();
            seen.addAll(takenBefore);
        }
    }

    Program program() {
        return program;
    }

    /** Where it came from, in words. */
    String origin() {
        return origin;
    }

    boolean isStandIn() {
        return isStandIn;
    }

    /** Whether the program that ran last is gone, so that nobody can say what should run. */
    boolean isLost() {
        return isLost;
    }
    /** Call once the program is stored: what has been taken is then not taken again. */
    void settle(Plc plc) {
        try {
            if (!seen.equals(takenBefore)) {
                plc.save();
                if (isStandIn || store.readProgram().equals(Optional.of(program.text()))) {
                    store.writeTaken(seen);
                }
            }
        } catch (IOException failure) {
            complaints.add("cannot note that the program was taken: " + Store.describe(failure));
        }
        complaints.forEach(complaint -> plc.alarms().raise(complaint, complaint));
    }

    private Program from(String where, Program found) {
        origin = where;
        return found;
    }

    /** A bad file must not keep an unattended controller from running what it has. */
    private Optional<Program> ifNew(String role, Path file) {
        try {
            Program found = Programs.load(file);
            String mark = role + " " + Store.revisionOf(found.text());
            seen.add(mark);
            return takenBefore.contains(mark) ? Optional.empty() : Optional.of(found);
        } catch (BadInputException bad) {
            takenBefore.stream().filter(mark -> mark.startsWith(role)).forEach(seen::add);
            complaints.add(file + " was not taken: " + bad.problems().get(0).summary());
            return Optional.empty();
        }
    }

    /** The watcher would swap it in at once, so no other program may have the outputs for that moment. */
    private Optional<Program> watched(RunSettings.Plan plan) {
        try {
            return plan.configured()
                    .filter(file -> plan.watches())
                    .map(file -> from(file.toString(), Programs.load(file)));
        } catch (BadInputException reportedByTheWatcher) {
            return Optional.empty();
        }
    }

    private Optional<Program> stored() {
        Optional<String> text = store.readProgram().or(store::recoverProgram);
        isLost = text.isEmpty() && store.hadProgram();
        return text.map(found -> from("the state folder", Programs.readStored("program", found)));
    }

    /** A demo must never switch real outputs. */
    private Program standIn(Board board) {
        isStandIn = true;
        origin = "the built-in ones, since none is stored";
        if (isLost || !board.real().pins().isEmpty()) {
            return Programs.read("empty", holdingSafe(board));
        }
        try (InputStream demo = Objects.requireNonNull(FirstProgram.class.getResourceAsStream("demo.yaml"))) {
            return Programs.read("demo", demo.readAllBytes());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** An output that nothing drives is 0, which is not the safe value of every one. */
    private static String holdingSafe(Board board) {
        StringJoiner blocks = new StringJoiner(", ", "blocks: {", "}\n").setEmptyValue("");
        StringJoiner outputs = new StringJoiner(", ", "outputs: {", "}\n").setEmptyValue("");
        board.pins().forEach((terminal, pin) -> {
            if (pin.safe() != 0 && terminal.isAnalog()) {
                blocks.add("safe_" + terminal + ": {type: math, en: hi, formula: \"" + pin.safe() + "\"}");
                outputs.add(terminal + ": safe_" + terminal);
            } else if (pin.safe() != 0) {
                outputs.add(terminal + ": hi");
            }
        });
        return "name: Empty\n" + blocks + outputs;
    }

    private static Optional<Path> droppedIn(Path folder) {
        return DROPPED.stream()
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
