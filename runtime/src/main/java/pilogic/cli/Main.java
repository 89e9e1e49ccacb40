package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import pilogic.boards.yaml.BadInputException;

/** The command line: finds the command, and turns a user's mistake into a message and an exit status. */
@Command(
        name = "pilogic",
        description = "A soft controller that runs LOGO! function-block programs on a Raspberry Pi.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class Main {
    static final int OK = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        Log.install();
        if (args.length > 0 && args[0].equals("run")) {
            WarmUp.begin();
        }
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        int status = commandLine(args.length == 0 ? "" : args[0])
                .setOut(out)
                .setErr(err)
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    /** Describing a command costs start-up time, so when one is named the others are left out. */
    static CommandLine commandLine(String wanted) {
        CommandLine line = new CommandLine(new Main());
        String version = Main.class.getPackage().getImplementationVersion();
        line.getCommandSpec().version("pilogic " + Objects.requireNonNullElse(version, "(unpackaged)"));
        Map<String, Class<?>> commands = commands();
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                line.addSubcommand(name, command);
            }
        });
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::explain);
    }

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("run", RunCommand.class);
        commands.put("test", TestCommand.class);
        commands.put("check", CheckCommand.class);
        commands.put("prove", ProveCommand.class);
        commands.put("bench", BenchCommand.class);
        commands.put("import", ImportCommand.class);
        commands.put("draw", DrawCommand.class);
        commands.put("diff", DiffCommand.class);
        commands.put("schema", SchemaCommand.class);
        commands.put("reference", ReferenceCommand.class);
        commands.put("boards", BoardsCommand.class);
        commands.put("setup", SetupCommand.class);
        commands.put("doctor", DoctorCommand.class);
        commands.put("safe", SafeCommand.class);
        commands.put("status", StatusCommand.class);
        commands.put("get", SignalCommands.Get.class);
        commands.put("set", SignalCommands.Change.class);
        commands.put("revert", SignalCommands.Revert.class);
        commands.put("force", SignalCommands.Force.class);
        commands.put("release", SignalCommands.Release.class);
        commands.put("start", SignalCommands.Start.class);
        commands.put("stop", SignalCommands.Stop.class);
        commands.put("clock", SignalCommands.Clock.class);
        commands.put("acknowledge", SignalCommands.Acknowledge.class);
        commands.put("why", WhyCommand.class);
        commands.put("record", RecordCommand.class);
        commands.put("replay", ReplayCommand.class);
        commands.put("push", ProgramCommands.Push.class);
        commands.put("pull", ProgramCommands.Pull.class);
        commands.put("history", ProgramCommands.History.class);
        commands.put("rollback", ProgramCommands.Rollback.class);
        commands.put("backup", ProgramCommands.Backup.class);
        commands.put("restore", ProgramCommands.Restore.class);
        commands.put("password", PasswordCommand.class);
        commands.put("completion", CompletionCommand.class);
        return commands;
    }

    private static int explain(Exception failure, CommandLine line, ParseResult parsed) throws Exception {
        if (failure instanceof BadInputException bad) {
            bad.problems().forEach(line.getErr()::println);
            return BAD_INPUT;
        }
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof IOException io) {
            line.getErr().println("error: " + Failures.describe(io));
            return BAD_INPUT;
        }
        throw failure;
    }
}
