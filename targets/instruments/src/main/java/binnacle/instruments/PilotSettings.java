package binnacle.instruments;

import binnacle.instruments.canvas.Angles;

/**
 * What the pilot has set. A baro setting, bug or course of NaN follows the source. Setters bring any value into range.
 * Use it from the thread that draws.
 */
public final class PilotSettings {
    private static final double DEFAULT_TRAFFIC_RANGE_NM = 6;

    private double baroInHg = Double.NaN;
    private double headingBugDeg = Double.NaN;
    private double altitudeBugFt = Double.NaN;
    private double airspeedBugKt = Double.NaN;
    private double courseDeg = Double.NaN;
    private double trafficRangeNm = DEFAULT_TRAFFIC_RANGE_NM;
    private double brightness = 1;
    private int page;
    private boolean night;
    private long revision;

    /** Follows the source, on the first page, by day at full brightness. */
    public PilotSettings() {}

    /** Rises whenever a setter is called, to tell when the settings need saving. */
    public long revision() {
        return revision;
    }

    public double baroInHg() {
        return baroInHg;
    }

    public PilotSettings setBaroInHg(double inHg) {
        baroInHg = Math.clamp(inHg, 27.5, 31.5);
        return changed();
    }

    public double headingBugDeg() {
        return headingBugDeg;
    }

    public PilotSettings setHeadingBugDeg(double degrees) {
        headingBugDeg = Angles.bearing(degrees);
        return changed();
    }

    public double altitudeBugFt() {
        return altitudeBugFt;
    }

    public PilotSettings setAltitudeBugFt(double feet) {
        altitudeBugFt = Math.clamp(feet, -2000, 99_900);
        return changed();
    }

    public double airspeedBugKt() {
        return airspeedBugKt;
    }

    public PilotSettings setAirspeedBugKt(double knots) {
        airspeedBugKt = Math.clamp(knots, 0, 999);
        return changed();
    }

    public double courseDeg() {
        return courseDeg;
    }

    public PilotSettings setCourseDeg(double degrees) {
        courseDeg = Angles.bearing(degrees);
        return changed();
    }

    public double trafficRangeNm() {
        return trafficRangeNm;
    }

    /** NaN restores the default. */
    public PilotSettings setTrafficRangeNm(double miles) {
        trafficRangeNm = Double.isNaN(miles) ? DEFAULT_TRAFFIC_RANGE_NM : Math.clamp(miles, 1, 40);
        return changed();
    }

    /** From 0.1 to 1: a display is never dimmed to black. */
    public double brightness() {
        return brightness;
    }

    /** NaN restores full brightness. */
    public PilotSettings setBrightness(double share) {
        brightness = Double.isNaN(share) ? 1 : Math.clamp(share, 0.1, 1);
        return changed();
    }

    /** Counted from 0. A panel with fewer pages shows its first. */
    public int page() {
        return page;
    }

    public PilotSettings setPage(int index) {
        page = Math.max(0, index);
        return changed();
    }

    public boolean isNight() {
        return night;
    }

    public PilotSettings setNight(boolean night) {
        this.night = night;
        return changed();
    }

    private PilotSettings changed() {
        revision++;
        return this;
    }
}
