package binnacle.sc.coverage;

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
    private final long[] decided = new long[SET_WORDS];
    /** The blocks whose pixels are about to be tested. Their planes no longer count, though the pixels wait to be filled. */
    private final long[] needed = new long[SET_WORDS];

    BlockDepths(Run run, DepthBuffer depth, int[] storedSlopes) {
        this.run = run;
        this.depth = depth;
        this.storedSlopes = storedSlopes;
    }

    /**
     * Tests the whole blocks of the run's latest triangle. Those that pass stay in its set, and those that need a test of
     * their pixels move to the run's list.
     */
    void testLatest() {
        int triangle = run.whole.triangles - 1;
        long[] sets = run.whole.sets;
        int set = triangle * SET_WORDS;
        int first = DepthBuffer.firstPlane(run.tile);
        int own = run.state.has(DrawState.DEPTH_WRITE) ? freePlane() : -1;
        boolean canKeep = own >= 0 || !run.state.has(DrawState.DEPTH_WRITE);
        WholeBlocks.fill(decided, 0, 0);
        for (int rest = canKeep ? depth.inUse[run.tile] : 0; rest != 0; rest &= rest - 1) {
            int plane = first + Integer.numberOfTrailingZeros(rest);
            if (meets(plane, sets, set)) {
                testAgainst(plane, triangle, own);
            }
        }
        if (own >= 0 && !depth.isEmpty(own)) {
            depth.setPlane(own, run.planes, triangle);
            depth.inUse[run.tile] |= 1 << (own - first);
        }
        for (int word = 0; word < SET_WORDS; word++) {
            for (long rest = sets[set + word] & ~decided[word]; rest != 0; rest &= rest - 1) {
                run.blocks.add(
                        BlockList.owner(triangle, word * Long.SIZE + Long.numberOfTrailingZeros(rest)), Block.FULL);
            }
            run.whole.listed[set + word] |= sets[set + word] & ~decided[word];
            sets[set + word] &= decided[word];
            needed[word] |= run.whole.listed[set + word];
        }
        run.whole.starts[triangle + 1] = run.blocks.count;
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

    private void testAgainst(int plane, int triangle, int own) {
        int verdict = depth.compare(plane, run.planes, triangle, run.state.get(DrawState.DEPTH_FUNCTION), findsCuts);
        for (int word = 0; verdict != 0 && word < SET_WORDS; word++) {
            long shared =
                    depth.sets[plane * SET_WORDS + word] & run.whole.sets[triangle * SET_WORDS + word] & ~needed[word];
            decided[word] |= shared;
            if (verdict < 0) {
                run.whole.sets[triangle * SET_WORDS + word] ^= shared;
            } else if (own >= 0) {
                depth.sets[plane * SET_WORDS + word] ^= shared;
                depth.sets[own * SET_WORDS + word] |= shared;
            }
        }
        freeIfEmpty(plane);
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

    private boolean meets(int plane, long[] sets, int set) {
        long shared = 0;
        for (int word = 0; word < SET_WORDS; word++) {
            shared |= depth.sets[plane * SET_WORDS + word] & sets[set + word];
        }
        return shared != 0;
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
        for (long rest = blocks; rest != 0; ) {
            int length = WholeBlocks.firstStrip(rest);
            int from = offset + Long.numberOfTrailingZeros(rest) * Block.PIXELS;
            Arrays.fill(storedSlopes, from, from + length * Block.PIXELS, value);
            rest = WholeBlocks.withoutStrip(rest, length);
        }
    }
}
