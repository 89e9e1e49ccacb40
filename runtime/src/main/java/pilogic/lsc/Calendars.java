package pilogic.lsc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import pilogic.boards.yaml.Scalars;
import pilogic.boards.yaml.Times;

/** The parameters of weekly timers, yearly timers and astronomical clocks. */
final class Calendars {
    private static final List<String> DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2099;
    private static final int DEGREE_DECIMALS = 4;

    /** The days have Sunday in bit 0. The times are minutes since midnight. */
    record Cam(long days, OptionalLong on, OptionalLong off) {}

    record Angle(long degrees, long minutes, long seconds, boolean isNegative) {
        String decimal() {
            long count = Math.round((degrees + minutes / 60.0 + seconds / 3600.0) * Math.pow(10, DEGREE_DECIMALS));
            return Scalars.format(isNegative ? -count : count, DEGREE_DECIMALS);
        }
    }

    /** The offsets are minutes, and the zone is hours from UTC. */
    record Place(Angle latitude, Angle longitude, long sunriseOffset, long sunsetOffset, long zone) {}

    private Calendars() {}

    static void weekly(SchematicPart part, List<Cam> cams, boolean pulse) {
        List<Object> written = new ArrayList<>();
        for (Cam cam : cams) {
            List<String> days = IntStream.range(0, DAYS.size())
                    .filter(day -> (cam.days() >> ((day + 1) % DAYS.size()) & 1) == 1)
                    .mapToObj(DAYS::get)
                    .toList();
            Map<String, Object> keys = new LinkedHashMap<>(Map.of("days", shortest(days)));
            cam.on().ifPresent(time -> keys.put("on", clock(time)));
            cam.off().ifPresent(time -> keys.put("off", clock(time)));
            if (!days.isEmpty() && keys.size() > 1) {
                written.add(keys);
            }
        }
        part.set("cams", written);
        part.setIf(pulse, "pulse");
    }

    private static Object shortest(List<String> days) {
        if (days.size() == DAYS.size()) {
            return "daily";
        } else if (days.size() < 3) {
            return days;
        }
        String first = days.get(0);
        String last = days.get(days.size() - 1);
        return DAYS.indexOf(last) - DAYS.indexOf(first) == days.size() - 1 ? first + "-" + last : days;
    }

    private static String clock(long minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    /** Years came with the 0BA6; before it, a span comes back for ever. */
    static void yearly(SchematicPart part, SavedObject parameter, boolean hasYears, Warnings warnings) {
        SavedObject on = parameter.child("fOnTime");
        SavedObject off = parameter.child("fOffTime");
        boolean monthly = on.flag("fEveryMonth") || off.flag("fEveryMonth");
        long first = parameter.number("fStartYear");
        long last = parameter.number("fEndYear");
        boolean repeats = monthly || parameter.flag("fYearly");
        boolean forEver = !hasYears || first == 0 || (repeats && first <= FIRST_YEAR && last >= LAST_YEAR);
        if (on.required("fTime") == 0 && off.required("fTime") == 0) {
            warnings.add(part, "has no dates, and is taken never to switch on");
            part.set("on", "01-01");
            part.set("off", "01-01");
            return;
        }
        if (monthly) {
            warnings.add(part, "taken to repeat every month; check on and off");
        }
        if (forEver) {
            part.set("on", monthly ? "day " + on.required("fTime") % 256 : monthAndDay(on, 0));
            part.set("off", monthly ? "day " + off.required("fTime") % 256 : monthAndDay(off, 0));
        } else {
            part.set("on", first + "-" + monthAndDay(on, monthly ? 1 : 0));
            part.set("off", last + "-" + monthAndDay(off, monthly ? 12 : 0));
            part.set("repeat", monthly ? "monthly" : repeats ? "yearly" : "none");
        }
        part.setIf(parameter.flag("fPulse"), "pulse");
    }

    /** A month above 0 replaces the stored one. */
    private static String monthAndDay(SavedObject date, long month) {
        long packed = date.required("fTime");
        return String.format(Locale.ROOT, "%02d-%02d", month > 0 ? month : packed / 256, packed % 256);
    }

    static void astronomical(SchematicPart part, Place place, Warnings warnings) {
        part.set("latitude", place.latitude().decimal());
        part.set("longitude", place.longitude().decimal());
        if (place.sunriseOffset() != 0) {
            part.set("sunrise-offset", Times.format(place.sunriseOffset() * Times.MINUTE));
        }
        if (place.sunsetOffset() != 0) {
            part.set("sunset-offset", Times.format(place.sunsetOffset() * Times.MINUTE));
        }
        warnings.add(
                part,
                String.format(
                        Locale.ROOT,
                        "its time zone, UTC%+d, is left out: sunrise and sunset follow from the place alone",
                        place.zone()));
    }
}
