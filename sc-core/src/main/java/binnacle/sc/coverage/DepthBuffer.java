package binnacle.sc.coverage;

import static binnacle.sc.data.WholeBlocks.SET_WORDS;

import binnacle.sc.data.Block;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.WholeBlocks;

/**
 * The depth buffer, in two levels. A block's depth is known as a plane for as long as it is one: after a clear, or under a
 * triangle that fills it. Each tile keeps a few planes, each with the set of its blocks. Another triangle is tested against
 * a plane by a {@link PlaneComparison}, and no depth is read or written until a test needs a block's pixels.
 */
public final class DepthBuffer {
    static final int PLANES_PER_TILE = 8;

    /** A plane's floats, which are those of the same names in {@link Planes}. */
    static final int OFFSET_X = 0;

    static final int OFFSET_Y = 1;
    static final int Z = 2;
    static final int Z_DX = 3;
    static final int Z_DY = 4;
    static final int PLANE_FLOATS = 5;

    private static final int[] ROWS = {Planes.OFFSET_X, Planes.OFFSET_Y, Planes.Z, Planes.Z_DX, Planes.Z_DY};
    private static final int TILE_FLOATS = PLANES_PER_TILE * PLANE_FLOATS;
    private static final int TILE_LONGS = PLANES_PER_TILE * SET_WORDS;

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
        return plane * PLANE_FLOATS;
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
        for (int row = 0; row < PLANE_FLOATS; row++) {
            planes[floatsOf(first) + row] = row == Z ? depth : 0;
        }
        for (int plane = 0; plane < PLANES_PER_TILE; plane++) {
            WholeBlocks.fill(sets, (first + plane) * SET_WORDS, plane == 0 ? -1 : 0);
        }
        inUse[tile] = 1;
    }

    /** Gives a free plane the depth of a primitive in a table. */
    void setPlane(int plane, float[] table, int primitive) {
        copyPlane(table, primitive, planes, floatsOf(plane));
    }

    /** Copies the depth of a primitive in a table to the floats of a plane. */
    static void copyPlane(float[] table, int primitive, float[] into, int at) {
        for (int row = 0; row < PLANE_FLOATS; row++) {
            into[at + row] = table[ROWS[row] + primitive];
        }
    }
}
