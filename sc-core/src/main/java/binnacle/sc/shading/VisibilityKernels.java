package binnacle.sc.shading;

import binnacle.sc.data.BlockList;

/** The loops of {@link Visibility} in which one block does not depend on another. */
public interface VisibilityKernels {
    /** How far apart the words of {@link #findJoins} start. They overlap, so that each strip lies within one. */
    int JOINS_APART = Long.SIZE / 2;

    /**
     * Makes a list of those of its first masks that are not empty. Each gets its block's own place in the tile as its
     * offset.
     *
     * @param owners holds the owner of each mask, from {@code first} on
     */
    void dropEmpty(int[] owners, int first, int count, BlockList kept);

    /** Makes a set of the tile's blocks whose masks, as numbers, exceed a limit. */
    void findAbove(int[] masks, int limit, long[] set);

    /**
     * Sets a bit for each entry that is followed by the next block of the same primitive, filled. The last entry is
     * compared with the place after the list, and any bits beyond it mean nothing.
     */
    void findJoins(BlockList blocks, long[] joins);
}
