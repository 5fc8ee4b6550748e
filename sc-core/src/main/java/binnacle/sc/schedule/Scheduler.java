package binnacle.sc.schedule;

import binnacle.sc.GlConfig;
import binnacle.sc.antialias.Ledger;
import binnacle.sc.coverage.DepthBuffer;
import binnacle.sc.data.Errand;
import binnacle.sc.data.HighWater;
import binnacle.sc.data.Limits;
import binnacle.sc.data.Scene;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.Tally;
import binnacle.sc.output.Target;
import org.jspecify.annotations.Nullable;

/**
 * Runs the pipeline over two scenes. Workers draw the tiles of one while the caller fills the other; when that is full,
 * the caller turns to the later stage too. With no workers, the same steps run in order on the caller's thread.
 *
 * <p>Anti-aliasing needs all of a frame in one scene, so then only a full scene is handed on early, and those after it
 * are drawn with one sample.
 */
// [impl->req~threads-and-capacities~1]
public final class Scheduler implements SceneQueue {
    public final HighWater highWater = new HighWater();

    private final Batch batch;
    private final TileQueue queue;
    private final @Nullable Ledger ledger;
    private final @Nullable Monitor monitor;
    private final TileRenderer[] renderers;
    private final Worker[] workers;
    private final boolean reusesTiles;
    private final boolean hasCoreForEach;
    private Scene filling;
    private Scene other;
    private KernelSet kernels = KernelSet.SCALAR;
    private long sceneNumber;
    private long firstPendingScene;
    private boolean resolved = true;
    private boolean unsettled;
    private long mismatches;

    /** Whether the picture may hold what faulty kernels drew, so that no tile can be reused. */
    private boolean suspect;

    public Scheduler(GlConfig config, Limits limits, Target target, int[] textureMemory) {
        int threads = config.threads();
        boolean retains = config.samples() > 1;
        int primitives = retains ? config.retainedTriangles() : config.primitives();
        reusesTiles = config.reuseTiles();
        filling = new Scene(target.grid, primitives, retains, limits);
        other = (threads > 1 && !retains) || reusesTiles
                ? new Scene(target.grid, primitives, retains, limits)
                : filling;
        ledger = retains ? new Ledger(target, config.sampleBudget()) : null;
        DepthBuffer depth = new DepthBuffer(target.grid.count);
        renderers = new TileRenderer[threads];
        for (int thread = 0; thread < threads; thread++) {
            renderers[thread] = new TileRenderer(config, target, depth, textureMemory, filling, ledger);
        }
        monitor = config.monitor()
                ? new Monitor(
                        target, depth, new TileRenderer(config, target, depth, textureMemory, filling, ledger), filling)
                : null;
        batch = new Batch(filling);
        queue = new TileQueue(config, batch, monitor);
        hasCoreForEach = threads <= Runtime.getRuntime().availableProcessors();
        workers = new Worker[threads - 1];
        for (int worker = 0; worker < workers.length; worker++) {
            workers[worker] = new Worker(queue, worker + 1, renderers[worker + 1], hasCoreForEach);
        }
    }

    public void start() {
        for (Worker worker : workers) {
            worker.start();
        }
    }

    /** The kernels for every scene from the next one submitted on, unless the monitor has found a mismatch. */
    public void use(KernelSet next) {
        kernels = hasMismatched() ? KernelSet.SCALAR : next;
    }

    public boolean hasMismatched() {
        return mismatches > 0;
    }

    /** Drains, and starts the next frame. */
    public void finishFrame() {
        drain();
        tally().add(Tally.FRAMES, 1);
        if (ledger != null) {
            ledger.endFrame();
        }
        if (monitor != null) {
            monitor.endFrame();
            suspect |= total(Tally.MONITOR_MISMATCHES) > mismatches;
            mismatches = total(Tally.MONITOR_MISMATCHES);
        }
    }

    /** Whether anti-aliasing chose a pixel, in window coordinates, in the last frame. */
    public boolean wasImportant(int x, int y) {
        return ledger != null && ledger.wasChosen(x, y);
    }

    public KernelSet kernels() {
        return kernels;
    }

    /** The tally of the caller's thread. */
    public Tally tally() {
        return renderers[0].tally;
    }

    /** A count or time over all threads. It is exact after {@link #drain}. */
    public long total(int counter) {
        long total = 0;
        for (TileRenderer renderer : renderers) {
            total += renderer.tally.get(counter);
        }
        return total;
    }

    public long tileNanos(int tile) {
        return queue.tileNanos[tile];
    }

    public void setTiming(boolean on) {
        finishPublished();
        for (TileRenderer renderer : renderers) {
            renderer.tally.setTiming(on);
        }
    }

    @Override
    public boolean isAntiAliased() {
        return ledger != null;
    }

    @Override
    public @Nullable Thread helper() {
        // The caller would wait for a helper without a core; and spare vertices must not fill an anti-aliased scene.
        return workers.length > 0 && hasCoreForEach && ledger == null ? workers[0] : null;
    }

    @Override
    public void enlist(Errand errand) {
        workers[0].errand = errand;
    }

    @Override
    public void wakeHelper() {
        workers[0].wake();
    }

    @Override
    public Scene current() {
        return filling;
    }

    @Override
    public void submit() {
        publish(false);
        resolved = false;
        if (workers.length == 0 || other == filling) {
            finishPublished();
        }
        swap();
    }

    @Override
    public void flush() {
        if (workers.length > 0 && ledger == null && filling.primitiveEnd > 0) {
            submit();
        }
    }

    @Override
    public void drain() {
        if (resolved && filling.primitiveEnd == 0) {
            firstPendingScene = ++sceneNumber;
            filling.reset();
            return;
        }
        publish(true);
        finishPublished();
        swap();
        firstPendingScene = sceneNumber;
        resolved = true;
    }

    @Override
    public long sceneNumber() {
        return sceneNumber;
    }

    @Override
    public boolean isPending(long number) {
        return number >= firstPendingScene;
    }

    /** Ends the workers once they have finished their tiles. The caller's thread can still draw alone. */
    public void close() {
        for (Worker worker : workers) {
            worker.finish();
        }
        finishPublished();
    }

    private void publish(boolean last) {
        finishPublished();
        highWater.note(filling);
        batch.scene = filling;
        batch.kernels = kernels;
        batch.resolves = last;
        batch.antiAliased = ledger != null && resolved;
        // Only a drain leaves the other scene alone until this one is drawn, so only then can they be compared.
        batch.previous = last && reusesTiles && !suspect ? other : null;
        suspect = false;
        if (ledger != null) {
            prepareAntiAliasing(ledger);
        }
        queue.publish();
        for (Worker worker : workers) {
            worker.wake();
        }
    }

    private void prepareAntiAliasing(Ledger accounts) {
        if (batch.antiAliased) {
            accounts.open();
            unsettled = true;
        } else {
            batch.previous = null;
            accounts.yieldTo(filling);
            tally().add(Tally.TRIANGLES_NOT_RETAINED, filling.primitiveEnd / Scene.PRIMITIVE_WORDS);
        }
    }

    private void finishPublished() {
        int outer = tally().enter(Tally.IDLE);
        queue.work(0, renderers[0]);
        queue.await();
        if (unsettled && ledger != null) {
            unsettled = false;
            tally().enter(Tally.ANTI_ALIASING);
            ledger.settle(tally());
        }
        tally().enter(outer);
    }

    private void swap() {
        Scene submitted = filling;
        filling = other;
        other = submitted;
        filling.reset();
        sceneNumber++;
    }
}
