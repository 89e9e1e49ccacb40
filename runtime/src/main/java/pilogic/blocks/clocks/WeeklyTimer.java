package pilogic.blocks.clocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cam;
import pilogic.blocks.Cell;
import pilogic.blocks.Dates;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Logic;
import pilogic.blocks.LogicTerm;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class WeeklyTimer extends CalendarBlock {
    static final BlockType TYPE = describe(new Description(Family.CLOCKS, "weekly-timer", "Weekly timer")
                    .parameter("cams", Kind.structure(Kind.Form.CAMS), """
                            A list of `{days, on, off}`; either time may be left out. Days are `[mon, fri]`, \
                            `mon-fri`, `daily` or `MTWTF--`. While running, they are `days1`, `on1`, `off1` and so on"""))
            .behaviour("""
                    Each cam switches on and off at its times on each of its days, and Q is what the latest switching
                    left. In a tie the later cam wins, ◆ and within a cam off wins. `24:00` is the end of its day, just
                    before the next day's `00:00`. A cam for `mon-fri` from 22:00 to 06:00 stays on all weekend, since
                    nothing switches it off on Saturday.""")
            .takes(20, 0)
            .example(
                    7 * Times.DAY, "cams: [{days: mon-fri, on: 06:00, off: 18:00}, {days: sat, on: 09:00, off: 12:00}]")
            .build(WeeklyTimer::new);

    private static final long LONG_AGO = Long.MIN_VALUE;

    private record LiveCam(Cell days, Cell on, Cell off) {}

    private final LiveCam[] cams;

    private WeeklyTimer(Wiring wiring) {
        super(wiring);
        List<Cam> given = wiring.cams();
        cams = new LiveCam[given.size()];
        Arrays.setAll(
                cams,
                i -> new LiveCam(
                        wiring.addParameter(
                                "days" + (i + 1), Kind.DAYS, given.get(i).days()),
                        wiring.addParameter(
                                "on" + (i + 1), Kind.TIME_OF_DAY, given.get(i).on()),
                        wiring.addParameter(
                                "off" + (i + 1), Kind.TIME_OF_DAY, given.get(i).off())));
    }

    @Override
    boolean isOnAt(long second) {
        long latest = LONG_AGO;
        boolean isOn = false;
        for (LiveCam cam : cams) {
            long on = lastSwitching(cam.days, cam.on, second);
            long off = lastSwitching(cam.days, cam.off, second);
            if (Math.max(on, off) >= latest) {
                latest = Math.max(on, off);
                isOn = on > off;
            }
        }
        return isOn;
    }

    @Override
    boolean switchesOn(long after, long upTo) {
        for (LiveCam cam : cams) {
            if (lastSwitching(cam.days, cam.on, upTo) > 2 * after) {
                return true;
            }
        }
        return false;
    }

    @Override
    long nextTimeOfDay(long after) {
        long next = Dates.SECONDS_PER_DAY;
        for (LiveCam cam : cams) {
            next = cam.on.get() > after ? Math.min(next, cam.on.get()) : next;
            next = cam.off.get() > after ? Math.min(next, cam.off.get()) : next;
        }
        return next;
    }

    /** When the time last came on one of the days. In half seconds, so that 24:00 can rank before 00:00. */
    private static long lastSwitching(Cell days, Cell time, long now) {
        if (time.get() == Cam.NEVER || days.get() == 0) {
            return LONG_AGO;
        }
        long day = Math.floorDiv(now - time.get(), Dates.SECONDS_PER_DAY);
        while ((days.get() >> Dates.weekdayOf(day) & 1) == 0) {
            day--;
        }
        return 2 * (day * Dates.SECONDS_PER_DAY + time.get()) - (time.get() == Dates.SECONDS_PER_DAY ? 1 : 0);
    }

    @Override
    public void express(Logic logic) {
        // Between these seconds of the week, nothing changes.
        Set<Long> switchings = new TreeSet<>(List.of(0L));
        long week = 7L * Dates.SECONDS_PER_DAY;
        for (LiveCam cam : cams) {
            if (!logic.get(cam.days).isNumber()
                    || !logic.get(cam.on).isNumber()
                    || !logic.get(cam.off).isNumber()) {
                logic.anything();
                return;
            }
            for (long day = 0; day < 7; day++) {
                for (Cell time : List.of(cam.on, cam.off)) {
                    if ((cam.days.get() >> day & 1) == 1 && time.get() != Cam.NEVER) {
                        switchings.add((day * Dates.SECONDS_PER_DAY + time.get()) % week);
                    }
                }
            }
        }
        long monday = 4L * Dates.SECONDS_PER_DAY;
        LogicTerm isOn = LogicTerm.FALSE;
        LogicTerm switchesOn = LogicTerm.FALSE;
        boolean wasOn = false;
        List<Long> changes = new ArrayList<>();
        List<Long> pulses = new ArrayList<>();
        for (long second : switchings) {
            if (isOnAt(monday + second) != wasOn) {
                wasOn = !wasOn;
                isOn = logic.timeOfWeek()
                        .atLeast(LogicTerm.of(second * 1000))
                        .choose(LogicTerm.of(wasOn ? 1 : 0), isOn);
            }
            if (isOnAt(monday + second) != isOnAt(monday + second - 1)) {
                changes.add(second * 1000);
            }
            if (switchesOn(monday + second - 1, monday + second)) {
                pulses.add(second * 1000);
                switchesOn = switchesOn.or(logic.passed(second * 1000));
            }
        }
        logic.noteSwitchings(isOn, changes);
        logic.noteSwitchings(switchesOn, pulses);
        express(logic, isOn, switchesOn);
    }
}
