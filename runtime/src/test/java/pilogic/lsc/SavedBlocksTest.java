package pilogic.lsc;

import static org.assertj.core.api.Assertions.assertThat;
import static pilogic.lsc.Sketch.gain;
import static pilogic.lsc.Sketch.item;
import static pilogic.lsc.Sketch.pin;
import static pilogic.lsc.Sketch.ranged;
import static pilogic.lsc.Sketch.seconds;
import static pilogic.lsc.Sketch.set;
import static pilogic.lsc.Sketch.timer;
import static pilogic.lsc.Sketch.timerFrom;
import static pilogic.lsc.Sketch.value;
import static pilogic.lsc.Sketch.valueFrom;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The block classes and parameters that the real files at hand do not cover. */
class SavedBlocksTest {
    private static final int MINUTE = 60_000;
    private static final int HOUR = 60 * MINUTE;

    private final Sketch sketch = new Sketch();
    private final Thing i1 = sketch.add("Input", 1);
    private final Thing i2 = sketch.add("Input", 2);
    private final Thing ai1 = sketch.add("AnalogInput", 1);

    @Test
    void gatesKeepNegationsAndDropOpenPins() {
        Thing negated = pin(i2).with("fNegated", true);
        sketch.add("Nand", 1, i1, null, negated, sketch.add("TDFunctionKeyInput", 3));
        sketch.add("PecAnd", 2, null, null, null, null);
        sketch.add("Xor", 3, null, i1);
        sketch.add("And", 4, i1, pin(null).with("fNegated", true), null, null);

        Imported imported = sketch.imported();

        assertThat(imported.program())
                .contains("B1: {type: nand, in: [I1, not I2, F3]}", "B2: {type: and-edge, in: [hi]}")
                .contains("B3: {type: xor, in: [I1, lo]}", "B4: {type: and, in: [I1, lo]}");
        assertThat(imported.warnings()).containsExactly("B4: a negated pin without a wire is taken to read 0");
    }

    @Test
    void timers() {
        Thing retains = new Thing("Remanence", "fRemanence", true);
        set(sketch.add("RetentiveOnDelay", 1, i1, i2), "fTimer", timer("Hours", 90 * MINUTE), "fRemanence", retains);
        set(sketch.add("WipingRelayPEC", 2, i1, i2), "fTimer", seconds(2), "fBreakTimer", seconds(3), "fCycles", 4);
        set(sketch.add("StopWatch", 3, i1, i2, null), "fOutputTimeBase", new Thing("TimeBase", "fTimeBaseKey", 1));
        set(
                sketch.add("HoursCounter", 4, i1, i2, null),
                "fMI_Timer",
                timer("UnlimitedHours", 100 * HOUR),
                "fOT_StartTimer",
                timer("UnlimitedHours", 30 * HOUR),
                "fProtection",
                true);

        Imported imported = sketch.imported();

        assertThat(imported.program())
                .contains("B1: {type: retentive-on-delay, trg: I1, r: I2, t: 1h30m, retain: true}")
                .contains("B2: {type: edge-wiping-relay, trg: I1, r: I2, th: 2s, tl: 3s, n: 4}")
                .contains("B3: {type: stopwatch, en: I1, lap: I2, unit: s}")
                .contains(
                        "B4: {type: hours-counter, r: I1, en: I2, ot: 30h, mi: 100h, q-needs-en: true, protected: true}");
        assertThat(imported.warnings()).containsExactly("B3: its time base is taken to be 1s; check it");
    }

    @Test
    void analogBlocksAndReferences() {
        Thing filter = set(sketch.add("AnalogFilter", 1, ai1), "fSampleNumber", 32);
        set(
                sketch.add("AnalogWatchdog", 2, i1, ai1),
                "fMeasurement",
                gain(-25, 7),
                "fDelta01Refer",
                value(10),
                "fDelta02Refer",
                valueFrom(item(filter, "Aq")));
        set(sketch.add("OnDelay", 3, i1), "fTimer", timerFrom(item(filter, "Aq"), "Hours"));

        assertThat(sketch.imported().program())
                .contains("B1: {type: filter, ax: AI1, samples: 32}")
                .contains("ax: AI1, gain: -0.25, offset: 7, above: 10, below: {from: B1.aq}}")
                .contains("B3: {type: on-delay, trg: I1, t: {from: B1.aq, unit: m, max: 99h59m}}");
    }

