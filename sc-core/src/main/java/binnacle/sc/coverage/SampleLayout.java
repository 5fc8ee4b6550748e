package binnacle.sc.coverage;

import binnacle.sc.data.Block;
import binnacle.sc.data.Run;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.SparsePixels;

/** What the sample kernels need besides a primitive: where the samples lie, and room to work. */
public final class SampleLayout {
    /** An edge changes by less than this from a centre to a sample, so a value held to it keeps every sample's sign. */
    static final int EDGE_LIMIT = 1 << 23;

    final SamplePattern pattern;
    final SparsePixels pixels;

    /** The bits of each primitive's least depth. No sample is let come nearer, so culling by it changes nothing. */
    final int[] nearest = new int[Run.MAX_PRIMITIVES];

    /** A row for each edge: its change from a pixel's centre to each sample, and its value at several centres. */
    final int[] toSamples = new int[3 * Block.PIXELS];

    final int[] atCentres = new int[3 * Block.PIXELS];

    boolean testsStencil;

    SampleLayout(SamplePattern pattern, SparsePixels pixels) {
        this.pattern = pattern;
        this.pixels = pixels;
    }
}
