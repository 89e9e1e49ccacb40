package pilogic.lsc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;
import pilogic.lsc.Calendars.Angle;
import pilogic.lsc.Calendars.Cam;
import pilogic.lsc.Calendars.Place;
import pilogic.lsc.ParameterValue.Constant;
import pilogic.lsc.ParameterValue.Reference;

/** Reads the parameters of the blocks in a saved program. */
final class SavedParameters {
    /** By fTimeBaseKey. Only minutes have been seen; the others follow the order of the editor's list. */
    private static final long[] TIME_BASES = {10, Times.SECOND, Times.MINUTE, Times.HOUR, Times.DAY};

    private static final long FULL_SCALE = 1000;

    private final SavedBlocks blocks;
    private final Warnings warnings;
    private final Messages messages;
    private final boolean is0Ba5OrOlder;

    SavedParameters(SavedObject wiring, SavedBlocks blocks, Warnings warnings) {
        this.blocks = blocks;
        this.warnings = warnings;
        this.messages = new Messages(wiring.child("fMessageGlobalInfo"), blocks, warnings);
        this.is0Ba5OrOlder = wiring.child("fHardware").className().matches("Logo[0-5](\\D.*)?");
    }

    void read(SavedObject block, SchematicPart part) {
        if (!part.kind.isBlock() || part.kind.isGate() || part.kind == PartKind.UDF) {
            return;
        }
        SavedObject parameter =
                part.kind == PartKind.WEEKLY_TIMER ? block.child("fClockParameter") : SavedBlocks.parameterOf(block);
        List<Runnable> steps = new ArrayList<>();
        if (part.kind.isScaled()) {
            steps.add(() -> scaling(part, parameter.child("fMeasurement").child("fSensor")));
        }
        part.kind.items.stream()
                .filter(BlockMember::isParameter)
                .forEach(item -> steps.add(() -> readItem(part, item, parameter)));
        steps.add(() -> readPeculiar(part, parameter));
        steps.add(() -> readCommon(part, parameter));
        List<String> faults = Damage.collect(part, steps);
        if (part.doubts.isEmpty()) {
            part.doubts.addAll(faults);
        }
        if (!faults.isEmpty() || part.kind.className.isEmpty()) {
            new Caption(part, blocks::find).propose(blocks.captionOf(block));
        }
    }

    private static void readCommon(SchematicPart part, SavedObject parameter) {
        if (!parameter.exists() && part.kind != PartKind.LATCH) {
            throw Damage.in(part, "has no parameters");
        }
        boolean isProtected = parameter.flag("fProtection")
                || parameter.children("fCam").stream().anyMatch(cam -> cam.flag("fProtection"));
        boolean retains = parameter.child("fRemanence").flag("fRemanence");
        SharedParameters.common(part, parameter.number("fDecimalPlace"), retains, isProtected);
    }

    private void readPeculiar(SchematicPart part, SavedObject parameter) {
        switch (part.kind) {
            case WEEKLY_TIMER -> weekly(part, parameter);
            case YEARLY_TIMER -> Calendars.yearly(part, parameter, !is0Ba5OrOlder, warnings);
            case ASTRONOMICAL_CLOCK -> astronomical(part, parameter);
            case PULSE_RELAY -> pulseRelay(part, parameter.text("fPreference"));
            case HOURS_COUNTER -> part.setIf(!parameter.flag("fOutputIndependentOfEn"), "q-needs-en");
            case MATH ->
                SharedParameters.math(
                        part,
                        Arrays.stream(parameter.numbers("operator")).boxed().toList(),
                        Arrays.stream(parameter.numbers("opPRI")).boxed().toList(),
                        parameter.number("enOutputOptionID"),
                        warnings);
            case MATH_ERROR -> mathError(part, parameter);
            case PI_CONTROLLER -> controller(part, parameter);
            case FILTER -> part.set("samples", parameter.required("fSampleNumber"));
            case AVERAGE -> {
                SavedObject time = parameter.child("samplingTime");
                part.set("t", Times.format((int) time.required("fTime") * timeBase(part, time)));
                part.set("samples", parameter.required("sampleNumber"));
            }
            case STOPWATCH -> part.set("unit", Times.formatUnit(timeBase(part, parameter.child("fOutputTimeBase"))));
            case MESSAGE -> messages.read(part, parameter);
            case MAX_MIN -> SharedParameters.maxMin(part, parameter.flag("fResetMaxMin"), warnings);
            case DATA_LOG -> dataLog(part, parameter.children("parameterItemList"));
            default -> {}
        }
    }

