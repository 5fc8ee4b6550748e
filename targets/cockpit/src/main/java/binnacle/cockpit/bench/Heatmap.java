package binnacle.cockpit.bench;

import binnacle.sc.Picture;
import binnacle.sc.Statistics;
import java.util.Arrays;

/** A frame in grey, with each tile tinted by its cost: blue for none, through red, to yellow for the dearest. */
final class Heatmap {
    private static final int TILE = Statistics.TILE_SIZE;
    private static final int FRAMES = 15;

    private Heatmap() {}

    /** Draws some more frames, with timing on, and tints the last. */
    static Picture of(Workload workload) {
        Statistics statistics = workload.gl().statistics();
        statistics.setTiming(true);
        int columns = Math.ceilDiv(workload.gl().config().width(), TILE);
        int rows = Math.ceilDiv(workload.gl().config().height(), TILE);
        long[][] totals = new long[columns * rows][FRAMES + 1];
        Picture frame;
        int drawn = 0;
        do {
            frame = workload.frames().next();
            for (int tile = 0; tile < totals.length; tile++) {
                totals[tile][drawn] = statistics.tileNanos(tile % columns, tile / columns);
            }
        } while (drawn++ < FRAMES);
        long[] costs = Arrays.stream(totals).mapToLong(Heatmap::medianStep).toArray();
        double dearest = (double) Arrays.stream(costs).reduce(1, Math::max);
        int[] pixels = new int[frame.pixels().length];
        for (int i = 0; i < pixels.length; i++) {
            long cost = costs[i / frame.width() / TILE * columns + i % frame.width() / TILE];
            pixels[i] = tinted(frame.pixels()[i], (double) cost / dearest);
        }
        return Picture.of(frame.width(), frame.height(), pixels);
    }

    /** A mean would show the tiles during which the thread happened to be interrupted. */
    private static long medianStep(long[] totals) {
        long[] steps = new long[FRAMES];
        Arrays.setAll(steps, i -> totals[i + 1] - totals[i]);
        Arrays.sort(steps);
        return steps[FRAMES / 2];
    }

    private static int tinted(int pixel, double heat) {
        int grey = (((pixel >> 16) & 0xFF) + 2 * ((pixel >> 8) & 0xFF) + (pixel & 0xFF)) / 4;
        return 0xFF00_0000 | mix(grey, 2 * heat) << 16 | mix(grey, 2 * heat - 1) << 8 | mix(grey, 1 - 2 * heat);
    }

    private static int mix(int grey, double tint) {
        return (int) (0.35 * grey + 0.65 * 255 * Math.clamp(tint, 0, 1));
    }
}
