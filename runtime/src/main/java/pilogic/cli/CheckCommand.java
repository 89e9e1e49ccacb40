package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilogic.boards.Board;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Problem;
import pilogic.program.BoardFit;
import pilogic.program.Budget;
import pilogic.program.Program;
import pilogic.text.Programs;
import pilogic.web.Json;

@Command(description = "Validates a program, warns of likely mistakes, and says which LOGO! it would fit.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROGRAM", description = "A program, or a LOGO!Soft Comfort file.")
    private Path file;

    @Option(
            names = "--board",
            paramLabel = "NAME|FILE",
            description = "Also check its terminals and units against this board.")
    private @Nullable String boardName;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean asJson;

    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    @Override
    public Integer call() {
        Optional<Program> program = attempt(() -> Programs.load(file));
        Optional<Board> board =
                Optional.ofNullable(boardName).flatMap(name -> attempt(() -> KnownChips.loadBoard(name)));
        program.ifPresent(found -> warnings.addAll(found.warnings()));
        board.ifPresent(found -> warnings.addAll(found.warnings()));
        if (program.isPresent() && board.isPresent()) {
            warnings.addAll(BoardFit.doubts(program.get(), board.get()));
        }
        if (asJson) {
            spec.commandLine().getOut().println(new String(Json.write(describe(program)), UTF_8));
        } else {
            print(program);
        }
        return errors.isEmpty() ? Main.OK : Main.BAD_INPUT;
    }

    private <T> Optional<T> attempt(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInputException refusal) {
            errors.addAll(refusal.problems());
            return Optional.empty();
        }
    }

    private Map<String, @Nullable Object> describe(Optional<Program> program) {
        Map<String, Integer> counts = new TreeMap<>();
        program.ifPresent(found ->
                found.blocks().forEach(block -> counts.merge(block.type().name(), 1, Integer::sum)));
        Optional<Budget> budget = program.map(Budget::of);
        return Json.object(
                "errors",
                errors,
                "warnings",
                warnings,
                "blocks",
                counts,
                "generation",
                budget.flatMap(Budget::generation),
                "budget",
                budget,
                "oursAlone",
                program.map(CheckCommand::oursAlone).orElse(List.of()));
    }

    private void print(Optional<Program> program) {
        PrintWriter out = spec.commandLine().getOut();
        errors.forEach(spec.commandLine().getErr()::println);
        warnings.forEach(out::println);
        out.println(file + ": " + count(errors.size(), "error") + ", " + count(warnings.size(), "warning"));
        program.map(Budget::of).ifPresent(budget -> {
            out.println("0BA5 budget: " + budget.blocks() + " of " + Budget.BLOCKS_0BA5 + " blocks, "
                    + budget.bytes() + " of " + Budget.BYTES_0BA5 + " bytes, "
                    + budget.retentiveBytes() + " of " + Budget.RETENTIVE_BYTES_0BA5 + " retentive bytes");
            out.println(budget.generation()
                            .map(name -> "Would fit a LOGO! " + name + " or later")
                            .orElse("Would fit no LOGO!")
                    + budget.obstacle().map(reason -> ": " + reason).orElse(""));
        });
        program.map(CheckCommand::oursAlone)
                .filter(blocks -> !blocks.isEmpty())
                .ifPresent(blocks -> out.println("In pilogic alone, not in any LOGO!: " + String.join(", ", blocks)));
    }

    private static List<String> oursAlone(Program program) {
        return program.blocks().stream()
                .filter(block -> block.type().footprint().isOursAlone())
                .map(block -> block.id() + " (" + block.type() + ")")
                .toList();
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
