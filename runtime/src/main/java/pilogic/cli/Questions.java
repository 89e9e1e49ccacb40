package pilogic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.web.Password;

/** Asks at the terminal, or reads the answers from standard input. */
final class Questions {
    private final @Nullable Console console = PasswordCommand.terminal();
    private final BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    private final PrintWriter out;

    private boolean hasEnded;

    Questions(PrintWriter out) {
        this.out = out;
    }

    /**
     * Until the answer is good.
     *
     * @param option what answers it in advance
     */
    <T> T ask(String question, String option, Function<String, T> reader) throws IOException {
        while (true) {
            try {
                return reader.apply(line(question, option));
            } catch (BadInputException refusal) {
                if (console == null || hasEnded) {
                    throw refusal;
                }
                refusal.problems().forEach(out::println);
            }
        }
    }

    boolean confirm(String question, String option) throws IOException {
        return line(question + " [y/N]", option).matches("(?i)y(es)?");
    }

    /** Its hash; empty if none is given and that will do. */
    Optional<String> password(String question, String option, boolean mayBeEmpty) throws IOException {
        while (true) {
            String password = console == null ? line(question, option) : hidden(console, question, option);
            if (password.isEmpty() && mayBeEmpty) {
                return Optional.empty();
            }
            try {
                String hash = Password.hash(password);
                if (console != null && !password.equals(hidden(console, "Once more:", option))) {
                    throw new BadInputException("the two passwords differ");
                }
                return Optional.of(hash);
            } catch (BadInputException refusal) {
                if (console == null || hasEnded) {
                    throw refusal;
                }
                refusal.problems().forEach(out::println);
            }
        }
    }

    private String hidden(Console terminal, String question, String option) {
        char[] typed = terminal.readPassword("%s ", question);
        if (typed == null) {
            throw unanswered(option);
        }
        return new String(typed);
    }

    private String line(String question, String option) throws IOException {
        out.print(question + " ");
        out.flush();
        String answer = console == null ? in.readLine() : console.readLine();
        if (console == null) {
            out.println();
        }
        if (answer == null) {
            throw unanswered(option);
        }
        return answer;
    }

    private BadInputException unanswered(String option) {
        hasEnded = true;
        return new BadInputException("no answer came, and nothing was changed", "give it as " + option);
    }
}
