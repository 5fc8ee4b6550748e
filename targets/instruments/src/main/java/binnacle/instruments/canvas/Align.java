package binnacle.instruments.canvas;

/** Which part of a text stands at the given x. */
public enum Align {
    LEFT(0),
    CENTER(0.5),
    RIGHT(1);

    final double shareBefore;

    Align(double shareBefore) {
        this.shareBefore = shareBefore;
    }
}
