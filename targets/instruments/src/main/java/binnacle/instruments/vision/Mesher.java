package binnacle.instruments.vision;

import binnacle.flightdata.terrain.Lattice;
import binnacle.flightdata.terrain.Terrain;
import binnacle.instruments.canvas.Angles;
import java.util.Arrays;

/**
 * Joins posts into one surface, finer near the aircraft. A post that comes near enough splits into the four of the next
 * level, which then glide from its place to their own. Until it splits they are one vertex with it, so the levels meet
 * without a crack and nothing ever jumps.
 */
// [impl->req~terrain-without-cracks-or-jumps~1]
final class Mesher {
    /** The distance, in a level's own cell heights, at which a post splits: usually, and on a coarse surface. */
    private static final int SPLIT_CELLS = 16;

    private static final int COARSE_SPLIT_CELLS = 9;

    /** Its four have arrived this share nearer, which must be before the first of them splits in turn. */
    private static final float GLIDE = 5 / 16f;

    /** Between 30 and 32 NM the ground sinks to the sea's level, so that a mountain rises into view. */
    private static final float RANGE_CELLS = 37.5f;

    private static final float END_CELLS = 40;
    private static final int NONE = -1;

    private final Terrain terrain;
    private final Facets facets;
    private final Level[] levels = new Level[Lattice.TOP + 1];
    private final Spot spot = new Spot();
    private final Spot parent = new Spot();

    /** For each side of the view, the direction east and north that points into it. */
    private final double[] inwards = new double[4];

    private int splitCells;

    /** The cells of one level about the aircraft, and the vertices made for them so far. */
    private static final class Level {
        static final int ROWS = 2 * Lattice.reach(Lattice.TOP) + 2;
        /** A cell is at least 0.48 as wide as it is tall. */
        static final int COLUMNS = 224;

        final int number;
        final int[] vertices = new int[ROWS * COLUMNS];
        double row;
        double column;
        double rowDeg;
        double columnDeg;
        float cellWidth;
        int origin;

        Level(int number) {
            this.number = number;
        }

        void begin(Terrain terrain, Viewpoint viewpoint) {
            row = terrain.row(number);
            column = terrain.column(number);
            rowDeg = 1.0 / Lattice.rowsPerDegree(number);
            columnDeg = 1.0 / terrain.columnsPerDegree(number);
            cellWidth = (float) (columnDeg * viewpoint.metresPerDegreeEast / (rowDeg * viewpoint.metresPerDegreeNorth));
            origin = ((int) row - ROWS / 2) * COLUMNS + (int) column - COLUMNS / 2;
            Arrays.fill(vertices, NONE);
        }

        /** The square of the distance to a cell's middle, in cell heights. */
        float squaredDistance(int atRow, int atColumn) {
            float north = (float) (atRow + 0.5 - row);
            float east = (float) (atColumn + 0.5 - column) * cellWidth;
            return north * north + east * east;
        }

        /** Whether any post of the square between these rows and columns is nearer than a distance. */
        boolean isWithin(float cells, int south, int north, int west, int east) {
            int nearestRow = Math.clamp((int) row, south, north);
            return squaredDistance(nearestRow, Math.clamp((int) column, west, east)) < cells * cells;
        }
    }

    Mesher(Terrain terrain, Facets facets) {
        this.terrain = terrain;
        this.facets = facets;
        for (int level = 0; level < levels.length; level++) {
            levels[level] = new Level(level);
        }
    }

    /** Makes what is in view, from near to far. */
    void meshView(Viewpoint viewpoint, Camera camera, boolean coarse) {
        splitCells = coarse ? COARSE_SPLIT_CELLS : SPLIT_CELLS;
        for (Level level : levels) {
            level.begin(terrain, viewpoint);
        }
        inwards[0] = Angles.sin(camera.headingDeg + camera.leftDeg + 90);
        inwards[1] = Angles.cos(camera.headingDeg + camera.leftDeg + 90);
        inwards[2] = Angles.sin(camera.headingDeg + camera.rightDeg - 90);
        inwards[3] = Angles.cos(camera.headingDeg + camera.rightDeg - 90);
        for (Level level : levels) {
            int reach = level.number == Lattice.TOP ? (int) END_CELLS + 2 : 2 * splitCells + 4;
            // Outwards from the aircraft's own row, so that what hides comes before what is hidden.
            for (int step = 0; step <= reach; step++) {
                meshRow(level, (int) level.row + step, reach);
                meshRow(level, (int) level.row - step - 1, reach);
            }
        }
    }

