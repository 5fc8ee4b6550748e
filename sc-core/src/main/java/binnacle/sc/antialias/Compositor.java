package binnacle.sc.antialias;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Run;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.SparsePixels;
import binnacle.sc.tile.PlainPass;
import java.util.Arrays;

/**
 * Turns shaded fragments into pixels. Opaque fragments are weighed by the areas that their samples stand for; only a
 * pixel with blending gets a colour for each sample, and their mean.
 */
final class Compositor {
    /** A colour's channels are summed in 16 bits each. */
    private static final long CHANNELS = 0x00FF00FF00FF00FFL;

    private static final long EACH_CHANNEL = 0x0001000100010001L;

    private final PlainPass plain;
    private final Fragments fragments;
    private final SparsePixels pixels;
    private final SamplePattern pattern;
    private final SampleAreas areas;

    /** For each pixel, the samples and the area of the fragments that are summed so far. */
    private final int[] summedSamples = new int[SparsePixels.CAPACITY];

    private final int[] summedAreas = new int[SparsePixels.CAPACITY];
    private final long[] sums = new long[SparsePixels.CAPACITY];
    private final int[] samples = new int[Block.TILE_PIXELS];
    private final BlockList merged = new BlockList(Run.MAX_ORDERED_BLOCKS);

    Compositor(PlainPass plain, Fragments fragments, SparsePixels pixels, SamplePattern pattern) {
        this.plain = plain;
        this.fragments = fragments;
        this.pixels = pixels;
        this.pattern = pattern;
        areas = new SampleAreas(pattern);
    }

    /** Writes each mixed pixel of the settled fragments into the tile. */
    void resolve(int[] tile) {
        sumOpaque();
        int kinds = 0;
        for (int pixel = 0; pixel < pixels.count; pixel++) {
            sums[pixel] += widen(fragments.ground[pixel]) * (SampleAreas.WHOLE - summedAreas[pixel]);
            kinds |= fragments.kinds[pixel];
        }
        if ((kinds & Fragments.LAYERED) != 0) {
            sumLayered();
        }
        for (int pixel = 0; pixel < pixels.count; pixel++) {
            long mean = (sums[pixel] + EACH_CHANNEL * (SampleAreas.WHOLE / 2)) >>> 8 & CHANNELS;
            int at = pixels.offsetInTile(pixel);
            tile[at] ^= (tile[at] ^ (int) (mean | mean >>> 24)) & -(fragments.kinds[pixel] & Fragments.MIXED);
        }
    }

    /** A fragment weighs what it adds to those drawn after it, so the triangles of a mesh add up without a seam. */
    private void sumOpaque() {
        Arrays.fill(sums, 0, pixels.count, 0);
        Arrays.fill(summedSamples, 0, pixels.count, 0);
        Arrays.fill(summedAreas, 0, pixels.count, 0);
        for (int i = fragments.count - 1; i >= 0; i--) {
            int pixel = fragments.pixels[i];
            int covered = summedSamples[pixel] | fragments.masks[i];
            int area = Math.max(areas.of(covered), summedAreas[pixel]);
            sums[pixel] += widen(fragments.colours[i]) * (area - summedAreas[pixel]);
            summedSamples[pixel] = covered;
            summedAreas[pixel] = area;
        }
    }

    private static long widen(int colour) {
        long word = Integer.toUnsignedLong(colour);
        return (word & 0x00FF00FF) | (word & 0xFF00FF00L) << 24;
    }

    private boolean isLayered(int pixel) {
        return fragments.kinds[pixel] == (Fragments.MIXED | Fragments.LAYERED);
    }

    private void sumLayered() {
        for (int pixel = 0; pixel < pixels.count; pixel++) {
            if (isLayered(pixel)) {
                Arrays.fill(samples, pixel * Block.PIXELS, (pixel + 1) * Block.PIXELS, fragments.ground[pixel]);
            }
        }
        for (int layer = 0; layer < fragments.layers; layer++) {
            plain.run.setState(plain.run.scene.states[fragments.layerStates[layer]]);
            for (int i = fragments.layerStarts[layer]; i < fragments.layerStarts[layer + 1]; i++) {
                if (isLayered(fragments.pixels[i])) {
                    queue(i);
                }
            }
            merge();
        }
        for (int pixel = 0; pixel < pixels.count; pixel++) {
            if (isLayered(pixel)) {
                long sum = 0;
                for (int sample = 0; sample < pattern.count; sample++) {
                    sum += widen(samples[pixel * Block.PIXELS + sample]);
                }
                sums[pixel] = sum * (SampleAreas.WHOLE / pattern.count);
            }
        }
    }

    private void queue(int fragment) {
        if (merged.count == Run.MAX_ORDERED_BLOCKS) {
            merge();
        }
        int offset = merged.count * Block.PIXELS;
        Arrays.fill(plain.shading.shadedColours(), offset, offset + Block.PIXELS, fragments.colours[fragment]);
        merged.offsets[merged.count] = offset;
        merged.add(fragments.pixels[fragment], fragments.masks[fragment]);
    }

    private void merge() {
        if (merged.count > 0) {
            plain.shading.mergeShaded(merged, samples);
            merged.count = 0;
        }
    }
}
