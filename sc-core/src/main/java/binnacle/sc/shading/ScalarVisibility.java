package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.WholeBlocks;

/** Visibility's loops, a block at a time. */
public final class ScalarVisibility implements VisibilityKernels {
    /** Goes through some entries from the last on, and writes what later ones leave of each mask. */
    static void hide(int[] owners, int[] masks, int first, int count, int[] covered, int[] shown) {
        // Counted upwards, so that the JIT checks the bounds once.
        for (int step = 0; step < count; step++) {
            int i = count - 1 - step;
            int block = BlockList.block(owners[first + i]);
            int mask = masks[first + i];
            int hidden = covered[block];
            covered[block] = hidden | mask;
            shown[i] = mask & ~hidden;
        }
    }

    @Override
    public void dropEmpty(int[] owners, int first, int count, BlockList kept) {
        int[] keptOwners = kept.owners;
        int[] masks = kept.masks;
        int[] offsets = kept.offsets;
        int length = 0;
        for (int i = 0; i < count; i++) {
            int mask = masks[i];
            int owner = owners[first + i];
            keptOwners[length] = owner;
            masks[length] = mask;
            offsets[length] = Block.offset(owner);
            length += Block.any(mask);
        }
        kept.count = length;
    }

    @Override
    public void findAbove(int[] masks, int limit, long[] set) {
        for (int word = 0; word < WholeBlocks.SET_WORDS; word++) {
            long found = 0;
            for (int bit = 0; bit < Long.SIZE; bit++) {
                found |= (long) ((limit - masks[word * Long.SIZE + bit]) >>> 31) << bit;
            }
            set[word] = found;
        }
    }

    @Override
    public void findJoins(BlockList blocks, long[] joins) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        long found = 0;
        for (int i = blocks.count - 1; i >= 0; i--) {
            int differences = (owners[i + 1] ^ (owners[i] + 1)) | (masks[i + 1] ^ Block.FULL);
            found = found << 1 | (differences == 0 ? 1 : 0);
            joins[i / JOINS_APART] = found;
        }
    }
}
