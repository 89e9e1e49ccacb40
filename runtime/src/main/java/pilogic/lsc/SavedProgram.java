package pilogic.lsc;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;
import pilogic.lsc.Schematic.Note;
import pilogic.lsc.Schematic.Point;

/** Reads a block diagram (.lsc) or a ladder (.lld). Authors, paths and the simulator's state are never looked at. */
final class SavedProgram {
    private static final int MAGIC = 0xACED0005;
    private static final int HEADER_AT = 6;
    private static final int PLAIN_HEADER = 16;
    private static final int COUNTS_A_VOLT = 100;
    /** In lines, and in characters of a line. */
    private static final int MAX_CAPTION = 80;

    private final Diagram diagram = new Diagram();

    private SavedProgram() {}

    static boolean isOne(byte[] bytes) {
        return bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == MAGIC;
    }

    static Diagram read(byte[] bytes, WorkLimit budget) {
        checkHeader(bytes);
        List<SavedObject> objects = JavaStream.objects(bytes, HEADER_AT + PLAIN_HEADER, budget);
        SavedObject drawing = objects.stream()
                .filter(object -> object.child("fWiringDiagram").has("fBlockVector"))
                .reduce((first, last) -> last)
                .orElseThrow(() -> Damage.of("it ends before its diagram"));
        return new SavedProgram().read(drawing);
    }

    private static void checkHeader(byte[] bytes) {
        if (bytes.length < HEADER_AT + PLAIN_HEADER) {
            throw Damage.of("it ends too early");
        }
        ByteBuffer header = ByteBuffer.wrap(bytes);
        int major = header.getInt(HEADER_AT);
        int minor = header.getInt(HEADER_AT + Integer.BYTES);
        if (bytes[HEADER_AT - 2] != JavaStream.TC_BLOCKDATA) {
            throw new BadInputException("this is data saved by a Java program, but not a LOGO!Soft Comfort diagram");
        }
        if (bytes[HEADER_AT - 1] != PLAIN_HEADER) {
            throw new BadInputException(
                    "this program is encrypted, or in a newer format: LOGO!Soft Comfort V%d.%d saved it"
                            .formatted(major, minor),
                    "pilogic does not open encrypted files, and V8.3 and later encrypt most;"
                            + " use a copy saved by V8.2 or earlier" + SoftComfort.OR_RETYPE);
        }
    }

    static void refuseProtected(boolean hasPassword, String what) {
        if (hasPassword) {
            throw new BadInputException(
                    what + " is password-protected",
                    "pilogic does not open protected files; remove the password in LOGO!Soft Comfort and save again"
                            + SoftComfort.OR_RETYPE);
        }
    }

    private Diagram read(SavedObject drawing) {
        SavedObject wiring = drawing.child("fWiringDiagram");
        SavedObject properties = wiring.child("fDrawingProperties");
        refuseProtected(
                Stream.of(wiring, properties, drawing.child("fDrawingProperties"))
                        .anyMatch(holder -> holder.isFilled("fPassword")),
                "this program");
        SavedBlocks blocks = SavedBlocks.read(wiring, diagram, captions(drawing));
        SavedParameters parameters = new SavedParameters(wiring, blocks, diagram.warnings);
        blocks.forEach(parameters::read);
        new Network(diagram, blocks).read(wiring);
        readProperties(properties);
        Damage.tolerate(
                () -> readNames(drawing.child("fInputNamesManager").table("fHashtable")),
                () -> diagram.warnings.add("names of connectors are in an unknown form and are left out"));
        for (SavedObject figure : drawing.children("fFigures")) {
            Damage.tolerate(
                    () -> readFigure(figure, blocks),
                    () -> diagram.warnings.add("a position or comment is in an unknown form and is left out"));
        }
        if (wiring.child("fHardware").className().matches("Logo[0-4](\\D.*)?")) {
            diagram.warnings.add("the program is for a LOGO! before the 0BA5, of which no file has been seen;"
                    + " check its thresholds, gains and times");
        }
        return diagram;
    }

    /** What Soft Comfort printed beside each block. Blocks inside functions have no figure, and so none. */
    private static Function<SavedObject, List<String>> captions(SavedObject drawing) {
        Map<SavedObject, SavedObject> figures = new HashMap<>();
        for (SavedObject figure : drawing.children("fFigures")) {
            Damage.tolerate(() -> figures.put(figure.child("fBlock"), figure), () -> {});
        }
        return block -> figures.getOrDefault(block, SavedObject.NONE).children("fFigures").stream()
                .filter(figure -> figure.isA("ParameterTextFigure"))
                .flatMap(figure -> figure.text("fWholeText").lines())
                .map(String::strip)
                .filter(line -> !line.isEmpty() && line.length() <= MAX_CAPTION)
                .limit(MAX_CAPTION)
                .toList();
    }

    private void readProperties(SavedObject properties) {
        String author = properties.text("fCreator").strip();
        diagram.main.name = Stream.of("fProjectName", "fProgramName")
                .map(field -> properties.text(field).strip())
                .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase(author))
                .findFirst()
                .orElse("");
        diagram.main.description = properties.text("fComment");
        if (properties.has("fLastAnalogOutputValue") && !properties.flag("fLastAnalogOutputValue")) {
            diagram.main.parts(PartKind.ANALOG_OUTPUT).forEach(output -> readStopValue(output, properties));
        }
    }

    private void readStopValue(SchematicPart output, SavedObject properties) {
        SavedObject values = properties.table("fAnalogOutputFixedValuesMap");
        double volts = values.has(output.id)
                ? values.decimal(output.id)
                : properties.decimal("fAnalogOutputFixedValue" + output.number);
        diagram.onStop.put(output.id, Long.toString(Math.round(volts * COUNTS_A_VOLT)));
        diagram.warnings.add(output, "its value in STOP is taken to be stored in volts; check on-stop");
    }

    private void readNames(SavedObject names) {
        for (String key : names.fields()) {
            String name = names.text(key);
            if (!name.isBlank()) {
                // Cursor keys have an arrow after their number.
                diagram.names.put(key.replaceAll("[^A-Z0-9.]", ""), name);
            }
        }
    }

    private void readFigure(SavedObject figure, SavedBlocks blocks) {
        if (figure.isA("CommentTextFigure") && !figure.has("fObservedFigure")) {
            Point at = new Point(figure.number("fOriginX"), figure.number("fOriginY"));
            diagram.main.notes.add(new Note(at, figure.text("fWholeText")));
        }
        Optional<SchematicPart> drawn =
                figure.has("fGroupFiguresMap") ? blocks.find(figure.child("fBlock")) : Optional.empty();
        drawn.ifPresent(part -> {
            part.comment = figure.child("fCommentParameter").text("fText");
            SavedObject box = figure.table("fGroupFiguresMap").children("imageFigureGroup").stream()
                    .findFirst()
                    .orElse(figure)
                    .child("fDisplayBox");
            part.position = box.exists() ? new Point(box.number("x"), box.number("y")) : null;
        });
    }
}
