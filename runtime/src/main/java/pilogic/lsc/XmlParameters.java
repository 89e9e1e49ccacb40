package pilogic.lsc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pilogic.boards.yaml.Times;
import pilogic.lsc.Calendars.Angle;
import pilogic.lsc.Calendars.Cam;
import pilogic.lsc.Calendars.Place;
import pilogic.lsc.ParameterValue.Constant;
import pilogic.lsc.ParameterValue.Reference;

/** Reads the parameters of the blocks in a .lma file. */
final class XmlParameters {
    /** By bits 15 and 14 of a time. The count is in the bits below. */
    private static final long[] STEPS = {0, 10, Times.SECOND, Times.MINUTE};

    private static final int COUNT_BITS = 14;
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d)h?");
    private static final Pattern ANGLE = Pattern.compile("([NSEW])(\\d{1,3})\\D+(\\d\\d?)\\D+(\\d\\d?)\\D*");

    interface Blocks {
        Optional<SchematicPart> find(Schematic from, int opcode, int number);
    }

    private final Blocks blocks;
    private final Warnings warnings;

    XmlParameters(Blocks blocks, Warnings warnings) {
        this.blocks = blocks;
        this.warnings = warnings;
    }

    void read(SchematicPart part, XmlElement parameter) {
        if (!part.kind.isBlock() || part.kind.isGate()) {
            return;
        }
        List<Runnable> steps = new ArrayList<>();
        if (part.kind.isScaled()) {
            steps.add(() -> SharedParameters.scaling(
                    part,
                    required(part, parameter, "A").number(),
                    required(part, parameter, "B").number()));
        }
        part.kind.items.stream()
                .filter(BlockMember::isParameter)
                .forEach(item -> steps.add(() -> readItem(part, item, parameter)));
        steps.add(() -> readRest(part, parameter));
        List<String> faults = Damage.collect(part, steps);
        if (part.doubts.isEmpty()) {
            part.doubts.addAll(faults);
        }
        if (!part.doubts.isEmpty()) {
            new Caption(part, number -> Optional.empty()).propose(unread(part, parameter));
        }
    }

    /** The elements that no known block has, as lines of a caption. */
    private static List<String> unread(SchematicPart part, XmlElement parameter) {
        return parameter.children().stream()
                .filter(element -> !element.name().matches("A|B|p|Sensor|Rem|Protection")
                        && !element.text().isEmpty())
                .filter(element -> part.kind
                        .item(element.name())
                        .filter(item -> part.settings.containsKey(item.key()))
                        .isEmpty())
                .map(element -> element.name() + "=" + element.text())
                .toList();
    }

    private void readRest(SchematicPart part, XmlElement parameter) {
        switch (part.kind) {
            case WEEKLY_TIMER -> weekly(part, parameter);
            case ASTRONOMICAL_CLOCK -> astronomical(part, parameter);
            case PULSE_RELAY ->
                SharedParameters.priority(part, parameter.child("Sp").flag(), false, warnings);
            case MATH -> math(part, parameter);
            case MAX_MIN ->
                SharedParameters.maxMin(part, parameter.child("Reset").flag(), warnings);
            default -> {}
        }
        SharedParameters.common(
                part,
                optional(parameter, "p"),
                parameter.child("Rem").flag(),
                parameter.child("Protection").flag());
    }

    private void readItem(SchematicPart part, BlockMember item, XmlElement parameter) {
        Long usual = item.usual();
        if (usual != null && !parameter.child(item.tag()).exists()) {
            part.settings.put(item.key(), new Constant(usual, item.isTime()));
            return;
        }
        XmlElement element = required(part, parameter, item.tag());
        int word = element.number();
        boolean isReference = element.flag("isReference");
        if (!item.isTime()) {
            part.settings.put(
                    item.key(), isReference ? reference(part, word & 0xFF, word >> 8, 0) : new Constant(word, false));
            return;
        }
        long step = STEPS[(word >> COUNT_BITS) & 3];
        int count = word & ((1 << COUNT_BITS) - 1);
        if ((step == 0 && word != 0) || (!isReference && word >> 16 != 0)) {
            throw Damage.in(part, "has a time in an unknown form: " + word);
        }
        part.setTime(
                item.key(),
                isReference ? reference(part, word >> 16, count, step) : new Constant(count * step, true),
                step == 0 ? Times.SECOND : step);
    }

    /** A reference names only a block, and means its main value. */
    private Reference reference(SchematicPart part, int opcode, int number, long step) {
        SchematicPart source = blocks.find(part.circuit, opcode, number)
                .filter(block -> !block.kind.items.isEmpty())
                .orElseThrow(() -> Damage.in(part, "takes a parameter from B" + number + ", which has none to give"));
        return Reference.of(part, source, source.kind.items.get(0), step);
    }

    private void math(SchematicPart part, XmlElement parameter) {
        List<XmlElement> operators = parameter.child("Operators").children("Operator");
        SharedParameters.math(
                part,
                operators.stream().map(XmlElement::number).toList(),
                operators.stream().map(operator -> operator.number("priority")).toList(),
                optional(parameter, "Mode"),
                warnings);
    }

    private static void weekly(SchematicPart part, XmlElement parameter) {
        List<Cam> cams = IntStream.range(0, 3)
                .mapToObj(cam -> new Cam(
                        required(part, parameter, "D" + cam).number(),
                        minutes(part, required(part, parameter, "On" + cam)),
                        minutes(part, required(part, parameter, "Off" + cam))))
                .toList();
        Calendars.weekly(part, cams, parameter.child("PO").flag());
    }

    private static OptionalLong minutes(SchematicPart part, XmlElement time) {
        if (time.flag("inactive") || time.text().equals("--:--")) {
            return OptionalLong.empty();
        }
        Matcher clock = match(part, CLOCK, time);
        return OptionalLong.of(Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2)));
    }

    private void astronomical(SchematicPart part, XmlElement parameter) {
        Place place = new Place(
                angle(part, required(part, parameter, "LA")),
                angle(part, required(part, parameter, "LO")),
                optional(parameter, "TRO"),
                optional(parameter, "TSO"),
                optional(parameter, "TZ"));
        Calendars.astronomical(part, place, warnings);
    }

    private static Angle angle(SchematicPart part, XmlElement element) {
        Matcher angle = match(part, ANGLE, element);
        return new Angle(
                Long.parseLong(angle.group(2)),
                Long.parseLong(angle.group(3)),
                Long.parseLong(angle.group(4)),
                angle.group(1).matches("[SW]"));
    }

    private static Matcher match(SchematicPart part, Pattern pattern, XmlElement element) {
        Matcher matcher = pattern.matcher(element.text());
        if (!matcher.matches()) {
            throw Damage.in(part, "has " + element.name() + " in an unknown form: '" + element.text() + "'");
        }
        return matcher;
    }

    private static XmlElement required(SchematicPart part, XmlElement parameter, String tag) {
        if (!parameter.child(tag).exists()) {
            throw Damage.in(part, "has no parameter " + tag);
        }
        return parameter.child(tag);
    }

    private static int optional(XmlElement parameter, String tag) {
        return parameter.child(tag).exists() ? parameter.child(tag).number() : 0;
    }
}
