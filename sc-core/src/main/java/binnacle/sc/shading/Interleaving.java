package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import java.util.Arrays;

/**
 * Slides the slots that a coverage shader has thinned into each other, a row of four pixels at a time. Two blocks of a
 * checkerboard mesh exactly when one is a row further on, so the loops over slots become half as long, and no pixel has
 * to be moved: kernels write only what a mask covers.
 */
final class Interleaving {
    /** The slots as they were, at their new offsets. */
    private final BlockList blocks = new BlockList(Run.MAX_ORDERED_BLOCKS);

    /** Moves the fragments, and turns the slots into plain rows of 16 pixels, with masks of those that are taken. */
    void apply(BlockList fragments, BlockList slots) {
        int count = slots.count;
        int[] taken = slots.masks;
        blocks.count = count;
        System.arraycopy(slots.owners, 0, blocks.owners, 0, count);
        System.arraycopy(taken, 0, blocks.masks, 0, count);
        Arrays.fill(taken, 0, count + 1, 0);
        int at = 0;
        int ahead = 0;
        for (int slot = 0; slot < count; slot++) {
            int mask = blocks.masks[slot];
            // No block may lie across two of a pixel shader's batches.
            while ((ahead & mask) != 0 || at % PixelBatch.PIXELS > PixelBatch.PIXELS - Block.PIXELS) {
                ahead >>= Block.SIDE;
                at += Block.SIDE;
            }
            ahead |= mask;
            blocks.offsets[slot] = at;
            taken[at >> 4] |= mask << (at & 15) & Block.FULL;
            taken[(at >> 4) + 1] |= mask >> (Block.PIXELS - (at & 15));
        }
        slots.count = Math.min(Math.ceilDiv(at, Block.PIXELS) + 1, count);
        for (int entry = 0; entry < fragments.count; entry++) {
            fragments.offsets[entry] = blocks.offsets[fragments.offsets[entry] >> 4];
        }
    }

    /** The blocks to merge, less any pixels that have since left the slots' masks. */
    BlockList blocks(BlockList slots) {
        for (int slot = 0; slot < blocks.count; slot++) {
            int at = blocks.offsets[slot];
            blocks.masks[slot] &= (slots.masks[at >> 4] | slots.masks[(at >> 4) + 1] << Block.PIXELS) >>> (at & 15);
        }
        return blocks;
    }
}
