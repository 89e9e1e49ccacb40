package pilogic.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Problems;
import pilogic.boards.yaml.Source;
import pilogic.boards.yaml.Yaml;
import pilogic.hal.Internal;
import pilogic.lsc.Imported;
import pilogic.lsc.SoftComfort;
import pilogic.program.Program;

/** The one way from a file to a {@link Program}. Each method throws {@link BadInputException} with all its errors. */
public final class Programs {
    private Programs() {}

    /** Reads a program file. Function files are found from its folder. */
    public static Program load(Path file) {
        return read(file.toString(), Source.bytesOf(file), Optional.of(folderOf(file)));
    }

    /** Reads a program that came without a folder, as over the network. It cannot name function files. */
    public static Program read(String name, byte[] bytes) {
        return read(name, bytes, Optional.empty());
    }

    public static Program read(String name, String text) {
        return read(name, text.getBytes(UTF_8));
    }

    /** Reads a program that a controller has run before, perhaps in a release that allowed a heavier one. */
    @Internal
    public static Program readStored(String name, String text) {
        return read(new Source(name, text), Optional.empty(), Long.MAX_VALUE);
    }
    /** Checks what was made of a LOGO!Soft Comfort file, and keeps the import's warnings. */
    public static Program read(Imported imported) {
        return read(imported.source(), Optional.empty(), Reading.MAX_WEIGHT).withWarnings(imported.problems());
    }

    /** Reads a program that stands inside another file. */
    public static Program inline(Node node, Path folder) {
        return inline(node, Optional.of(folder));
    }

    /** Without a folder, it cannot name function files. */
    @Internal
    public static Program inline(Node node, Optional<Path> folder) {
        Problems problems = new Problems();
        Node whole = new FunctionFiles(problems).embed(node, folder);
        return new ProgramReader(whole, problems, Reading.MAX_WEIGHT).read("", () -> FlowText.of(whole, ""));
    }

    /** Whether a file is one of LOGO!Soft Comfort's, and not YAML. */
    public static boolean isSoftComfort(byte[] bytes) {
        return SoftComfortFiles.isOne(bytes);
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    private static Program read(String name, byte[] bytes, Optional<Path> folder) {
        return SoftComfortFiles.isOne(bytes)
                ? read(SoftComfort.read(name, bytes, null))
                : read(Source.decode(name, bytes), folder, Reading.MAX_WEIGHT);
    }

    private static Program read(Source source, Optional<Path> folder, long maxWeight) {
        Problems problems = new Problems();
        FunctionFiles files = new FunctionFiles(problems);
        Node whole = files.embed(Yaml.document(source, problems), folder);
        String fileName = source.name().replaceFirst("^.*/", "").replaceFirst("\\.[^.]*$", "");
        return new ProgramReader(whole, problems, maxWeight).read(fileName, () -> files.embedIn(source));
    }
}
