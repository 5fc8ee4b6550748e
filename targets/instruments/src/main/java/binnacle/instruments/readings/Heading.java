package binnacle.instruments.readings;

import binnacle.flightdata.Quantity;
import binnacle.instruments.Frame;

/**
 * What turns the compass card: the heading, or failing that the track. It brings other directions to the card's north,
 * and gives NaN where that would take a variation that is not known.
 */
public final class Heading {
    private static final Quantity[] CHOICES = {
        Quantity.HEADING_MAGNETIC_DEG, Quantity.HEADING_TRUE_DEG, Quantity.TRACK_MAGNETIC_DEG, Quantity.TRACK_TRUE_DEG
    };

    private Quantity source = Quantity.HEADING_MAGNETIC_DEG;
    private double degrees = Double.NaN;
    private double variation = Double.NaN;

    public Heading read(Frame frame) {
        source = choose(frame);
        degrees = frame.value(source);
        variation = frame.value(Quantity.MAGNETIC_VARIATION_DEG);
        return this;
    }

    public Quantity source() {
        return source;
    }

    public double degrees() {
        return degrees;
    }

    public boolean isTrack() {
        return source == Quantity.TRACK_MAGNETIC_DEG || source == Quantity.TRACK_TRUE_DEG;
    }

    public boolean isTrue() {
        return source == Quantity.HEADING_TRUE_DEG || source == Quantity.TRACK_TRUE_DEG;
    }

    public String name() {
        return isTrack() ? "TRK" : "HDG";
    }

    public double fromTrue(double trueDegrees) {
        return isTrue() ? trueDegrees : trueDegrees - variation;
    }

    public double fromMagnetic(double magneticDegrees) {
        return isTrue() ? magneticDegrees + variation : magneticDegrees;
    }

    public double trackDeg(Frame frame) {
        double track = fromTrue(frame.value(Quantity.TRACK_TRUE_DEG));
        return Double.isNaN(track) ? fromMagnetic(frame.value(Quantity.TRACK_MAGNETIC_DEG)) : track;
    }

    /** The pilot sets a course against the card that is showing. */
    public double courseDeg(Frame frame) {
        double pilots = frame.settings().courseDeg();
        return Double.isNaN(pilots) ? fromMagnetic(frame.value(Quantity.COURSE_MAGNETIC_DEG)) : pilots;
    }

    private static Quantity choose(Frame frame) {
        for (Quantity choice : CHOICES) {
            if (frame.state().isUsable(choice)) {
                return choice;
            }
        }
        for (Quantity choice : CHOICES) {
            if (Sources.hasBeenHeard(frame, choice)) {
                return choice;
            }
        }
        return CHOICES[0];
    }
}