    @Test
    void theMeasuringRangeGivesTheGain() {
        Thing sensor = new Thing("Measurement$Sensor4to20mA", "fGain", 28, "fMinInternalValue", 200)
                .with("fMaxInternalValue", 1000, "fMinMeasuredValue", 10, "fMaxMeasuredValue", 242);
        set(sketch.add("Amplifier", 1, ai1), "fMeasurement", new Thing("Measurement", "fSensor", sensor));

        Imported imported = sketch.imported();

        assertThat(imported.program()).contains("gain: 0.29, offset: -48");
        assertThat(imported.warnings()).singleElement().asString().contains("B1:", "0.29", "0.28");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 2 0 | 0 2 1 | 2 3 4 5 | v1 + (v2 * v3 + v4), v1: 2, v2: 3, v3: 4, v4: 5
            0 2 1 | 2 1 0 | 2 3 4 5 | (v1 + v2) * v3 - v4, v1: 2, v2: 3, v3: 4, v4: 5
            1 3 1 | 0 1 2 | 2 3 4 5 | v1 - v2 / (v3 - v4), v1: 2, v2: 3, v3: 4, v4: 5
            3 2 0 | 2 1 0 | 9 3 1 0 | v1 / v2, v1: 9, v2: 3
            1 2 0 | 2 1 0 | 0 3 0 0 | (v1 - v2) * v3, v1: 0, v2: 3, v3: 0
            """)
    void mathFollowsItsPriorities(String operators, String priorities, String operands, String formula) {
        Thing[] values = numbers(operands).stream().map(Sketch::value).toArray(Thing[]::new);
        Thing math = sketch.add("AnalogMaths", 1, i1);
        set(
                math,
                "operator",
                numbers(operators),
                "opPRI",
                numbers(priorities),
                "fP1",
                values[0],
                "fP2",
                values[1],
                "fP3",
                values[2],
                "fP4",
                values[3]);
        set(sketch.add("MathDetection", 2, i1, null), "fReferencedBlockNumber", 1, "fDetectOverflow", true);

        assertThat(sketch.imported().program())
                .contains("formula: " + formula + "}", "{type: math-error, en: I1, block: B1, detect: overflow}");
    }

    private static List<Integer> numbers(String text) {
        return List.of(text.split(" ")).stream().map(Integer::valueOf).toList();
    }

    @Test
    void weeklyTimerLeavesOutWhatIsInactive() {
        List<Thing> cams = List.of(cam(0b0111110, 22 * HOUR, 6 * HOUR), cam(0b1000001, -1, HOUR), cam(0, HOUR, HOUR));
        sketch.add("Clock", 1).with("fClockParameter", new Thing("ClockParameter", "fCam", cams));

        assertThat(sketch.imported().program())
                .contains("cams: [{days: mon-fri, on: 22:00, off: 06:00}, {days: [sat, sun], off: 01:00}]");
    }

    private static Thing cam(int days, int on, int off) {
        List<Thing> modes = List.of(new Thing("Mode", "fLogoMode", 2), new Thing("Mode", "fLogoMode", days));
        return new Thing("CamParameter", "fAvailableModes", modes, "fCurrentMode", 1)
                .with("fOnTime", new Thing("ClockHours", "fTime", Math.abs(on), "fInactive", on < 0))
                .with("fOffTime", new Thing("ClockHours", "fTime", off));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | true  | 2000 | 2099 | on: 11-15, off: 03-01}
            false | false | 0    | 0    | on: 11-15, off: 03-01}
            false | true  | 2020 | 2030 | on: 2020-11-15, off: 2030-03-01, repeat: yearly}
            false | false | 2020 | 2021 | on: 2020-11-15, off: 2021-03-01, repeat: none}
            true  | false | 2000 | 2099 | on: day 15, off: day 1}
            true  | false | 2020 | 2030 | on: 2020-01-15, off: 2030-12-01, repeat: monthly}
            """)
    void yearlyTimer(boolean monthly, boolean yearly, int first, int last, String expected) {
        set(
                sketch.add("YearClock", 1),
                "fYearly",
                yearly,
                "fStartYear",
                first,
                "fEndYear",
                last,
                "fOnTime",
                new Thing("Date", "fTime", 11 * 256 + 15, "fEveryMonth", monthly),
                "fOffTime",
                new Thing("Date", "fTime", 3 * 256 + 1, "fEveryMonth", monthly));

        Imported imported = sketch.imported();

        assertThat(imported.program()).contains(expected);
        assertThat(imported.warnings()).hasSize(monthly ? 1 : 0);
    }

