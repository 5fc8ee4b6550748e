package binnacle.sc.coverage;

import static binnacle.sc.coverage.Sides.EITHER;
import static binnacle.sc.coverage.Sides.LEFT;
import static binnacle.sc.coverage.Sides.RIGHT;
import static binnacle.sc.coverage.Sides.SCALE;
import static binnacle.sc.coverage.Sides.START;
import static binnacle.sc.coverage.Sides.STEP;
import static binnacle.sc.data.Numbers.ROUNDER;
import static binnacle.sc.data.Numbers.ROUNDER_BITS;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.LaneSets;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * Covers compact triangles by their {@link Sides}, a group of blocks at a time. Each lane holds a row of pixels, and each
 * of its bytes a pixel, so one comparison gives the masks of a whole column of blocks. Every loop runs over all triangles:
 * the JIT compiles nested ones badly, and the processor cannot foresee where they end.
 */
final class VectorGroups {
    /** A group has a block for each lane. */
    static final int COLUMNS = 4;

    static final int ROWS = LANES / COLUMNS;

    private static final int EACH_BYTE = 0x01010101;

    /** The x of each byte, and zero, both less 128 so that a signed comparison orders them as unsigned. */
    private static final int FIRST_PIXELS = 0x83828180;

    private static final int NO_PIXELS = 0x80808080;

    /** A group's word is the owner of its first block and, from here up, that block's place in the triangle's bounds. */
    private static final int PLACE_SHIFT = 24;

    private static final int OWNER_BITS = (1 << PLACE_SHIFT) - 1;
    private static final int WIDEST = Block.PER_ROW / COLUMNS;
    private static final int MOST_GROUPS = Block.PER_TILE / COLUMNS;

    /** For bounds of each width, what turns the word of their first group into those of all. */
    private static final int[] GROUP_STEPS = new int[WIDEST * MOST_GROUPS];

    private static final float[] PIXEL_ROWS = new float[Block.TILE_SIDE + LANES];

    /** A vector of bytes for each column of blocks: their x, plus what the bias of a crossing takes from it. */
    private static final int[] PIXEL_COLUMNS = new int[Block.PER_ROW * Block.PIXELS];

    static {
        for (int i = 0; i < GROUP_STEPS.length; i++) {
            int width = i / MOST_GROUPS + 1;
            int group = i % MOST_GROUPS;
            int place = group / width * ROWS * Block.PER_ROW + group % width * COLUMNS;
            GROUP_STEPS[i] = place << PLACE_SHIFT | place;
        }
        for (int y = 0; y < PIXEL_ROWS.length; y++) {
            PIXEL_ROWS[y] = (float) y;
        }
        for (int i = 0; i < PIXEL_COLUMNS.length; i++) {
            PIXEL_COLUMNS[i] = FIRST_PIXELS + (i / Block.PIXELS * Block.SIDE + ROUNDER_BITS) * EACH_BYTE;
        }
    }

    private VectorGroups() {}

    static int cover(BlockList blocks, Sides sides, int from, int to, int room) {
        int end = listGroups(sides, from, to, Math.min(room, Sides.MOST_TESTED) / LANES);
        if (sides.groupCount > 0) {
            findMasks(sides.groups, sides.groupCount, sides.floats, sides.masks);
            list(sides.groups, sides.groupCount, sides.masks, blocks);
        }
        return end;
    }

    /** Lists the groups in the bounds of as many triangles as fit, and returns the first that is left. */
    private static int listGroups(Sides sides, int from, int to, int most) {
        int[] words = sides.words;
        int[] groups = sides.groups;
        int count = 0;
        int at = from;
        for (; at < to; at++) {
            int word = words[at];
            int end = count + (word >>> Sides.GROUPS_SHIFT);
            if (end > most) {
                break;
            }
            IntVector first = IntVector.broadcast(INTS, BlockList.owner(at, BlockList.block(word)));
            int steps = (word >>> Sides.WIDTH_SHIFT & (WIDEST - 1)) * MOST_GROUPS;
            IntVector.fromArray(INTS, GROUP_STEPS, steps).add(first).intoArray(groups, count);
            for (int done = LANES; count + done < end; done += LANES) {
                IntVector.fromArray(INTS, GROUP_STEPS, steps + done).add(first).intoArray(groups, count + done);
            }
            count = end;
        }
        sides.groupCount = count;
        return at;
    }

