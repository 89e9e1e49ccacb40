package pilogic.blocks.clocks;

import pilogic.blocks.Block;
import pilogic.boards.yaml.Times;

/**
 * Sunrise and sunset of one day at one place, from the equations of NOAA's solar calculator. Unlike the libraries for
 * this, it allocates nothing, so it can run inside a scan.
 */
final class SolarDay {
    /** Refraction and the sun's radius put its centre this far from the zenith when it rises. */
    private static final double HORIZON = Math.toRadians(90.833);

    private static final double J2000_MILLIS = 946_728_000_000.0;
    private static final double MILLIS_PER_RADIAN = Times.DAY / (2 * Math.PI);

    private long meanNoon = Long.MIN_VALUE;
    private double latitude;
    private double declination;
    private double equationOfTime;
    private double cosHourAngleAtNoon;
    private long sunrise;
    private long sunset;

    /** Moves to the day whose mean solar noon is at this wall time. Costs nothing if it is there already. */
    void moveTo(long noon, double latitudeRadians) {
        if (noon == meanNoon && latitudeRadians == latitude) {
            return;
        }
        meanNoon = noon;
        latitude = latitudeRadians;
        locateSun(noon);
        cosHourAngleAtNoon = cosHourAngle();
        sunrise = crossing(-1);
        sunset = crossing(1);
    }

    boolean isLight(long now, long sunriseOffset, long sunsetOffset) {
        if (cosHourAngleAtNoon <= -1) {
            return Math.abs(now - meanNoon) <= Times.DAY / 2;
        }
        return cosHourAngleAtNoon < 1 && sunrise + sunriseOffset <= now && now < sunset + sunsetOffset;
    }

    /** When the sun crosses the horizon before (-1) or after (1) noon. The sun moves meanwhile, so look again. */
    private long crossing(int side) {
        long time = meanNoon;
        for (int pass = 0; pass < 3; pass++) {
            locateSun(time);
            double hourAngle = StrictMath.acos(Math.max(-1, Math.min(1, cosHourAngle())));
            time = meanNoon + Math.round((side * hourAngle - equationOfTime) * MILLIS_PER_RADIAN);
        }
        return time;
    }

    private double cosHourAngle() {
        return (Math.cos(HORIZON) - Math.sin(latitude) * Math.sin(declination))
                / (Math.cos(latitude) * Math.cos(declination));
    }

    private void locateSun(long time) {
        double centuries = ((double) time - J2000_MILLIS) / (36_525.0 * Times.DAY);
        double meanLongitude = Math.toRadians(280.46646 + 36_000.76983 * centuries);
        double anomaly = Math.toRadians(357.52911 + 35_999.05029 * centuries);
        double eccentricity = 0.016708634 - 0.000042037 * centuries;
        double centre = (1.914602 - 0.004817 * centuries) * Math.sin(anomaly) + 0.019993 * Math.sin(2 * anomaly);
        double node = Math.toRadians(125.04 - 1934.136 * centuries);
        double longitude = meanLongitude + Math.toRadians(centre - 0.00569 - 0.00478 * Math.sin(node));
        double tilt = Math.toRadians(23.439291 - 0.0130042 * centuries + 0.00256 * Math.cos(node));
        double y = Math.tan(tilt / 2) * Math.tan(tilt / 2);
        declination = StrictMath.asin(Math.sin(tilt) * Math.sin(longitude));
        equationOfTime = y * Math.sin(2 * meanLongitude)
                - 2 * eccentricity * Math.sin(anomaly) * (1 - 2 * y * Math.cos(2 * meanLongitude))
                - 0.5 * y * y * Math.sin(4 * meanLongitude)
                - 1.25 * eccentricity * eccentricity * Math.sin(2 * anomaly);
    }

    /** The time until {@link #isLight} may change, or another day becomes today. */
    long quietFor(long now, long sunriseOffset, long sunsetOffset) {
        long end = meanNoon + Times.DAY / 2;
        return Math.min(
                Math.min(until(sunrise + sunriseOffset, now), until(sunset + sunsetOffset, now)),
                Math.min(until(end, now), until(end + 1, now)));
    }

    private static long until(long time, long now) {
        return time > now ? time - now : Block.FOREVER;
    }
}
