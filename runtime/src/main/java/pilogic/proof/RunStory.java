package pilogic.proof;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pilogic.boards.yaml.Times;
import pilogic.engine.Layout;
import pilogic.language.Language;

/** Tells a run in sentences, with its times. */
final class RunStory {
    private static final int MAX_LINES = 40;

    private RunStory() {}

    /** @param ending what is so after the last scan */
    static List<String> of(EngineRun run, String ending, Language language) {
        List<String> lines = new ArrayList<>();
        Layout layout = run.engines.get(0).layout();
        run.notes.forEach((time, note) -> {
            String at = Times.format(time);
            if (note.clock != null) {
                lines.add(language.say("At {0}, the clock reads {1}.", at, shown(note.clock, language)));
            }
            if (note.lateness != 0) {
                lines.add(language.say(
                        "At {0}, a scan comes {1} after the one before.",
                        at, Times.format(run.question.world.cycle + note.lateness)));
            }
            Stream<String> settings = note.settings.entrySet().stream()
                    .map(each -> language.say(
                            "{0} is set to {1}",
                            RunScenario.nameOf(each.getKey(), layout), layout.shown(each.getKey(), each.getValue())));
            Stream<String> changes = note.changes.entrySet().stream()
                    .map(each -> each.getValue() == 0
                            ? language.say("{0} goes off", each.getKey())
                            : language.say("{0} comes on", each.getKey()));
            Stream.of(settings, changes)
                    .map(parts -> RuleWording.joined(parts, language))
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> lines.add(language.say("At {0}, {1}.", at, text)));
            if (note.isPowerCutAfter) {
                lines.add(language.say(
                        "At {0}, the power is cut for {1}.",
                        at, Times.format(Surroundings.CYCLES_OF_A_BREAK * run.question.world.cycle)));
            }
        });
        lines.add(language.say("At {0}, {1}.", Times.format(run.notes.lastKey()), ending));
        if (lines.size() > MAX_LINES) {
            List<String> middle = lines.subList(MAX_LINES / 2, lines.size() - MAX_LINES / 2 + 1);
            middle.clear();
            middle.add("…");
        }
        return lines;
    }

    private static String shown(LocalDateTime time, Language language) {
        return time.format(DateTimeFormatter.ofPattern(
                time.withNano(0).equals(time) ? "EEEE yyyy-MM-dd HH:mm:ss" : "EEEE yyyy-MM-dd HH:mm:ss.SSS",
                Locale.forLanguageTag(language.code())));
    }
}
