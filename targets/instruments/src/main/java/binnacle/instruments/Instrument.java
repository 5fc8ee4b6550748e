package binnacle.instruments;

import binnacle.instruments.canvas.Canvas;

/**
 * Something on a panel. A panel can name any public class that implements this and has a public constructor that takes
 * {@link Options}, or one that takes nothing.
 */
public interface Instrument {
    /** Called once, before the first frame: the place to look up limits and units, and to allocate. */
    default void install(Aircraft aircraft, Units units) {}

    /** Called for every frame, even while another page shows: for what must miss nothing, such as a peak. */
    default void observe(Frame frame) {}

    /**
     * Draws one frame, and should allocate nothing. The canvas is clipped to the instrument's place, with the origin in
     * its middle and one unit a pixel; {@link Frame#fit} sets better units.
     */
    void draw(Canvas canvas, Frame frame);
}
