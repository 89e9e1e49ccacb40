package pilogic.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pilogic.boards.Board;
import pilogic.boards.Profiles;
import pilogic.boards.VirtualBoard;
import pilogic.boards.chips.ChipTypes;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;
import pilogic.plant.Plant;
import pilogic.plant.Plants;
import pilogic.program.Program;
import pilogic.text.Programs;

/** Finds the programs, boards and plants that scenarios name or hold, and reads each once. */
final class NamedFiles {
    private final Optional<Path> folder;
    private final Supplier<ChipTypes> chips;
    private final Map<Path, Program> programs = new HashMap<>();
    private final Map<String, Board> boards = new HashMap<>();
    private final Map<Object, Plant> plants = new HashMap<>();

    /** Without a folder, as for a text that came over the network, no file is ever opened. */
    NamedFiles(Optional<Path> folder, Supplier<ChipTypes> chips) {
        this.folder = folder;
        this.chips = chips;
    }

    /** Whether the program can be had: it is written out, or files may be opened. */
    boolean reaches(Node program) {
        return program instanceof Node.Mapping || folder.isPresent();
    }

    Program program(Node node) {
        if (node instanceof Node.Mapping) {
            return Programs.inline(node, folder);
        } else if (node.isBlank()) {
            throw new BadInputException("'program' is empty", "give the path of a program, or the program itself");
        }
        Path file = Source.resolve(folder.orElseThrow(NamedFiles::noFiles), node.text());
        return programs.computeIfAbsent(file, any -> Programs.load(file));
    }

    Board board(String name) {
        if (folder.isEmpty() && !Profiles.NAMES.contains(Words.normalize(name))) {
            throw new BadInputException(
                    "here 'board' takes only the name of a profile", Words.suggest(name, Profiles.NAMES));
        }
        return boards.computeIfAbsent(name, any -> VirtualBoard.load(name, folder.orElse(Path.of("")), chips.get()));
    }

    Plant plant(Node node) {
        return plants.computeIfAbsent(
                node instanceof Node.Mapping ? node : node.text(), any -> Plants.of(node, folder));
    }

    private static BadInputException noFiles() {
        return new BadInputException("no file can be named here");
    }
}
