package binnacle.cockpit.movie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Chooses colours for a set of pixels, by splitting the group with the largest squared error at its mean. */
final class Palette {
    static final int COLOURS_MAX = 255;

    private static final int CHANNELS = 3;
    /** Colours that agree in the top six bits of each channel count as one. */
    private static final int BINS = 1 << 18;

    private final int[] counts = new int[BINS];
    private final int[] samples = new int[BINS];
    private final byte[] indices = new byte[BINS];
    private final int[] usedBins = new int[BINS];
    private final byte[] table = new byte[(COLOURS_MAX + 1) * CHANNELS];
    private int usedCount;

    /** The bins {@code usedBins[from..to)}, with their largest error in any channel. */
    private record Group(int from, int to, int worstChannel, double error) {}

    void clear() {
        Arrays.fill(counts, 0);
        Arrays.fill(table, (byte) 0);
        usedCount = 0;
    }

    void count(int pixel) {
        int bin = bin(pixel);
        if (counts[bin]++ == 0) {
            usedBins[usedCount++] = bin;
        }
        // A late sample is likely to be the commonest colour of its bin, which keeps flat areas exact.
        if (Integer.bitCount(counts[bin]) == 1) {
            samples[bin] = pixel;
        }
    }

    /** Fills the table for the pixels counted. */
    void choose() {
        List<Group> groups = new ArrayList<>(List.of(group(0, usedCount)));
        while (groups.size() < COLOURS_MAX) {
            Group worst = Collections.max(groups, Comparator.comparingDouble(Group::error));
            if (worst.error() == 0) {
                break;
            }
            int middle = partition(worst);
            groups.remove(worst);
            groups.add(group(worst.from(), middle));
            groups.add(group(middle, worst.to()));
        }
        for (int index = 0; index < groups.size(); index++) {
            Group group = groups.get(index);
            for (int channel = 0; channel < CHANNELS; channel++) {
                table[index * CHANNELS + channel] = (byte) Math.round(mean(group.from(), group.to(), channel));
            }
            for (int i = group.from(); i < group.to(); i++) {
                indices[usedBins[i]] = (byte) index;
            }
        }
    }

    /** Red, green and blue of 256 colours. The last is never chosen. */
    byte[] table() {
        return table;
    }

    /** The index of a pixel that was counted. */
    int indexOf(int pixel) {
        return indices[bin(pixel)] & 0xFF;
    }

    private Group group(int from, int to) {
        Group worst = new Group(from, to, 0, 0);
        for (int channel = 0; channel < CHANNELS; channel++) {
            double mean = mean(from, to, channel);
            double error = 0;
            for (int i = from; i < to; i++) {
                error += counts[usedBins[i]] * (level(i, channel) - mean) * (level(i, channel) - mean);
            }
            if (error > worst.error()) {
                worst = new Group(from, to, channel, error);
            }
        }
        return worst;
    }

    private int partition(Group group) {
        double mean = mean(group.from(), group.to(), group.worstChannel());
        int middle = group.from();
        for (int i = middle; i < group.to(); i++) {
            if (level(i, group.worstChannel()) < mean) {
                int bin = usedBins[i];
                usedBins[i] = usedBins[middle];
                usedBins[middle++] = bin;
            }
        }
        return middle;
    }

    private double mean(int from, int to, int channel) {
        long sum = 0;
        long count = 0;
        for (int i = from; i < to; i++) {
            sum += (long) counts[usedBins[i]] * level(i, channel);
            count += counts[usedBins[i]];
        }
        return (double) sum / Math.max(count, 1);
    }

    private int level(int used, int channel) {
        return (samples[usedBins[used]] >> (16 - 8 * channel)) & 0xFF;
    }

    private static int bin(int pixel) {
        return ((pixel >> 6) & 0x3F000) | ((pixel >> 4) & 0xFC0) | ((pixel >> 2) & 0x3F);
    }
}