    @Test
    void astronomicalClockWarnsOfAnInferredDirection() {
        set(
                sketch.add("AstronomicalClock", 1),
                "sunsetOffset",
                ranged(-20),
                "fTimeZone",
                ranged(-3),
                "fLatitude",
                new Thing("Angle", "degree", 34, "minute", 36, "second", 0, "dir", 1),
                "fLongitude",
                new Thing("Angle", "degree", 58, "minute", 22, "second", 48, "dir", 0));

        Imported imported = sketch.imported();

        assertThat(imported.program()).contains("latitude: -34.6, longitude: 58.38, sunset-offset: -20m}");
        assertThat(imported.warnings()).anyMatch(warning -> warning.matches("B1: .*west or south.*"));
    }

    @Test
    void anOlderBlockWithFewerPinsGoesByTheirNames() {
        Thing trg = pin(i1).with("fConnectorName", "Trg");
        set(sketch.add("PulseRelay", 1, trg, pin(i2).with("fConnectorName", "R")), "fPreference", "SR");
        set(sketch.add("Counter", 2, null, i1, null), "fLim", 12, "fCount", 7);

        Imported imported = sketch.imported();

        assertThat(imported.program())
                .contains(
                        "{type: pulse-relay, trg: I1, r: I2, priority: s}",
                        "{type: counter, cnt: I1, on: 12, off: 12}");
        assertThat(imported.warnings()).map(warning -> warning.substring(0, 3)).containsExactly("B1:", "B2:", "B2:");
    }

    @Test
    void namesOfAnyKindSurviveAndAuthorsDoNot() {
        sketch.add("Output", 1, sketch.add("Or", 1, i1, i2, null, null).with("fUserDefinedName", "a: \"b\" #c"));
        Thing names = Thing.map("I1", "Tür auf", "I2", "tür-auf", "Q1", "Насос", "I3", "Q4", "I4", "not", "M8", "Init");
        sketch.drawing.with("fInputNamesManager", new Thing("Names", "fHashtable", names));
        sketch.wiring.with("fDrawingProperties", new Thing("Properties", "fCreator", "Ann", "fProgramName", "ann"));

        assertThat(sketch.imported().program())
                .contains("I1: {name: Tür_auf, label: Tür auf}", "Q1: Насос", "I3: {name: Q4_I3, label: Q4}")
                .contains("in: [Tür_auf, tür_auf_I2], label: \"a: \\\"b\\\" #c\"}")
                .doesNotContainIgnoringCase("ann", "Init");
    }

    @Test
    void aNetworkInputOnAnOutputsAddressReadsThatAddress() {
        Object[] address = address(3, 2);
        sketch.add("Output", 1, set(sketch.add("NetworkNode", 1), address));
        sketch.add("SOutput", 1, i1).with("fParameter", new Thing("Parameter", address));
        Thing counter = set(sketch.add("Counter", 1, null, i2, null), "fOn", value(5), "fOff", value(0));
        List<Thing> map = List.of(
                new Thing("Entry", "address", 4, "length", 4, "paramItem", item(counter, "Cnt")),
                new Thing("Entry", "address", 8, "length", 2, "paramItem", item(counter, "What")));
        sketch.wiring.with("fBlockVMMapping", new Thing("Mapping", "fMappingVector", map));

        Imported imported = sketch.imported();

        assertThat(imported.program()).contains("V3.2: NQ1", "Q1: V3.2", "VD4: B1.cnt");
        assertThat(imported.warnings()).anyMatch(warning -> warning.startsWith("B1: 'What' cannot be mapped"));
    }

