package binnacle.sc.geometry;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Errand;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * All vertices of a large draw, side by side in the scene. A helper makes them in order, a batch at a time, while the
 * caller bins the triangles behind it. Whenever the caller lacks one, it makes a batch too.
 *
 * <p>A batch is known by how many vertices are left from its first on. The fields that describe the draw are written only
 * while no batch is out, and published by {@link #unclaimed}.
 */
final class VerticesAhead implements Errand {
    private static final int BATCH = Scene.VERTEX_BATCH;

    /** Longer than a batch takes. A helper that is later still has lost its core, and may be waiting for this one. */
    private static final int SPINS = 1 << 13;

    private static final long NAP_NANOS = 50_000;

    final Thread helper;

    private final VertexStage callersStage;
    private final VertexStage helpersStage;
    private final ClipRows clip;
    private final AtomicInteger unclaimed = new AtomicInteger();

    /** The batch that the helper has or is about to claim, or zero. */
    private volatile int withHelper;

    private volatile @Nullable Throwable failure;
    private VertexSource source = new VertexSource(new float[VertexSource.ATTRIBUTES][4], false);
    private DrawState state = new DrawState();
    private int[] vertices = new int[0];

    /** The draw's vertex after the last, and its offset in the scene. */
    private int end;

    private int endOffset;

    /** The vertex after the last that a corner has named. */
    private int reached;

    VerticesAhead(VertexStage stage, ClipRows clip, Thread helper) {
        this.helper = helper;
        callersStage = stage;
        helpersStage = stage.twin();
        this.clip = clip;
    }

    /** Takes room in the scene for some consecutive vertices of a source, and offers them. */
    void start(VertexSource from, DrawState drawnIn, Scene scene, int first, int count) {
        source = from;
        state = drawnIn;
        vertices = scene.vertices;
        scene.vertexEnd += count * Vertex.WORDS;
        end = first + count;
        endOffset = scene.vertexEnd;
        reached = first;
        failure = null;
        unclaimed.set(count);
    }

    /** Turns corners into offsets in the scene, whose vertices are then made. Returns how many more that makes in use. */
    int resolve(GeometryKernels kernels, int[] corners, int length) {
        int before = reached;
        reached = Math.max(reached, (int) (kernels.range(corners, length) >> Integer.SIZE) + 1);
        kernels.toOffsets(corners, length, endOffset - end * Vertex.WORDS);
        // In this order: the helper names a batch before it claims it.
        for (int round = 0; end - Math.max(unclaimed.get(), withHelper) < reached; round++) {
            int left = unclaimed.get();
            if (claim(left)) {
                make(callersStage, left);
            } else {
                pause(round);
            }
        }
        Throwable cause = failure;
        if (cause != null) {
            throw new IllegalStateException("a draw's vertices could not be read", cause);
        }
        return reached - before;
    }

    /** Withdraws what is left, and waits until the helper no longer reads the source or writes the scene. */
    void stop() {
        unclaimed.set(0);
        for (int round = 0; withHelper != 0; round++) {
            pause(round);
        }
    }

    @Override
    public boolean hasWork() {
        return unclaimed.get() > 0;
    }

    @Override
    public void help() {
        int left = unclaimed.get();
        try {
            withHelper = left;
            if (claim(left)) {
                make(helpersStage, left);
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            withHelper = 0;
        }
    }

    private static void pause(int round) {
        if (round < SPINS) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    private boolean claim(int left) {
        return left > 0 && unclaimed.compareAndSet(left, Math.max(left - BATCH, 0));
    }

    private void make(VertexStage stage, int left) {
        int count = Math.min(left, BATCH);
        for (int i = 0; i < count; i++) {
            stage.wanted[i] = end - left + i;
        }
        stage.run(source, state, count, vertices, endOffset - left * Vertex.WORDS, clip);
    }
}