    private static void findMasks(int[] groups, int count, float[] floats, int[] masks) {
        for (int i = 0; i < count; i++) {
            int group = groups[i];
            int at = BlockList.primitive(group & OWNER_BITS);
            FloatVector y = FloatVector.fromArray(FLOATS, PIXEL_ROWS, (group >>> (PLACE_SHIFT + 2)) & 0x3C);
            // The lowest and the highest row come first, so that the JIT checks the bounds once for all.
            FloatVector leftStart = FloatVector.broadcast(FLOATS, floats[at + LEFT + START]);
            IntVector limit =
                    FloatVector.broadcast(FLOATS, floats[at + Sides.LIMIT]).reinterpretAsInts();
            IntVector hand =
                    FloatVector.broadcast(FLOATS, floats[at + Sides.HAND]).reinterpretAsInts();
            IntVector either = y.mul(floats[at + EITHER + STEP])
                    .add(floats[at + EITHER + START])
                    .mul(floats[at + EITHER + SCALE])
                    .add(ROUNDER)
                    .reinterpretAsInts();
            IntVector belowTop =
                    y.sub(floats[at + Sides.TOP]).reinterpretAsInts().lanewise(ASHR, 31);
            IntVector last = y.mul(floats[at + RIGHT + STEP])
                    .add(floats[at + RIGHT + START])
                    .mul(floats[at + RIGHT + SCALE])
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .min(limit.and(belowTop))
                    .min(either.max(hand))
                    .max(ROUNDER_BITS);
            IntVector first = y.mul(floats[at + LEFT + STEP])
                    .add(leftStart)
                    .mul(floats[at + LEFT + SCALE])
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .max(ROUNDER_BITS)
                    .max(either.min(hand))
                    .min(last);
            ByteVector length = last.sub(first).mul(EACH_BYTE).add(NO_PIXELS).reinterpretAsBytes();
            IntVector firsts = first.mul(EACH_BYTE);
            int across = (group >>> PLACE_SHIFT & (Block.PER_ROW - COLUMNS)) * Block.PIXELS;
            long column0 = IntVector.fromArray(INTS, PIXEL_COLUMNS, across)
                    .sub(firsts)
                    .reinterpretAsBytes()
                    .compare(LT, length)
                    .toLong();
            long column1 = IntVector.fromArray(INTS, PIXEL_COLUMNS, across + 1 * Block.PIXELS)
                    .sub(firsts)
                    .reinterpretAsBytes()
                    .compare(LT, length)
                    .toLong();
            long column2 = IntVector.fromArray(INTS, PIXEL_COLUMNS, across + 2 * Block.PIXELS)
                    .sub(firsts)
                    .reinterpretAsBytes()
                    .compare(LT, length)
                    .toLong();
            long column3 = IntVector.fromArray(INTS, PIXEL_COLUMNS, across + 3 * Block.PIXELS)
                    .sub(firsts)
                    .reinterpretAsBytes()
                    .compare(LT, length)
                    .toLong();
            // Bits above a mask are left for its reader to drop.
            int place = i * LANES;
            masks[place] = (int) column0;
            masks[place + 1] = (int) column1;
            masks[place + 2] = (int) column2;
            masks[place + 3] = (int) column3;
            if (ROWS > 1) {
                masks[place + 4] = (int) (column0 >>> 16);
                masks[place + 5] = (int) (column1 >>> 16);
                masks[place + 6] = (int) (column2 >>> 16);
                masks[place + 7] = (int) (column3 >>> 16);
            }
            if (ROWS > 2) {
                masks[place + 8] = (int) (column0 >>> 32);
                masks[place + 9] = (int) (column1 >>> 32);
                masks[place + 10] = (int) (column2 >>> 32);
                masks[place + 11] = (int) (column3 >>> 32);
                masks[place + 12] = (int) (column0 >>> 48);
                masks[place + 13] = (int) (column1 >>> 48);
                masks[place + 14] = (int) (column2 >>> 48);
                masks[place + 15] = (int) (column3 >>> 48);
            }
        }
    }

    /** Appends the tested blocks that have pixels. */
    private static void list(int[] groups, int groupCount, int[] tested, BlockList blocks) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int count = blocks.count;
        IntVector steps = IntVector.fromArray(INTS, Lanes.ROW, 0)
                .mul(Block.PER_ROW)
                .add(IntVector.fromArray(INTS, Lanes.COLUMN, 0));
        for (int i = 0; i < groupCount; i++) {
            IntVector mask = IntVector.fromArray(INTS, tested, i * LANES).and(Block.FULL);
            IntVector owner =
                    IntVector.broadcast(INTS, groups[i]).and(OWNER_BITS).add(steps);
            VectorMask<Integer> covered = mask.compare(GT, 0);
            if (!LaneSets.TABLED) {
                owner.compress(covered).intoArray(owners, count);
                mask.compress(covered).intoArray(masks, count);
                count += covered.trueCount();
            } else {
                int lanes = (int) covered.toLong();
                IntVector chosen = IntVector.fromArray(INTS, LaneSets.MEMBERS, lanes * LANES);
                chosen.selectFrom(owner).intoArray(owners, count);
                chosen.selectFrom(mask).intoArray(masks, count);
                count += Integer.bitCount(lanes);
            }
        }
        blocks.count = count;
    }
}
