package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.Comparison;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import java.util.Arrays;

/**
 * The upper level of the depth buffer: a tile's depth is known as one plane for as long as it is one, after a clear or
 * under a triangle that fills the tile. Another such triangle is then tested at the tile's corners alone, and no depth
 * is read or written until a test needs the pixels.
 */
public final class DepthBuffer {
    /** The rows of {@link Planes} that give a depth, in the order in which they are kept here. */
    private static final int[] ROWS = {Planes.OFFSET_X, Planes.OFFSET_Y, Planes.Z, Planes.Z_DX, Planes.Z_DY};

    private static final int Z = 2;

    /** The words that {@link #save} takes: whether the tile is a plane, then the plane or the pixels. */
    public static final int SAVED_WORDS = 1 + Block.TILE_PIXELS;

    /** Floats in [0, 1], kept as their bits, which order the same way. */
    final int[] pixels;

    private final boolean[] isPlane;
    private final float[] planes;

    public DepthBuffer(int tiles) {
        pixels = new int[tiles * Block.TILE_PIXELS];
        isPlane = new boolean[tiles];
        planes = new float[tiles * ROWS.length];
        for (int tile = 0; tile < tiles; tile++) {
            setLevel(tile, 1);
        }
    }

    public void save(int tile, int[] words, int at) {
        words[at] = isPlane[tile] ? 1 : 0;
        if (isPlane[tile]) {
            Arrays.fill(words, at + 1, at + SAVED_WORDS, 0);
            for (int row = 0; row < ROWS.length; row++) {
                words[at + 1 + row] = Numbers.bits(planes[tile * ROWS.length + row]);
            }
        } else {
            System.arraycopy(pixels, tile * Block.TILE_PIXELS, words, at + 1, Block.TILE_PIXELS);
        }
    }

    public void restore(int tile, int[] words, int at) {
        isPlane[tile] = words[at] != 0;
        if (isPlane[tile]) {
            for (int row = 0; row < ROWS.length; row++) {
                planes[tile * ROWS.length + row] = Numbers.real(words[at + 1 + row]);
            }
        } else {
            System.arraycopy(words, at + 1, pixels, tile * Block.TILE_PIXELS, Block.TILE_PIXELS);
        }
    }

    boolean isPlane(int tile) {
        return isPlane[tile];
    }

    void setLevel(int tile, float depth) {
        isPlane[tile] = true;
        for (int row = 0; row < ROWS.length; row++) {
            planes[tile * ROWS.length + row] = row == Z ? depth : 0;
        }
    }

    /** Takes the depth of a table's first primitive for the whole tile. */
    void setPlane(int tile, float[] table) {
        isPlane[tile] = true;
        for (int row = 0; row < ROWS.length; row++) {
            planes[tile * ROWS.length + row] = table[ROWS[row]];
        }
    }

    /** Makes a tile's plane the first primitive of a table, from which the caller must now fill the tile's pixels. */
    void takePlane(int tile, float[] table) {
        isPlane[tile] = false;
        for (int row = 0; row < ROWS.length; row++) {
            table[ROWS[row]] = planes[tile * ROWS.length + row];
        }
    }

    /**
     * Tests a table's first primitive against a tile that is a plane. Returns 1 if it passes everywhere, -1 if it fails
     * everywhere, and 0 if the ranges of their depths cannot tell.
     *
     * @param margin how far beyond the outermost centres to look, in pixels
     */
    int compare(int tile, float[] table, int function, float margin) {
        int at = tile * ROWS.length;
        long stored = range(planes[at], planes[at + 1], planes[at + Z], planes[at + 3], planes[at + 4], margin);
        long incoming = range(table[ROWS[0]], table[ROWS[1]], table[ROWS[Z]], table[ROWS[3]], table[ROWS[4]], margin);
        int least = (int) incoming - (int) (stored >> 32);
        int greatest = (int) (incoming >> 32) - (int) stored;
        boolean passes = passes(function, least);
        boolean alike =
                passes == passes(function, greatest) && passes == passes(function, Numbers.clamp(0, least, greatest));
        return !alike ? 0 : passes ? 1 : -1;
    }

    private static boolean passes(int function, int difference) {
        return difference + Comparison.shift(function) < Comparison.limit(function);
    }

    /** The least depth in the low half and the greatest in the high. Rounding keeps order, so both are at corners. */
    private static long range(float x, float y, float z, float perX, float perY, float margin) {
        float side = Block.TILE_SIDE - 1 + 2 * margin;
        int least = Integer.MAX_VALUE;
        int greatest = 0;
        for (int corner = 0; corner < 4; corner++) {
            float alongX = perX * (x - margin + (corner & 1) * side);
            int depth = Numbers.unitBits(z + alongX + perY * (y - margin + (corner >> 1) * side));
            least = Math.min(least, depth);
            greatest = Math.max(greatest, depth);
        }
        return (long) greatest << 32 | least;
    }
}
