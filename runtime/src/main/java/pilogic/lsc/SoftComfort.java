package pilogic.lsc;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Problem;
import pilogic.boards.yaml.Source;

/** Turns LOGO!Soft Comfort's files into programs: block diagrams, ladders, functions and projects, by content. */
public final class SoftComfort {
    /** Enough for {@link JavaStream#MAX_DEPTH} levels. Only what is touched takes memory. */
    private static final long STACK_BYTES = 64L * 1024 * 1024;

    private static final int ENCRYPTED_PROJECT = 0xFFFEFDFC;

    /** Ends the hint for a file that stays locked. */
    static final String OR_RETYPE = ", or retype it from a printout, as docs/printout.md shows";

    private SoftComfort() {}

    /**
     * Reads an untrusted file, or throws {@link BadInputException}.
     *
     * @param name the file's name, for messages
     * @param device whose program to take from a project; it may be null if there is only one
     */
    public static Imported read(String name, byte[] bytes, @Nullable String device) {
        try {
            return CompletableFuture.supplyAsync(
                            () -> ProgramWriter.write(name, diagram(bytes, device)),
                            task -> new Thread(null, task, "import", STACK_BYTES).start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof BadInputException bad) {
                throw new BadInputException(bad.problems().stream()
                        .map(problem -> new Problem(true, null, name + ": " + problem.message(), problem.hint()))
                        .toList());
            }
            throw new BadInputException(name + ": the importer failed on this file: " + failure.getCause());
        }
    }

    static Diagram diagram(byte[] bytes, @Nullable String device) {
        if (bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == ENCRYPTED_PROJECT) {
            throw new BadInputException(
                    "this appears to be an encrypted project of LOGO!Soft Comfort V8.3 or later",
                    "pilogic does not open encrypted files; use a copy saved by V8.2 or earlier" + OR_RETYPE);
        } else if (Project.isOne(bytes)) {
            return Project.read(bytes, device, new WorkLimit());
        } else if (device != null) {
            throw new BadInputException("this is not a project, so it has no devices to choose from");
        } else if (SavedProgram.isOne(bytes)) {
            return SavedProgram.read(bytes, new WorkLimit());
        }
        String text = Source.decode("the file", bytes).text().stripLeading();
        if (text.startsWith("<")) {
            return FunctionFile.read(XmlElement.parse(bytes));
        }
        throw new BadInputException(
                text.isEmpty() ? "the file is empty" : "this is not a LOGO!Soft Comfort file",
                "pilogic imports .lsc, .lld, .lma, .mnp and .lnp files");
    }
}
