package binnacle.sc.antialias;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.Run;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.SparsePixels;
import binnacle.sc.data.Vertex;
import binnacle.sc.tile.PlainPass;

/** Shades triangles' fragments once each, by sending their pixels through the plain pass's shading as sparse blocks. */
final class FragmentShading {
    /** A vertex's weight may change this much over a pixel before the centre is too far outside to shade at. */
    private static final float STEEPEST = 2;

    /** And a colour channel this much, before it matters where in the pixel it is taken. */
    private static final float STEEPEST_COLOUR = 16;

    private final PlainPass plain;
    private final Run run;
    private final Fragments fragments;
    private final SparsePixels pixels;
    private final SamplePattern pattern;

    /** The latest entry of each block; one left by an earlier run is told by its owner. */
    private final int[] entryOf = new int[Block.PER_TILE];

    /** For each fragment of the run, its entry times 16 plus its pixel in that block. */
    private final int[] places = new int[Run.MAX_ORDERED_BLOCKS * Block.PIXELS];

    FragmentShading(PlainPass plain, Fragments fragments, SparsePixels pixels, SamplePattern pattern) {
        this.plain = plain;
        this.fragments = fragments;
        this.pixels = pixels;
        this.pattern = pattern;
        run = plain.run;
    }

    /** Gives fragments in the run's state their colours, and empties the masks of those that shading drops. */
    void shade(int from, int to) {
        for (int first = from; first < to; ) {
            int end = fillRun(first, to);
            BlockList shaded = plain.shadeAll();
            int[] colours = plain.shading.shadedColours();
            for (int i = first; i < end; i++) {
                int entry = places[i - first] / Block.PIXELS;
                int pixel = places[i - first] & (Block.PIXELS - 1);
                fragments.colours[i] = colours[shaded.offsets[entry] + pixel];
                fragments.masks[i] &= -(shaded.masks[entry] >>> pixel & 1);
            }
            first = end;
        }
    }

    /** Returns the first fragment that did not fit. */
    private int fillRun(int from, int to) {
        run.reset();
        BlockList blocks = run.blocks;
        int source = -1;
        int primitive = 0;
        boolean thin = false;
        int i = from;
        for (; i < to && blocks.count < Run.MAX_ORDERED_BLOCKS && run.primitiveCount < Run.MAX_PRIMITIVES; i++) {
            if (thin || fragments.sources[i] != source) {
                primitive = run.addTriangle(fragments.sources[i]);
                thin = fragments.sources[i] == source || isThin(primitive);
                source = fragments.sources[i];
                if (thin) {
                    moveToCentroid(primitive, fragments.masks[i]);
                }
            }
            int offset = pixels.offsetInTile(fragments.pixels[i]);
            int block = offset / Block.PIXELS;
            int owner = BlockList.owner(primitive, block);
            int entry = entryOf[block];
            if (entry >= blocks.count || blocks.owners[entry] != owner) {
                entry = blocks.count++;
                entryOf[block] = entry;
                blocks.owners[entry] = owner;
                blocks.masks[entry] = 0;
            }
            blocks.masks[entry] |= 1 << (offset & (Block.PIXELS - 1));
            places[i - from] = entry * Block.PIXELS + (offset & (Block.PIXELS - 1));
        }
        return i;
    }

    /** Whether values half a pixel outside the triangle could be far from those inside: a sliver, or the horizon. */
    private boolean isThin(int primitive) {
        float[] planes = run.planes;
        float steepness = Math.abs(planes[Planes.B_DX + primitive])
                + Math.abs(planes[Planes.B_DY + primitive])
                + Math.abs(planes[Planes.C_DX + primitive])
                + Math.abs(planes[Planes.C_DY + primitive]);
        int[] vertices = run.scene.vertices;
        // Each w is positive, so their bits order as they do.
        int a = vertices[run.corners[primitive] + Vertex.W];
        int b = vertices[run.corners[Planes.ROW + primitive] + Vertex.W];
        int c = vertices[run.corners[2 * Planes.ROW + primitive] + Vertex.W];
        int colour = vertices[run.corners[primitive] + Vertex.COLOUR];
        int contrast = Math.max(
                distance(colour, vertices[run.corners[Planes.ROW + primitive] + Vertex.COLOUR]),
                distance(colour, vertices[run.corners[2 * Planes.ROW + primitive] + Vertex.COLOUR]));
        return steepness * contrast > STEEPEST_COLOUR
                || steepness * Numbers.real(Math.max(a, Math.max(b, c)))
                        > STEEPEST * Numbers.real(Math.min(a, Math.min(b, c)));
    }

    private static int distance(int colour, int other) {
        int greatest = 0;
        for (int shift = 0; shift < Integer.SIZE && colour != other; shift += 8) {
            greatest = Math.max(greatest, Math.abs((colour >>> shift & 0xFF) - (other >>> shift & 0xFF)));
        }
        return greatest;
    }

    /** Has a primitive shaded amid the samples that it covers, which is inside it. */
    private void moveToCentroid(int primitive, int mask) {
        float x = 0;
        float y = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            x += pattern.x[Integer.numberOfTrailingZeros(rest)];
            y += pattern.y[Integer.numberOfTrailingZeros(rest)];
        }
        run.planes[Planes.OFFSET_X + primitive] += x / Integer.bitCount(mask);
        run.planes[Planes.OFFSET_Y + primitive] += y / Integer.bitCount(mask);
    }
}
