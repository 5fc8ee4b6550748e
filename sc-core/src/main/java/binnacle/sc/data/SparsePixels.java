package binnacle.sc.data;

/**
 * Some rows of a tile's important pixels, numbered from the bottom left. Pixel n keeps its samples where block n of a
 * tile keeps its pixels, so a {@link BlockList} can list pixels with the masks of their samples.
 */
public final class SparsePixels {
    public static final int CAPACITY = Block.PER_TILE;

    /** Each pixel's place in the tile, with room for a last vector. */
    public final int[] xs = new int[CAPACITY + Block.PIXELS];

    public final int[] ys = new int[CAPACITY + Block.PIXELS];

    /** 1 where a triangle covers a pixel's centre and none of its samples, so that its plain colour misleads. */
    public final int[] misleading = new int[CAPACITY];

    public int count;

    /** The rows that are held; the top is exclusive. */
    public int bottom;

    public int top;

    private final int[] rowStarts = new int[Block.TILE_SIDE + 1];
    private final long[] rows = new long[Block.TILE_SIDE];

    /** Takes rows of a map that has a bit for each pixel. They must not hold more than {@link #CAPACITY}. */
    public void take(long[] map, int fromRow, int toRow) {
        int next = 0;
        for (int y = fromRow; y < toRow; y++) {
            rows[y] = map[y];
            rowStarts[y] = next;
            for (long rest = map[y]; rest != 0; rest &= rest - 1) {
                xs[next] = Long.numberOfTrailingZeros(rest);
                misleading[next] = 0;
                ys[next++] = y;
            }
        }
        rowStarts[toRow] = next;
        count = next;
        bottom = fromRow;
        top = toRow;
    }

    /** The number of the first pixel in or above any row. */
    public int firstFrom(int y) {
        return rowStarts[Numbers.clamp(y, bottom, top)];
    }

    /** The number of a pixel that is held. */
    public int numberOf(int x, int y) {
        return rowStarts[y] + Long.bitCount(rows[y] & ~(-1L << x));
    }

    /** The mask of a block's pixels that are held. */
    public int maskOf(int block) {
        int mask = 0;
        int first = Block.bottom(block);
        for (int y = Math.max(first, bottom); y < Math.min(first + Block.SIDE, top); y++) {
            mask |= ((int) (rows[y] >>> Block.left(block)) & 0xF) << (Block.SIDE * (y - first));
        }
        return mask;
    }

    /** Where a pixel lies in the tile's own buffers. */
    public int offsetInTile(int pixel) {
        return Block.pixelOffset(xs[pixel], ys[pixel]);
    }
}
