package binnacle.sc.data;

/** Where an aliased line starts and ends under OpenGL's diamond-exit rule. Positions are in 1/256 pixel. */
public final class DiamondExit {
    private DiamondExit() {}

    /** All ones if a line's major axis is y, and zero if it is x. */
    public static int steepness(int dx, int dy) {
        return (Math.abs(dx) - Math.abs(dy)) >> 31;
    }

    /** How far a line of this many pixels' width moves down its minor axis before it is drawn. */
    public static int minorShift(int width) {
        return (width - 1) * Vertex.HALF_PIXEL;
    }

    /**
     * The first pixel along the major axis whose diamond a line has not yet left at this point. A line draws from that
     * of its start up to, and without, that of its end.
     *
     * @param direction 1 or -1, as the line runs along its major axis
     */
    public static int nextPixel(int major, int minor, int direction) {
        // The specification breaks ties by moving the line a little to the left and far less down.
        int along = (major & (Vertex.SUBPIXELS - 1)) - Vertex.HALF_PIXEL;
        int across = (minor & (Vertex.SUBPIXELS - 1)) - Vertex.HALF_PIXEL;
        // Signs stand in for conditions, as the processor cannot foresee these.
        int rightOfCentre = -along >> 31;
        int inside = (Math.abs(along) + Math.abs(across) - Vertex.HALF_PIXEL + rightOfCentre) >> 31;
        int pastCentre = rightOfCentre ^ direction >> 31;
        return (major >> Vertex.SUBPIXEL_BITS) + (direction & pastCentre & ~inside);
    }

    /** The number of steps that a line takes along its major axis. */
    public static int steps(int x0, int y0, int x1, int y1, int width) {
        int shift = minorShift(width);
        return steepness(x1 - x0, y1 - y0) == 0
                ? stepsAlong(x0, y0 - shift, x1, y1 - shift)
                : stepsAlong(y0, x0 - shift, y1, x1 - shift);
    }

    private static int stepsAlong(int major0, int minor0, int major1, int minor1) {
        int direction = major1 >= major0 ? 1 : -1;
        return Math.max(0, direction * (nextPixel(major1, minor1, direction) - nextPixel(major0, minor0, direction)));
    }
}
