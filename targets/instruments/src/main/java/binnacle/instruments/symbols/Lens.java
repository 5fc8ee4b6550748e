package binnacle.instruments.symbols;

import binnacle.instruments.canvas.Angles;

/** How far from the middle of the attitude an angle is drawn, in units of one degree at the middle. */
public enum Lens {
    /** All degrees are equally long, so that the ladder can run through the vertical. */
    EVEN,
    /** As a camera sees it, so that the symbols agree with the terrain behind them. */
    PERSPECTIVE;

    private static final double DEGREES_PER_RADIAN = 180 / Math.PI;

    public static double focalLength(double perDegree) {
        return perDegree * DEGREES_PER_RADIAN;
    }

    /** In perspective, NaN for what is not ahead. */
    public double offset(double degrees) {
        if (this == EVEN) {
            return degrees;
        }
        return Math.abs(degrees) < 90 ? DEGREES_PER_RADIAN * Angles.sin(degrees) / Angles.cos(degrees) : Double.NaN;
    }

    double degreesAt(double offset) {
        return this == EVEN ? offset : Angles.direction(offset, DEGREES_PER_RADIAN);
    }
}
