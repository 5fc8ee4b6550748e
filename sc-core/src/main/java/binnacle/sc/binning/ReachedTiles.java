package binnacle.sc.binning;

import binnacle.sc.data.Block;
import binnacle.sc.data.Scene;
import binnacle.sc.data.TileGrid;
import binnacle.sc.data.Vertex;

/** Lists the tiles in a triangle's bounds that lie beyond none of its edges. */
final class ReachedTiles {
    private static final long SIDE = Block.TILE_SIDE * Vertex.SUBPIXELS;

    final int[] tiles;
    private final TileGrid grid;

    ReachedTiles(TileGrid grid) {
        this.grid = grid;
        tiles = new int[grid.count];
    }

    /** Returns how many there are. Each is written and then counted or not, as a branch could not be foreseen. */
    int find(Scene scene, int primitive, int firstColumn, int firstRow, int lastColumn, int lastRow) {
        int[] vertices = scene.vertices;
        int a = scene.primitives[primitive + Scene.A];
        int b = scene.primitives[primitive + Scene.B];
        int c = scene.primitives[primitive + Scene.C];
        int left = grid.left(firstColumn) * Vertex.SUBPIXELS;
        int bottom = grid.bottom(firstRow) * Vertex.SUBPIXELS;
        long ax = (long) vertices[a + Vertex.X] - left;
        long ay = (long) vertices[a + Vertex.Y] - bottom;
        long bx = (long) vertices[b + Vertex.X] - left;
        long by = (long) vertices[b + Vertex.Y] - bottom;
        long cx = (long) vertices[c + Vertex.X] - left;
        long cy = (long) vertices[c + Vertex.Y] - bottom;
        long first = innermost(ax, ay, bx, by);
        long second = innermost(bx, by, cx, cy);
        long third = innermost(cx, cy, ax, ay);
        int count = 0;
        for (int row = firstRow; row <= lastRow; row++) {
            int start = row * grid.columns + firstColumn;
            for (int step = 0; step <= lastColumn - firstColumn; step++) {
                long x = step * SIDE;
                long outside = (first + (ay - by) * x) | (second + (by - cy) * x) | (third + (cy - ay) * x);
                tiles[count] = start + step;
                count += (int) (~outside >>> 63);
            }
            first += (bx - ax) * SIDE;
            second += (cx - bx) * SIDE;
            third += (ax - cx) * SIDE;
        }
        return count;
    }

    /** An edge's function at that corner of the first tile which lies farthest inside. */
    private static long innermost(long fromX, long fromY, long toX, long toY) {
        return fromX * toY - toX * fromY + (Math.max(fromY - toY, 0) + Math.max(toX - fromX, 0)) * SIDE;
    }
}
