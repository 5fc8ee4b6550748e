package binnacle.flightdata;

/** The standard atmosphere, as an altimeter uses it. */
public final class Atmosphere {
    public static final double STANDARD_INHG = 29.92126;
    public static final double HPA_PER_INHG = 33.863886;

    private static final double SCALE_FEET = 145_366.45;
    private static final double EXPONENT = 0.190284;

    private Atmosphere() {}

    /** What an altimeter with this setting reads at a pressure altitude. */
    public static double indicatedAltitudeFeet(double pressureAltitudeFeet, double settingInHg) {
        return pressureAltitudeFeet - pressureAltitudeFeet(settingInHg);
    }

    /** The height in the standard atmosphere that has this pressure. */
    public static double pressureAltitudeFeet(double pressureInHg) {
        return SCALE_FEET * (1 - power(pressureInHg / STANDARD_INHG));
    }

    /** StrictMath.pow allocates; log and exp do not. */
    private static double power(double ratio) {
        return StrictMath.exp(EXPONENT * StrictMath.log(ratio));
    }
}
