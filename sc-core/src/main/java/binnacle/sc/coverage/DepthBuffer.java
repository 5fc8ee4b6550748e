package binnacle.sc.coverage;

import static binnacle.sc.data.WholeBlocks.SET_WORDS;

import binnacle.sc.data.Block;
import binnacle.sc.data.Comparison;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.WholeBlocks;

/**
 * The depth buffer, in two levels. A block's depth is known as a plane for as long as it is one: after a clear, or under a
 * triangle that fills it. Each tile keeps a few planes, each with the set of its blocks. Another triangle is tested against
 * a plane at the tile's corners alone, and no depth is read or written until a test needs a block's pixels.
 */
public final class DepthBuffer {
    static final int PLANES_PER_TILE = 6;

    /** A plane's floats, which are those of the same names in {@link Planes}. */
    static final int OFFSET_X = 0;

    static final int OFFSET_Y = 1;
    static final int Z = 2;
    static final int Z_DX = 3;
    static final int Z_DY = 4;

    private static final int[] ROWS = {Planes.OFFSET_X, Planes.OFFSET_Y, Planes.Z, Planes.Z_DX, Planes.Z_DY};
    private static final int TILE_FLOATS = PLANES_PER_TILE * ROWS.length;
    private static final int TILE_LONGS = PLANES_PER_TILE * SET_WORDS;

    /** Depths this many steps apart stay apart, however they are rounded. */
    private static final int CLEAR_GAP = 16;

    /** The words that {@link #save} takes. */
    public static final int SAVED_WORDS = Block.TILE_PIXELS + 1 + TILE_FLOATS + 2 * TILE_LONGS;

    /** Floats in [0, 1], kept as their bits, which order the same way. They count only in blocks of no plane. */
    final int[] pixels;

    final float[] planes;
    /** The blocks of each plane. */
    final long[] sets;
    /** For each tile, a bit for each of its planes that has blocks. */
    final int[] inUse;

    public DepthBuffer(int tiles) {
        pixels = new int[tiles * Block.TILE_PIXELS];
        planes = new float[tiles * TILE_FLOATS];
        sets = new long[tiles * TILE_LONGS];
        inUse = new int[tiles];
        for (int tile = 0; tile < tiles; tile++) {
            setLevel(tile, 1);
        }
    }

    public void save(int tile, int[] words, int from) {
        System.arraycopy(pixels, tile * Block.TILE_PIXELS, words, from, Block.TILE_PIXELS);
        int at = from + Block.TILE_PIXELS;
        words[at++] = inUse[tile];
        for (int i = tile * TILE_FLOATS; i < (tile + 1) * TILE_FLOATS; i++) {
            words[at++] = Numbers.bits(planes[i]);
        }
        for (int i = tile * TILE_LONGS; i < (tile + 1) * TILE_LONGS; i++) {
            words[at++] = (int) sets[i];
            words[at++] = (int) (sets[i] >> Integer.SIZE);
        }
    }

    public void restore(int tile, int[] words, int from) {
        System.arraycopy(words, from, pixels, tile * Block.TILE_PIXELS, Block.TILE_PIXELS);
        int at = from + Block.TILE_PIXELS;
        inUse[tile] = words[at++];
        for (int i = tile * TILE_FLOATS; i < (tile + 1) * TILE_FLOATS; i++) {
            planes[i] = Numbers.real(words[at++]);
        }
        for (int i = tile * TILE_LONGS; i < (tile + 1) * TILE_LONGS; i++, at += 2) {
            sets[i] = Integer.toUnsignedLong(words[at]) | (long) words[at + 1] << Integer.SIZE;
        }
    }

    /** The number of a tile's first plane. Its others follow. */
    static int firstPlane(int tile) {
        return tile * PLANES_PER_TILE;
    }

    /** Where a plane's floats start in {@link #planes}. */
    static int floatsOf(int plane) {
        return plane * ROWS.length;
    }

    boolean isEmpty(int plane) {
        long any = 0;
        for (int word = 0; word < SET_WORDS; word++) {
            any |= sets[plane * SET_WORDS + word];
        }
        return any == 0;
    }

    void setLevel(int tile, float depth) {
        int first = firstPlane(tile);
        for (int row = 0; row < ROWS.length; row++) {
            planes[floatsOf(first) + row] = row == Z ? depth : 0;
        }
        for (int plane = 0; plane < PLANES_PER_TILE; plane++) {
            WholeBlocks.fill(sets, (first + plane) * SET_WORDS, plane == 0 ? -1 : 0);
        }
        inUse[tile] = 1;
    }

    /** Gives a free plane the depth of a primitive in a table. */
    void setPlane(int plane, float[] table, int primitive) {
        for (int row = 0; row < ROWS.length; row++) {
            planes[floatsOf(plane) + row] = table[ROWS[row] + primitive];
        }
    }

    /**
     * Tests a primitive in a table against a plane. Returns 1 if it passes all over the tile, -1 if it fails there, and 0 if
     * the ranges of their depths cannot tell.
     *
     * @param apart whether the two must also stay apart up to the pixels' edges
     */
    int compare(int plane, float[] table, int primitive, int function, boolean apart) {
        int at = floatsOf(plane);
        float margin = apart ? 0.5f : 0;
        long stored = range(
                planes[at + OFFSET_X],
                planes[at + OFFSET_Y],
                planes[at + Z],
                planes[at + Z_DX],
                planes[at + Z_DY],
                margin);
        long incoming = range(
                table[Planes.OFFSET_X + primitive],
                table[Planes.OFFSET_Y + primitive],
                table[Planes.Z + primitive],
                table[Planes.Z_DX + primitive],
                table[Planes.Z_DY + primitive],
                margin);
        int least = (int) incoming - (int) (stored >> 32);
        int greatest = (int) (incoming >> 32) - (int) stored;
        int smallest = Numbers.clamp(0, least, greatest);
        boolean passes = passes(function, least);
        boolean alike = passes == passes(function, greatest) && passes == passes(function, smallest);
        return !alike || (apart && Math.abs(smallest) < CLEAR_GAP) ? 0 : passes ? 1 : -1;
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
