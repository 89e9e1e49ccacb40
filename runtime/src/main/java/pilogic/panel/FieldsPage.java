package pilogic.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pilogic.blocks.BlockType;
import pilogic.blocks.Kind;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Node;
import pilogic.boards.yaml.Scalars;
import pilogic.engine.Signal;
import pilogic.program.FunctionUse;
import pilogic.program.Ids;

/** Par: a block's parameters in the program. Those that are missing are asked for, one after the other. */
final class FieldsPage implements Page {
    private static final int TEXT_LENGTH = 48;

    private final UnsavedEdit unsavedEdit;
    private final String id;
    private final CircuitPage circuit;
    private int chosen;

    private FieldsPage(UnsavedEdit unsavedEdit, String id, CircuitPage circuit) {
        this.unsavedEdit = unsavedEdit;
        this.id = id;
        this.circuit = circuit;
    }

    static Page open(UnsavedEdit unsavedEdit, String id, CircuitPage circuit, Moment now) {
        FieldsPage page = new FieldsPage(unsavedEdit, id, circuit);
        return page.nextMissing(now).orElse(page);
    }

    private List<BlockFields.Field> fields() {
        return BlockFields.of(unsavedEdit.sketch(), id);
    }

    private Optional<Page> nextMissing(Moment now) {
        List<BlockFields.Field> fields = fields();
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).isMissing()) {
                chosen = i;
                return Optional.of(edit(fields.get(i), now));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<Row> rows(Moment now, int columns) {
        List<Row> rows = new ArrayList<>(List.of(Row.of(id + " " + now.say("Par"))));
        for (BlockFields.Field field : fields()) {
            String line = field.label() + (override(field, now).isPresent() ? "*=" : "=") + shown(field, now);
            rows.add(Row.entry(line, rows.size() - 1 == chosen, columns));
        }
        return rows;
    }

    private String shown(BlockFields.Field field, Moment now) {
        OptionalLong value = valueOf(field);
        if (field.isMissing()) {
            return Sketch.UNSET;
        } else if (value.isPresent()) {
            return Readings.setting(field.kind(), value.getAsLong(), decimals(field, now));
        }
        return field.written() instanceof Node.Mapping
                ? "←" + Tree.word(field.written(), "from") + " " + Tree.word(field.written(), "unit")
                : textOf(field);
    }

    private static String textOf(BlockFields.Field field) {
        return Tree.texts(field.written()).collect(Collectors.joining(", ")).replaceAll("\\p{Cc}", " ");
    }

    /** Empty for a text, for a reference, and where there is none. */
    private OptionalLong valueOf(BlockFields.Field field) {
        if (field.kind().isStructure() || field.written() instanceof Node.Mapping) {
            return OptionalLong.empty();
        } else if (field.written().isBlank()) {
            return field.byDefault();
        }
        try {
            return OptionalLong.of(field.kind().parse(textOf(field)));
        } catch (BadInputException hasUnit) {
            return inBase(field.label()).stream().mapToLong(Long::longValue).findFirst();
        }
    }

    /** The value that the reader has found, which it may have converted from a unit. */
    private Optional<Long> inBase(String parameter) {
        Stream<Long> own = unsavedEdit.sketch().base().blocks().stream()
                .filter(block -> Ids.key(block.id()).equals(Ids.key(id)))
                .flatMap(block -> block.constant(parameter).stream().boxed());
        Stream<Long> given = unsavedEdit.sketch().use(id).stream()
                .flatMap(use -> use.parameters().stream())
                .filter(each -> each.origin().member().equals(parameter))
                .map(FunctionUse.Parameter::value);
        return Stream.concat(own, given).findFirst();
    }

    /** The same parameter of the controller's program. */
    private Optional<Signal> signalOf(BlockFields.Field field, Moment now) {
        return unsavedEdit.isOvertaken(now)
                ? Optional.empty()
                : now.layout().part(Ids.declare(id)).stream()
                        .flatMap(part -> part.parameters().stream())
                        .filter(signal -> signal.member().equals(field.label())
                                && signal.kind().equals(field.kind()))
                        .findFirst();
    }

    private int decimals(BlockFields.Field field, Moment now) {
        return signalOf(field, now)
                .map(signal -> Readings.decimals(signal, now.values()))
                .orElse(field.kind().decimals());
    }

    /** An operator's value, which holds in place of the program's for as long as that stays as it is. */
    private Optional<String> override(BlockFields.Field field, Moment now) {
        return inBase(field.label())
                .filter(own -> valueOf(field).equals(OptionalLong.of(own)))
                .flatMap(own -> signalOf(field, now).filter(signal -> now.get(signal) != own))
                .map(signal -> Readings.format(signal, now.values()));
    }

    @Override
    public Page press(Key key, Moment now) {
        List<BlockFields.Field> fields = fields();
        BlockFields.Field field = fields.get(chosen);
        if (key == Key.OK) {
            return edit(field, now);
        } else if (key == Key.LEFT && field.takesReference()) {
            return references(field);
        } else if (key == Key.UP || key == Key.DOWN) {
            chosen = Math.floorMod(chosen + key.step(), fields.size());
        }
        return key.isEscape() ? circuit : this;
    }

    private Page edit(BlockFields.Field field, Moment now) {
        Kind kind = field.kind();
        int decimals = decimals(field, now);
        OptionalLong value = valueOf(field);
        WheelRow draft = kind.isStructure()
                ? WheelRows.letters(textOf(field), TEXT_LENGTH)
                : WheelRows.of(
                        kind, value.orElse(kind.form() == Kind.Form.DATE ? 101 : kind.nearest(0)), decimals, isHours());
        // The wheels may show less than the value holds, so untouched ones must not be written back.
        boolean isKnown = !field.isMissing() && (value.isPresent() || kind.isStructure());
        return new ValuePage(
                later -> id + " " + field.label(),
                draft,
                later -> isKnown && !draft.isChanged() ? this : write(field, entered(draft, kind, decimals), later),
                this);
    }

    private boolean isHours() {
        return unsavedEdit
                .sketch()
                .type(id)
                .filter(type -> type.name().equals("hours-counter"))
                .isPresent();
    }

    private static Node entered(WheelRow draft, Kind kind, int decimals) {
        if (kind.form() == Kind.Form.SIGNALS) {
            return Tree.list(Stream.of(draft.text().split("[, ]+"))
                    .filter(word -> !word.isEmpty())
                    .map(Tree::text)
                    .toList());
        } else if (kind.isStructure()) {
            return Tree.text(draft.text().stripTrailing());
        }
        String text = WheelRows.valueOf(draft, kind, decimals);
        return Tree.text(kind.isBit() ? Boolean.toString(Scalars.bit(text)) : text);
    }

    private Page write(BlockFields.Field field, Node value, Moment now) {
        unsavedEdit.change(unsavedEdit.sketch().with(field.write().apply(value), Sketch.BLOCKS, id));
        // A cam's times come in pairs, so the list stays open for the second.
        boolean isLast = field.isMissing() && field.kind().form() != Kind.Form.TIME_OF_DAY;
        return nextMissing(now).orElseGet(() -> isLast ? circuit.advance() : this);
    }

    /** Other blocks' values. A time that comes from a number needs to be told what one count is worth. */
    private Page references(BlockFields.Field field) {
        Sketch sketch = unsavedEdit.sketch();
        Set<String> loop = SketchWiring.downstream(sketch, id);
        List<Chooser.Option> options = new ArrayList<>();
        for (String other : sketch.ids()) {
            Optional<BlockType.Value> value =
                    sketch.type(other).flatMap(BlockType::mainValue).filter(any -> !loop.contains(other));
            boolean needsUnit = value.filter(
                            main -> main.kind().isTime() != field.kind().isTime())
                    .isPresent();
            for (String unit : value.isEmpty() ? List.<String>of() : needsUnit ? List.of("s", "m", "h") : List.of("")) {
                Node reference = Tree.with(Tree.with(Tree.NOTHING, Tree.text(other), "from"), Tree.text(unit), "unit");
                options.add(Chooser.Option.of(
                        other,
                        other + "." + value.orElseThrow().name() + " " + unit,
                        now -> write(field, reference, now)));
            }
        }
        return Chooser.of(id + " " + field.label() + " ←", options, 0, this);
    }

    @Override
    public String hint(Moment now) {
        BlockFields.Field field = fields().get(chosen);
        return override(field, now)
                        .map(value -> now.say("An operator has set {0}", value) + " · ")
                        .orElse("")
                + (field.takesReference() ? now.say("◀ take it from a block") + " · " : "")
                + now.say("▲ ▼ choose a parameter · OK change it · ESC back");
    }

    @Override
    public boolean keepsHeading() {
        return true;
    }
}
