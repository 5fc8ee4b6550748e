package binnacle.sc.data;

/**
 * The blocks that each of a run's first triangles fills, kept as a set and not in the run's list. Depth and visibility
 * then take 64 blocks in one operation. In a set, bit {@code n % 64} of word {@code n / 64} stands for block n.
 */
public final class WholeBlocks {
    public static final int MAX_TRIANGLES = 16;
    public static final int SET_WORDS = Block.PER_TILE / Long.SIZE;
    public static final int ROWS_PER_WORD = Long.SIZE / Block.PER_ROW;

    /** For each triangle, a set of the blocks that it fills, and one that holds all of its blocks in the list. */
    public final long[] sets = new long[MAX_TRIANGLES * SET_WORDS];

    public final long[] listed = new long[MAX_TRIANGLES * SET_WORDS];

    /** Where each triangle's other blocks start in the run's list; after the last, where those of the rest do. */
    public final int[] starts = new int[MAX_TRIANGLES + 1];

    public int triangles;

    /** Makes every word of a set the same. {@code Arrays.fill} is slow to start on so few. */
    public static void fill(long[] sets, int set, long word) {
        for (int i = 0; i < SET_WORDS; i++) {
            sets[set + i] = word;
        }
    }

    /** Adds the blocks of some entries of a list to a set. */
    public static void include(BlockList blocks, int from, int to, long[] sets, int set) {
        int[] owners = blocks.owners;
        for (int entry = from; entry < to; entry++) {
            sets[set + BlockList.block(owners[entry]) / Long.SIZE] |= 1L << owners[entry];
        }
    }

    /** The length of the first strip in a word of a set: its blocks from the lowest on, up to a gap or the row's end. */
    public static int firstStrip(long bits) {
        int first = Long.numberOfTrailingZeros(bits);
        return Math.min(Long.numberOfTrailingZeros(~(bits >>> first)), Block.PER_ROW - (first & Lanes.X_BITS));
    }

    /** The word without its first strip, which has this length. */
    public static long withoutStrip(long bits, int length) {
        return bits & -Long.lowestOneBit(bits) << length;
    }
}
