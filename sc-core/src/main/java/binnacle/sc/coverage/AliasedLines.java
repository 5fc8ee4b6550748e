package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DiamondExit;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;

/** Covers a line without smoothing: at each step along its major axis, a column as high as the line is wide. */
// [impl->req~aliased-lines~1]
final class AliasedLines {
    /** The bits after the point of a minor position. With so many, a tile's steps gather no error that reaches a pixel. */
    private static final int FRACTION_BITS = 38;

    /** Masks are made for this many pixels across at once: three blocks, in one long. */
    private static final int WINDOW = 3 * Block.SIDE;

    /** Four steps of a line up to this width fit one window. */
    private static final int NARROW = WINDOW - 2 * (Block.SIDE - 1);

    /** Up to this width, they fit its first two blocks. */
    private static final int THIN = NARROW - Block.SIDE;

    /** The right shift from a minor position to its block. */
    private static final int BLOCK_SHIFT = FRACTION_BITS + 2;

    /** A window that reaches the tile starts at most so many blocks before it. */
    private static final int OVERHANG = WINDOW / Block.SIDE - 1;

    /** For each such start: full masks for the window's blocks that lie in the tile. */
    private static final long[] IN_TILE = new long[OVERHANG + Block.PER_ROW];

    static {
        for (int block = 0; block < Block.PER_ROW; block++) {
            for (int place = 0; place <= OVERHANG; place++) {
                IN_TILE[OVERHANG + block - place] |= (long) Block.FULL << (place * Block.PIXELS);
            }
        }
    }

    private static final long FIRST_STEP = 0x1111_1111_1111L;
    private static final int ALL_STEPS = 0xF;

    private final Run run;

    /** All ones if the line's major axis is y, else zero. With short lines, a branch on that could not be foreseen. */
    private int steep;

    private int primitive;

    AliasedLines(Run run) {
        this.run = run;
    }

    void add(int source) {
        int[] vertices = run.scene.vertices;
        int a = run.scene.primitives[source + Scene.A];
        int b = run.scene.primitives[source + Scene.B];
        int ax = vertices[a + Vertex.X] - run.tileX * Vertex.SUBPIXELS;
        int ay = vertices[a + Vertex.Y] - run.tileY * Vertex.SUBPIXELS;
        int dx = vertices[b + Vertex.X] - vertices[a + Vertex.X];
        int dy = vertices[b + Vertex.Y] - vertices[a + Vertex.Y];
        if (dx == 0 && dy == 0) {
            return;
        }
        steep = DiamondExit.steepness(dx, dy);
        int startSwap = (ax ^ ay) & steep;
        int spanSwap = (dx ^ dy) & steep;
        // Values change along the major axis alone, so that all of a wide line's column shares them.
        // A line shorter than a pixel changes them no faster than one a pixel long, or they would overshoot wildly.
        int majorSpan = dx ^ spanSwap;
        int weight = Numbers.bits((float) Vertex.SUBPIXELS / Math.max(Math.abs(majorSpan), Vertex.SUBPIXELS))
                | (majorSpan & Integer.MIN_VALUE);
        primitive = run.add(source, Numbers.real(weight & ~steep), Numbers.real(weight & steep));
        walk(ax ^ startSwap, ay ^ startSwap, majorSpan, dy ^ spanSwap, run.scene.primitives[source + Scene.C]);
    }

    private void walk(int major, int unshiftedMinor, int majorSpan, int minorSpan, int counter) {
        int width = Numbers.round(run.state.real(DrawState.SIZE));
        int minor = unshiftedMinor - DiamondExit.minorShift(width);
        int backwards = majorSpan >> 31;
        int direction = backwards | 1;
        int start = DiamondExit.nextPixel(major, minor, direction);
        int end = DiamondExit.nextPixel(major + majorSpan, minor + minorSpan, direction);
        int swap = (start ^ end) & backwards;
        int from = Math.max((start ^ swap) - backwards, 0);
        int to = Math.min((end ^ swap) - backwards, Block.TILE_SIDE);
        if (from >= to) {
            return;
        }
        int first = from & -Block.SIDE;
        int length = Math.abs(majorSpan);
        long rise = (long) minorSpan * direction;
        long numerator = (long) minor * length + (first * (long) Vertex.SUBPIXELS + Vertex.HALF_PIXEL - major) * rise;
        // A line exactly between two pixels is taken as moved left, or if it is level, down.
        numerator = (numerator + (steep | (rise - 1) >> 63)) >> Vertex.SUBPIXEL_BITS;
        long whole = numerator / length + (numerator % length >> 63);
        // Both are rounded up, so a position that is exactly a whole pixel never falls short of it.
        long position = (whole << FRACTION_BITS) + ((numerator - whole * length) << FRACTION_BITS) / length + 1;
        long slope = (rise << FRACTION_BITS) / length + 1;
        long drawn = -1L << from & -1L >>> (Long.SIZE - to);
        if (run.state.has(DrawState.LINE_STIPPLE_FACTOR)) {
            drawn &= stippleBits(counter - start * direction, direction, from, to);
        }
        if (width <= NARROW) {
            walkNarrow(first, drawn, position, slope, width);
            return;
        }
        for (int along = first; along < to; along += Block.SIDE, position += Block.SIDE * slope) {
            coverWide(along, (int) (drawn >>> along) & ALL_STEPS, position, slope, width);
        }
    }

