package binnacle.sc.data;

/**
 * The blocks that each of a run's first triangles fills, kept as a set and not in the run's list. Depth and visibility
 * then take 64 blocks in one operation. In a set, bit {@code n % 64} of word {@code n / 64} stands for block n.
 */
public final class WholeBlocks {
    public static final int MAX_TRIANGLES = 16;
    public static final int SET_WORDS = Block.PER_TILE / Long.SIZE;
    public static final int ROWS_PER_WORD = Long.SIZE / Block.PER_ROW;

    /** The lowest bit of each row in a word. */
    private static final long LEFT_COLUMN = Long.divideUnsigned(-1, (1L << Block.PER_ROW) - 1);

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

    /** Takes the blocks of a set out of the entries of the latest triangle, which end the list. */
    public void dropListed(int triangle, long[] set, BlockList blocks) {
        long any = 0;
        for (int word = 0; word < SET_WORDS; word++) {
            any |= listed[triangle * SET_WORDS + word] & set[word];
            listed[triangle * SET_WORDS + word] &= ~set[word];
        }
        if (any == 0) {
            return;
        }
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int kept = starts[triangle];
        for (int entry = kept, end = blocks.count; entry < end; entry++) {
            int owner = owners[entry];
            owners[kept] = owner;
            masks[kept] = masks[entry];
            kept += (int) ~(set[BlockList.block(owner) / Long.SIZE] >>> owner) & 1;
        }
        blocks.count = kept;
    }

    /** In a word of a set, the first block of each strip. A strip runs up to a gap or its row's end. */
    public static long stripStarts(long blocks) {
        return blocks & ~(blocks << 1 & ~LEFT_COLUMN);
    }

    /** The last block of each strip. */
    public static long stripEnds(long blocks) {
        return blocks & ~((blocks & ~LEFT_COLUMN) >>> 1);
    }
}
