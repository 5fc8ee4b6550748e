package binnacle.instruments.readings;

import binnacle.flightdata.Atmosphere;
import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;

/** The baro setting and the bugs in force: the pilot's, or else the source's. A bug that neither has set is NaN. */
public final class Selections {
    private Selections() {}

    public static double baroInHg(Frame frame) {
        double setting = chosen(frame, frame.settings().baroInHg(), Quantity.BARO_SETTING_INHG);
        return Double.isNaN(setting) ? Atmosphere.STANDARD_INHG : setting;
    }

    public static double headingBugDeg(Frame frame) {
        return chosen(frame, frame.settings().headingBugDeg(), Quantity.HEADING_BUG_DEG);
    }

    public static double altitudeBugFt(Frame frame) {
        return chosen(frame, frame.settings().altitudeBugFt(), Quantity.ALTITUDE_BUG_FT);
    }

    public static double airspeedBugKt(Frame frame) {
        return chosen(frame, frame.settings().airspeedBugKt(), Quantity.AIRSPEED_BUG_KT);
    }

    private static double chosen(Frame frame, double pilots, Quantity sources) {
        return Double.isNaN(pilots) ? frame.value(sources) : pilots;
    }
}
