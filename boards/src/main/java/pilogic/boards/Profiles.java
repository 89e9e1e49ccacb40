package pilogic.boards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Words;

/** The boards that ship with pilogic. Each but {@code sim} is a file in the {@code profiles} resource folder. */
public final class Profiles {
    public static final List<String> NAMES = List.of(
            Board.SIM,
            "bare-pi",
            "full",
            "automation-hat",
            "automation-phat",
            "piface-digital-2",
            "sequent-8-relays",
            "waveshare-relay",
            "waveshare-relay-b",
            "relay-module-active-low",
            "relay-module-active-high",
            "eastron-sdm120",
            "modbus-relay-8");

    private Profiles() {}

    static Source locate(String nameOrFile) {
        try {
            return locate(nameOrFile, Path.of(nameOrFile));
        } catch (InvalidPathException invalid) {
            throw unknown(nameOrFile);
        }
    }

    /** The profile of that name, or else the file. */
    static Source locate(String name, Path file) {
        String profile = Words.normalize(name);
        if (NAMES.contains(profile)) {
            try (InputStream in = Profiles.class.getResourceAsStream("profiles/" + profile + ".yaml")) {
                return Source.decode(profile, Objects.requireNonNull(in).readAllBytes());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        if (!Files.exists(file) && !name.contains("/") && !name.contains(".")) {
            throw unknown(name);
        }
        return Source.read(file);
    }

    private static BadInputException unknown(String name) {
        return new BadInputException("there is no board or file named '" + name + "'", Words.suggest(name, NAMES));
    }
}