    /** A log switches nothing, so a value that is not understood is only left out. */
    private void dataLog(SchematicPart part, List<SavedObject> items) {
        List<ParameterValue.Field> values = new ArrayList<>();
        for (SavedObject item : items) {
            String identifier = item.text("fIdentifier");
            SchematicPart source = blocks.ownerOf(item).orElse(null);
            Optional<BlockMember> value = source == null ? Optional.empty() : source.kind.item(identifier);
            if (source != null && (value.isPresent() || source.kind.isConnector())) {
                // The column is headed as in the original, where an amplifier's output is Ax.
                String member = value.map(found -> source.kind == PartKind.AMPLIFIER
                                ? ".ax"
                                : "." + source.read(found).key())
                        .orElse("");
                values.add(new ParameterValue.Field("", source, member));
            } else {
                warnings.add(part, "the logged value '" + identifier + "' is not known and is left out");
            }
        }
        part.settings.put("values", new ParameterValue.Columns(values));
    }

    private void readItem(SchematicPart part, BlockMember item, SavedObject parameters) {
        String path = item.fields().get(0);
        int dot = path.indexOf('.');
        SavedObject parameter = dot < 0 ? parameters : parameters.child(path.substring(0, dot));
        String field = path.substring(dot + 1);
        Optional<String> older =
                item.fields().stream().skip(1).filter(parameter::has).findFirst();
        Long usual = item.usual();
        if (parameter.has(field) && item.isTime()) {
            readTime(part, item.key(), parameter.child(field).child("fParamTime"));
        } else if (parameter.has(field)) {
            part.settings.put(item.key(), value(part, parameter, field));
        } else if (older.isPresent() && part.doubts.isEmpty()) {
            part.settings.put(item.key(), new Constant(parameter.number(older.get()), false));
            warnings.add(part, item.key() + " is taken from a field of older editors; check it");
        } else if (usual != null) {
            part.settings.put(item.key(), new Constant(usual, item.isTime()));
        } else {
            throw Damage.in(part, "has no parameter " + item.tag());
        }
    }

    private ParameterValue value(SchematicPart part, SavedObject parameter, String field) {
        if (parameter.isNumber(field)) {
            return new Constant(parameter.number(field), false);
        }
        SavedObject value = parameter.child(field);
        return value.has("fReferenceItem")
                ? reference(part, value.child("fReferenceItem"), 0)
                : new Constant(value.required("fIntValueProperties"), false);
    }

    private void readTime(SchematicPart part, String key, SavedObject time) {
        if (time.isA("Reference")) {
            long step = step(part, time.child("fTimeUnit"));
            part.setTime(key, reference(part, time.child("fReference"), step), step);
        } else {
            long step = step(part, time);
            part.setTime(key, new Constant(time.required("fTime"), true), step);
        }
    }

    private static long step(SchematicPart part, SavedObject unit) {
        if (unit.isA("Seconds")) {
            return 10;
        } else if (unit.isA("Hours") || unit.isA("UnlimitedHours")) {
            return Times.MINUTE;
        } else if (unit.isA("Minutes")) {
            return Times.SECOND;
        }
        throw Damage.in(part, "has the unknown time base " + unit.className());
    }

    private Reference reference(SchematicPart part, SavedObject item, long step) {
        SchematicPart source = blocks.ownerOf(item)
                .orElseThrow(() -> Damage.in(part, "takes a parameter from a block that is not in the program"));
        String identifier = item.text("fIdentifier");
        BlockMember found = source.kind
                .item(identifier)
                .orElseThrow(
                        () -> Damage.in(part, "reads the unknown value '" + identifier + "' of " + source.title()));
        return Reference.of(part, source, source.read(found), step);
    }

    private long timeBase(SchematicPart part, SavedObject base) {
        long key = base.required("fTimeBaseKey");
        if (key < 0 || key >= TIME_BASES.length) {
            throw Damage.in(part, "has the unknown time base " + key);
        }
        long millis = TIME_BASES[(int) key];
        if (millis != Times.MINUTE) {
            warnings.add(part, "its time base is taken to be " + Times.format(millis) + "; check it");
        }
        return millis;
    }

