package binnacle.sc.geometry;

import static binnacle.sc.GL.GL_TRIANGLES;

import binnacle.sc.binning.Binner;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Scene;
import binnacle.sc.data.StageState;
import binnacle.sc.data.Tally;
import binnacle.sc.data.Vertex;
import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.PrimitiveType;
import binnacle.sc.stages.VertexShader;
import java.util.Objects;

/**
 * Takes a draw through a program's geometry stages, a batch at a time. A batch is finished apart from the scene and then
 * copied there, so a full scene makes no stage run again. Culling and clipping are the {@link Assembler}'s.
 */
// [impl->req~stages-same-bits~1]
public final class StagedAssembler {
    private static final int MAX_CORNERS = 3072;
    private static final int MAX_TRIANGLES = 2048;
    private static final int RECENT = 1 << 12;

    private final Assembler assembler;
    private final Binner binner;
    private final Tally tally;
    private final StageState stages;
    private final VertexBatch batch;
    private final int[] corners = new int[MAX_CORNERS];
    private final int[] triangles = new int[3 * MAX_TRIANGLES];
    private final int[] vertices = new int[Scene.VERTEX_BATCH * Vertex.WORDS];
    private final ClipRows clip = new ClipRows(vertices.length);

    /** By the low bits of a vertex's number, where it may be in the batch. An old entry just fails to match. */
    private final int[] recent = new int[RECENT];

    public StagedAssembler(
            View view, Lighting lighting, Assembler assembler, Binner binner, Tally tally, StageState stages) {
        this.assembler = assembler;
        this.binner = binner;
        this.tally = tally;
        this.stages = stages;
        batch = new VertexBatch(
                view, lighting, assembler.choice(), new VertexSource(new float[VertexSource.ATTRIBUTES][4], false));
        batch.stages = stages;
    }

    public boolean hasVertexShader() {
        return stages.program.vertexShader() != null;
    }

    /** Draws primitives of OpenGL's own kinds. */
    public void draw(int mode, VertexSource source, Indices indices, DrawState state) {
        int outer = tally.enter(Tally.GEOMETRY);
        int each = Topology.corners(mode);
        int total = Topology.primitives(mode, indices.count());
        for (int done = 0; done < total; ) {
            int count = Math.min(total - done, MAX_CORNERS / each);
            Topology.list(mode, state.has(DrawState.FLAT), indices, done, count, corners);
            count = openBatch(source, state, count, each);
            if (!shade()) {
                break;
            }
            place(mode, state, corners, count);
            done += count;
        }
        tally.enter(outer);
    }

    /**
     * Draws primitives of a user's kind.
     *
     * @param reach the number of vertices that every enabled array holds
     */
    public void draw(
            PrimitiveType type, Assembly assembly, int total, VertexSource source, int reach, DrawState state) {
        int outer = tally.enter(Tally.GEOMETRY);
        for (int done = 0; done < total; ) {
            int count;
            int made;
            String stage = "primitive type";
            try {
                int each = checked("corners", type.corners());
                int most = checked("triangles", type.triangles());
                count = Math.min(total - done, Math.min(MAX_CORNERS / each, MAX_TRIANGLES / most));
                stage = "assembly";
                assembly.assemble(done, count, each, corners);
                count = openBatch(source, state, count, each);
                checkAll(batch.numbers(), batch.count, reach);
                if (!shade()) {
                    break;
                }
                stage = "primitive type";
                made = Objects.checkIndex(type.triangulate(batch, corners, count, triangles), count * most + 1);
                checkAll(triangles, 3 * made, batch.count);
            } catch (Throwable thrown) {
                stages.fail(stage, thrown);
                break;
            }
            place(GL_TRIANGLES, state, triangles, made);
            done += count;
        }
        tally.enter(outer);
    }

    private static int checked(String what, int number) {
        if (number < 1 || number > PrimitiveType.LIMIT) {
            throw new IllegalArgumentException(what + " must be from 1 to " + PrimitiveType.LIMIT + ", not " + number);
        }
        return number;
    }

    private static void checkAll(int[] indices, int count, int length) {
        int signs = 0;
        for (int i = 0; i < count; i++) {
            signs |= indices[i] | (length - 1 - indices[i]);
        }
        for (int i = 0; i < count && signs < 0; i++) {
            Objects.checkIndex(indices[i], length);
        }
    }

