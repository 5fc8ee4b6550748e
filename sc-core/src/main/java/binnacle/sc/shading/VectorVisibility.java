package binnacle.sc.shading;

import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.LaneSets;
import binnacle.sc.data.WholeBlocks;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** The twin of {@link ScalarVisibility}, with a block in each lane. */
public class VectorVisibility implements VisibilityKernels {
    private static final int PIXELS_SHIFT = Integer.numberOfTrailingZeros(Block.PIXELS);

    @Override
    public void dropEmpty(int[] owners, int first, int count, BlockList kept) {
        int[] keptOwners = kept.owners;
        int[] masks = kept.masks;
        int[] offsets = kept.offsets;
        int length = 0;
        IntVector.zero(INTS).intoArray(masks, count);
        for (int i = 0; i < count; i += LANES) {
            IntVector mask = IntVector.fromArray(INTS, masks, i);
            IntVector owner = IntVector.fromArray(INTS, owners, first + i);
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
            owner.intoArray(keptOwners, length);
            mask.intoArray(masks, length);
            owner.and(Block.PER_TILE - 1).lanewise(LSHL, PIXELS_SHIFT).intoArray(offsets, length);
            length += Integer.bitCount(lanes);
        }
        kept.count = length;
    }

    @Override
    public void findAbove(int[] masks, int limit, long[] set) {
        for (int word = 0; word < WholeBlocks.SET_WORDS; word++) {
            long found = 0;
            for (int bit = 0; bit < Long.SIZE; bit += LANES) {
                found |= IntVector.fromArray(INTS, masks, word * Long.SIZE + bit)
                                .compare(GT, limit)
                                .toLong()
                        << bit;
            }
            set[word] = found;
        }
    }

    @Override
    public void findJoins(BlockList blocks, long[] joins) {
        int[] owners = blocks.owners;
        int[] masks = blocks.masks;
        long found = 0;
        for (int i = (blocks.count - 1) & -LANES; i >= 0; i -= LANES) {
            IntVector differences = IntVector.fromArray(INTS, owners, i)
                    .add(1)
                    .lanewise(XOR, IntVector.fromArray(INTS, owners, i + 1))
                    .or(IntVector.fromArray(INTS, masks, i + 1).lanewise(XOR, Block.FULL));
            found = found << LANES | differences.compare(EQ, 0).toLong();
            joins[i / JOINS_APART] = found;
        }
    }
}
