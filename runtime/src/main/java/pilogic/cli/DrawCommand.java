package pilogic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pilogic.diagram.Circuit;
import pilogic.diagram.Drawing;
import pilogic.program.Program;
import pilogic.text.Programs;

@Command(description = "Draws a program's diagram as SVG.")
final class DrawCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROGRAM", description = "A program, or a LOGO!Soft Comfort file.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write the drawing; by default, standard output.")
    private @Nullable Path output;

    @Option(names = "--inside", paramLabel = "ID", description = "Draws the inside of a function's use, such as U1.")
    private String use = "";

    @Option(names = "--ladder", description = "Draws rungs of contacts and coils instead of blocks.")
    private boolean isLadder;

    @Override
    public Integer call() throws IOException {
        Program program = Programs.load(file);
        Circuit circuit = Circuit.of(program, use);
        String svg =
                isLadder ? Drawing.ladderForFile(circuit, program.name()) : Drawing.forFile(circuit, program.name());
        if (output == null || output.toString().equals("-")) {
            spec.commandLine().getOut().print(svg);
        } else {
            OutputFiles.refuseOverwriting(output, file);
            Files.writeString(output, svg);
        }
        return Main.OK;
    }
}
