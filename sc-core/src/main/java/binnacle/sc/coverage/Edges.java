package binnacle.sc.coverage;

import static binnacle.sc.data.Planes.ROW;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.Vertex;
import binnacle.sc.data.WholeBlocks;

/** The rows of a run's table of integers for triangles. Each holds one value for every triangle. */
final class Edges {
    /**
     * An edge's function at the tile's first pixel, and its step per column and per row. A pixel is covered where none
     * of a triangle's three is negative.
     */
    static final int VALUE = 0;

    static final int PER_X = ROW;
    static final int PER_Y = 2 * ROW;

    /** The first edge runs from A to B. These are added for the one from B to C, and the one from C to A. */
    static final int SECOND = 3 * ROW;

    static final int THIRD = 6 * ROW;

    /** Three rows each: the position of A, B and C in 1/256 pixel, from the centre of the tile's first pixel. */
    static final int X = 9 * ROW;

    static final int Y = 12 * ROW;

    /** The lowest and the leftmost block that the triangle may touch, and how many more there are up and across. */
    static final int BOTTOM = 15 * ROW;

    static final int MORE_ROWS = 16 * ROW;
    static final int LEFT = 17 * ROW;
    static final int MORE_COLUMNS = 18 * ROW;

    /** Added to LEFT or BOTTOM, it gives the row of how many more. */
    static final int MORE = ROW;

    /** Not a value of each triangle, but room for the blocks that the edges of one cut. */
    static final int CUT = 19 * ROW;

    /** Room for a word for each row of blocks: those that one triangle fills in the low half, those it cuts in the high. */
    static final int SORTED = CUT + ROW / 2;

    static final int WORDS = 20 * ROW;

    /** An edge changes by less than this across a tile, so holding its value to it keeps every sign and fits an int. */
    static final int LIMIT = 1 << 30;

    /** The same in squared subpixels. */
    static final float SUBPIXEL_LIMIT = 0x1p38f;

    private Edges() {}

    /** The owner of the lower left block of a triangle's bounds. */
    static int firstBlock(int[] edges, int triangle) {
        return BlockList.owner(triangle, edges[BOTTOM + triangle] * Block.PER_ROW + edges[LEFT + triangle]);
    }

    /** The number of blocks in a triangle's bounds. It is none if the triangle was binned for its samples alone. */
    static int blocksInBounds(int[] edges, int triangle) {
        return Math.max(edges[MORE_COLUMNS + triangle] + 1, 0) * Math.max(edges[MORE_ROWS + triangle] + 1, 0);
    }

    /** The filled blocks in the rows of {@link #SORTED} from this one on, as many as a word of a set holds. */
    static long filledBlocks(int[] edges, int row) {
        return joinRows(edges, row, 0);
    }

    static long cutBlocks(int[] edges, int row) {
        return joinRows(edges, row, Block.PER_ROW);
    }

    private static long joinRows(int[] edges, int first, int shift) {
        long blocks = 0;
        for (int row = 0; row < WholeBlocks.ROWS_PER_WORD; row++) {
            blocks |= (edges[SORTED + first + row] >>> shift & ((1L << Block.PER_ROW) - 1)) << (row * Block.PER_ROW);
        }
        return blocks;
    }

    /**
     * The fill rule: 1 if a point right on an edge is not covered. It is only on a left edge or, in window coordinates,
     * a level lower one. Row 0 is the top to a rasteriser, so this is the usual top-left rule.
     */
    static int outsideOnEdge(int perX, int perY) {
        return (perX + ((perY - 1) >> 31)) >>> 31;
    }

    /** More than an edge's value changes between a pixel's centre and any of its samples. */
    static int reach(int perX, int perY) {
        return ((Math.abs(perX) + Math.abs(perY)) >> 1) + 1;
    }

    /** The bits below {@link #VALUE} that samples need. Overflow in the products leaves them alone. */
    static int fraction(int[] edges, int triangle, int side) {
        int from = triangle + side * ROW;
        int to = triangle + (side == 2 ? 0 : side + 1) * ROW;
        int edge = triangle + side * SECOND;
        int value = edges[X + from] * edges[Y + to]
                - edges[X + to] * edges[Y + from]
                - outsideOnEdge(edges[edge + PER_X], edges[edge + PER_Y]);
        return (value & (Vertex.SUBPIXELS - 1)) >> (Vertex.SUBPIXEL_BITS - SamplePattern.STEP_BITS);
    }
}
