package binnacle.flightdata.terrain;

import static binnacle.flightdata.math.Units.FEET_PER_METRE;
import static binnacle.flightdata.math.Units.METRES_PER_NM;

import binnacle.flightdata.math.Degrees;
import java.util.List;

/** Ground that is made up for the demo flight: an airfield among lakes and hills that stay below it, then mountains. */
public final class Landscape implements Ground {
    private static final double METRES_PER_DEGREE = 60 * METRES_PER_NM;
    private static final double FLOOR_BELOW_START_METRES = 3000 / FEET_PER_METRE;
    private static final double FLOWN_METRES = 6 * METRES_PER_NM;
    private static final double MOUNTAINS_METRES = 2600;
    private static final double MASSIF_METRES = 26_000;
    private static final double LONGEST_WAVE_METRES = 6500;
    private static final int OCTAVES = 6;
    private static final double LAKES_BELOW = 0.07;
    private static final double FIELD_AHEAD_METRES = 5200;
    private static final double FIELD_BEARING_DEG = 28;
    private static final double FIELD_ABOVE_LAKES = 0.02;
    private static final double RUNWAY_METRES = 1800;
    private static final int GRID = Page.SIDE + 2;

    private final double latitudeDeg;
    private final double longitudeDeg;
    private final double metresPerDegreeEast;
    private final double runwayDeg;
    private final double fieldEast;
    private final double fieldNorth;
    private final double floor;
    private final double hills;
    private final double[] heights = new double[GRID * GRID];

    /** About the start of a flight that stays within 6 NM of it, and never goes lower. */
    public Landscape(double latitudeDeg, double longitudeDeg, double altitudeFeet, double headingDeg) {
        this.latitudeDeg = latitudeDeg;
        this.longitudeDeg = longitudeDeg;
        metresPerDegreeEast = METRES_PER_DEGREE * Degrees.cos(latitudeDeg);
        runwayDeg = 10 * Math.rint(headingDeg / 10) + 40;
        fieldEast = FIELD_AHEAD_METRES * Degrees.sin(headingDeg + FIELD_BEARING_DEG);
        fieldNorth = FIELD_AHEAD_METRES * Degrees.cos(headingDeg + FIELD_BEARING_DEG);
        double metres = altitudeFeet / FEET_PER_METRE;
        floor = Math.min(Math.clamp(metres - FLOOR_BELOW_START_METRES, 0, 1200), metres - 100);
        hills = Math.min(metres - floor - 40, MOUNTAINS_METRES);
    }

    public Runways runways() {
        return new Runways(List.of(new Runway("DEMO", 45, end(runwayDeg), end(runwayDeg + 180))));
    }

    @Override
    public boolean isAtHand(Page page) {
        return true;
    }

    @Override
    public void fill(Page page) {
        double cellNorth = METRES_PER_DEGREE / page.rowsPerDegree();
        double cellEast = metresPerDegreeEast / page.columnsPerDegree();
        double south = ((double) page.firstRow / page.rowsPerDegree() - 90 - latitudeDeg) * METRES_PER_DEGREE;
        double west = Degrees.signed((double) page.firstColumn / page.columnsPerDegree() - 180 - longitudeDeg)
                * metresPerDegreeEast;
        // As with tiles, the finest posts stand in their cells' corners.
        double place = page.level == 0 ? 0 : 0.5;
        for (int row = 0; row < GRID; row++) {
            for (int column = 0; column < GRID; column++) {
                heights[row * GRID + column] = metres(
                        west + (column - 1 + place) * cellEast, south + (row - 1 + place) * cellNorth, cellNorth);
            }
        }
        for (int row = 0; row < Page.SIDE; row++) {
            for (int column = 0; column < Page.SIDE; column++) {
                int at = (row + 1) * GRID + column + 1;
                double slopeEast = (heights[at + 1] - heights[at - 1]) / (2 * cellEast);
                double slopeNorth = (heights[at + GRID] - heights[at - GRID]) / (2 * cellNorth);
                page.posts[row * Page.SIDE + column] =
                        Post.of(heights[at], place, place, slopeEast, slopeNorth, heights[at] <= floor);
            }
        }
        page.columnsFilled = Page.SIDE;
    }

