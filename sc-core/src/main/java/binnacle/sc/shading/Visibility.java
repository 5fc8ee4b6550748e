package binnacle.sc.shading;

import static binnacle.sc.data.WholeBlocks.SET_WORDS;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import binnacle.sc.data.WholeBlocks;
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

    /** More to interpolate, beside the fragments. */
    final Strips strips = new Strips();

    /** How many blocks the strips hold. */
    int blocksInStrips;

    /** The blocks in which some pixel may be taken, and those that a triangle fills. */
    private final long[] touched = new long[SET_WORDS];

    private final long[] filled = new long[SET_WORDS];
    private final long[] allTaken = new long[SET_WORDS];
    private final int[] taken = new int[Block.PER_TILE];
    private final int[] slotOf = new int[Block.PER_TILE];

    /** For each block, the number of its latest slot above that slot's mask. A full mask also stands for no slot. */
    private final int[] latestSlots = new int[Block.PER_TILE];

    Visibility() {
        for (int slot = 0; slot < slots.offsets.length; slot++) {
            slots.offsets[slot] = slot * Block.PIXELS;
        }
    }

    /** Keeps only the last fragment at each pixel, with its block's own place in the tile as its offset. */
    void keepLast(VisibilityKernels kernels, BlockList blocks, WholeBlocks whole) {
        Arrays.fill(taken, 0);
        fragments.count = 0;
        blocksInStrips = 0;
        WholeBlocks.fill(filled, 0, 0);
        WholeBlocks.fill(touched, 0, 0);
        int first = whole.starts[whole.triangles];
        if (first < blocks.count) {
            ScalarVisibility.hide(blocks.owners, blocks.masks, first, blocks.count - first, taken, fragments.masks);
            kernels.dropEmpty(blocks.owners, first, blocks.count - first, fragments);
            if (whole.triangles > 0) {
                kernels.findAbove(taken, 0, touched);
            }
        }
        int placed = fragments.count;
        for (int triangle = whole.triangles - 1; triangle >= 0; triangle--) {
            keepLeading(blocks, whole, triangle);
        }
        int[] owners = fragments.owners;
        int[] offsets = fragments.offsets;
        for (int entry = placed, count = fragments.count; entry < count; entry++) {
            offsets[entry] = Block.offset(owners[entry]);
        }
    }

    private void keepLeading(BlockList blocks, WholeBlocks whole, int triangle) {
        int set = triangle * SET_WORDS;
        hideLeading(blocks, whole.starts[triangle], whole.starts[triangle + 1], whole.sets, set);
        for (int word = 0; word < SET_WORDS; word++) {
            long unhidden = whole.sets[set + word] & ~filled[word];
            int first = BlockList.owner(triangle, word * Long.SIZE);
            addRests(first, unhidden & touched[word]);
            addStrips(first, unhidden & ~touched[word]);
            filled[word] |= unhidden;
            touched[word] |= whole.listed[set + word];
        }
    }

    /** As {@link ScalarVisibility#hide}, under filled blocks too. An entry that fills its own block moves to a set. */
    private void hideLeading(BlockList blocks, int from, int to, long[] sets, int set) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int[] keptOwners = fragments.owners;
        int[] keptMasks = fragments.masks;
        int[] covered = taken;
        int kept = fragments.count;
        for (int entry = from; entry < to; entry++) {
            int owner = owners[entry];
            int block = BlockList.block(owner);
            int mask = masks[entry];
            if (mask == Block.FULL) {
                sets[set + block / Long.SIZE] |= 1L << block;
            } else {
                int hidden = covered[block];
                covered[block] = hidden | mask;
                mask &= ~hidden & (((int) (filled[block / Long.SIZE] >>> block) & 1) - 1);
                keptOwners[kept] = owner;
                keptMasks[kept] = mask;
                kept += Block.any(mask);
            }
        }
        fragments.count = kept;
    }

    /** Keeps what later fragments leave of some filled blocks. */
    private void addRests(int first, long blocks) {
        for (long rest = blocks; rest != 0; rest &= rest - 1) {
            int owner = first + Long.numberOfTrailingZeros(rest);
            fragments.add(owner, Block.FULL & ~taken[BlockList.block(owner)]);
        }
    }

    private void addStrips(int first, long blocks) {
        blocksInStrips += Long.bitCount(blocks);
        long ends = WholeBlocks.stripEnds(blocks);
        for (long starts = WholeBlocks.stripStarts(blocks); starts != 0; starts &= starts - 1, ends &= ends - 1) {
            int start = Long.numberOfTrailingZeros(starts);
            strips.add(first + start, Long.numberOfTrailingZeros(ends) + 1 - start, Block.offset(first + start));
        }
    }

    /** Whether the fragments of {@link #keepLast} leave no pixel of the tile uncovered. */
    boolean coversTile(VisibilityKernels kernels) {
        kernels.findAbove(taken, Block.FULL - 1, allTaken);
        long covered = -1;
        for (int word = 0; word < SET_WORDS; word++) {
            covered &= filled[word] | allTaken[word];
        }
        return covered == -1;
    }

    /** Gives the fragments of {@link #keepLast} a slot for each block that they touch. */
    void pack() {
        int count = 0;
        for (int block = 0; block < Block.PER_TILE; block++) {
            int mask = taken[block] | (-((int) (filled[block / Long.SIZE] >>> block) & 1) & Block.FULL);
            slotOf[block] = count * Block.PIXELS;
            slots.owners[count] = block;
            slots.masks[count] = mask;
            count += Block.any(mask);
        }
        slots.count = count;
        for (int entry = 0; entry < fragments.count; entry++) {
            fragments.offsets[entry] = slotOf[BlockList.block(fragments.owners[entry])];
        }
        for (int strip = 0; strip < strips.count; strip++) {
            strips.offsets[strip] = slotOf[BlockList.block(strips.owners[strip])];
        }
    }

    /** Keeps a tile that the run's first triangle fills, each block in its own place. */
    void keepWholeTile(boolean inStrips) {
        slots.setWholeTile();
        if (!inStrips) {
            fragments.setWholeTile();
            return;
        }
        fragments.count = 0;
        for (int block = 0; block < Block.PER_TILE; block += Block.PER_ROW) {
            strips.add(block, Block.PER_ROW, Block.offset(block));
        }
    }

    /** Keeps every fragment, each in a slot of its own. Only {@link #listSlots} lists them among the slots. */
    void keepApart(VisibilityKernels kernels, BlockList blocks) {
        keepCovering(kernels, blocks);
        System.arraycopy(slots.offsets, 0, fragments.offsets, 0, fragments.count);
        slots.count = fragments.count;
    }

    /** Follows {@link #keepApart}. */
    void listSlots() {
        System.arraycopy(fragments.owners, 0, slots.owners, 0, slots.count);
        System.arraycopy(fragments.masks, 0, slots.masks, 0, slots.count);
    }

    /** Keeps every fragment. One joins its block's latest slot, unless it would cover a pixel there. */
    void keepAll(VisibilityKernels kernels, BlockList blocks) {
        keepCovering(kernels, blocks);
        Arrays.fill(latestSlots, Block.FULL);
        share();
    }

    private void keepCovering(VisibilityKernels kernels, BlockList blocks) {
        System.arraycopy(blocks.masks, 0, fragments.masks, 0, blocks.count);
        kernels.dropEmpty(blocks.owners, 0, blocks.count, fragments);
    }

    /** Gives the fragments their slots, without a branch: which of them clash is too hard to predict. */
    private void share() {
        int[] owners = fragments.owners;
        int[] masks = fragments.masks;
        int[] offsets = fragments.offsets;
        int[] slotBlocks = slots.owners;
        int[] slotMasks = slots.masks;
        int[] latest = latestSlots;
        int count = 0;
        for (int entry = 0, end = fragments.count; entry < end; entry++) {
            int block = BlockList.block(owners[entry]);
            int mask = masks[entry];
            int known = latest[block];
            int clash = -(known & mask) >> 31;
            int joined = (known & ~clash) | (count << Block.PIXELS & clash) | mask;
            int slot = joined >>> Block.PIXELS;
            count -= clash;
            latest[block] = joined;
            slotBlocks[slot] = block;
            slotMasks[slot] = joined & Block.FULL;
            offsets[entry] = slot * Block.PIXELS;
        }
        slots.count = count;
    }
}
