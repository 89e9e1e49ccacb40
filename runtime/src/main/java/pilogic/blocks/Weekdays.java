package pilogic.blocks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pilogic.boards.yaml.BadInputException;

/** Reads days of the week in any one of the manuals' languages. A bit stands for each day, Monday lowest. */
final class Weekdays {
    private static final long DAILY = 127;
    private static final Set<String> EVERY_DAY =
            Set.of("daily", "taglich", "taeglich", "diario", "diariamente", "quotidien", "giornaliero");

    /** A letter or a dash for each day, as a module and a printout show them. */
    private static final Pattern ROW = Pattern.compile("[m-][t-][w-][t-][f-][s-][s-]|[m-][d-][m-][d-][f-][s-][s-]"
            + "|[l-][m-][mx-][jg-][v-][s-][d-]|[s-][t-][q-][q-][s-][s-][d-]");

    private static final List<List<String>> LANGUAGES = List.of(
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"),
            List.of("montag", "dienstag", "mittwoch", "donnerstag", "freitag", "samstag", "sonntag"),
            List.of("lunes", "martes", "miercoles", "jueves", "viernes", "sabado", "domingo"),
            List.of("lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"),
            List.of("lunedi", "martedi", "mercoledi", "giovedi", "venerdi", "sabato", "domenica"),
            List.of("segunda", "terca", "quarta", "quinta", "sexta", "sabado", "domingo"));

    private Weekdays() {}

    /** All the days must be of one language, which is what tells Donnerstag from domingo in "Mo, Do". */
    static long parse(String text) {
        long mask = 0;
        List<String> ranges = new ArrayList<>();
        for (String piece : plain(text).split(",", -1)) {
            if (ROW.matcher(piece.strip()).matches()) {
                mask |= IntStream.range(0, 7)
                        .map(day -> piece.strip().charAt(day) == '-' ? 0 : 1 << day)
                        .sum();
            } else if (!piece.isBlank() || ranges.isEmpty()) {
                ranges.addAll(
                        List.of(piece.strip().replaceAll("\\s*+-\\s*+", "-").split("\\s+", -1)));
            }
        }
        mask |= ranges.removeIf(EVERY_DAY::contains) ? DAILY : 0;
        Set<Long> readings = new HashSet<>();
        LANGUAGES.forEach(names -> read(ranges, names).ifPresent(readings::add));
        if (readings.size() != 1) {
            throw refusal(text, ranges, readings.isEmpty());
        }
        return mask | readings.iterator().next();
    }

    private static String plain(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT).replace('\u2013', '-');
        return lower.matches("[-a-z, ]*") && !lower.contains("feira")
                ? lower
                : Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}|[- ]feira|(?<=\\p{L})\\.", "");
    }

    private static OptionalLong read(List<String> ranges, List<String> names) {
        long mask = 0;
        for (String range : ranges) {
            int dash = range.indexOf('-');
            int day = dayOf(dash < 0 ? range : range.substring(0, dash), names);
            int last = dash < 0 ? day : dayOf(range.substring(dash + 1), names);
            if (day < 0 || last < 0) {
                return OptionalLong.empty();
            }
            for (mask |= 1L << last; day != last; day = (day + 1) % 7) {
                mask |= 1L << day;
            }
        }
        return OptionalLong.of(mask);
    }

    /** -1 unless just one day begins with these two or more letters. */
    private static int dayOf(String start, List<String> names) {
        int[] days = IntStream.range(0, 7)
                .filter(day -> start.length() >= 2 && names.get(day).startsWith(start))
                .toArray();
        return days.length == 1 ? days[0] : -1;
    }

    private static BadInputException refusal(String text, List<String> ranges, boolean hasNoReading) {
        if (!hasNoReading) {
            return new BadInputException(
                    "'" + text.strip() + "' means different days in different languages", "write the days out");
        }
        String message = ranges.stream()
                .flatMap(range -> Stream.of(range.split("-", 2)))
                .filter(name -> LANGUAGES.stream().allMatch(names -> dayOf(name, names) < 0))
                .findFirst()
                .map(name -> "'" + name + "' is not a day")
                .orElse("'" + text.strip() + "' mixes the days of several languages");
        return new BadInputException(message, "write [mon, fri], mon-fri, daily or MTWTF--");
    }
}
