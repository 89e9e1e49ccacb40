package pilogic.schema;

import static pilogic.schema.Schema.among;
import static pilogic.schema.Schema.anyOf;
import static pilogic.schema.Schema.listOf;
import static pilogic.schema.Schema.mapOf;
import static pilogic.schema.Schema.oneOrListOf;
import static pilogic.schema.Schema.record;
import static pilogic.schema.Schema.ref;
import static pilogic.schema.Schema.text;
import static pilogic.schema.Schema.type;

import java.util.Arrays;
import java.util.List;
import pilogic.panel.Key;

/** The keys of a scenario and of its steps. */
final class ScenarioSchema {
    private ScenarioSchema() {}

    static Schema root() {
        Schema inner = step().key("steps", listOf(type("object")), "Steps to repeat with it");
        return record().key("format", among(List.of(1)), "The version of the file format")
                .key("name", text(), "What the scenario shows")
                .key("description", text(), "Free text")
                .key("program", anyOf(type("string"), ref("program")), "A path from this file, or the program itself")
                .key("board", type("string"), "A profile or a board file, whose rules then apply")
                .key("plant", anyOf(type("string"), type("object")), "A shipped plant, a path, or the plant itself")
                .key("allow-harm", oneOrListOf(text()), "The plant's harms that are no failure")
                .key("tolerance", ref("time"), "How early or late whatever is expected may come")
                .key("cycle", ref("time"), "The scan period, in place of the program's")
                .key("clock", type("string"), "Local time of the first scan; 2027-01-04T00:00:00 unless given")
                .key("zone", type("string"), "The time zone; the program's unless given, else UTC")
                .key("seed", type("integer"), "Fixes the random generators' delays")
                .key("never", oneOrListOf(values()), "Combinations that no scan may show, as in [{Q1: 1, Q2: 1}]")
                .key(
                        "steps",
                        listOf(step().key("steps", listOf(inner), "Steps to repeat with it"))
                                .with("minItems", 1),
                        "What happens, in the order of time")
                .require("program")
                .require("steps");
    }

    private static Schema step() {
        Schema key = type("string")
                .with("examples", Arrays.stream(Key.values()).map(Key::name).toList());
        Schema date = type("string").with("pattern", "^ *(\\d{4}-|\\d?\\d:\\d\\d)");
        Schema expected = values().key("display", oneOrListOf(text()), "Text that the display must show");
        return record().key(
                        "at",
                        anyOf(ref("time"), date),
                        "The time since the first scan, a local date and time, or a time of day")
                .key("after", ref("time"), "The time since the step before")
                .key("set", mapOf(text()), "Inputs and parameters to set before the scan; they stay so")
                .key("key", oneOrListOf(key), "Keys to press before the scan")
                .key("mode", among(List.of("RUN", "STOP", "run", "stop")), "Starts or stops the program")
                .key("clock", type("string"), "Sets the clock to this local time")
                .key("fault", oneOrListOf(type("string")), "The terminals that are failing from now on")
                .key("force", mapOf(text()), "Connectors to hold at a value")
                .key("release", oneOrListOf(type("string")), "Connectors to be forced no more")
                .key("wait", expected, "What this step and later ones wait for")
                .key("within", ref("time"), "By when what is expected or awaited must have come true")
                .key("repeat", text(), "A number of times, a period such as 10m, or daily")
                .key("times", type("integer").with("minimum", 1), "How often a daily or periodic step happens")
                .key("days", text(), "The days on which a daily step happens, as in mon-fri")
                .key("reset-totals", text(), "Starts and on-times count anew after this step")
                .key("expect", expected, "What must be so after the scan; a pair is a range")
                .key("for", ref("time"), "For how long the expectation must hold in every scan")
                .key("power-cut", ref("time"), "For how long the power fails after the scan")
                .key("comment", text(), "Free text");
    }

    private static Schema values() {
        return mapOf(anyOf(text(), listOf(text()).with("minItems", 2).with("maxItems", 2)));
    }
}