    private Runway.End end(double headingDeg) {
        double east = fieldEast - RUNWAY_METRES / 2 * Degrees.sin(headingDeg);
        double north = fieldNorth - RUNWAY_METRES / 2 * Degrees.cos(headingDeg);
        long number = Math.floorMod(Math.round(headingDeg / 10) - 1, 36) + 1L;
        return new Runway.End(
                (number < 10 ? "0" : "") + number,
                latitudeDeg + north / METRES_PER_DEGREE,
                longitudeDeg + east / metresPerDegreeEast,
                floor + hills * FIELD_ABOVE_LAKES);
    }

    private double metres(double east, double north, double cellMetres) {
        double far = ease((length(east, north) - FLOWN_METRES) / (0.6 * FLOWN_METRES));
        double wild = ease((length(east - fieldEast, north - fieldNorth) - 0.65 * RUNWAY_METRES) / RUNWAY_METRES);
        double basin =
                0.4 + 0.6 * ease(length(east - fieldEast / 2, north - fieldNorth / 2) / FIELD_AHEAD_METRES - 0.3);
        double share = Math.clamp((basin * ridges(east, north, cellMetres) - LAKES_BELOW) * 1.25, 0, 1);
        double massif = ease(0.45 + 0.9 * noise(east / MASSIF_METRES + 0.4, north / MASSIF_METRES + 0.3, OCTAVES));
        return floor
                + (hills + (MOUNTAINS_METRES - hills) * far * massif) * (share * wild + FIELD_ABOVE_LAKES * (1 - wild));
    }

    /** Folded noise, from 0 to 1, that is rougher on high ground. It leaves out waves too short for the cells. */
    private static double ridges(double east, double north, double cellMetres) {
        // At its origin the noise has a crest in every octave.
        double x = east / LONGEST_WAVE_METRES + 5.45;
        double y = north / LONGEST_WAVE_METRES + 2.55;
        double wave = LONGEST_WAVE_METRES;
        double weight = 0.56;
        double sum = 0;
        for (int octave = 0; octave < OCTAVES; octave++, wave /= 2) {
            double fold = wave < cellMetres ? 0.65 : 1 - Math.abs(noise(x, y, octave));
            sum += weight * fold * fold * fold;
            weight *= 0.2 + 0.33 * fold;
            // Doubles and turns, so that the octaves' grids do not line up.
            double turned = 1.6 * x - 1.2 * y;
            y = 1.2 * x + 1.6 * y;
            x = turned;
        }
        return sum;
    }

    /** Smooth, and within -1 and 1. */
    private static double noise(double x, double y, int seed) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double u = x - column;
        double v = y - row;
        double across = ease(u);
        double south = tilt(column, row, seed, u, v) * (1 - across) + tilt(column + 1, row, seed, u - 1, v) * across;
        double north = tilt(column, row + 1, seed, u, v - 1) * (1 - across)
                + tilt(column + 1, row + 1, seed, u - 1, v - 1) * across;
        return Math.clamp(2 * (south + (north - south) * ease(v)), -1, 1);
    }

    /** A plane through a corner of the grid, tilted by a hash of that corner. */
    private static double tilt(int column, int row, int seed, double u, double v) {
        int hash = column * 0x2C1B3C6D + row * 0x297A2D39 + (seed + 3) * 0x5BD1E995;
        hash = (hash ^ hash >>> 15) * 0x7FEB352D;
        hash ^= hash >>> 13;
        return ((short) hash * u + (hash >> 16) * v) / Short.MAX_VALUE;
    }

    private static double ease(double share) {
        double t = Math.clamp(share, 0, 1);
        return t * t * (3 - 2 * t);
    }

    private static double length(double east, double north) {
        return Math.sqrt(east * east + north * north);
    }
}
