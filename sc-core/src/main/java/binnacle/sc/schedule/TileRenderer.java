package binnacle.sc.schedule;

import binnacle.sc.GlConfig;
import binnacle.sc.antialias.AntiAliasing;
import binnacle.sc.antialias.Ledger;
import binnacle.sc.coverage.DepthBuffer;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Tally;
import binnacle.sc.data.TileGrid;
import binnacle.sc.output.Target;
import binnacle.sc.tile.PlainPass;
import org.jspecify.annotations.Nullable;

/** One thread's pipeline: opens a tile, reuses it or draws it with one sample or more, and writes it out. */
final class TileRenderer {
    final Tally tally = new Tally();
    private final TileGrid grid;
    private final PlainPass plain;
    private final @Nullable AntiAliasing antiAliasing;
    private int turn;

    TileRenderer(
            GlConfig config,
            Target target,
            DepthBuffer depth,
            int[] textureMemory,
            Scene scene,
            @Nullable Ledger ledger) {
        grid = target.grid;
        plain = new PlainPass(target, depth, textureMemory, scene, tally, KernelSet.SCALAR.shading());
        antiAliasing =
                ledger == null ? null : new AntiAliasing(plain, ledger, tally, config.samples(), config.findEdges());
    }

    void draw(int tile, Batch batch) {
        int outer = tally.enter(Tally.COVERAGE);
        KernelSet kernels = batch.kernels.vectorBits() > 0 ? VectorKernels.alias(batch.kernels, turn++) : batch.kernels;
        plain.use(kernels.coverage(), kernels.shading(), kernels.output());
        Run run = plain.run;
        run.scene = batch.scene;
        run.reset();
        run.setTile(grid, tile);
        plain.buffer.open();
        if (!batch.scene.isBinEmpty(tile)) {
            if (batch.antiAliased && antiAliasing != null) {
                antiAliasing.use(kernels.coverage(), kernels.samples());
                drawAntiAliased(antiAliasing, batch.previous);
            } else if (!reuses(batch.previous)) {
                plain.draw();
            }
        }
        tally.enter(Tally.OUTPUT);
        plain.buffer.close(batch.resolves);
        tally.enter(outer);
    }

    private void drawAntiAliased(AntiAliasing pass, @Nullable Scene previous) {
        if (reuses(pass.isWhole() ? previous : null)) {
            pass.reuse();
        } else {
            pass.draw();
        }
    }

    private boolean reuses(@Nullable Scene previous) {
        boolean unchanged = previous != null && TileReuse.isUnchanged(plain.run, previous);
        tally.add(unchanged ? Tally.TILES_REUSED : Tally.TILES_DRAWN, 1);
        return unchanged;
    }
}