    /** Takes four steps at a time from {@code first} on, and draws those with a bit. */
    private void walkNarrow(int first, long drawn, long firstPosition, long slope, int width) {
        int[] owners = run.blocks.owners;
        int[] masks = run.blocks.masks;
        int count = run.blocks.count;
        int perAcross = blocksPerStepAcross();
        int perAlong = Block.PER_ROW + 1 - perAcross;
        int onAxis = BlockList.owner(primitive, first / Block.SIDE * perAlong);
        long fall = (Block.SIDE - 1) * (slope & slope >> 63);
        long position = firstPosition;
        for (long steps = drawn >>> first; steps != 0; steps >>>= Block.SIDE) {
            int across = (int) ((position + fall) >> BLOCK_SHIFT);
            if (across >= -OVERHANG && across < Block.PER_ROW) {
                long covered = narrowMasks(position - ((long) across << BLOCK_SHIFT), slope, width)
                        & (steps & ALL_STEPS) * FIRST_STEP
                        & IN_TILE[OVERHANG + across];
                long window = inRows(covered);
                int owner = onAxis + across * perAcross;
                count = append(owners, masks, count, owner, (int) window & Block.FULL);
                count = append(owners, masks, count, owner + perAcross, (int) window >>> Block.PIXELS);
                if (width > THIN) {
                    count = append(owners, masks, count, owner + 2 * perAcross, (int) (window >>> (2 * Block.PIXELS)));
                }
            }
            onAxis += perAlong;
            position += Block.SIDE * slope;
        }
        run.blocks.count = count;
    }

    /** As {@link BlockList#add}, with the count in a register. */
    private static int append(int[] owners, int[] masks, int count, int owner, int mask) {
        owners[count] = owner;
        masks[count] = mask;
        return count + Block.any(mask);
    }

    /** A bit for each of some steps that the stipple draws, where the counter is that of step 0. */
    private long stippleBits(int counter, int direction, int from, int to) {
        int factor = run.state.get(DrawState.LINE_STIPPLE_FACTOR);
        int pattern = run.state.get(DrawState.LINE_STIPPLE_PATTERN);
        long bits = 0;
        for (int step = from; step < to; step++) {
            bits |= (pattern >> ((counter + step * direction) / factor & 15) & 1L) << step;
        }
        return bits;
    }

    /** Lists the blocks of four steps, of which those with a bit are drawn. */
    private void coverWide(int along, int steps, long position, long slope, int width) {
        int least = (int) ((position + (Block.SIDE - 1) * Math.min(slope, 0)) >> FRACTION_BITS);
        int end = (int) ((position + (Block.SIDE - 1) * Math.max(slope, 0)) >> FRACTION_BITS) + width;
        int to = Math.min(end, Block.TILE_SIDE);
        for (int base = Math.max(least, 0) & -Block.SIDE; base < to; base += WINDOW) {
            long masks = 0;
            for (int step = 0; step < Block.SIDE; step++) {
                int from = (int) ((position + step * slope) >> FRACTION_BITS) - base;
                int above = Numbers.clamp(Math.min(from + width, to - base), 0, WINDOW);
                masks |= (FIRST_STEP << (Block.SIDE * Math.max(from, 0)) & ~(-1L << (Block.SIDE * above))) << step;
            }
            list(along, base, masks & steps * FIRST_STEP);
        }
    }

    /** The masks of four steps that lie wholly within the window. */
    private static long narrowMasks(long position, long slope, int width) {
        long column = FIRST_STEP >>> (Block.SIDE * (WINDOW - width));
        long masks = 0;
        for (int step = 0; step < Block.SIDE; step++) {
            masks |= column << (Block.SIDE * (int) ((position + step * slope) >> FRACTION_BITS) + step);
        }
        return masks;
    }

    /** Masks that have a step in each column, as the tile has them: for a steep line, with rows and columns swapped. */
    private long inRows(long masks) {
        long pixels = (masks ^ masks >>> 3) & (steep & 0x0A0A_0A0A_0A0AL);
        long swapped = masks ^ pixels ^ pixels << 3;
        long pairs = (swapped ^ swapped >>> 6) & (steep & 0x00CC_00CC_00CCL);
        return swapped ^ pairs ^ pairs << 6;
    }

    private int blocksPerStepAcross() {
        return Block.PER_ROW - (steep & (Block.PER_ROW - 1));
    }

    private void list(int along, int across, long stepsInColumns) {
        long masks = inRows(stepsInColumns);
        int owner = BlockList.owner(primitive, steep == 0 ? Block.at(along, across) : Block.at(across, along));
        int step = blocksPerStepAcross();
        run.blocks.add(owner, (int) masks & Block.FULL);
        run.blocks.add(owner + step, (int) (masks >>> Block.PIXELS) & Block.FULL);
        run.blocks.add(owner + 2 * step, (int) (masks >>> (2 * Block.PIXELS)));
    }
}
