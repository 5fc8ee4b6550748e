package binnacle.sc.coverage;

import static binnacle.sc.coverage.Edges.PER_X;
import static binnacle.sc.coverage.Edges.PER_Y;
import static binnacle.sc.coverage.Edges.SECOND;
import static binnacle.sc.coverage.Edges.THIRD;
import static binnacle.sc.coverage.Edges.VALUE;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Planes;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.SparsePixels;

/** The sparse pass a sample at a time. */
public final class ScalarSamples implements SampleKernels {
    @Override
    public void coverSamples(BlockList list, int[] edges, int triangle, int from, int to, SampleLayout layout) {
        SparsePixels pixels = layout.pixels;
        for (int pixel = from; pixel < to; pixel++) {
            int mask = layout.pattern.all;
            int signs = 0;
            for (int side = 0; side <= THIRD / SECOND && mask != 0; side++) {
                mask &= ~outside(
                        edges, triangle, side, valueAt(edges, triangle + side * SECOND, pixels, pixel), layout);
            }
            for (int edge = 0; edge <= THIRD && mask == 0; edge += SECOND) {
                signs |= valueAt(edges, triangle + edge, pixels, pixel);
            }
            if (mask == 0 && signs >= 0) {
                pixels.misleading[pixel] = 1;
            }
            list.add(BlockList.owner(triangle, pixel), mask);
        }
    }

    @Override
    public void testSamples(BlockList list, float[] planes, DepthStencil test, SampleLayout layout) {
        for (int entry = 0; entry < list.count; entry++) {
            int primitive = BlockList.primitive(list.owners[entry]);
            int pixel = BlockList.block(list.owners[entry]);
            float perX = planes[primitive + Planes.Z_DX];
            float perY = planes[primitive + Planes.Z_DY];
            float centre = planes[primitive + Planes.Z]
                    + perX * (planes[primitive + Planes.OFFSET_X] + layout.pixels.xs[pixel])
                    + perY * (planes[primitive + Planes.OFFSET_Y] + layout.pixels.ys[pixel]);
            int passed = 0;
            for (int rest = list.masks[entry]; rest != 0; rest &= rest - 1) {
                int sample = Integer.numberOfTrailingZeros(rest);
                float z = layout.pattern.x[sample] * perX + layout.pattern.y[sample] * perY + centre;
                int depth = Numbers.clamp(Numbers.bits(z), layout.nearest[primitive], Numbers.ONE_BITS);
                if (test.apply(Block.offset(pixel) + sample, depth)) {
                    passed |= 1 << sample;
                }
            }
            list.masks[entry] = passed;
        }
    }

    private static int valueAt(int[] edges, int edge, SparsePixels pixels, int pixel) {
        return edges[edge + VALUE] + edges[edge + PER_X] * pixels.xs[pixel] + edges[edge + PER_Y] * pixels.ys[pixel];
    }

    /** The samples outside an edge that has this value at their pixel's centre. */
    private static int outside(int[] edges, int triangle, int side, int value, SampleLayout layout) {
        int perX = edges[triangle + side * SECOND + PER_X];
        int perY = edges[triangle + side * SECOND + PER_Y];
        if (Math.abs(value) > Edges.reach(perX, perY)) {
            return value >> 31;
        }
        int centre = (value << SamplePattern.STEP_BITS) + Edges.fraction(edges, triangle, side);
        int mask = 0;
        for (int sample = 0; sample < layout.pattern.count; sample++) {
            mask |= (centre + perX * layout.pattern.stepsX[sample] + perY * layout.pattern.stepsY[sample])
                    >>> 31
                    << sample;
        }
        return mask;
    }
}
