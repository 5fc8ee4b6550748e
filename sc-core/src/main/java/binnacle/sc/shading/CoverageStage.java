package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import binnacle.sc.data.StageBatch;
import binnacle.sc.data.StageState;
import java.util.Arrays;
import java.util.Objects;

/** Runs a user's coverage shader over blocks. */
// [impl->req~checkerboard~1]
public final class CoverageStage {
    /** The blocks for {@link #run}: the window position of each, and its mask. */
    public final int[] x;

    public final int[] y;
    public final int[] masks;

    private final StageBatch batch = new StageBatch();

    public CoverageStage(int capacity) {
        x = new int[capacity];
        y = new int[capacity];
        masks = new int[capacity];
    }

    /** Lets the shader edit the first masks. If it fails, they are all empty. */
    public void run(StageState stages, int count) {
        batch.stages = stages;
        batch.count = count;
        try {
            Objects.requireNonNull(stages.program.coverageShader()).cover(batch, x, y, masks);
        } catch (Throwable thrown) {
            stages.fail("coverage shader", thrown);
            Arrays.fill(masks, 0, count, 0);
        }
    }

    /** Narrows the masks of a run's blocks. */
    void narrow(Run run) {
        BlockList blocks = run.blocks;
        for (int first = 0; first < blocks.count; first += masks.length) {
            int count = Math.min(masks.length, blocks.count - first);
            for (int i = 0; i < count; i++) {
                x[i] = run.tileX + Block.left(blocks.owners[first + i]);
                y[i] = run.tileY + Block.bottom(blocks.owners[first + i]);
            }
            System.arraycopy(blocks.masks, first, masks, 0, count);
            run(run.state.stages, count);
            for (int i = 0; i < count; i++) {
                blocks.masks[first + i] &= masks[i];
            }
        }
        run.fillsTile = false;
    }
}
