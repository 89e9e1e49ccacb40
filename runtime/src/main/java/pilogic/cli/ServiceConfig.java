package pilogic.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Fields;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;

/** The package's configuration file. It is changed line by line, so that its comments stay. */
record ServiceConfig(Source source) {
    static final String FOLDER = "etc/pilogic";

    static Path fileIn(Path root) {
        return root.resolve(FOLDER).resolve("pilogic.yaml");
    }

    Optional<String> get(String key) {
        Problems problems = new Problems();
        Optional<String> value = Yaml.documents(source, problems).stream()
                .findFirst()
                .flatMap(node -> new Fields(node, "the configuration", problems).text(key))
                .filter(text -> !text.isEmpty());
        problems.throwIfErrors();
        return value;
    }

    /** In place of the key's line, or else of a sample that is commented out, or else at the end. */
    ServiceConfig with(String key, String value) {
        if (get(key).equals(Optional.of(value))) {
            return this;
        }
        String line = key + ": " + (value.matches("\\w[\\w.:/-]*\\w") ? value : "'" + value.replace("'", "''") + "'");
        String text = source.text();
        Matcher place = Stream.of("", "#")
                .map(lead -> Pattern.compile("(?im)^" + lead + key.replace("-", "[-_]") + " *:.*$")
                        .matcher(text))
                .filter(Matcher::find)
                .findFirst()
                .orElse(null);
        ServiceConfig changed = new ServiceConfig(new Source(
                source.name(),
                place == null
                        ? text.stripTrailing() + "\n" + line + "\n"
                        : place.replaceFirst(Matcher.quoteReplacement(line))));
        if (!changed.get(key).equals(Optional.of(value))) {
            throw new BadInputException(
                    "cannot change '" + key + "' in " + source.name(), "write it on one line of its own");
        }
        return changed;
    }
}
