package binnacle.sc.coverage;

import static binnacle.sc.GL.GL_NOTEQUAL;
import static binnacle.sc.data.WholeBlocks.SET_WORDS;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Run;
import binnacle.sc.data.WholeBlocks;
import java.util.Arrays;

/** One thread's work on the upper level of the {@link DepthBuffer}: tests whole blocks, and turns planes into pixels. */
final class BlockDepths {
    /** A list this long touches so much of the tile that finding out which blocks does not pay. */
    private static final int MANY_ENTRIES = 400;

    CoverageKernels kernels = new ScalarCoverage();
    /** Whether the pixels in which surfaces cut through each other are looked for. */
    boolean findsCuts;

    private final Run run;
    private final DepthBuffer depth;
    private final int[] storedSlopes;
    private final PlaneComparison comparison = new PlaneComparison();
    private final long[] shared = new long[SET_WORDS];
    private final long[] passed = new long[SET_WORDS];
    private final long[] failed = new long[SET_WORDS];
    /** The blocks whose pixels are about to be tested. They keep their planes until the pixels are filled. */
    private final long[] needed = new long[SET_WORDS];

    BlockDepths(Run run, DepthBuffer depth, int[] storedSlopes) {
        this.run = run;
        this.depth = depth;
        this.storedSlopes = storedSlopes;
    }

    /**
     * Tests the run's latest triangle against the tile's planes. Its blocks that fail are dropped. Filled ones that pass stay
     * in its set, and those that need a test of their pixels move to the run's list.
     */
    void testLatest() {
        int triangle = run.whole.triangles - 1;
        int set = triangle * SET_WORDS;
        int first = DepthBuffer.firstPlane(run.tile);
        int own = run.state.has(DrawState.DEPTH_WRITE) ? freePlane() : -1;
        comparison.take(run.planes, triangle, run.state.get(DrawState.DEPTH_FUNCTION), findsCuts);
        WholeBlocks.fill(passed, 0, 0);
        WholeBlocks.fill(failed, 0, 0);
        for (int rest = depth.inUse[run.tile]; rest != 0; rest &= rest - 1) {
            int plane = first + Integer.numberOfTrailingZeros(rest);
            if (share(plane, set)) {
                testAgainst(plane, set, own);
            }
        }
        if (own >= 0 && !depth.isEmpty(own)) {
            depth.setPlane(own, run.planes, triangle);
            depth.inUse[run.tile] |= 1 << (own - first);
        }
        run.whole.dropListed(triangle, failed, run.blocks);
        listUndecided(triangle);
    }

    /** Turns into pixels the blocks of a list's entries, and maybe more. */
    void fillFor(BlockList blocks) {
        int from = run.whole.starts[run.whole.triangles];
        if (blocks.count - from > MANY_ENTRIES) {
            WholeBlocks.fill(needed, 0, -1);
        } else if (blocks.count > from && depth.inUse[run.tile] != 0) {
            WholeBlocks.include(blocks, from, blocks.count, needed, 0);
        }
        fillNeeded();
    }

    void fillAll() {
        WholeBlocks.fill(needed, 0, -1);
        fillNeeded();
    }

    /** @param own the plane that takes the blocks that pass, or -1 */
    private void testAgainst(int plane, int set, int own) {
        comparison.sort(depth.planes, DepthBuffer.floatsOf(plane), shared);
        long canPass = own >= 0 || !run.state.has(DrawState.DEPTH_WRITE) ? -1 : 0;
        // Any other function moves depths one way only: what fails now would also fail after the pixels that wait.
        long canFailEarly = findsCuts || run.state.get(DrawState.DEPTH_FUNCTION) == GL_NOTEQUAL ? 0 : -1;
        for (int word = 0; word < SET_WORDS; word++) {
            long passing = comparison.passing[word] & run.whole.sets[set + word] & ~needed[word] & canPass;
            passed[word] |= passing;
            failed[word] |= comparison.failing[word] & (~needed[word] | canFailEarly);
            if (own >= 0) {
                depth.sets[plane * SET_WORDS + word] ^= passing;
                depth.sets[own * SET_WORDS + word] |= passing;
            }
        }
        freeIfEmpty(plane);
    }

