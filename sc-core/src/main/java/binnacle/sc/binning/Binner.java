package binnacle.sc.binning;

import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Patch;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.Scene;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Tally;
import binnacle.sc.data.TileGrid;
import binnacle.sc.data.Vertex;

/** Appends primitives to the current scene and to the bins of the tiles that they may touch. */
// [impl->req~threads-and-capacities~1]
public final class Binner {
    /** A panel switches between a few states, and equal numbers let a tile keep one run going. */
    private static final int STATES_SEARCHED = 4;

    public final Placements placements;

    private final SceneQueue queue;
    private final TileGrid grid;
    private final Tally tally;
    private final ReachedTiles reached;
    private final DrawState region = new DrawState();

    /** How far the ends of a scene's arrays may get; all scenes are of one size. */
    private final int primitiveLimit;

    private final int vertexLimit;
    private final int chunkLimit;

    private Scene scene;
    private int state;

    public Binner(SceneQueue queue, TileGrid grid, Tally tally) {
        this.queue = queue;
        this.grid = grid;
        this.tally = tally;
        placements = new Placements(grid, queue.isAntiAliased() ? SamplePattern.REACH : 0);
        reached = new ReachedTiles(grid);
        scene = queue.current();
        primitiveLimit = scene.primitives.length - Scene.CLIP_GROWTH * Scene.PRIMITIVE_WORDS;
        vertexLimit = scene.vertices.length - Scene.CLIP_GROWTH * Vertex.WORDS;
        chunkLimit = scene.bins.length - grid.count * Scene.CHUNK_WORDS;
    }

    /** Returns a scene with room for these vertices and patch words and for one primitive, drawn in this state. */
    public Scene prepare(DrawState next, int vertices, int patchWords) {
        scene = queue.current();
        if (!hasRoom()
                || scene.stateCount == scene.states.length
                || scene.vertexEnd + vertices * Vertex.WORDS > vertexLimit
                || scene.patchEnd + patchWords > scene.patches.length) {
            tally.add(Tally.EARLY_FLUSHES, 1);
            queue.submit();
            scene = queue.current();
        }
        state = numberOf(next);
        placements.clipTo(next);
        return scene;
    }

    /** Whether the scene can take one more primitive, however it is clipped and wherever it falls. */
    public boolean hasRoom() {
        return ((primitiveLimit - scene.primitiveEnd) | (vertexLimit - scene.vertexEnd) | (chunkLimit - scene.chunkEnd))
                >= 0;
    }

    /**
     * Adds a triangle of the scene's vertices, and returns false if its bounds hold no sample that may be drawn.
     *
     * @param doubleArea negative if it is clockwise
     */
    public boolean addTriangle(int[] vertices, int a, int b, int c, long doubleArea) {
        int ax = vertices[a + Vertex.X];
        int ay = vertices[a + Vertex.Y];
        int bx = vertices[b + Vertex.X];
        int by = vertices[b + Vertex.Y];
        int cx = vertices[c + Vertex.X];
        int cy = vertices[c + Vertex.Y];
        int left = placements.firstPixel(ax, bx, cx, placements.clipLeft);
        int right = placements.lastPixel(ax, bx, cx, placements.clipRight);
        int bottom = placements.firstPixel(ay, by, cy, placements.clipBottom);
        int top = placements.lastPixel(ay, by, cy, placements.clipTop);
        if (((right - left) | (top - bottom)) < 0) {
            return false;
        }
        int swap = (a ^ b) & (int) (doubleArea >> 63);
        int primitive = store(a ^ swap, b ^ swap, c);
        scene.primitives[primitive + Scene.AREA] = Numbers.bits(Math.abs((float) doubleArea));
        int firstColumn = grid.columnOf(left);
        int lastColumn = grid.columnOf(right);
        int firstRow = grid.rowOf(bottom);
        int lastRow = grid.rowOf(top);
        if (((lastColumn - firstColumn) | (lastRow - firstRow)) == 0) {
            append(firstRow * grid.columns + firstColumn, primitive);
        } else {
            spreadTriangle(primitive, firstColumn, firstRow, lastColumn, lastRow);
        }
        return true;
    }

