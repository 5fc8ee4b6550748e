package binnacle.sc.antialias;

import binnacle.sc.data.Numbers;
import binnacle.sc.data.SamplePattern;

/**
 * The share of a pixel that a set of samples stands for. Most sets that occur are cut off by one straight edge, and such
 * a set tells more than its size: it stands for the mean area under all edges that cut it off. Any other set counts its
 * samples.
 */
final class SampleAreas {
    static final int WHOLE = 256;

    /** The directions of edge that are averaged over, along each side of a square. */
    private static final int DIRECTIONS = 32;

    /** More than the sets that straight edges can cut from 16 points. */
    private static final int MOST_SETS = 256;

    /** For each mask, its area less that of its samples. */
    private final byte[] corrections;

    private final int perSample;

    SampleAreas(SamplePattern pattern) {
        perSample = WHOLE / pattern.count;
        corrections = new byte[pattern.all + 1];
        float[] likelihoods = new float[MOST_SETS];
        float[] areas = new float[MOST_SETS];
        int[] masks = new int[MOST_SETS];
        for (int direction = 0; direction < 4 * DIRECTIONS; direction++) {
            float slope = (2f * (direction % DIRECTIONS) + 1) / DIRECTIONS - 1;
            int side = direction / DIRECTIONS;
            float sign = side < 2 ? 1 : -1;
            float[] heights = new float[pattern.count];
            for (int sample = 0; sample < heights.length; sample++) {
                float along = side % 2 == 0 ? pattern.x[sample] : pattern.y[sample];
                float across = side % 2 == 0 ? pattern.y[sample] : pattern.x[sample];
                heights[sample] = sign * (along + slope * across);
            }
            sweep(heights, Math.abs(slope), masks, likelihoods, areas);
        }
        for (int set = 0; masks[set] != 0; set++) {
            int area = Numbers.round(WHOLE * areas[set] / likelihoods[set]);
            corrections[masks[set]] = (byte) (area - perSample * Integer.bitCount(masks[set]));
        }
    }

    int of(int mask) {
        return perSample * Integer.bitCount(mask) + corrections[mask];
    }

    /** Moves an edge of one direction over the samples, and adds to each set that it cuts off on the way. */
    private static void sweep(float[] heights, float slope, int[] masks, float[] likelihoods, float[] areas) {
        // Even steps of slope and height are uneven ones of angle and distance.
        float length = (float) Math.sqrt(1 + slope * slope);
        float density = 1 / (length * length * length);
        for (float height : heights) {
            int mask = 0;
            float next = Float.MAX_VALUE;
            for (int sample = 0; sample < heights.length; sample++) {
                mask |= heights[sample] <= height ? 1 << sample : 0;
                next = heights[sample] > height ? Math.min(next, heights[sample]) : next;
            }
            if (next != Float.MAX_VALUE) {
                int set = 0;
                while (masks[set] != 0 && masks[set] != mask) {
                    set++;
                }
                masks[set] = mask;
                likelihoods[set] += density * (next - height);
                areas[set] += density * (next - height) * areaBelow((height + next) / 2, slope);
            }
        }
    }

    /** The part of the unit square about the origin where {@code x + slope * y} is less than a height. */
    private static float areaBelow(float height, float slope) {
        float corner = (1 + slope) / 2 - Math.abs(height);
        float lesser = corner < slope ? corner * corner / (2 * slope) : 0.5f - Math.abs(height);
        return height < 0 ? lesser : 1 - lesser;
    }
}