    /** With a sensor chosen, the stored gain is often 0 and the measuring range tells. */
    private void scaling(SchematicPart part, SavedObject sensor) {
        long stored = sensor.required("fGain");
        if (sensor.className().endsWith("NoSensor")) {
            SharedParameters.scaling(part, stored, sensor.required("fOffset"));
            return;
        }
        long lowest = sensor.required("fMinMeasuredValue");
        long lowestInput = sensor.required("fMinInternalValue");
        long inputs = sensor.required("fMaxInternalValue") - lowestInput;
        if (inputs <= 0) {
            throw Damage.in(part, "has a sensor without a range");
        }
        double exact = 100.0 * (sensor.required("fMaxMeasuredValue") - lowest) / inputs;
        long gain = exact < 0 ? -Math.round(-exact) : Math.round(exact);
        SharedParameters.scaling(part, gain, lowest - Math.round(gain * lowestInput / 100.0));
        if (stored != 0 && stored != gain) {
            warnings.add(
                    part,
                    "the gain is %s, from the measuring range; the file also holds %s, which a LOGO! may use"
                            .formatted(Scalars.format(gain, 2), Scalars.format(stored, 2)));
        }
    }

    private void controller(SchematicPart part, SavedObject parameter) {
        if (!parameter.has("fLoopGain")) {
            throw Damage.in(part, "has no parameter KC");
        }
        part.set("kc", Scalars.format(Math.round(parameter.decimal("fLoopGain") * 100), 2));
        long direction = parameter.required("fDirection");
        if (direction == '-') {
            part.set("dir", "down");
        } else if (direction != '+') {
            throw Damage.in(part, "has the unknown direction " + direction);
        }
        SavedObject sensor = parameter.child("fMeasurement").child("fSensor");
        boolean hasRange = !sensor.className().endsWith("NoSensor");
        long from = sensor.number(hasRange ? "fMinMeasuredValue" : "fOffset");
        long to = hasRange ? sensor.number("fMaxMeasuredValue") : from + sensor.number("fGain") * FULL_SCALE / 100;
        part.set("min", Math.min(from, to));
        part.set("max", Math.max(from, to));
    }

    private void pulseRelay(SchematicPart part, String preference) {
        if (!preference.matches("RS|SR|")) {
            throw Damage.in(part, "has the unknown priority '" + preference + "'");
        }
        SharedParameters.priority(part, preference.equals("SR"), preference.equals("RS"), warnings);
    }

    private void mathError(SchematicPart part, SavedObject parameter) {
        boolean zero = parameter.flag("fDetectZeroDivision");
        boolean overflow = parameter.flag("fDetectOverflow");
        long number = parameter.required("fReferencedBlockNumber");
        Optional<SchematicPart> watched =
                blocks.find(number).filter(block -> block.kind == PartKind.MATH && (zero || overflow));
        watched.ifPresent(block -> part.settings.put("block", new ParameterValue.Watched(block)));
        if (watched.isEmpty()) {
            warnings.add(part, "watches no math block, so it stays 0");
        }
        part.set("detect", zero == overflow ? "any" : zero ? "zero" : "overflow");
        part.setIf(parameter.flag("fAutoResetMode"), "auto-reset");
    }

    private static void weekly(SchematicPart part, SavedObject parameter) {
        List<SavedObject> cams = parameter.children("fCam");
        if (cams.size() != 3) {
            throw Damage.in(part, "does not have three cams");
        }
        Calendars.weekly(part, cams.stream().map(SavedParameters::cam).toList(), parameter.flag("fPulse"));
    }

    private static Cam cam(SavedObject cam) {
        SavedObject mode = cam.table("fAvailableModes").child(Long.toString(cam.required("fCurrentMode")));
        return new Cam(mode.required("fLogoMode"), minutes(cam.child("fOnTime")), minutes(cam.child("fOffTime")));
    }

    private static OptionalLong minutes(SavedObject time) {
        return time.flag("fInactive") ? OptionalLong.empty() : OptionalLong.of(time.required("fTime") / Times.MINUTE);
    }

    private void astronomical(SchematicPart part, SavedObject parameter) {
        Place place = new Place(
                angle(parameter.child("fLatitude")),
                angle(parameter.child("fLongitude")),
                (int) parameter.number("sunriseOffset"),
                (int) parameter.number("sunsetOffset"),
                parameter.number("fTimeZone"));
        Calendars.astronomical(part, place, warnings);
        if (place.latitude().isNegative() || place.longitude().isNegative()) {
            warnings.add(part, "a direction is taken to be west or south; check the signs of latitude and longitude");
        }
    }

    private static Angle angle(SavedObject angle) {
        return new Angle(
                angle.required("degree"),
                angle.required("minute"),
                angle.required("second"),
                angle.required("dir") != 0);
    }
}
