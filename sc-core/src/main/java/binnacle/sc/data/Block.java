package binnacle.sc.data;

/**
 * The layout of a tile: 16 × 16 blocks of 4 × 4 pixels, both in rows from the bottom left. A block's pixels lie side by
 * side in memory, and bit {@code 4y + x} of its mask stands for its pixel (x, y).
 */
public final class Block {
    public static final int SIDE = 4;
    public static final int PIXELS = SIDE * SIDE;
    public static final int FULL = 0xFFFF;

    public static final int TILE_SHIFT = 6;
    public static final int TILE_SIDE = 1 << TILE_SHIFT;
    public static final int TILE_PIXELS = TILE_SIDE * TILE_SIDE;
    public static final int PER_ROW = TILE_SIDE / SIDE;
    public static final int PER_TILE = PER_ROW * PER_ROW;

    private Block() {}

    /** The block that holds the tile's pixel (x, y). */
    public static int at(int x, int y) {
        return (y >> 2) * PER_ROW + (x >> 2);
    }

    /** The x in the tile of a block's left column. Bits above the block's number are ignored. */
    public static int left(int block) {
        return (block & (PER_ROW - 1)) * SIDE;
    }

    /** The y in the tile of a block's bottom row. Bits above the block's number are ignored. */
    public static int bottom(int block) {
        return (block & (PER_TILE - PER_ROW)) >> (TILE_SHIFT - 4);
    }

    /** Where a block starts in a tile's buffer. Bits above the block's number are ignored. */
    public static int offset(int block) {
        return (block & (PER_TILE - 1)) * PIXELS;
    }

    /** Where the tile's pixel (x, y) lies in its buffer. */
    public static int pixelOffset(int x, int y) {
        return at(x, y) * PIXELS + (y & 3) * SIDE + (x & 3);
    }

    /** The mask of a block's columns {@code from} to {@code to}, exclusive. Either may lie outside the block. */
    public static int columns(int from, int to) {
        return (-1 << within(from) & ~(-1 << within(to))) * 0x1111;
    }

    /** The mask of a block's rows {@code from} to {@code to}, exclusive. Either may lie outside the block. */
    public static int rows(int from, int to) {
        return -1 << (SIDE * within(from)) & ~(-1 << (SIDE * within(to)));
    }

    /** 1 for a mask with any pixel, else 0: for counting without a branch. */
    public static int any(int mask) {
        return -mask >>> 31;
    }

    private static int within(int position) {
        return Math.min(Math.max(position, 0), SIDE);
    }
}