    @Test
    void networkInputsTakeAnOutputsWordApart() {
        sketch.add("SAnalogOutput", 1, ai1).with("fParameter", new Thing("Parameter", address(2, 0)));
        sketch.add("Output", 1, set(sketch.add("NetworkNode", 1), address(3, 2)));
        sketch.add("Output", 2, set(sketch.add("NetworkNode", 2), address(4, 0)));

        assertThat(sketch.imported().program()).contains("VW2: NAQ1", "Q1: V3.2", "V4.0: NI2", "Q2: NI2");
    }

    @Test
    void ofTwoOutputsOnOneAddressTheLaterWins() {
        sketch.add("SOutput", 2, i2).with("fParameter", new Thing("Parameter", address(0, 0)));
        sketch.add("SOutput", 1, i1).with("fParameter", new Thing("Parameter", address(0, 0)));

        Imported imported = sketch.imported();

        assertThat(imported.program()).contains("V0.0: NQ2", "NQ1: I1");
        assertThat(imported.warnings()).singleElement().asString().startsWith("NQ2: writes V0.0 as another");
    }

    private static Object[] address(int number, int bit) {
        return new Object[] {"fVMSelected", true, "fVMAddress", number, "fBitNumber", bit};
    }

    @Test
    void aYearlyTimerWithoutDatesStaysOff() {
        Thing unset = new Thing("Date", "fTime", 0);
        set(sketch.add("YearClock", 1), "fOnTime", unset, "fOffTime", unset, "fPulse", true);

        assertThat(sketch.imported().program()).contains("{type: yearly-timer, on: 01-01, off: 01-01}");
    }

    @Test
    void whatSwitchesNothingIsLeftOutIfItsFormIsUnknown() {
        sketch.add("Output", 1, set(sketch.add("Message", 1, i1), "fMessage", 7, "fReceipt", true));
        sketch.wiring.with("fNetworkInfo", new Thing("Info", "fEthernetConnections", "?"));
        sketch.drawing.with("fFigures", List.of(new Thing("CommentTextFigure", "fWholeText", 7)));

        Imported imported = sketch.imported();

        assertThat(imported.program()).contains("B1: {type: message, en: I1, ack: true}", "Q1: B1");
        assertThat(imported.warnings()).hasSize(3).allMatch(warning -> warning.contains("in an unknown form"));
    }

    @Test
    void aProgramForADeviceOfWhichNoFileWasSeenIsWarnedOf() {
        sketch.wiring.with("fHardware", new Thing("Logo3"));

        assertThat(sketch.imported().warnings()).singleElement().asString().contains("before the 0BA5");
    }

    @Test
    void aMessageShowsItsFieldsInTheirColumns() {
        set(sketch.add("Counter", 1, null, i2, null), "fOn", value(5), "fOff", value(0));
        List<Thing> lines = List.of(
                line("{n}\u0015\n+\u0001   pcs"),
                line("\u0014\0\u0007\u0001    9\u008fC")
                        .with("fTickerFlag", true)
                        .with("fIONameInfo", Thing.map(0, cells("shut    open    "))),
                line("\u0017\0\n\0\u0016\u0004"));
        List<Thing> texts = List.of(new Thing("Text", "fShowDest", 2, "fMessageLineRTF", lines));
        set(sketch.add("Message", 2, i1), "fMessageRTFs", texts, "fPriority", 9, "fReceipt", true);
        sketch.wiring.with("fMessageGlobalInfo", new Thing("Info", "fUseNewFeature", true, "fTickerInterval", 30));

        Imported imported = sketch.imported();

        assertThat(imported.program())
                .contains("priority: 9", "ack: true", "display: external", "tick: 300ms", "\"    {date}\"")
                .contains("\"{{n}}{B1.on:6} pcs\"", "{text: \"{Q2 ? open | shut}    9°C\", ticker: true}");
        assertThat(imported.warnings())
                .allMatch(warning -> warning.startsWith("B2: "))
                .anyMatch(warning -> warning.contains("unknown kind 17"))
                .anyMatch(warning -> warning.contains("symbol 8F"));
    }

    private static Thing line(String text) {
        return new Thing("MessageLineRTF", "fColumnSum", 32, "fContents", cells(text));
    }

    private static List<Integer> cells(String text) {
        return text.chars().boxed().toList();
    }
}