    /** The most vertices that any empty scene takes, with room left to clip a triangle. */
    private static int room(DrawState state) {
        return (Scene.VERTEX_BATCH - Scene.CLIP_GROWTH) * Vertex.WORDS / state.vertexWords();
    }

    /** Makes a batch of as many primitives as fit, and returns how many. Their corners become places in the batch. */
    private int openBatch(VertexSource source, DrawState state, int count, int each) {
        int[] numbers = batch.numbers();
        int room = room(state);
        int found = 0;
        int taken = 0;
        // Each round takes what would fit even if no vertex were shared.
        for (int more = Math.min(count, room / each); more > 0; more = Math.min(count - taken, (room - found) / each)) {
            for (int i = taken * each, end = i + more * each; i < end; i++) {
                int number = corners[i];
                int place = recent[number & (RECENT - 1)];
                if (place >= found || numbers[place] != number) {
                    place = found++;
                    numbers[place] = number;
                    recent[number & (RECENT - 1)] = place;
                }
                corners[i] = place;
            }
            taken += more;
        }
        batch.open(source, found);
        tally.add(Tally.VERTICES, found);
        return taken;
    }

    /** Returns false if the vertex shader failed. */
    private boolean shade() {
        VertexShader shader = stages.program.vertexShader();
        try {
            if (shader != null) {
                shader.shade(batch);
            }
            return true;
        } catch (Throwable thrown) {
            stages.fail("vertex shader", thrown);
            return false;
        }
    }

    /** Finishes the batch, and adds primitives whose corners are places in it. */
    private void place(int mode, DrawState state, int[] places, int count) {
        batch.finish(state, assembler.keepsRemainders(), vertices, clip);
        tally.enter(Tally.BINNING);
        boolean weighted = state.has(DrawState.PIXEL_SHADER) && stages.program.barycentrics();
        for (int done = 0; done < count; ) {
            done = weighted ? addApart(mode, state, places, done, count) : addShared(mode, state, places, done, count);
        }
        tally.add(Tally.PRIMITIVES, count);
        tally.enter(Tally.GEOMETRY);
    }

    /** Copies the batch to the scene and adds primitives until that is full. Returns the first that is left. */
    private int addShared(int mode, DrawState state, int[] places, int first, int end) {
        int each = Topology.corners(mode);
        int words = state.vertexWords();
        Scene scene = prepare(state, batch.count);
        int base = copy(0, batch.count * words, scene);
        int[] offsets = assembler.corners;
        int done = first;
        boolean full = false;
        while (done < end && !full) {
            int count = Math.min(end - done, offsets.length / each);
            for (int i = 0, from = done * each; i < count * each; i++) {
                offsets[i] = base + places[from + i] * words;
            }
            int taken = assembler.add(scene, state, mode, count);
            done += taken;
            full = taken < count;
        }
        return done;
    }

    /** As {@link #addShared}, but gives each corner a vertex of its own, with weights that clipping will carry along. */
    private int addApart(int mode, DrawState state, int[] places, int first, int end) {
        int each = Topology.corners(mode);
        int words = state.vertexWords();
        int count = Math.min(end - first, room(state) / each);
        Scene scene = prepare(state, count * each);
        int weights = stages.weightsWord();
        for (int i = 0; i < count * each; i++) {
            int vertex = copy(places[first * each + i] * words, words, scene);
            scene.vertices[vertex + weights] = i % each == 1 ? Numbers.ONE_BITS : 0;
            scene.vertices[vertex + weights + 1] = i % each == 2 ? Numbers.ONE_BITS : 0;
            assembler.corners[i] = vertex;
        }
        return first + assembler.add(scene, state, mode, count);
    }

    private Scene prepare(DrawState state, int vertexCount) {
        return binner.prepare(state, vertexCount * state.vertexWords() / Vertex.WORDS + Scene.CLIP_GROWTH, 0);
    }

    /** Appends finished vertices to the scene, and returns where they start. */
    private int copy(int from, int words, Scene scene) {
        int to = scene.vertexEnd;
        System.arraycopy(vertices, from, scene.vertices, to, words);
        clip.copyTo(from, assembler.clip, to, words);
        scene.vertexEnd += words;
        return to;
    }
}
