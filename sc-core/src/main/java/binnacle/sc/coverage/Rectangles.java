package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Patch;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Vertex;

/** Covers what is an upright rectangle of whole pixels: square points, images and bitmaps. */
// [impl->req~aliased-lines~1]
final class Rectangles {
    /** A square up to this size spans two blocks each way at most. */
    private static final int SMALL = Block.SIDE + 1;

    private final Run run;

    Rectangles(Run run) {
        this.run = run;
    }

    void addPoint(int source) {
        int vertex = run.scene.primitives[source + Scene.A];
        int size = Numbers.round(run.state.real(DrawState.SIZE));
        int shift = (size - 1) * Vertex.HALF_PIXEL;
        int left = ((run.scene.vertices[vertex + Vertex.X] - shift) >> Vertex.SUBPIXEL_BITS) - run.tileX;
        int bottom = ((run.scene.vertices[vertex + Vertex.Y] - shift) >> Vertex.SUBPIXEL_BITS) - run.tileY;
        if (size <= SMALL
                && ((left - run.clipLeft)
                                | (bottom - run.clipBottom)
                                | (run.clipRight - left - size)
                                | (run.clipTop - bottom - size))
                        >= 0) {
            addSmall(source, left, bottom, size);
        } else {
            add(source, left, bottom, left + size, bottom + size);
        }
    }

    void addPatch(int source) {
        int[] patches = run.scene.patches;
        int patch = run.scene.primitives[source + Scene.C];
        int left = patches[patch + Patch.X] - run.tileX;
        int bottom = patches[patch + Patch.Y] - run.tileY;
        BlockList blocks = run.blocks;
        int first = blocks.count;
        add(source, left, bottom, left + patches[patch + Patch.WIDTH], bottom + patches[patch + Patch.HEIGHT]);
        if (run.shape == Shape.BITMAP) {
            for (int entry = first; entry < blocks.count; entry++) {
                int owner = blocks.owners[entry];
                blocks.masks[entry] &= bitsOf(patches, patch, Block.left(owner) - left, Block.bottom(owner) - bottom);
            }
        }
    }

    private void addSmall(int source, int left, int bottom, int size) {
        int owner = BlockList.owner(run.add(source, 0, 0), Block.at(left, bottom));
        int columns = ((1 << size) - 1) << (left & 3);
        int rows = (0x11111 >> (Block.SIDE * (SMALL - size))) << (Block.SIDE * (bottom & 3));
        int lefts = (columns & 0xF) * rows;
        int rights = (columns >> Block.SIDE) * rows;
        run.blocks.add(owner, lefts & Block.FULL);
        run.blocks.add(owner + 1, rights & Block.FULL);
        run.blocks.add(owner + Block.PER_ROW, lefts >>> Block.PIXELS);
        run.blocks.add(owner + Block.PER_ROW + 1, rights >>> Block.PIXELS);
    }

    private void add(int source, int left, int bottom, int right, int top) {
        int primitive = run.add(source, 0, 0);
        for (int y = Math.max(bottom, run.clipBottom) & -Block.SIDE; y < Math.min(top, run.clipTop); y += Block.SIDE) {
            int rows = Block.rows(bottom - y, top - y);
            for (int x = Math.max(left, run.clipLeft) & -Block.SIDE;
                    x < Math.min(right, run.clipRight);
                    x += Block.SIDE) {
                run.blocks.add(BlockList.owner(primitive, Block.at(x, y)), rows & Block.columns(left - x, right - x));
            }
        }
    }

    /** A bitmap's 4 × 4 bits from (x, y) on. What lies outside the bitmap is arbitrary. */
    private static int bitsOf(int[] patches, int patch, int x, int y) {
        int rowWords = Patch.rowWords(Shape.BITMAP, patches[patch + Patch.WIDTH]);
        int mask = 0;
        for (int row = Math.max(-y, 0); row < Math.min(Block.SIDE, patches[patch + Patch.HEIGHT] - y); row++) {
            int start = patch + Patch.ROWS + (y + row) * rowWords;
            long pair = Integer.toUnsignedLong(patches[start + (x >> 5)])
                    | (long) patches[start + Math.min((x >> 5) + 1, rowWords - 1)] << 32;
            mask |= ((int) (pair >>> (x & 31)) & 0xF) << (Block.SIDE * row);
        }
        return mask;
    }
}
