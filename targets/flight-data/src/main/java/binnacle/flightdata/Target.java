package binnacle.flightdata;

/** One other aircraft, as last reported. A number that it does not report is NaN. */
public final class Target {
    private static final int CALL_SIGN_LENGTH = 8;

    private int id;
    private double latitudeDeg;
    private double longitudeDeg;
    private double pressureAltitudeFt;
    private double groundSpeedKt;
    private double trackTrueDeg;
    private double verticalSpeedFpm;
    private double ageSeconds;
    private boolean alert;
    private boolean airborne;
    private final char[] callSign = new char[CALL_SIGN_LENGTH];
    private int callSignLength;

    Target() {}

    /** The address type in the top byte and the 24-bit address below it. */
    public int id() {
        return id;
    }

    public double latitudeDeg() {
        return latitudeDeg;
    }

    public double longitudeDeg() {
        return longitudeDeg;
    }

    /** Compare it only with {@link Quantity#PRESSURE_ALTITUDE_FT}, as {@link #feetAbove} does. */
    public double pressureAltitudeFt() {
        return pressureAltitudeFt;
    }

    /** The height over our own aircraft, pressure against pressure; NaN unless both are known. */
    public double feetAbove(FlightState own) {
        return pressureAltitudeFt - own.value(Quantity.PRESSURE_ALTITUDE_FT);
    }

    public double groundSpeedKt() {
        return groundSpeedKt;
    }

    public double trackTrueDeg() {
        return trackTrueDeg;
    }

    public double verticalSpeedFpm() {
        return verticalSpeedFpm;
    }

    /** The time since its last report. A target is dropped after 20 s of silence. */
    public double ageSeconds() {
        return ageSeconds;
    }

    /** Whether the receiver has raised a traffic alert for it. */
    public boolean isAlert() {
        return alert;
    }

    public boolean isAirborne() {
        return airborne;
    }

    /** From 0 to 8. */
    public int callSignLength() {
        return callSignLength;
    }

    /** A capital or a digit. */
    public char callSignCharAt(int index) {
        return callSign[index];
    }

    public Target setPressureAltitudeFt(double feet) {
        pressureAltitudeFt = feet;
        return this;
    }

    public Target setVelocity(double groundSpeedKt, double trackTrueDeg, double verticalSpeedFpm) {
        this.groundSpeedKt = groundSpeedKt;
        this.trackTrueDeg = trackTrueDeg;
        this.verticalSpeedFpm = verticalSpeedFpm;
        return this;
    }

    public Target setAgeSeconds(double seconds) {
        ageSeconds = seconds;
        return this;
    }

    public Target setAlert(boolean alert) {
        this.alert = alert;
        return this;
    }

    public Target setAirborne(boolean airborne) {
        this.airborne = airborne;
        return this;
    }

    /** Keeps the first eight letters and digits. */
    public Target setCallSign(CharSequence text) {
        callSignLength = 0;
        for (int i = 0; i < text.length(); i++) {
            appendToCallSign(text.charAt(i));
        }
        return this;
    }

    /** As {@link #setCallSign(CharSequence)}, from eight ASCII bytes with the first on top. */
    public Target setCallSign(long ascii) {
        callSignLength = 0;
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            appendToCallSign((int) (ascii >>> shift) & 0xFF);
        }
        return this;
    }

    private void appendToCallSign(int character) {
        int capital = character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
        boolean shown = (capital >= 'A' && capital <= 'Z') || (capital >= '0' && capital <= '9');
        if (shown && callSignLength < CALL_SIGN_LENGTH) {
            callSign[callSignLength++] = (char) capital;
        }
    }

    Target reset(int id, double latitudeDeg, double longitudeDeg) {
        this.id = id;
        this.latitudeDeg = latitudeDeg;
        this.longitudeDeg = longitudeDeg;
        callSignLength = 0;
        return setPressureAltitudeFt(Double.NaN)
                .setVelocity(Double.NaN, Double.NaN, Double.NaN)
                .setAgeSeconds(0)
                .setAlert(false)
                .setAirborne(true);
    }
}
