package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import pilogic.boards.yaml.BadInputException;
import pilogic.panel.PanelLock;
import pilogic.web.Password;

@Command(
        description =
                "Asks for a password, or reads it from standard input, and prints its hash for the configuration.")
final class PasswordCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--panel", description = "For --panel-password: refuses what the six keys cannot enter.")
    private boolean isForPanel;

    @Override
    public Integer call() throws IOException {
        Console console = terminal();
        String password =
                console == null ? new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine() : ask(console);
        if (isForPanel && password != null) {
            PanelLock.checkEnterable(password);
        }
        spec.commandLine().getOut().println(Password.hash(Objects.requireNonNullElse(password, "")));
        return Main.OK;
    }

    /** Null if there is none. Java 22 to 24 give one even for a pipe, and then read the password from that. */
    static @Nullable Console terminal() {
        return System.console();
    }

    private static String ask(Console console) {
        char[] first = console.readPassword("Password: ");
        if (first == null || !Arrays.equals(first, console.readPassword("Once more: "))) {
            throw new BadInputException("the two passwords differ");
        }
        return new String(first);
    }
}
