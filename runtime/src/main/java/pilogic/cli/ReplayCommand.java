package pilogic.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Times;
import pilogic.recorder.History;
import pilogic.recorder.Recording;
import pilogic.recorder.Replay;
import pilogic.text.Programs;

@Command(
        description =
                "Runs a recording through the engine, and lists where an output differs. Exits with 1 if any does.")
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RECORDING", description = "A file from 'pilogic record', the page or the state folder.")
    private Path file;

    @Option(names = "--program", paramLabel = "FILE", description = "A changed program to give the recorded inputs to.")
    private @Nullable Path changed;

    @Option(
            names = "--csv",
            paramLabel = "SIGNAL",
            arity = "0..1",
            split = ",",
            description = "Prints these signals as CSV instead; with none, the program's inputs and outputs.")
    private @Nullable List<String> csv;

    @Option(
            names = "--units",
            description = "With --csv: numbers with their decimals, units in the header, and times for a spreadsheet.")
    private boolean hasUnits;

    @Option(names = "--print-program", description = "Prints the program that ran last instead.")
    private boolean printsProgram;

    @Override
    public Integer call() throws IOException {
        if (Stream.of(changed != null, csv != null, printsProgram)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInputException("--program, --csv and --print-program exclude each other");
        } else if (hasUnits && csv == null) {
            throw new BadInputException("--units goes with --csv");
        }
        PrintWriter out = spec.commandLine().getOut();
        Recording recording = Recording.read(file);
        if (printsProgram) {
            out.print(recording.program().text());
        } else if (csv != null) {
            new History(recording, csv.stream().filter(name -> !name.isBlank()).toList())
                    .writeCsv(0, Long.MAX_VALUE, hasUnits, out);
        } else {
            return report(changed == null ? Replay.of(recording) : Replay.with(recording, Programs.load(changed)), out);
        }
        return Main.OK;
    }

    private int report(Replay.Result result, PrintWriter out) {
        out.println(result.scans() + " scans from " + result.from() + " to " + result.to()
                + (result.programs() > 1 ? ", under " + result.programs() + " programs in turn" : ""));
        for (Replay.Difference each : result.differences()) {
            out.println(each.at() + "  " + each.output() + " was " + each.recorded() + ", but "
                    + (changed == null ? "replays as " : "would have been ") + each.replayed() + "; they differ for "
                    + Times.format(each.length()));
        }
        if (result.count() == 0) {
            out.println("Every output is the same in every scan.");
            return Main.OK;
        }
        int listed = result.differences().size();
        out.println(result.count()
                + (result.count() == 1 ? " difference" : " differences")
                + (listed < result.count() ? ", of which the first " + listed + " are listed." : "."));
        return Main.FAILED;
    }
}
