package binnacle.sc.coverage;

import static binnacle.sc.data.Vertex.SUBPIXELS;
import static binnacle.sc.data.Vertex.SUBPIXEL_BITS;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/**
 * Lists the blocks of smooth points, and measures their areas. A pixel's area is defined by {@link Disc#areaByEdges}, which
 * is slow. It is also the alternating sum, over the pixel's corners, of the disc's area in the rectangle from its centre
 * to that corner. The two agree so closely that the first is needed only where rounding to 8 bits is in doubt.
 */
// [impl->req~smooth-shapes~1]
final class SmoothPoints {
    private static final int WHOLE = 1 << Disc.AREA_BITS;

    /** 2^-15 of a pixel, in levels. At most 32 edges cross a row, each with a few roundings of 2^-24. */
    private static final int DOUBT = 255 * (WHOLE >> 15);

    private static final int LINES = Block.TILE_SIDE + 1;

    private final Run run;
    private final Disc disc = new Disc();

    /** {@link Disc#cut} at each line between the tile's columns, and then at each between its rows. */
    private final int[] areasBefore = new int[2 * LINES];

    private final int[] lengths = new int[2 * LINES];

    /** For each line between columns: the area from the centre to where it meets the latest line between rows. */
    private final int[] corners = new int[LINES];

    private final int[] steps = new int[LINES];

    /** The areas in the latest point's blocks, laid out as a tile. */
    private final float[] tile = new float[Block.TILE_PIXELS];

    /** The latest point's centre, from the tile's corner in 1/256 pixel, and the lines around its unclipped pixels. */
    private int x;

    private int y;
    private int left;
    private int right;
    private int bottom;
    private int top;

    SmoothPoints(Run run) {
        this.run = run;
    }

    void add(int source) {
        int primitive = run.add(source, 0, 0);
        place(primitive);
        if (left >= right || bottom >= top) {
            return;
        }
        for (int row = bottom & -Block.SIDE; row < top; row += Block.SIDE) {
            for (int column = left & -Block.SIDE; column < right; column += Block.SIDE) {
                run.blocks.add(BlockList.owner(primitive, Block.at(column, row)), Block.FULL);
            }
        }
    }

    void measure(BlockList blocks, float[] areas) {
        for (int entry = 0; entry < blocks.count; ) {
            int primitive = BlockList.primitive(blocks.owners[entry]);
            place(primitive);
            measureLatest();
            for (; entry < blocks.count && BlockList.primitive(blocks.owners[entry]) == primitive; entry++) {
                System.arraycopy(tile, Block.offset(blocks.owners[entry]), areas, blocks.offsets[entry], Block.PIXELS);
            }
        }
    }

    private void place(int primitive) {
        disc.setSize(run.state.real(DrawState.SIZE));
        x = run.scene.vertices[run.corners[primitive] + Vertex.X] - run.tileX * SUBPIXELS;
        y = run.scene.vertices[run.corners[primitive] + Vertex.Y] - run.tileY * SUBPIXELS;
        left = Math.max((x - disc.reach()) >> SUBPIXEL_BITS, run.clipLeft);
        right = Math.min(((x + disc.reach()) >> SUBPIXEL_BITS) + 1, run.clipRight);
        bottom = Math.max((y - disc.reach()) >> SUBPIXEL_BITS, run.clipBottom);
        top = Math.min(((y + disc.reach()) >> SUBPIXEL_BITS) + 1, run.clipTop);
    }

    private void measureLatest() {
        for (int line = left; line <= right; line++) {
            disc.cut(Math.abs(line * SUBPIXELS - x), areasBefore, lengths, line);
        }
        for (int line = bottom; line <= top; line++) {
            disc.cut(Math.abs(line * SUBPIXELS - y), areasBefore, lengths, LINES + line);
        }
        for (int row = bottom & -Block.SIDE; row < top; row += Block.SIDE) {
            int first = Block.at(left, row);
            Arrays.fill(tile, Block.offset(first), Block.offset(Block.at(right - 1, row)) + Block.PIXELS, 0);
        }
        measureCorners(bottom);
        for (int row = bottom; row < top; row++) {
            measureCorners(row + 1);
            for (long doubted = measureRow(row); doubted != 0; doubted &= doubted - 1) {
                int column = Long.numberOfTrailingZeros(doubted);
                tile[Block.pixelOffset(column, row)] =
                        disc.areaByEdges(column - x * (1f / SUBPIXELS), row - y * (1f / SUBPIXELS));
            }
        }
    }

    /** Moves {@link #corners} up to a line, and leaves in {@link #steps} by how much each grew. */
    private void measureCorners(int line) {
        int height = line * SUBPIXELS - y;
        int reach = Math.abs(height);
        int beyond = disc.quadrantArea() - areasBefore[LINES + line];
        for (int column = left, last = right; column != last + 1; column++) {
            int width = column * SUBPIXELS - x;
            int negative = (width ^ height) >> 31;
            // With its far corner outside, a rectangle holds what lies before one cut less what lies beyond the other.
            int corner = reach <= lengths[column]
                    ? (width * height) << (Disc.AREA_BITS - 2 * SUBPIXEL_BITS)
                    : ((areasBefore[column] - beyond) ^ negative) - negative;
            steps[column] = corner - corners[column];
            corners[column] = corner;
        }
    }

    /** Returns a bit for each column in doubt. */
    private long measureRow(int row) {
        int start = Block.pixelOffset(0, row);
        long doubted = 0;
        for (int column = left, end = right; column != end; column++) {
            int area = steps[column + 1] - steps[column];
            tile[start + Block.pixelOffset(column, 0)] = (float) area * (1f / WHOLE);
            if (((255 * area + WHOLE / 2 + DOUBT) & (WHOLE - 1)) < 2 * DOUBT) {
                doubted |= 1L << column;
            }
        }
        return doubted;
    }
}
