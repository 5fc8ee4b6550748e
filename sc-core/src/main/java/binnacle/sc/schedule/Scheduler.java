package binnacle.sc.schedule;

import binnacle.sc.coverage.DepthBuffer;
import binnacle.sc.data.Scene;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.Tally;
import binnacle.sc.output.Target;

/**
 * Runs the pipeline over two scenes. Workers draw the tiles of one while the caller fills the other; when that is full,
 * the caller turns to the later stage too. With no workers, the same steps run in order on the caller's thread.
 */
// [impl->req~threads-and-capacities~1]
public final class Scheduler implements SceneQueue {
    private final TileQueue queue;
    private final TileRenderer[] renderers;
    private final Worker[] workers;
    private final boolean reusesTiles;
    private Scene filling;
    private Scene other;
    private KernelSet kernels = KernelSet.SCALAR;
    private long sceneNumber;
    private long firstPendingScene;
    private boolean resolved = true;

    public Scheduler(Target target, int[] textureMemory, int threads, int primitives, boolean reusesTiles) {
        this.reusesTiles = reusesTiles;
        filling = new Scene(target.grid, primitives);
        other = threads > 1 || reusesTiles ? new Scene(target.grid, primitives) : filling;
        queue = new TileQueue(filling);
        DepthBuffer depth = new DepthBuffer(target.grid.count);
        renderers = new TileRenderer[threads];
        for (int thread = 0; thread < threads; thread++) {
            renderers[thread] = new TileRenderer(target, depth, textureMemory, filling, new Tally());
        }
        workers = new Worker[threads - 1];
        for (int worker = 0; worker < workers.length; worker++) {
            workers[worker] = new Worker(
                    queue,
                    renderers[worker + 1],
                    threads <= Runtime.getRuntime().availableProcessors());
        }
    }

    public void start() {
        for (Worker worker : workers) {
            worker.start();
        }
    }

    /** The kernels for every scene from the next one submitted on. */
    public void use(KernelSet next) {
        kernels = next;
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
        return false;
    }

    @Override
    public Scene current() {
        return filling;
    }

    @Override
    public void submit() {
        resolved = false;
        publish(false);
        if (workers.length == 0) {
            finishPublished();
        }
        swap();
    }

    @Override
    public void flush() {
        if (workers.length > 0 && filling.primitiveEnd > 0) {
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
        // Only a drain leaves the other scene alone until this one is drawn, so only then can they be compared.
        queue.publish(filling, last && reusesTiles ? other : null, kernels, last);
        for (Worker worker : workers) {
            worker.wake();
        }
    }

    private void finishPublished() {
        int outer = tally().enter(Tally.IDLE);
        queue.work(renderers[0]);
        queue.await();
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
