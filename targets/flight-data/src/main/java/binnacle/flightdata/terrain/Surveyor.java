package binnacle.flightdata.terrain;

import static binnacle.flightdata.terrain.Tile.VOID;

import binnacle.flightdata.math.Degrees;
import binnacle.flightdata.math.Units;

/**
 * Chooses the post of each cell from a tile's samples. An average would wear summits down, so a post is one real sample
 * in its real place: a summit or crest if the cell has one, else a valley's floor, else the middle.
 */
// [impl->req~summits-kept~1]
final class Surveyor {
    /** A crest or floor counts if it stands out from the ground about it by this share of the cell's relief. */
    private static final double STANDING_OUT = 0.4;

    private int last;
    private double rowsPerCell;
    private double columnsPerCell;
    private double metresPerRow;
    private double metresPerColumn;

    void survey(Tile tile, Page page, int fromColumn, int toColumn) {
        last = tile.side() - 1;
        rowsPerCell = (double) last / page.rowsPerDegree();
        columnsPerCell = (double) last / page.columnsPerDegree();
        metresPerRow = 60 * Units.METRES_PER_NM / last;
        metresPerColumn = metresPerRow * Degrees.cos(tile.name().southDeg() + 0.5);
        for (int row = 0; row < Page.SIDE; row++) {
            double y = (page.firstRow + row) % page.rowsPerDegree() * rowsPerCell;
            for (int column = fromColumn; column < toColumn; column++) {
                double x = (page.firstColumn + column) % page.columnsPerDegree() * columnsPerCell;
                page.posts[row * Page.SIDE + column] =
                        page.level == 0 ? between(tile, x, y) : chosen(tile, (int) x, (int) y);
            }
        }
    }

    /** The finest cells start on a sample, or halfway between two. */
    private long between(Tile tile, double x, double y) {
        double metres = 0;
        double slopeEast = 0;
        double slopeNorth = 0;
        for (int corner = 0; corner < 4; corner++) {
            int atX = (int) (x + 0.5 * (corner & 1));
            int atY = (int) (y + 0.5 * (corner >> 1));
            int height = height(tile, atX, atY);
            if (height == VOID) {
                return Post.UNKNOWN;
            }
            metres += height / 4.0;
            slopeEast += rise(tile, atX, atY, 1, 0) / metresPerColumn / 4;
            slopeNorth += rise(tile, atX, atY, 0, 1) / metresPerRow / 4;
        }
        return post(metres, 0, 0, slopeEast, slopeNorth);
    }

    private long chosen(Tile tile, int west, int south) {
        int columns = (int) columnsPerCell;
        int rows = (int) rowsPerCell;
        int highest = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;
        // A sample's height above its place in the cell, so that the extremes bring their places along.
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                int sample = height(tile, west + x, south + y) << 16 | y << 8 | x;
                highest = Math.max(highest, sample);
                lowest = Math.min(lowest, sample);
            }
        }
        if (lowest >> 16 == VOID) {
            return Post.UNKNOWN;
        }
        int place = (rows / 2) << 8 | columns / 2;
        int relief = (highest >> 16) - (lowest >> 16);
        if (relief > 0) {
            double crest = standing(tile, west + (highest & 255), south + (highest >> 8 & 255), true);
            double floor = -standing(tile, west + (lowest & 255), south + (lowest >> 8 & 255), false);
            if (Math.max(crest, floor) > STANDING_OUT * relief) {
                place = crest >= floor ? highest : lowest;
            }
        }
        int x = place & 255;
        int y = place >> 8 & 255;
        return post(
                height(tile, west + x, south + y),
                x / columnsPerCell,
                y / rowsPerCell,
                rise(tile, west + x, south + y, (columns + 1) / 2, 0) / metresPerColumn,
                rise(tile, west + x, south + y, 0, (rows + 1) / 2) / metresPerRow);
    }

    /** SRTM has the sea flat, at zero. */
    private static long post(double metres, double east, double north, double slopeEast, double slopeNorth) {
        return Post.of(metres, east, north, slopeEast, slopeNorth, metres == 0 && slopeEast == 0 && slopeNorth == 0);
    }

    /** How far a sample is above the ground one cell away, on average. A summit can be made to outrank everything. */
    private double standing(Tile tile, int x, int y, boolean summitWins) {
        int own = height(tile, x, y);
        int sum = 0;
        int highest = own;
        for (int north = -1; north <= 1; north++) {
            for (int east = -1; east <= 1; east++) {
                int other = heightOr(own, tile, x + east * (int) columnsPerCell, y + north * (int) rowsPerCell);
                sum += own - other;
                highest = Math.max(highest, other);
            }
        }
        return summitWins && highest == own ? Double.POSITIVE_INFINITY : sum / 8.0;
    }

    /** The rise from one sample to the next, measured a step each way, or one way at the tile's edge. */
    private double rise(Tile tile, int x, int y, int east, int north) {
        int own = height(tile, x, y);
        int span =
                Math.min(x + east, last) - Math.max(x - east, 0) + Math.min(y + north, last) - Math.max(y - north, 0);
        return (heightOr(own, tile, x + east, y + north) - heightOr(own, tile, x - east, y - north)) / (double) span;
    }

    private int heightOr(int fallback, Tile tile, int x, int y) {
        int height = height(tile, Math.clamp(x, 0, last), Math.clamp(y, 0, last));
        return height == VOID ? fallback : height;
    }

    /** Here y counts northwards, as the lattice's rows do. */
    private int height(Tile tile, int x, int y) {
        return tile.sample(last - y, x);
    }
}
