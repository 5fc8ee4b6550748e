package binnacle.sc.geometry;

import static binnacle.sc.GL.GL_LINES;

import binnacle.sc.binning.Binner;
import binnacle.sc.data.DiamondExit;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Scene;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Tally;
import binnacle.sc.data.Vertex;

/** Takes a draw through geometry, a batch at a time: vertices, then culling and clipping, then the bins. */
// [impl->req~culling~1]
// [impl->req~split-draws~1]
public final class Assembler {
    /** For {@link #add}: the primitives' vertices in the scene, and the clip coordinates of every vertex there. */
    final int[] corners = new int[Scene.VERTEX_BATCH];

    final ClipRows clip;

    private final View view;
    private final VertexStage stage;
    private final Binner binner;
    private final SceneQueue queue;
    private final Tally tally;
    private final Clipper clipper;
    private final VertexSupply supply;
    private int stippleCounter;

    public Assembler(View view, VertexStage stage, Binner binner, SceneQueue queue, Tally tally) {
        this.view = view;
        this.stage = stage;
        this.binner = binner;
        this.queue = queue;
        this.tally = tally;
        clip = new ClipRows(queue.current().vertices.length);
        supply = new VertexSupply(stage, clip, queue);
        clipper = new Clipper(view, clip);
        stage.keepsRemainders = queue.current().hasFineColours;
    }

    GeometryChoice choice() {
        return stage.choice;
    }

    boolean keepsRemainders() {
        return stage.keepsRemainders;
    }

    /** Starts the line stipple afresh, as glBegin does. */
    public void resetStipple() {
        stippleCounter = 0;
    }

    public void draw(int mode, VertexSource source, Indices indices, DrawState state) {
        int outer = tally.enter(Tally.GEOMETRY);
        try {
            drawBatches(mode, source, indices, state);
        } finally {
            supply.stopSharing();
        }
        tally.enter(outer);
    }

    private void drawBatches(int mode, VertexSource source, Indices indices, DrawState state) {
        int each = Topology.corners(mode);
        int total = Topology.primitives(mode, indices.count());
        long cachedScene = -1;
        int done = 0;
        long addedWords = 0;
        boolean handedOn = false;
        while (done < total) {
            int count = Math.min(total - done, corners.length / each);
            Scene scene = binner.prepare(state, count * each, 0);
            if (cachedScene != queue.sceneNumber()) {
                cachedScene = queue.sceneNumber();
                supply.restart(scene);
                if (done == 0) {
                    supply.share(source, indices, total, state, scene);
                }
            }
            Topology.list(mode, state.has(DrawState.FLAT), indices, done, count, corners);
            tally.add(Tally.VERTICES, supply.resolve(source, indices, state, scene, corners, count * each));
            tally.enter(Tally.BINNING);
            int before = scene.primitiveEnd;
            done += add(scene, state, mode, count);
            addedWords += scene.primitiveEnd - before;
            if (!handedOn && done < total && willOverflow(scene, addedWords * (total - done) / Math.max(done, 1))) {
                handedOn = true;
                queue.flush();
            }
            tally.enter(Tally.GEOMETRY);
        }
        tally.add(Tally.PRIMITIVES, done);
    }

    /**
     * Whether a scene that is a quarter full will not hold the rest of its draw. Workers may then as well start on it now,
     * beside geometry. Splitting a frame that fits would only shade more of what is later hidden.
     */
    private static boolean willOverflow(Scene scene, long wordsToCome) {
        return scene.primitiveEnd > scene.primitives.length / 4
                && scene.primitiveEnd + wordsToCome > scene.primitives.length;
    }

    /** Culls, clips and bins the first primitives of {@link #corners}. Returns how many before the scene was full. */
    int add(Scene scene, DrawState state, int mode, int count) {
        return Topology.corners(mode) == 3 ? triangles(scene, state, count) : segments(scene, state, mode, count);
    }