    /** Finds the blocks of a plane that a triangle touches, and returns whether there are any. */
    private boolean share(int plane, int set) {
        long any = 0;
        for (int word = 0; word < SET_WORDS; word++) {
            shared[word] =
                    depth.sets[plane * SET_WORDS + word] & (run.whole.sets[set + word] | run.whole.listed[set + word]);
            any |= shared[word];
        }
        return any != 0;
    }

    private void listUndecided(int triangle) {
        long[] sets = run.whole.sets;
        int set = triangle * SET_WORDS;
        for (int word = 0; word < SET_WORDS; word++) {
            long undecided = sets[set + word] & ~(passed[word] | failed[word]);
            for (long rest = undecided; rest != 0; rest &= rest - 1) {
                run.blocks.add(
                        BlockList.owner(triangle, word * Long.SIZE + Long.numberOfTrailingZeros(rest)), Block.FULL);
            }
            run.whole.listed[set + word] |= undecided;
            sets[set + word] &= passed[word];
            needed[word] |= run.whole.listed[set + word];
        }
        run.whole.starts[triangle + 1] = run.blocks.count;
    }

    /** A free plane of the tile, or -1. */
    private int freePlane() {
        int free = Integer.numberOfTrailingZeros(~depth.inUse[run.tile]);
        return free < DepthBuffer.PLANES_PER_TILE ? DepthBuffer.firstPlane(run.tile) + free : -1;
    }

    private void freeIfEmpty(int plane) {
        if (depth.isEmpty(plane)) {
            depth.inUse[run.tile] &= ~(1 << (plane - DepthBuffer.firstPlane(run.tile)));
        }
    }

    private void fillNeeded() {
        for (int rest = depth.inUse[run.tile]; rest != 0; rest &= rest - 1) {
            int plane = DepthBuffer.firstPlane(run.tile) + Integer.numberOfTrailingZeros(rest);
            for (int word = 0; word < SET_WORDS; word++) {
                long blocks = depth.sets[plane * SET_WORDS + word] & needed[word];
                if (blocks != 0) {
                    depth.sets[plane * SET_WORDS + word] ^= blocks;
                    fill(DepthBuffer.floatsOf(plane), word * Long.SIZE, blocks);
                }
            }
            freeIfEmpty(plane);
        }
        WholeBlocks.fill(needed, 0, 0);
    }

    private void fill(int at, int firstBlock, long blocks) {
        float perX = depth.planes[at + DepthBuffer.Z_DX];
        float perY = depth.planes[at + DepthBuffer.Z_DY];
        int tileOffset = run.tile * Block.TILE_PIXELS;
        if (perX == 0 && perY == 0 && blocks == -1) {
            int level = Numbers.unitBits(depth.planes[at + DepthBuffer.Z]);
            int from = tileOffset + Block.offset(firstBlock);
            Arrays.fill(depth.pixels, from, from + Long.SIZE * Block.PIXELS, level);
        } else {
            kernels.fillDepths(depth.planes, at, firstBlock, blocks, depth.pixels, tileOffset);
        }
        if (findsCuts) {
            fillSlopes(DepthStencil.packSlopes(perX, perY), blocks, Block.offset(firstBlock));
        }
    }

    private void fillSlopes(int value, long blocks, int offset) {
        long ends = WholeBlocks.stripEnds(blocks);
        for (long starts = WholeBlocks.stripStarts(blocks); starts != 0; starts &= starts - 1, ends &= ends - 1) {
            int from = offset + Long.numberOfTrailingZeros(starts) * Block.PIXELS;
            Arrays.fill(storedSlopes, from, offset + (Long.numberOfTrailingZeros(ends) + 1) * Block.PIXELS, value);
        }
    }
}
