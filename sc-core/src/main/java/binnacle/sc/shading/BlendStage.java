package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.StageBatch;
import binnacle.sc.data.StageState;
import java.util.Arrays;
import java.util.Objects;

/** Runs a user's blend shader over shaded blocks, in order. A batch ends where a pixel would be in it twice. */
// [impl->req~stages-same-bits~1]
final class BlendStage {
    private final StageBatch batch = new StageBatch();
    private final int[] source = new int[Block.TILE_PIXELS];
    private final int[] destination = new int[Block.TILE_PIXELS];
    private final int[] places = new int[Block.TILE_PIXELS];
    private final int[] taken = new int[Block.PER_TILE];

    void blend(StageState stages, BlockList blocks, int[] colours, int channels, int[] tile) {
        batch.stages = stages;
        int count = 0;
        for (int entry = 0; entry < blocks.count; entry++) {
            int block = BlockList.block(blocks.owners[entry]);
            int mask = blocks.masks[entry];
            if ((taken[block] & mask) != 0) {
                flush(count, channels, tile);
                count = 0;
            }
            taken[block] |= mask;
            for (int rest = mask; rest != 0; rest &= rest - 1, count++) {
                int pixel = Integer.numberOfTrailingZeros(rest);
                places[count] = Block.offset(block) + pixel;
                source[count] = colours[blocks.offsets[entry] + pixel];
                destination[count] = tile[places[count]];
            }
        }
        if (count > 0) {
            flush(count, channels, tile);
        }
    }

    private void flush(int count, int channels, int[] tile) {
        Arrays.fill(taken, 0);
        batch.count = count;
        try {
            Objects.requireNonNull(batch.stages.program.blendShader()).blend(batch, source, destination);
        } catch (Throwable thrown) {
            batch.stages.fail("blend shader", thrown);
            return;
        }
        for (int i = 0; i < count; i++) {
            tile[places[i]] ^= (tile[places[i]] ^ destination[i]) & channels;
        }
    }
}
