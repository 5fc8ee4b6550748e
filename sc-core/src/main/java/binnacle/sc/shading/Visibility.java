package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import java.util.Arrays;

/**
 * Picks the fragments of a run that must be shaded, and packs them into slots of 16 pixels. Primitives that meet in a
 * block share a slot, so that the later stages run dense however small the triangles are.
 */
final class Visibility {

    /** The blocks to interpolate, each with its slot's offset. */
    final BlockList fragments = new BlockList(Run.MAX_BLOCKS);

    /** The slots in drawing order, each with the pixels of all its fragments. */
    final BlockList slots = new BlockList(Run.MAX_ORDERED_BLOCKS);

    private final int[] taken = new int[Block.PER_TILE];
    private final int[] slotOf = new int[Block.PER_TILE];

    Visibility() {
        for (int slot = 0; slot < slots.offsets.length; slot++) {
            slots.offsets[slot] = slot * Block.PIXELS;
        }
    }

    /** Keeps only the last fragment at each pixel, with its block's own place in the tile as its offset. */
    void keepLast(BlockList blocks) {
        Arrays.fill(taken, 0);
        fragments.count = hide(blocks.owners, blocks.masks, blocks.count, taken, fragments.owners, fragments.masks);
        setOwnOffsets();
    }

    /** Keeps every fragment, with its block's own place in the tile as its offset, so that later ones overwrite it. */
    void keepInPlace(BlockList blocks) {
        int count = blocks.count;
        fragments.count = count;
        System.arraycopy(blocks.owners, 0, fragments.owners, 0, count);
        System.arraycopy(blocks.masks, 0, fragments.masks, 0, count);
        setOwnOffsets();
    }

    private void setOwnOffsets() {
        int[] owners = fragments.owners;
        int[] offsets = fragments.offsets;
        for (int entry = 0, count = fragments.count; entry < count; entry++) {
            offsets[entry] = Block.offset(owners[entry]);
        }
    }

    private static int hide(int[] owners, int[] masks, int count, int[] taken, int[] keptOwners, int[] keptMasks) {
        int kept = 0;
        for (int entry = count - 1; entry >= 0; entry--) {
            int block = BlockList.block(owners[entry]);
            int hidden = taken[block];
            int mask = masks[entry] & ~hidden;
            taken[block] = hidden | mask;
            keptOwners[kept] = owners[entry];
            keptMasks[kept] = mask;
            kept += Block.any(mask);
        }
        return kept;
    }

    /** Whether the fragments of {@link #keepLast} leave no pixel of the tile uncovered. */
    boolean coversTile() {
        int common = Block.FULL;
        for (int mask : taken) {
            common &= mask;
        }
        return common == Block.FULL;
    }

    /** Gives the fragments of {@link #keepLast} a slot for each block that they touch. */
    void pack() {
        int count = 0;
        for (int block = 0; block < Block.PER_TILE; block++) {
            slotOf[block] = count * Block.PIXELS;
            slots.owners[count] = block;
            slots.masks[count] = taken[block];
            count += Block.any(taken[block]);
        }
        slots.count = count;
        for (int entry = 0; entry < fragments.count; entry++) {
            fragments.offsets[entry] = slotOf[BlockList.block(fragments.owners[entry])];
        }
    }

    /** Keeps every fragment. One joins its block's latest slot, unless it would cover a pixel there. */
    void keepAll(BlockList blocks) {
        int count = 0;
        int slotCount = 0;
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int mask = blocks.masks[entry];
            if (mask == 0) {
                continue;
            }
            int block = BlockList.block(owner);
            // slotOf is never cleared: an entry left by an earlier run fails one of these tests.
            int slot = slotOf[block];
            if (slot >= slotCount || slots.owners[slot] != block || (slots.masks[slot] & mask) != 0) {
                slot = slotCount++;
                slotOf[block] = slot;
                slots.owners[slot] = block;
                slots.masks[slot] = 0;
            }
            slots.masks[slot] |= mask;
            fragments.owners[count] = owner;
            fragments.masks[count] = mask;
            fragments.offsets[count++] = slot * Block.PIXELS;
        }
        fragments.count = count;
        slots.count = slotCount;
    }
}
