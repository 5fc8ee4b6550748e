package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;

/**
 * Blocks side by side in a row, in which one triangle alone shows. They need no masks, and their values lie side by side
 * too. The strips of one triangle follow each other.
 */
public final class Strips {
    /** The triangle and the first block, as in a {@link BlockList}. */
    final int[] owners = new int[Block.PER_TILE];
    /** In pixels. */
    final int[] lengths = new int[Block.PER_TILE];

    final int[] offsets = new int[Block.PER_TILE];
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