    private int triangles(Scene scene, DrawState state, int count) {
        int[] vertices = scene.vertices;
        boolean placed =
                stage.choice.forBatchOf(3 * count).place(view, vertices, corners, count, stage.rows, binner.placements);
        int culled = 0;
        int taken = 0;
        for (; ; taken++) {
            taken = placed ? binner.addPlaced(corners, taken, count) : taken;
            if (taken == count || !binner.hasRoom()) {
                break;
            }
            int a = corners[3 * taken];
            int b = corners[3 * taken + 1];
            int c = corners[3 * taken + 2];
            int outA = vertices[a + Vertex.OUTCODE];
            int outB = vertices[b + Vertex.OUTCODE];
            int outC = vertices[c + Vertex.OUTCODE];
            int any = (outA | outB | outC) & Vertex.OUTCODE_BITS;
            if ((outA & outB & outC & View.VOLUME) != 0) {
                culled++;
            } else if ((any & ~View.SIDES) == 0) {
                culled += addIfFacing(vertices, a, b, c) ? 0 : 1;
            } else if (scene.vertexEnd + Scene.CLIP_GROWTH * state.vertexWords() > vertices.length) {
                break;
            } else if ((any & View.UNUSABLE) != 0 || !addClipped(scene, a, b, c, state)) {
                culled++;
            }
        }
        tally.add(Tally.TRIANGLES_CULLED, culled);
        return taken;
    }

    private boolean addClipped(Scene scene, int a, int b, int c, DrawState state) {
        tally.add(Tally.TRIANGLES_CLIPPED, 1);
        int count = clipper.cutTriangle(scene, a, b, c, state);
        int[] polygon = clipper.result;
        boolean added = false;
        for (int corner = 2; corner < count; corner++) {
            added |= addIfFacing(scene.vertices, polygon[0], polygon[corner - 1], polygon[corner]);
        }
        return added;
    }

    private boolean addIfFacing(int[] vertices, int a, int b, int c) {
        int x = vertices[a + Vertex.X];
        int y = vertices[a + Vertex.Y];
        // Differences take 24 bits with their sign, so their products need a long.
        long area = (long) (vertices[b + Vertex.X] - x) * (vertices[c + Vertex.Y] - y)
                - (long) (vertices[c + Vertex.X] - x) * (vertices[b + Vertex.Y] - y);
        // One branch for both faces: where neither is culled, it goes the same way for each.
        long kept = (view.keepsAnticlockwise ? -area : 0) | (view.keepsClockwise ? area : 0);
        return kept < 0 && binner.addTriangle(vertices, a, b, c, area);
    }

    private int segments(Scene scene, DrawState state, int mode, int count) {
        int reach = (int) (state.real(DrawState.SIZE) / 2) + 2;
        int taken = 0;
        for (; taken < count && binner.hasRoom(); taken++) {
            if (Topology.corners(mode) == 2) {
                if (mode == GL_LINES) {
                    stippleCounter = 0;
                }
                addLine(scene, state, corners[2 * taken], corners[2 * taken + 1], reach);
            } else if (View.isVisible(scene.vertices, corners[taken])) {
                binner.addSegment(corners[taken], corners[taken], 0, reach);
            }
        }
        return taken;
    }

    private void addLine(Scene scene, DrawState state, int start, int end, int reach) {
        int[] vertices = scene.vertices;
        int outStart = vertices[start + Vertex.OUTCODE];
        int outEnd = vertices[end + Vertex.OUTCODE];
        int a = start;
        int b = end;
        if (((outStart | outEnd) & Vertex.OUTCODE_BITS) != 0) {
            int dropping = (outStart & outEnd & View.VOLUME) | ((outStart | outEnd) & View.UNUSABLE);
            if (dropping != 0 || !clipper.cutLine(scene, a, b, state)) {
                return;
            }
            a = clipper.result[0];
            b = clipper.result[1];
        }
        binner.addSegment(a, b, stippleCounter, reach);
        if (state.has(DrawState.LINE_STIPPLE_FACTOR)) {
            int period = 16 * state.get(DrawState.LINE_STIPPLE_FACTOR);
            stippleCounter = (stippleCounter + stippleSteps(vertices, a, b, state)) % period;
        }
    }

    private static int stippleSteps(int[] vertices, int a, int b, DrawState state) {
        int ax = vertices[a + Vertex.X];
        int ay = vertices[a + Vertex.Y];
        int bx = vertices[b + Vertex.X];
        int by = vertices[b + Vertex.Y];
        if (state.get(DrawState.SHAPE) == Shape.LINE) {
            return DiamondExit.steps(ax, ay, bx, by, Numbers.round(state.real(DrawState.SIZE)));
        }
        double dx = (double) bx - ax;
        double dy = (double) by - ay;
        return (int) Math.ceil(Math.sqrt(dx * dx + dy * dy) / Vertex.SUBPIXELS);
    }
}
