package binnacle.flightdata.track;

/**
 * How an attitude sensor sits in the aircraft.
 *
 * @param facingDeg where the sensor's front points, clockwise from the nose
 * @param levelPitchDeg with {@code levelRollDeg}: what the display would show in level flight, but for these two
 */
public record Mounting(double facingDeg, boolean upsideDown, double levelPitchDeg, double levelRollDeg) {
    public static final Mounting STRAIGHT = new Mounting(0, false, 0, 0);

    boolean isStraight() {
        return facingDeg == 0 && !upsideDown && levelPitchDeg == 0 && levelRollDeg == 0;
    }

    /** Changes a direction from the sensor's axes to the aircraft's. */
    void toAircraft(Direction direction) {
        if (!isStraight()) {
            direction.rollAxes(upsideDown ? 180 : 0).yawAxes(-facingDeg);
            direction.rollAxes(-levelRollDeg).pitchAxes(-levelPitchDeg);
        }
    }

    /** NaN for a sensor that faces sideways: its lateral axis lies along the aircraft. */
    double slipSign() {
        return loadSign() * (facingDeg == 0 ? 1 : facingDeg == 180 ? -1 : Double.NaN);
    }

    double loadSign() {
        return upsideDown ? -1 : 1;
    }
}
