package binnacle.flightdata.terrain;

/**
 * How the earth is cut into cells. Level 0 has cells of 1.5 arc-seconds, and each level above joins two by two. Rows
 * count north from the south pole, and columns east from 180 degrees west. No cell crosses a whole degree.
 */
public final class Lattice {
    /** The coarsest level, with cells of 48 arc-seconds. */
    public static final int TOP = 5;

    /** Nearer to a pole, cells are too narrow for a window of fixed size. */
    public static final double LATITUDE_MAX_DEG = 80;

    private static final int TOP_CELLS_PER_DEGREE = 75;
    private static final double WIDE_FROM_DEG = 61;

    private Lattice() {}

    public static int rowsPerDegree(int level) {
        return TOP_CELLS_PER_DEGREE << (TOP - level);
    }

    /** How far from the aircraft a level can be read, in the heights of its cells: at the top, over 40 NM. */
    public static int reach(int level) {
        return level == TOP ? 53 : 46;
    }

    /** Where the meridians have closed in, a cell spans three times the longitude. */
    static int widening(double latitudeDeg) {
        return Math.abs(latitudeDeg) < WIDE_FROM_DEG ? 1 : 3;
    }
}
