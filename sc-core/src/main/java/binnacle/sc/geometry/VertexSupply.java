package binnacle.sc.geometry;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Scene;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.Vertex;
import org.jspecify.annotations.Nullable;

/** Gets a draw's vertices into the scene, each once if it can: from a helper, as a span, or through the cache. */
final class VertexSupply {
    /** Fewer vertices than this are made before a helper has woken. */
    private static final int LEAST_SHARED = 2048;

    private final VertexStage stage;
    private final ClipRows clip;
    private final SceneQueue queue;
    private final VertexCache cache = new VertexCache();
    private final VertexSpan span = new VertexSpan();
    private final @Nullable VerticesAhead ahead;

    /** Whether the draw's vertices come from {@link #ahead}. */
    private boolean shared;

    VertexSupply(VertexStage stage, ClipRows clip, SceneQueue queue) {
        this.stage = stage;
        this.clip = clip;
        this.queue = queue;
        Thread helper = queue.helper();
        ahead = helper == null ? null : new VerticesAhead(stage, clip, helper);
        if (ahead != null) {
            queue.enlist(ahead);
        }
    }

    /** Forgets every vertex, as a draw starts or goes on in another scene. */
    void restart(Scene scene) {
        stopSharing();
        cache.restart(scene.vertexEnd);
        span.forget();
    }

    /** Lets a helper make the vertices of a draw that is starting, if there is one and that pays. */
    void share(VertexSource source, Indices indices, int primitives, DrawState state, Scene scene) {
        int count = indices.spanned();
        if (count < LEAST_SHARED || ahead == null) {
            return;
        }
        // A mesh has about two triangles for each vertex. With fewer than one, many vertices may be named by no index.
        boolean dense = indices.isRange() || count <= primitives;
        // Two batches to spare leave room for clipping.
        int room = (scene.vertices.length - scene.vertexEnd) / Vertex.WORDS - 2 * Scene.VERTEX_BATCH;
        if (dense && count <= room && source.isOpenTo(ahead.helper)) {
            shared = true;
            ahead.start(source, state, scene, indices.lowest(), count);
            queue.wakeHelper();
        }
    }

    /** To be called before a draw returns, or throws. */
    void stopSharing() {
        if (shared && ahead != null) {
            shared = false;
            ahead.stop();
        }
    }

    /** Turns corners into the offsets of finished vertices in the scene, and returns how many of those are new. */
    int resolve(VertexSource source, Indices indices, DrawState state, Scene scene, int[] corners, int length) {
        if (shared && ahead != null) {
            return ahead.resolve(stage.choice.forBatchOf(length), corners, length);
        }
        int missing = listMissing(indices, corners, length, scene.vertexEnd);
        stage.run(source, state, missing, scene.vertices, scene.vertexEnd, clip);
        scene.vertexEnd += missing * Vertex.WORDS;
        return missing;
    }

    private int listMissing(Indices indices, int[] corners, int length, int vertexEnd) {
        // A span may hold vertices that no index names. That must not fill a scene whose end costs anti-aliasing.
        boolean triesSpan = length >= GeometryChoice.LEAST_BATCH && !queue.isAntiAliased();
        // A mesh has about one vertex for six corners, and more in its first row.
        int most = indices.isRange() ? length : length * 2 / 3;
        int missing = triesSpan
                ? span.resolve(stage.choice.forBatchOf(length), corners, length, most, vertexEnd, stage.wanted)
                : VertexSpan.SCATTERED;
        return missing != VertexSpan.SCATTERED ? missing : cache.resolve(corners, length, vertexEnd, stage.wanted);
    }
}