    /** Makes a disc, of at most 40 NM, from the finest level that reaches its rim. */
    void meshDisc(Viewpoint viewpoint, double radiusMetres) {
        double degrees = radiusMetres / viewpoint.metresPerDegreeNorth;
        int number = 0;
        while (number < Lattice.TOP && degrees * Lattice.rowsPerDegree(number) > END_CELLS) {
            number++;
        }
        Level level = levels[number];
        level.begin(terrain, viewpoint);
        float cells = (float) (degrees * Lattice.rowsPerDegree(number)) + 1;
        int rows = (int) cells + 2;
        int columns = (int) (cells / level.cellWidth) + 2;
        for (int row = (int) level.row - rows; row < (int) level.row + rows; row++) {
            for (int column = (int) level.column - columns; column < (int) level.column + columns; column++) {
                if (level.isWithin(cells, row, row + 1, column, column + 1)) {
                    facets.addQuad(
                            still(level, row, column),
                            still(level, row, column + 1),
                            still(level, row + 1, column + 1),
                            still(level, row + 1, column));
                }
            }
        }
    }

    /** The quads between one row of posts and the next, as far as they may be in view. */
    private void meshRow(Level level, int row, int reach) {
        double north = row + 1 - level.row;
        double east = Math.sqrt(Math.max(0, reach * reach - north * north));
        double west = -east;
        for (int side = 0; side < inwards.length; side += 2) {
            // A corner may stand two cells from the quad's middle, and the meridians close in by up to one more.
            double margin = 2 * (Math.abs(inwards[side]) * level.cellWidth + Math.abs(inwards[side + 1]))
                    + (level.number == Lattice.TOP ? 1 : 0);
            double needed = -margin - north * inwards[side + 1];
            if (inwards[side] > 0) {
                west = Math.max(west, needed / inwards[side]);
            } else if (inwards[side] < 0) {
                east = Math.min(east, needed / inwards[side]);
            } else if (needed > 0) {
                return;
            }
        }
        if (west > east) {
            return;
        }
        int last = (int) Math.floor(level.column + east / level.cellWidth) - 1;
        for (int column = (int) Math.ceil(level.column + west / level.cellWidth) - 1; column <= last; column++) {
            if (isOfLevel(level, row, column)) {
                facets.addQuad(
                        vertex(level, row, column),
                        vertex(level, row, column + 1),
                        vertex(level, row + 1, column + 1),
                        vertex(level, row + 1, column));
            }
        }
    }

    /** A quad is drawn when one of its corners has split from its parent, and none has split in turn. */
    private boolean isOfLevel(Level level, int row, int column) {
        if (level.number > 0 && level.isWithin(splitCells, row, row + 1, column, column + 1)) {
            return false;
        }
        return level.number == Lattice.TOP
                ? level.isWithin(END_CELLS, row, row + 1, column, column + 1)
                : levels[level.number + 1].isWithin(
                        splitCells, row >> 1, (row + 1) >> 1, column >> 1, (column + 1) >> 1);
    }

    private int vertex(Level level, int row, int column) {
        int place = row * Level.COLUMNS + column - level.origin;
        if (level.vertices[place] == NONE) {
            level.vertices[place] =
                    level.number == Lattice.TOP ? sinking(level, row, column) : gliding(level, row, column);
        }
        return level.vertices[place];
    }

    private int gliding(Level level, int row, int column) {
        Level above = levels[level.number + 1];
        float squared = above.squaredDistance(row >> 1, column >> 1);
        if (squared >= splitCells * splitCells) {
            return vertex(above, row >> 1, column >> 1);
        }
        read(level, row, column, spot);
        float togo = 1 - (1 - (float) Math.sqrt(squared) / splitCells) / GLIDE;
        if (togo > 0) {
            read(above, row >> 1, column >> 1, parent);
            spot.approach(parent, togo);
        }
        return facets.addVertex(spot);
    }

    private int sinking(Level level, int row, int column) {
        read(level, row, column, spot);
        float cells = (float) Math.sqrt(level.squaredDistance(row, column));
        if (cells > RANGE_CELLS && spot.known) {
            spot.metres *= Math.max(0, (END_CELLS - cells) / (END_CELLS - RANGE_CELLS));
        }
        return facets.addVertex(spot);
    }

    private int still(Level level, int row, int column) {
        int place = row * Level.COLUMNS + column - level.origin;
        if (level.vertices[place] == NONE) {
            read(level, row, column, spot);
            level.vertices[place] = facets.addVertex(spot);
        }
        return level.vertices[place];
    }

    private void read(Level level, int row, int column, Spot into) {
        into.set(
                terrain.post(level.number, row, column),
                row - level.row,
                column - level.column,
                level.rowDeg,
                level.columnDeg);
    }
}
