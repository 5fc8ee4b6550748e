package binnacle.flightdata.terrain;

import static binnacle.flightdata.terrain.Tile.VOID;

/**
 * Fills a tile's voids from the nearest samples to the north, south, east and west, the nearer counting more. Ground far
 * from any sample stays unknown: a guess there could hide a mountain.
 */
// [impl->req~voids-filled~1]
final class VoidFiller {
    /** One nautical mile. */
    private static final int REACH_ARC_SECONDS = 60;

    /** For each column, the rows of the samples that bound the void that it was last in. */
    private final int[] above = new int[TileFile.FINE_SIDE];

    private final int[] below = new int[TileFile.FINE_SIDE];
    private double weights;
    private double sum;
    private int nearest;

    void fill(Tile tile) {
        int side = tile.side();
        for (int column = 0; column < side; column++) {
            below[column] = 0;
        }
        for (int row = 0; row < side; row++) {
            int left = -1;
            for (int column = 0; column <= side; column++) {
                if (column == side || tile.sample(row, column) != VOID) {
                    for (int between = left + 1; between < column; between++) {
                        fill(tile, row, between, left, column);
                    }
                    left = column;
                }
            }
        }
    }

    private void fill(Tile tile, int row, int column, int left, int right) {
        if (below[column] <= row) {
            above[column] = row - 1;
            below[column] = row + 1;
            while (below[column] < tile.side() && tile.sample(below[column], column) == VOID) {
                below[column]++;
            }
        }
        weights = 0;
        sum = 0;
        nearest = Integer.MAX_VALUE;
        add(tile, row, left, column - left);
        add(tile, row, right, right - column);
        add(tile, above[column], column, row - above[column]);
        add(tile, below[column], column, below[column] - row);
        if (nearest <= REACH_ARC_SECONDS / tile.arcSeconds()) {
            tile.setSample(row, column, (int) Math.round(sum / weights));
        }
    }

    /** Weights of one over the distance make a plane come out exactly. */
    private void add(Tile tile, int row, int column, int distance) {
        if (Math.min(row, column) >= 0 && Math.max(row, column) < tile.side()) {
            weights += 1.0 / distance;
            sum += tile.sample(row, column) / (double) distance;
            nearest = Math.min(nearest, distance);
        }
    }
}
