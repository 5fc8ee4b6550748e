package binnacle.sc.shading;

import static binnacle.sc.shading.VisibilityKernels.JOINS_APART;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Run;

/**
 * Blocks side by side in a row, in which one triangle alone shows. They need no masks, and their values lie side by side
 * too. The strips of one triangle follow each other.
 */
public final class Strips {
    /** The triangle and the first block, as in a {@link BlockList}. */
    final int[] owners = new int[Run.MAX_ORDERED_BLOCKS];
    /** In pixels. */
    final int[] lengths = new int[Run.MAX_ORDERED_BLOCKS];

    final int[] offsets = new int[Run.MAX_ORDERED_BLOCKS];
    int count;

    private final long[] joins = new long[Run.MAX_BLOCKS / JOINS_APART];

    Strips() {}

    /** The strip after the last of the same triangle as this one. */
    int endOfTriangle(int first) {
        int end = first + 1;
        while (end < count && BlockList.primitive(owners[end]) == BlockList.primitive(owners[first])) {
            end++;
        }
        return end;
    }

    /** The offset after a strip's last pixel. */
    int end(int strip) {
        return offsets[strip] + lengths[strip];
    }

    /** Takes the filled blocks out of a list. Neighbours in both the list and the tile must have neighbouring offsets. */
    void takeFrom(VisibilityKernels kernels, BlockList blocks) {
        int[] blockOwners = blocks.owners;
        int[] masks = blocks.masks;
        int[] blockOffsets = blocks.offsets;
        masks[blocks.count] = 0;
        kernels.findJoins(blocks, joins);
        int kept = 0;
        for (int entry = 0, end = blocks.count; entry < end; ) {
            int owner = blockOwners[entry];
            int offset = blockOffsets[entry];
            if (masks[entry] == Block.FULL) {
                int joined = Long.numberOfTrailingZeros(~joins[entry / JOINS_APART] >>> entry % JOINS_APART);
                int length = Math.min(joined + 1, Block.PER_ROW - (owner & Lanes.X_BITS));
                add(owner, length, offset);
                entry += length;
            } else {
                blockOwners[kept] = owner;
                masks[kept] = masks[entry++];
                blockOffsets[kept++] = offset;
            }
        }
        blocks.count = kept;
    }

    void add(int owner, int blocks, int offset) {
        owners[count] = owner;
        lengths[count] = blocks * Block.PIXELS;
        offsets[count++] = offset;
    }

    /** Does for the strips what {@link InterpolationKernels#coordinates} does for a list. */
    void interpolate(InterpolationKernels kernels, float[] planes, Varyings varyings) {
        if (count > 0) {
            kernels.stripCoordinates(this, planes, varyings.s, varyings.t);
        }
    }

    /** Moves every block to a list. */
    void moveTo(BlockList blocks) {
        for (int strip = 0; strip < count; strip++) {
            for (int pixel = 0; pixel < lengths[strip]; pixel += Block.PIXELS) {
                blocks.offsets[blocks.count] = offsets[strip] + pixel;
                blocks.add(owners[strip] + pixel / Block.PIXELS, Block.FULL);
            }
        }
        count = 0;
    }
}
