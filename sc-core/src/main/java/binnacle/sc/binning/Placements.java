package binnacle.sc.binning;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Scene;
import binnacle.sc.data.TileGrid;
import binnacle.sc.data.Vertex;

/** What becomes of each triangle in a batch, as a kernel has found it; and what the kernel must know for that. */
public final class Placements {
    /** For a triangle that needs clipping, is very large, or reaches more than two tiles. */
    public static final int UNDECIDED = -2;

    public static final int CULLED = -1;

    /** Any other triangle has its first tile and, from this bit up, its last. */
    public static final int LAST_SHIFT = 16;

    public final int[] tiles = new int[Scene.VERTEX_BATCH / 3];

    /** Twice the area, as the bits of a float that is negative if the triangle is clockwise. */
    public final int[] areas = new int[Scene.VERTEX_BATCH / 3];

    public final TileGrid grid;

    /** How far from its pixel's centre a sample may lie, in 1/256 pixel. */
    public final int sampleReach;

    /** The pixels that the state may touch; the right and top bounds are exclusive. */
    public int clipLeft;

    public int clipBottom;
    public int clipRight;
    public int clipTop;

    Placements(TileGrid grid, int sampleReach) {
        this.grid = grid;
        this.sampleReach = sampleReach;
    }

    void clipTo(DrawState state) {
        clipLeft = state.get(DrawState.CLIP_LEFT);
        clipBottom = state.get(DrawState.CLIP_BOTTOM);
        clipRight = state.get(DrawState.CLIP_RIGHT);
        clipTop = state.get(DrawState.CLIP_TOP);
    }

    /** The first pixel, from {@code least} on, with a sample that may lie after the least of three positions. */
    int firstPixel(int a, int b, int c, int least) {
        return Math.max(Vertex.firstPixel(Math.min(a, Math.min(b, c)) - sampleReach), least);
    }

    /** The last pixel, before {@code end}, with a sample that may lie before the greatest of them. */
    int lastPixel(int a, int b, int c, int end) {
        return Math.min(Vertex.firstPixel(Math.max(a, Math.max(b, c)) + sampleReach), end) - 1;
    }
}
