package binnacle.flightdata.terrain;

/** A square of one level's posts. The loader owns it while it is ordered, and the frame thread at all other times. */
final class Page {
    static final int SIDE = 75;

    final int level;
    final long[] posts = new long[SIDE * SIDE];

    /** Its south-west cell. */
    int firstRow;

    int firstColumn;
    int widening;

    /** Where it spans several tiles, it is filled from the west, one tile at a time. */
    int columnsFilled;

    volatile boolean ordered;

    Page(int level) {
        this.level = level;
    }

    int rowsPerDegree() {
        return Lattice.rowsPerDegree(level);
    }

    int columnsPerDegree() {
        return rowsPerDegree() / widening;
    }

    /** The south edge of the tile that it needs next. */
    int southDeg() {
        return firstRow / rowsPerDegree() - 90;
    }

    int westDeg() {
        return (firstColumn + columnsFilled) / columnsPerDegree() - 180;
    }
}
