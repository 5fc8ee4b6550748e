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
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.LaneSets;
import binnacle.sc.data.Lanes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * Covers compact triangles by their {@link Sides}, a group of blocks at a time. First each lane holds a row of the group,
 * with a bit for each pixel; then each picks the bits of one block. Every loop runs over all triangles: the JIT compiles
 * nested ones badly, and the processor cannot foresee where they end.
 */
final class VectorGroups {
    /** A group has a block for each lane. */
    static final int COLUMNS = 4;

    static final int ROWS = LANES / COLUMNS;

    /** A group's width in pixels, biased as a crossing is. */
    private static final int BEYOND_GROUP = ROUNDER_BITS + COLUMNS * Block.SIDE;

    /** In a word that holds two rows of a group, the pixels of its first block. */
    private static final int FIRST_BLOCK = 0x000F000F;

    /** A group's word is the owner of its first block and, from here up, that block's place in the triangle's bounds. */
    private static final int PLACE_SHIFT = 24;

    private static final int OWNER_BITS = (1 << PLACE_SHIFT) - 1;
    private static final int WIDEST = Block.PER_ROW / COLUMNS;
    private static final int MOST_GROUPS = Block.PER_TILE / COLUMNS;

    /** For bounds of each width, what turns the word of their first group into those of all. */
    private static final int[] GROUP_STEPS = new int[WIDEST * MOST_GROUPS];

    /** Each x or y in a tile, as a float. */
    private static final float[] PIXELS = new float[Block.TILE_SIDE + LANES];

    static {
        for (int i = 0; i < GROUP_STEPS.length; i++) {
            int width = i / MOST_GROUPS + 1;
            int group = i % MOST_GROUPS;
            int place = group / width * ROWS * Block.PER_ROW + group % width * COLUMNS;
            GROUP_STEPS[i] = place << PLACE_SHIFT | place;
        }
        for (int pixel = 0; pixel < PIXELS.length; pixel++) {
            PIXELS[pixel] = (float) pixel;
        }
    }

    private VectorGroups() {}

    static int cover(BlockList blocks, Sides sides, int from, int to, int room) {
        int end = listGroups(sides, from, to, Math.min(room, Sides.MOST_TESTED) / LANES);
        if (sides.groupCount > 0) {
            findRows(sides.groups, sides.groupCount, sides.floats, sides.rows);
            list(sides.groups, sides.groupCount, sides.rows, blocks);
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

    private static void findRows(int[] groups, int count, float[] floats, int[] rows) {
        for (int i = 0; i < count; i++) {
            int group = groups[i];
            int at = BlockList.primitive(group & OWNER_BITS);
            FloatVector y = FloatVector.fromArray(FLOATS, PIXELS, (group >>> (PLACE_SHIFT + 2)) & 0x3C);
            // The lowest and the highest row come first, so that the JIT checks the bounds once for all.
            FloatVector leftStart = FloatVector.broadcast(FLOATS, floats[at + LEFT + START]);
            FloatVector right = FloatVector.broadcast(FLOATS, floats[at + Sides.LIMIT]);
            FloatVector left = FloatVector.broadcast(FLOATS, PIXELS[(group >>> (PLACE_SHIFT - 2)) & 0x30]);
            // Crossings are counted from the left of the group.
            FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER).sub(left);
            IntVector limit = right.sub(left).reinterpretAsInts().min(BEYOND_GROUP);
            IntVector hand =
                    FloatVector.broadcast(FLOATS, floats[at + Sides.HAND]).reinterpretAsInts();
            IntVector either = y.mul(floats[at + EITHER + STEP])
                    .add(floats[at + EITHER + START])
                    .mul(floats[at + EITHER + SCALE])
                    .add(rounder)
                    .reinterpretAsInts();
            IntVector belowTop =
                    y.sub(floats[at + Sides.TOP]).reinterpretAsInts().lanewise(ASHR, 31);
            IntVector last = y.mul(floats[at + RIGHT + STEP])
                    .add(floats[at + RIGHT + START])
                    .mul(floats[at + RIGHT + SCALE])
                    .add(rounder)
                    .reinterpretAsInts()
                    .min(limit.and(belowTop))
                    .min(either.max(hand))
                    .max(ROUNDER_BITS);
            IntVector first = y.mul(floats[at + LEFT + STEP])
                    .add(leftStart)
                    .mul(floats[at + LEFT + SCALE])
                    .add(rounder)
                    .reinterpretAsInts()
                    .max(ROUNDER_BITS)
                    .max(either.min(hand))
                    .min(last);
            // A shift takes the low five bits of its count, and so drops the bias.
            IntVector one = IntVector.broadcast(INTS, 1);
            one.lanewise(LSHL, last).sub(one.lanewise(LSHL, first)).intoArray(rows, i * LANES);
        }
    }

    /** Appends the blocks that have pixels. */
    private static void list(int[] groups, int groupCount, int[] rows, BlockList blocks) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        int count = blocks.count;
        IntVector steps = IntVector.fromArray(INTS, Lanes.ROW, 0)
                .mul(Block.PER_ROW)
                .add(IntVector.fromArray(INTS, Lanes.COLUMN, 0));
        IntVector lowerRows = IntVector.fromArray(INTS, Lanes.ROW, 0).lanewise(LSHL, 2);
        IntVector upperRows = lowerRows.add(2);
        IntVector left = IntVector.fromArray(INTS, Lanes.COLUMN, 0).lanewise(LSHL, 2);
        for (int i = 0; i < groupCount; i++) {
            IntVector pairs = IntVector.fromArray(INTS, rows, i * LANES + 1)
                    .lanewise(LSHL, 16)
                    .or(IntVector.fromArray(INTS, rows, i * LANES));
            IntVector spread = lowerRows
                    .selectFrom(pairs)
                    .lanewise(LSHR, left)
                    .and(FIRST_BLOCK)
                    .or(upperRows
                            .selectFrom(pairs)
                            .lanewise(LSHR, left)
                            .and(FIRST_BLOCK)
                            .lanewise(LSHL, 8));
            // The first and third rows are in the low half, the second and fourth in the high.
            IntVector mask = spread.or(spread.lanewise(LSHR, 12)).and(Block.FULL);
            IntVector owner =
                    IntVector.broadcast(INTS, groups[i]).and(OWNER_BITS).add(steps);
            VectorMask<Integer> covered = mask.compare(GT, 0);
            int lanes = (int) covered.toLong();
            if (LaneSets.TABLED) {
                IntVector chosen = IntVector.fromArray(INTS, LaneSets.MEMBERS, lanes * LANES);
                owner = chosen.selectFrom(owner);
                mask = chosen.selectFrom(mask);
            } else {
                owner = owner.compress(covered);
                mask = mask.compress(covered);
            }
            owner.intoArray(owners, count);
            mask.intoArray(masks, count);
            count += Integer.bitCount(lanes);
        }
        blocks.count = count;
    }
}