    /**
     * Adds the triangles of a batch from {@code from} on, as {@link #placements} has them. It stops at one that is undecided
     * or might not fit, and returns its number.
     */
    public int addPlaced(int[] corners, int from, int to) {
        int fitting = Math.min(
                (primitiveLimit - scene.primitiveEnd) / Scene.PRIMITIVE_WORDS,
                (chunkLimit - scene.chunkEnd) / (2 * Scene.CHUNK_WORDS));
        int first = scene.primitiveEnd;
        int end = storePlaced(corners, from, hasRoom() ? Math.min(to, from + fitting) : from);
        int stored = (scene.primitiveEnd - first) / Scene.PRIMITIVE_WORDS;
        tally.add(Tally.TRIANGLES_CULLED, end - from - stored);
        appendPlaced(from, end, first);
        return end;
    }

    private int storePlaced(int[] corners, int from, int to) {
        int[] tiles = placements.tiles;
        int[] areas = placements.areas;
        int[] primitives = scene.primitives;
        int primitive = scene.primitiveEnd;
        int i = from;
        for (; i < to && tiles[i] != Placements.UNDECIDED; i++) {
            int a = corners[3 * i];
            int c = corners[3 * i + 2];
            int b = corners[3 * i + 1];
            int area = areas[i];
            int swap = (a ^ b) & area >> 31;
            primitives[primitive + Scene.A] = a ^ swap;
            primitives[primitive + Scene.AREA] = area & Integer.MAX_VALUE;
            primitives[primitive + Scene.B] = b ^ swap;
            primitives[primitive + Scene.C] = c;
            primitives[primitive + Scene.STATE] = state;
            primitive += Scene.PRIMITIVE_WORDS & ~(tiles[i] >> 31);
        }
        scene.primitiveEnd = primitive;
        return i;
    }

    private void appendPlaced(int from, int to, int firstPrimitive) {
        int[] tiles = placements.tiles;
        int primitive = firstPrimitive;
        for (int i = from; i < to; i++) {
            int both = tiles[i];
            if (both != Placements.CULLED) {
                int first = (char) both;
                append(first, primitive);
                if (both >> Placements.LAST_SHIFT != first) {
                    append(both >> Placements.LAST_SHIFT, primitive);
                }
                primitive += Scene.PRIMITIVE_WORDS;
            }
        }
    }

    /** Adds a line or, with both ends the same, a point, whose pixels lie within {@code reach} pixels of it. */
    public void addSegment(int a, int b, int stippleCounter, int reach) {
        int[] vertices = scene.vertices;
        int ax = vertices[a + Vertex.X] >> Vertex.SUBPIXEL_BITS;
        int ay = vertices[a + Vertex.Y] >> Vertex.SUBPIXEL_BITS;
        int bx = vertices[b + Vertex.X] >> Vertex.SUBPIXEL_BITS;
        int by = vertices[b + Vertex.Y] >> Vertex.SUBPIXEL_BITS;
        int left = Math.max(Math.min(ax, bx) - reach, placements.clipLeft);
        int right = Math.min(Math.max(ax, bx) + reach, placements.clipRight - 1);
        int bottom = Math.max(Math.min(ay, by) - reach, placements.clipBottom);
        int top = Math.min(Math.max(ay, by) + reach, placements.clipTop - 1);
        if (left > right || bottom > top) {
            return;
        }
        int primitive = store(a, b, stippleCounter);
        if (grid.columnOf(left) == grid.columnOf(right) && grid.rowOf(bottom) == grid.rowOf(top)) {
            append(grid.rowOf(top) * grid.columns + grid.columnOf(left), primitive);
            return;
        }
        int half = Block.TILE_SIDE / 2;
        long slack = (long) (half + reach + 1) * (Math.abs(bx - ax) + Math.abs(by - ay));
        for (int row = grid.rowOf(bottom); row <= grid.rowOf(top); row++) {
            for (int column = grid.columnOf(left); column <= grid.columnOf(right); column++) {
                long side = (long) (bx - ax) * (grid.bottom(row) + half - ay)
                        - (long) (by - ay) * (grid.left(column) + half - ax);
                if (Math.abs(side) <= slack) {
                    append(row * grid.columns + column, primitive);
                }
            }
        }
    }

