package pilogic.lsc;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pilogic.text.Programs;

/** Other people's files, which are read where they lie and are no part of this project. */
public final class Corpus {
    private static final Path FOLDER = Path.of("../shared/lsc");
    private static final YAMLMapper YAML = new YAMLMapper();

    private Corpus() {}

    /** Skips the test that asks, where the folder is absent. */
    public static Path folder() {
        if (!Files.isDirectory(FOLDER)) {
            System.err.println("skipping a test of real LOGO!Soft Comfort files: there is no " + FOLDER);
        }
        assumeTrue(Files.isDirectory(FOLDER), "there is no " + FOLDER);
        return FOLDER;
    }

    static List<Path> readable() throws IOException {
        return withStatus("readable");
    }

    /** One of the files that brought a further class or form. */
    static Path further(String name) {
        return folder().resolveSibling("cases/import").resolve(name);
    }

    static List<Path> withStatus(String status) throws IOException {
        return Files.readAllLines(folder().resolve("INDEX.tsv")).stream()
                .filter(row -> row.endsWith("\t" + status))
                .map(row -> FOLDER.resolve(row.substring(0, row.indexOf('\t'))))
                .toList();
    }

    static Imported importChecked(byte[] file) {
        Imported imported = SoftComfort.read("file", file, null);
        Programs.read(imported);
        return imported;
    }

    static JsonNode tree(Imported imported) throws IOException {
        return YAML.readTree(imported.program());
    }
}
