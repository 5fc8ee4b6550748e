package binnacle.instruments.panel;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Unit;
import binnacle.instruments.readings.Altitude;
import binnacle.instruments.readings.Heading;
import binnacle.instruments.readings.Selections;

/** Turns clicks into settings, in steps of the units on show. A bug that was not set starts from the present reading. */
// [impl->req~never-dark~1]
final class Knobs {
    private static final double[] TRAFFIC_RANGES = {1, 2, 6, 12, 24, 40};
    private static final double[] METRIC_TRAFFIC_RANGES = {2, 4, 10, 20, 40, 70};

    private final Frame frame;
    private final PilotSettings settings;
    private final int pageCount;
    private final Heading heading = new Heading();

    Knobs(Frame frame, int pageCount) {
        this.frame = frame;
        this.pageCount = pageCount;
        settings = frame.settings();
    }

    int page() {
        return settings.page() < pageCount ? settings.page() : 0;
    }

    void adjust(Control control, int clicks) {
        heading.read(frame);
        switch (control) {
            case BARO -> {
                Unit unit = frame.units().baro();
                double step = Unit.INHG.from(unit, unit == Unit.HPA ? 1 : 0.01);
                settings.setBaroInHg(stepped(Selections.baroInHg(frame), 0, step, clicks));
            }
            case HEADING_BUG ->
                settings.setHeadingBugDeg(stepped(Selections.headingBugDeg(frame), heading.degrees(), 1, clicks));
            case COURSE -> settings.setCourseDeg(stepped(heading.courseDeg(frame), heading.degrees(), 1, clicks));
            case ALTITUDE_BUG -> {
                Unit unit = frame.units().altitude();
                double step = Unit.FT.from(unit, unit == Unit.M ? 10 : 100);
                double present = Altitude.feet(frame, Altitude.source(frame));
                settings.setAltitudeBugFt(stepped(Selections.altitudeBugFt(frame), present, step, clicks));
            }
            case AIRSPEED_BUG -> {
                double step = Unit.KT.from(frame.units().speed(), 1);
                double present = frame.value(Quantity.INDICATED_AIRSPEED_KT);
                settings.setAirspeedBugKt(stepped(Selections.airspeedBugKt(frame), present, step, clicks));
            }
            case PAGE -> settings.setPage(Math.floorMod(page() + (long) clicks, pageCount));
            case BRIGHTNESS -> settings.setBrightness(stepped(settings.brightness(), 1, 0.05, clicks));
            case NIGHT -> settings.setNight(settings.isNight() ^ (clicks % 2 != 0));
            case RANGE -> settings.setTrafficRangeNm(rangeAfter(clicks));
            case ACKNOWLEDGE -> {}
        }
    }

    void reset(Control control) {
        switch (control) {
            case BARO -> settings.setBaroInHg(Double.NaN);
            case HEADING_BUG -> settings.setHeadingBugDeg(Double.NaN);
            case COURSE -> settings.setCourseDeg(Double.NaN);
            case ALTITUDE_BUG -> settings.setAltitudeBugFt(Double.NaN);
            case AIRSPEED_BUG -> settings.setAirspeedBugKt(Double.NaN);
            case PAGE -> settings.setPage(0);
            case BRIGHTNESS -> settings.setBrightness(1);
            case NIGHT -> settings.setNight(false);
            case RANGE -> settings.setTrafficRangeNm(Double.NaN);
            case ACKNOWLEDGE -> {}
        }
    }

    private double rangeAfter(int clicks) {
        Unit unit = frame.units().distance();
        double[] ranges = unit == Unit.KM ? METRIC_TRAFFIC_RANGES : TRAFFIC_RANGES;
        double present = unit.from(Unit.NM, settings.trafficRangeNm());
        int index = 0;
        while (index + 1 < ranges.length && present > (ranges[index] + ranges[index + 1]) / 2) {
            index++;
        }
        return Unit.NM.from(unit, ranges[Math.clamp(index + (long) clicks, 0, ranges.length - 1)]);
    }

    private static double stepped(double setting, double present, double step, int clicks) {
        double start = !Double.isNaN(setting) ? setting : !Double.isNaN(present) ? present : 0;
        return (Math.rint(start / step) + clicks) * step;
    }
}
