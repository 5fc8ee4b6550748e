package binnacle.instruments.vision;

import binnacle.flightdata.terrain.Post;

/** A point of the ground on its way to being a vertex. Its place is in degrees from the aircraft. */
final class Spot {
    /** Unknown ground is drawn below all land, so that it hides none and has a wall where the known ends. */
    private static final float UNKNOWN_METRES = -450;

    double northDeg;
    double eastDeg;
    float metres;
    float slopeEast;
    float slopeNorth;
    float water;
    boolean known;

    /** The cell's corner is given in cells from the aircraft, and its size in degrees. */
    void set(long post, double row, double column, double rowDeg, double columnDeg) {
        known = post != Post.UNKNOWN;
        northDeg = (row + Post.north(post)) * rowDeg;
        eastDeg = (column + Post.east(post)) * columnDeg;
        metres = known ? Post.metres(post) : UNKNOWN_METRES;
        slopeEast = Post.slopeEast(post);
        slopeNorth = Post.slopeNorth(post);
        water = Post.isWater(post) ? 1 : 0;
    }

    /** Goes a share of the way to another. */
    void approach(Spot other, float share) {
        northDeg += (other.northDeg - northDeg) * share;
        eastDeg += (other.eastDeg - eastDeg) * share;
        metres += (other.metres - metres) * share;
        slopeEast += (other.slopeEast - slopeEast) * share;
        slopeNorth += (other.slopeNorth - slopeNorth) * share;
        water += (other.water - water) * share;
        known &= other.known;
    }
}
