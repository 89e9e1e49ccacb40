package pilogic.blocks.clocks;

import pilogic.blocks.Block;
import pilogic.blocks.BlockType;
import pilogic.blocks.BlockType.Family;
import pilogic.blocks.Cell;
import pilogic.blocks.Description;
import pilogic.blocks.Kind;
import pilogic.blocks.Wiring;
import pilogic.boards.yaml.Times;

final class AstronomicalClock extends Block {
    private static final Kind OFFSET = Kind.time(-12 * Times.HOUR, 12 * Times.HOUR);
    private static final long MICRO = 1_000_000;

    static final BlockType TYPE = new Description(Family.CLOCKS, "astronomical-clock", "Astronomical clock")
            .behaviour("""
                    Q is 1 from sunrise to sunset, by NOAA's method. It is 1 throughout a polar day and 0 throughout a
                    polar night, whatever the offsets.""")
            .parameter("latitude", Kind.decimal(6, -90 * MICRO, 90 * MICRO), "Degrees, north positive")
            .parameter("longitude", Kind.decimal(6, -180 * MICRO, 180 * MICRO), "Degrees, east positive")
            .parameter("sunrise-offset", OFFSET, 0, "Moves the switching on; negative is earlier")
            .parameter("sunset-offset", OFFSET, 0, "Moves the switching off; negative is earlier")
            .since(7)
            .example(2 * Times.DAY, "latitude: 52.52, longitude: 13.4")
            .build(AstronomicalClock::new);

    private final Cell wallTime;
    private final Cell latitude;
    private final Cell longitude;
    private final Cell sunriseOffset;
    private final Cell sunsetOffset;
    private final Cell q;

    /** Yesterday, today and tomorrow: an offset can carry a day's light past midnight. */
    private final SolarDay[] days = {new SolarDay(), new SolarDay(), new SolarDay()};

    private AstronomicalClock(Wiring wiring) {
        wallTime = wiring.wallTime();
        latitude = wiring.parameter("latitude");
        longitude = wiring.parameter("longitude");
        sunriseOffset = wiring.parameter("sunrise-offset");
        sunsetOffset = wiring.parameter("sunset-offset");
        q = wiring.value("q");
    }

    @Override
    public void evaluate(long elapsed) {
        long now = wallTime.get();
        long aheadOfGreenwich = longitude.get() * Times.DAY / (360 * MICRO);
        long noon = now - Math.floorMod(now + aheadOfGreenwich, Times.DAY) + Times.DAY / 2;
        boolean isLight = false;
        for (int i = 0; i < days.length; i++) {
            days[i].moveTo(noon + (i - 1) * Times.DAY, Math.toRadians((double) latitude.get() / MICRO));
            isLight |= days[i].isLight(now, sunriseOffset.get(), sunsetOffset.get());
        }
        q.set(isLight);
    }

    @Override
    public long quietFor() {
        long now = wallTime.get();
        long quiet = FOREVER;
        for (SolarDay day : days) {
            quiet = Math.min(quiet, day.quietFor(now, sunriseOffset.get(), sunsetOffset.get()));
        }
        return quiet;
    }
}
