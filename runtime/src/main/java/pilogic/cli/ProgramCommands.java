package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pilogic.cli.Remote.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Source;
import pilogic.program.Program;
import pilogic.text.Programs;
import pilogic.web.Json;

/** The commands that move programs to and from a running controller. */
final class ProgramCommands {
    private ProgramCommands() {}

    private static void report(Node reply, RemoteCommand command) {
        at(reply, "changes").items().forEach(change -> command.say(change.text()));
        list("Kept", at(reply, "kept"), command);
        list("Dropped", at(reply, "dropped"), command);
        list("Brought back", at(reply, "revived"), command);
        command.say("Loaded revision " + at(reply, "revision").text());
        command.heed(reply);
    }

    private static void list(String fate, Node items, RemoteCommand command) {
        for (Node item : items.items()) {
            String sort = Boolean.parseBoolean(at(item, "isOverride").text()) ? " the override " : " the retained ";
            command.say(fate + sort + at(item, "name").text() + " = "
                    + at(item, "value").text());
        }
    }

    @Command(description = "Swaps a program into a running controller, between two scans.")
    static final class Push extends RemoteCommand {
        @Parameters(paramLabel = "PROGRAM")
        private Path file;

        @Option(names = "--restart", description = "Stops first, so that only what is retained carries over.")
        private boolean restarts;

        @Option(names = "--fresh", description = "For an unrelated program: forgets retained values and overrides too.")
        private boolean isFresh;

        @Option(
                names = "--prove",
                description = "First proves the program's rules here, and warns of each that is not proved.")
        private boolean proves;

        @Override
        void run() throws IOException {
            Program program = Programs.load(file);
            program.warnings().forEach(spec.commandLine().getErr()::println);
            if (proves) {
                ProveCommand.warnOfRules(program, spec.commandLine().getErr());
            }
            report(
                    Json.read(remote.send(
                            "PUT",
                            "/api/program?restart=" + restarts + "&fresh=" + isFresh,
                            program.text().getBytes(UTF_8))),
                    this);
        }
    }

    @Command(description = "Prints a running controller's program, or an earlier one.")
    static final class Pull extends RemoteCommand {
        @Parameters(arity = "0..1", paramLabel = "NUMBER", description = "From 'pilogic history'.")
        private @Nullable Integer number;

        @Override
        void run() throws IOException {
            byte[] text = remote.send("GET", number == null ? "/api/program" : "/api/history/" + number, null);
            spec.commandLine().getOut().print(new String(text, UTF_8));
        }
    }

    @Command(description = "Lists the programs that a controller has run, the newest first.")
    static final class History extends RemoteCommand {
        @Override
        void run() throws IOException {
            for (Node each : remote.get("/api/history").items()) {
                String mark = Boolean.parseBoolean(at(each, "running").text()) ? "  running" : "";
                say(String.format(
                        "%4s  %s%s",
                        at(each, "number").text(), at(each, "revision").text(), mark));
            }
        }
    }

    @Command(description = "Swaps an earlier program back in.")
    static final class Rollback extends RemoteCommand {
        @Parameters(
                arity = "0..1",
                paramLabel = "NUMBER",
                description = "From 'pilogic history'; by default the one before.")
        private @Nullable Integer number;

        @Override
        void run() throws IOException {
            report(
                    Json.read(remote.send(
                            "POST", "/api/rollback" + (number == null ? "" : "?to=" + number), new byte[0])),
                    this);
        }
    }

    @Command(description = "Saves a controller's program, changed parameters and retained values in one file.")
    static final class Backup extends RemoteCommand {
        @Parameters(paramLabel = "FILE")
        private Path file;

        @Override
        void run() throws IOException {
            Files.write(file, remote.send("GET", "/api/backup", null));
            say("Saved " + file);
        }
    }

    @Command(description = "Starts a controller anew from a backup.")
    static final class Restore extends RemoteCommand {
        @Parameters(paramLabel = "FILE")
        private Path file;

        @Override
        void run() throws IOException {
            if (Files.size(file) > 2L * Source.MAX_BYTES) {
                throw new BadInputException(file + " is too large to be a backup");
            }
            heed(Json.read(remote.send("PUT", "/api/backup", Files.readAllBytes(file))));
            say("Restored " + file);
        }
    }
}