    /** Adds a bitmap or an image whose patch lies within the state's clip rectangle. */
    public void addPatch(int vertex, int patch) {
        int x = scene.patches[patch + Patch.X];
        int y = scene.patches[patch + Patch.Y];
        int right = x + scene.patches[patch + Patch.WIDTH];
        int top = y + scene.patches[patch + Patch.HEIGHT];
        spreadRectangle(store(vertex, vertex, patch), x, y, right, top);
    }

    /** Adds a clear of the state's clip rectangle, which is not empty. */
    public void addClear() {
        spreadRectangle(
                store(0, 0, 0), placements.clipLeft, placements.clipBottom, placements.clipRight, placements.clipTop);
    }

    /** Makes a rectangle on the target important to anti-aliasing. The right and top bounds are exclusive. */
    public void markRegion(int left, int bottom, int right, int top) {
        if (placements.sampleReach == 0 || left >= right || bottom >= top) {
            return;
        }
        region.set(DrawState.SHAPE, Shape.REGION);
        region.set(DrawState.CLIP_LEFT, left);
        region.set(DrawState.CLIP_BOTTOM, bottom);
        region.set(DrawState.CLIP_RIGHT, right);
        region.set(DrawState.CLIP_TOP, top);
        prepare(region, 0, 0);
        spreadRectangle(store(0, 0, 0), left, bottom, right, top);
    }

    private int numberOf(DrawState next) {
        int count = scene.stateCount;
        for (int known = count - 1; known >= Math.max(count - STATES_SEARCHED, 0); known--) {
            if (scene.states[known].sameAs(next)) {
                return known;
            }
        }
        scene.states[count].copyFrom(next);
        return scene.stateCount++;
    }

    private int store(int a, int b, int c) {
        int primitive = scene.primitiveEnd;
        int[] primitives = scene.primitives;
        primitives[primitive + Scene.A] = a;
        primitives[primitive + Scene.B] = b;
        primitives[primitive + Scene.C] = c;
        primitives[primitive + Scene.STATE] = state;
        scene.primitiveEnd = primitive + Scene.PRIMITIVE_WORDS;
        return primitive;
    }

    private void spreadRectangle(int primitive, int left, int bottom, int right, int top) {
        spreadOverTiles(
                primitive, grid.columnOf(left), grid.rowOf(bottom), grid.columnOf(right - 1), grid.rowOf(top - 1));
    }

    private void spreadOverTiles(int primitive, int firstColumn, int firstRow, int lastColumn, int lastRow) {
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                append(row * grid.columns + column, primitive);
            }
        }
    }

    private void spreadTriangle(int primitive, int firstColumn, int firstRow, int lastColumn, int lastRow) {
        if (firstColumn == lastColumn || firstRow == lastRow) {
            spreadOverTiles(primitive, firstColumn, firstRow, lastColumn, lastRow);
            return;
        }
        for (int i = 0, count = reached.find(scene, primitive, firstColumn, firstRow, lastColumn, lastRow);
                i < count;
                i++) {
            append(reached.tiles[i], primitive);
        }
    }

    private void append(int tile, int primitive) {
        int place = scene.binEnds[tile];
        scene.bins[place++] = primitive;
        if (Scene.isLink(place)) {
            scene.bins[place] = scene.chunkEnd;
            place = scene.chunkEnd;
            scene.chunkEnd += Scene.CHUNK_WORDS;
        }
        scene.binEnds[tile] = place;
    }
}
