package binnacle.sc.shading;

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

    /** Takes the filled blocks out of a list whose order does not matter. */
    void takeFrom(BlockList blocks) {
        int[] blockOwners = blocks.owners;
        int[] masks = blocks.masks;
        int[] blockOffsets = blocks.offsets;
        int kept = 0;
        for (int entry = 0, end = blocks.count; entry < end; ) {
            int owner = blockOwners[entry];
            int offset = blockOffsets[entry];
            if (masks[entry] != Block.FULL) {
                blockOwners[kept] = owner;
                masks[kept] = masks[entry++];
                blockOffsets[kept++] = offset;
                continue;
            }
            // A list may run either way.
            int step = blockOwners[entry + 1] < owner ? -1 : 1;
            int column = owner & Lanes.X_BITS;
            int most = Math.min(step < 0 ? column + 1 : Block.PER_ROW - column, end - entry);
            int length = 1;
            while (length < most
                    && masks[entry + length] == Block.FULL
                    && blockOwners[entry + length] == owner + step * length
                    && blockOffsets[entry + length] == offset + step * length * Block.PIXELS) {
                length++;
            }
            int leftmost = step < 0 ? entry + length - 1 : entry;
            add(blockOwners[leftmost], length, blockOffsets[leftmost]);
            entry += length;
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
