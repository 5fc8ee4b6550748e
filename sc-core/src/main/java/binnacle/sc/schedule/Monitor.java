package binnacle.sc.schedule;

import binnacle.sc.coverage.DepthBuffer;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Tally;
import binnacle.sc.output.Target;
import java.util.Arrays;

/**
 * Draws one tile of each frame a second time, from the same start, with the scalar kernels, buffers of its own and no
 * reuse. Colour, depth and stencil must come out the same; the second drawing is the one that stays.
 */
// [impl->req~tile-monitor~1]
final class Monitor {
    private static final int WORDS = Target.SAVED_WORDS + DepthBuffer.SAVED_WORDS;

    private final Target target;
    private final DepthBuffer depth;
    private final TileRenderer twin;
    private final Batch again;
    private final int[] start = new int[WORDS];
    private final int[] drawn = new int[WORDS];
    private final int[] redrawn = new int[WORDS];
    private int watched;

    Monitor(Target target, DepthBuffer depth, TileRenderer twin, Scene scene) {
        this.target = target;
        this.depth = depth;
        this.twin = twin;
        again = new Batch(scene);
    }

    boolean watches(int tile) {
        return tile == watched;
    }

    void endFrame() {
        watched = (watched + 1) % target.grid.count;
    }

    void draw(TileRenderer renderer, Batch batch) {
        save(start);
        renderer.draw(watched, batch);
        boolean changed = target.changed[watched];
        save(drawn);
        target.restore(watched, start);
        depth.restore(watched, start, Target.SAVED_WORDS);
        again.scene = batch.scene;
        again.resolves = batch.resolves;
        again.antiAliased = batch.antiAliased;
        twin.draw(watched, again);
        save(redrawn);
        boolean differs = !Arrays.equals(drawn, redrawn);
        target.changed[watched] = changed || differs;
        renderer.tally.add(Tally.TILES_MONITORED, 1);
        renderer.tally.add(Tally.MONITOR_MISMATCHES, differs ? 1 : 0);
    }

    private void save(int[] words) {
        target.save(watched, words);
        depth.save(watched, words, Target.SAVED_WORDS);
    }
}
