package pilogic.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;
import pilogic.lsc.Imported;
import pilogic.lsc.SoftComfort;
import pilogic.text.Programs;

@Command(description = "Turns a LOGO!Soft Comfort file into a program. Encrypted files cannot be read.")
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A .lsc, .lld, .lma, .mnp or .lnp file.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write the program; by default, standard output.")
    private @Nullable Path output;

    @Option(names = "--device", paramLabel = "NAME", description = "Whose program to take from a project.")
    private @Nullable String device;

    @Option(names = "--board-out", paramLabel = "FILE", description = "Where to write the bindings to remote devices.")
    private @Nullable Path board;

    @Option(names = "--unchecked", description = "Writes the program even if it has errors, to be mended by hand.")
    private boolean unchecked;

    @Override
    public Integer call() throws IOException {
        Imported imported = SoftComfort.read(file.toString(), Source.bytesOf(file), device);
        OutputFiles.refuseOverwriting(output, file);
        OutputFiles.refuseOverwriting(board, file);
        OutputFiles.refuseOverwriting(board, output);
        PrintWriter err = spec.commandLine().getErr();
        imported.problems().forEach(err::println);
        if (!unchecked && !isWorthWriting(imported, err)) {
            return Main.BAD_INPUT;
        }
        if (output == null || output.toString().equals("-")) {
            spec.commandLine().getOut().print(imported.program());
        } else {
            Files.writeString(output, imported.program());
        }
        if (board != null && imported.board().isEmpty()) {
            err.println("warning: no connector is bound to a remote device, so " + board + " is not written");
        } else if (board != null) {
            Files.writeString(board, imported.board());
        }
        return Main.OK;
    }

    private static boolean isWorthWriting(Imported imported, PrintWriter err) {
        try {
            Programs.read(imported);
            return true;
        } catch (BadInputException refusal) {
            refusal.problems().forEach(err::println);
            // Other errors may come from a wrong guess, and are mended with it.
            if (refusal.problems().stream().anyMatch(problem -> Imported.HOW_TO_CONFIRM.equals(problem.hint()))) {
                err.println("the program is imported, but 'check' and 'run' refuse it until these are settled");
                return true;
            }
            err.println("nothing was written; add --unchecked to get the program with these errors");
            return false;
        }
    }
}
