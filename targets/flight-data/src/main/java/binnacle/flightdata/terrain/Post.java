package binnacle.flightdata.terrain;

/** The one point of the ground that stands for a cell, packed into a long. */
public final class Post {
    /** A cell whose ground is not known. No other method means anything for it. */
    public static final long UNKNOWN = 0;

    /** A multiple of the usual numbers of samples across a cell, so that a post lies exactly on its sample. */
    private static final int STEPS_PER_CELL = 192;

    private static final int STEPS_PER_SLOPE = 64;
    private static final int STEPS_PER_METRE = 16;
    private static final long KNOWN = 1L << 56;
    private static final long WATER = 1L << 57;

    private Post() {}

    static long of(double metres, double east, double north, double slopeEast, double slopeNorth, boolean water) {
        return KNOWN
                | (water ? WATER : 0)
                | (Math.round(metres * STEPS_PER_METRE) & 0xFFFFFF) << 32
                | Math.round(east * STEPS_PER_CELL) << 24
                | Math.round(north * STEPS_PER_CELL) << 16
                | slope(slopeEast) << 8
                | slope(slopeNorth);
    }

    /** Above sea level. */
    public static float metres(long post) {
        return ((int) (post >> 24) >> 8) * (1f / STEPS_PER_METRE);
    }

    /** Its place from the cell's south-west corner, as a share of the cell. */
    public static float east(long post) {
        return ((int) post >>> 24) * (1f / STEPS_PER_CELL);
    }

    public static float north(long post) {
        return ((int) post >> 16 & 255) * (1f / STEPS_PER_CELL);
    }

    /** The rise in a metre, at the scale of the cell. */
    public static float slopeEast(long post) {
        return (byte) (post >> 8) * (1f / STEPS_PER_SLOPE);
    }

    public static float slopeNorth(long post) {
        return (byte) post * (1f / STEPS_PER_SLOPE);
    }

    public static boolean isWater(long post) {
        return (post & WATER) != 0;
    }

    private static long slope(double rise) {
        return Math.clamp(Math.round(rise * STEPS_PER_SLOPE), -127, 127) & 255;
    }
}
