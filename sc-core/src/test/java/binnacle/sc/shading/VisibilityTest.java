package binnacle.sc.shading;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VisibilityTest {
    private final Visibility visibility = new Visibility();
    private final VisibilityKernels kernels = new ScalarVisibility();
    private final BlockList blocks = new BlockList(Run.MAX_ORDERED_BLOCKS);

    @Test
    void aFragmentJoinsItsBlocksLatestSlotUnlessTheyOverlap() {
        blocks.add(BlockList.owner(0, 7), 0x000F);
        blocks.add(BlockList.owner(0, 9), 0x000F);
        blocks.add(BlockList.owner(1, 7), 0x00F0);
        blocks.add(BlockList.owner(2, 7), 0x0180);
        blocks.add(BlockList.owner(3, 7), 0x0001);
        visibility.keepAll(kernels, blocks);
        assertThat(Arrays.copyOf(visibility.fragments.offsets, visibility.fragments.count))
                .containsExactly(0, 16, 0, 32, 32);
        assertThat(Arrays.copyOf(visibility.slots.masks, visibility.slots.count))
                .containsExactly(0x00FF, 0x000F, 0x0181);
    }

    @Test
    void theSlotsGiveEachPixelItsFragmentsInDrawingOrder() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            blocks.count = 0;
            for (int primitive = 0; primitive < 12; primitive++) {
                for (int block = random.nextInt(20), end = block + random.nextInt(20); block < end; block++) {
                    blocks.owners[blocks.count] = BlockList.owner(primitive, block);
                    blocks.masks[blocks.count++] = random.nextBoolean() ? Block.FULL : random.nextInt(16);
                }
            }
            long[] expected = new long[Block.TILE_PIXELS];
            for (int entry = 0; entry < blocks.count; entry++) {
                for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                    int owner = blocks.owners[entry];
                    note(expected, owner, pixel, blocks.masks[entry], BlockList.primitive(owner));
                }
            }
            visibility.keepAll(kernels, blocks);
            assertThat(Arrays.mismatch(historiesFromSlots(), expected))
                    .as("round " + round)
                    .isNegative();
        }
    }

    private long[] historiesFromSlots() {
        BlockList fragments = visibility.fragments;
        BlockList slots = visibility.slots;
        int[] primitives = new int[slots.count * Block.PIXELS];
        for (int entry = 0; entry < fragments.count; entry++) {
            for (int rest = fragments.masks[entry]; rest != 0; rest &= rest - 1) {
                primitives[fragments.offsets[entry] + Integer.numberOfTrailingZeros(rest)] =
                        BlockList.primitive(fragments.owners[entry]);
            }
        }
        long[] histories = new long[Block.TILE_PIXELS];
        for (int at = 0; at < primitives.length; at++) {
            int slot = at / Block.PIXELS;
            note(histories, slots.owners[slot], at % Block.PIXELS, slots.masks[slot], primitives[at]);
        }
        return histories;
    }

    /** Appends a hexadecimal digit for the primitive to the history of a pixel that the mask covers. */
    private static void note(long[] histories, int block, int pixel, int mask, int primitive) {
        if ((mask >> pixel & 1) != 0) {
            int at = Block.offset(block) + pixel;
            histories[at] = histories[at] << 4 | (primitive + 1);
        }
    }
}
