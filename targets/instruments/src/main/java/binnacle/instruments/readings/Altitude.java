package binnacle.instruments.readings;

import binnacle.flightdata.Atmosphere;
import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Text;

/** What an altimeter shows, from whichever altitude the source has. */
// [impl->req~stand-ins~1]
public final class Altitude {
    private Altitude() {}

    public static Quantity source(Frame frame) {
        boolean pilotHasSetBaro = !Double.isNaN(frame.settings().baroInHg());
        Quantity first = pilotHasSetBaro ? Quantity.PRESSURE_ALTITUDE_FT : Quantity.INDICATED_ALTITUDE_FT;
        Quantity second = pilotHasSetBaro ? Quantity.INDICATED_ALTITUDE_FT : Quantity.PRESSURE_ALTITUDE_FT;
        Quantity barometric = frame.state().isUsable(second) && !frame.state().isUsable(first)
                ? second
                : Sources.orStandIn(frame, first, second);
        return Sources.orStandIn(frame, barometric, Quantity.GPS_ALTITUDE_FT);
    }

    public static double feet(Frame frame, Quantity source) {
        double feet = frame.value(source);
        double setting = baroInHg(frame, source);
        if (Double.isNaN(setting)) {
            return feet;
        }
        if (source == Quantity.INDICATED_ALTITUDE_FT) {
            feet += Atmosphere.pressureAltitudeFeet(frame.value(Quantity.BARO_SETTING_INHG));
        }
        return Atmosphere.indicatedAltitudeFeet(feet, setting);
    }

    /** The setting that the reading stands on; NaN if it stands on none, or on one that the source keeps to itself. */
    public static double baroInHg(Frame frame, Quantity source) {
        boolean known = source == Quantity.PRESSURE_ALTITUDE_FT
                || (source == Quantity.INDICATED_ALTITUDE_FT && frame.state().isUsable(Quantity.BARO_SETTING_INHG));
        return known ? Selections.baroInHg(frame) : Double.NaN;
    }

    public static boolean isBarometric(Quantity source) {
        return source == Quantity.PRESSURE_ALTITUDE_FT || source == Quantity.INDICATED_ALTITUDE_FT;
    }

    /** What the altitude is measured from. */
    public static String name(Quantity source) {
        if (source == Quantity.HEIGHT_ABOVE_HOME_FT) {
            return "HOME";
        }
        return source == Quantity.HEIGHT_ABOVE_GROUND_FT ? "AGL" : isBarometric(source) ? "ALT" : "GPS";
    }

    /** Amber when the source's setting has been lost, and the standard one has taken its place unasked. */
    public static int baroColor(Frame frame) {
        boolean lost = Double.isNaN(frame.settings().baroInHg())
                && !frame.state().isUsable(Quantity.BARO_SETTING_INHG)
                && Sources.hasBeenHeard(frame, Quantity.BARO_SETTING_INHG);
        return lost ? frame.palette().amber : frame.palette().cyan;
    }

    public static Text addBaro(Frame frame, Quantity source, Text text) {
        Unit unit = frame.units().baro();
        return text.number(unit.from(Unit.INHG, baroInHg(frame, source)), unit == Unit.HPA ? 0 : 2);
    }
}
