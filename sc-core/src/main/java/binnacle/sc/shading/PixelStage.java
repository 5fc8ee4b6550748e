package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import binnacle.sc.stages.PixelShader;
import java.util.Arrays;
import java.util.Objects;

/** Runs a user's pixel shader over the slots of a run, a tile's worth at a time. */
final class PixelStage {
    private static final int SLOTS = PixelBatch.PIXELS / Block.PIXELS;

    private final PixelBatch batch;
    private final BlockList part = new BlockList(Run.MAX_BLOCKS);
    private final int[] results = new int[PixelBatch.PIXELS];

    PixelStage(PixelBatch batch) {
        this.batch = batch;
    }

    /** Fills the slots with colours. Pixels that were discarded leave the fragments' masks; those that failed, all masks. */
    void shade(ShadingKernels kernels, BlockList fragments, BlockList slots, int[] colours) {
        for (int first = 0; first < slots.count; first += SLOTS) {
            int end = Math.min(first + SLOTS, slots.count);
            batch.compaction.plan(slots, first, end);
            batch.open(kernels, slots.count <= SLOTS ? fragments : select(fragments, first));
            if (!runShader()) {
                Arrays.fill(slots.masks, first, end, 0);
                Arrays.fill(batch.discarded, 1);
                batch.anyDiscarded = true;
            }
            batch.compaction.unpack(results);
            System.arraycopy(results, 0, colours, first * Block.PIXELS, (end - first) * Block.PIXELS);
            if (batch.anyDiscarded) {
                discard(fragments, first);
            }
        }
    }

    /** Returns false if it failed. */
    private boolean runShader() {
        PixelShader shader = Objects.requireNonNull(batch.stages.program.pixelShader());
        Arrays.fill(results, 0, batch.count, 0);
        try {
            if (batch.count > 0) {
                shader.shade(batch, results);
            }
            return true;
        } catch (Throwable thrown) {
            batch.stages.fail("pixel shader", thrown);
            return false;
        }
    }

    /** The fragments in the batch that starts at a slot, with their offsets counted from there. */
    private BlockList select(BlockList fragments, int firstSlot) {
        part.count = 0;
        for (int entry = 0; entry < fragments.count; entry++) {
            int offset = fragments.offsets[entry] - firstSlot * Block.PIXELS;
            if (isInBatch(offset)) {
                part.offsets[part.count] = offset;
                part.add(fragments.owners[entry], fragments.masks[entry]);
            }
        }
        return part;
    }

    private void discard(BlockList fragments, int firstSlot) {
        int[] discarded = batch.discarded;
        batch.compaction.unpack(discarded);
        for (int entry = 0; entry < fragments.count; entry++) {
            int offset = fragments.offsets[entry] - firstSlot * Block.PIXELS;
            if (isInBatch(offset)) {
                int dropped = 0;
                for (int pixel = 0; pixel < Block.PIXELS; pixel++) {
                    dropped |= discarded[offset + pixel] << pixel;
                }
                fragments.masks[entry] &= ~dropped;
            }
        }
    }

    private static boolean isInBatch(int offset) {
        return offset >= 0 && offset < PixelBatch.PIXELS;
    }
}
