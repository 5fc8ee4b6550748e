package binnacle.sc.shading;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

// [utest->req~vector-twins~1]
class StripsTest {
    private final BlockList blocks = new BlockList(Run.MAX_BLOCKS);

    private record Strip(int owner, int pixels, int offset) {}

    @Test
    void filledNeighboursInOneRowOfOnePrimitiveBecomeOneStrip() {
        for (VisibilityKernels kernels : List.of(new ScalarVisibility(), new VectorVisibility())) {
            Random random = new Random(1);
            for (int round = 0; round < 60; round++) {
                fill(random, round == 0 ? Run.MAX_BLOCKS : random.nextInt(300));
                List<Strip> expected = stripsOneBlockAtATime();
                int[] partial = IntStream.range(0, blocks.count)
                        .filter(entry -> blocks.masks[entry] != Block.FULL)
                        .map(entry -> blocks.offsets[entry])
                        .toArray();
                Strips strips = new Strips();
                strips.takeFrom(kernels, blocks);
                assertThat(IntStream.range(0, strips.count)
                                .mapToObj(i -> new Strip(strips.owners[i], strips.lengths[i], strips.offsets[i])))
                        .as("round %d", round)
                        .isEqualTo(expected);
                assertThat(Arrays.copyOf(blocks.offsets, blocks.count)).isEqualTo(partial);
            }
        }
    }

    /** The places after the list go on in the same way, as what an earlier run left there might. */
    private void fill(Random random, int count) {
        blocks.count = count;
        int owner = random.nextInt(Block.PER_TILE);
        for (int entry = 0; entry < blocks.owners.length; entry++) {
            owner += random.nextInt(30) == 0 ? random.nextInt(2, 2 * Block.PER_TILE) : 1;
            blocks.owners[entry] = owner;
            blocks.masks[entry] = random.nextInt(30) == 0 ? random.nextInt(1, Block.FULL) : Block.FULL;
            blocks.offsets[entry] = entry * Block.PIXELS;
        }
    }

    private List<Strip> stripsOneBlockAtATime() {
        List<Strip> strips = new ArrayList<>();
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            if (blocks.masks[entry] != Block.FULL) {
                continue;
            }
            if (entry > 0
                    && blocks.masks[entry - 1] == Block.FULL
                    && blocks.owners[entry - 1] == owner - 1
                    && Block.left(owner) > 0) {
                Strip latest = strips.removeLast();
                strips.add(new Strip(latest.owner, latest.pixels + Block.PIXELS, latest.offset));
            } else {
                strips.add(new Strip(owner, Block.PIXELS, blocks.offsets[entry]));
            }
        }
        return strips;
    }
}
