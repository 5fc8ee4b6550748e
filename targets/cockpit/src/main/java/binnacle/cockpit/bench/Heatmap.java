package binnacle.cockpit.bench;

import binnacle.sc.Picture;
import binnacle.sc.Statistics;

/** A frame in grey, with each tile tinted by its cost: blue for none, through red, to yellow for the dearest. */
final class Heatmap {
    private static final int TILE = Statistics.TILE_SIZE;

    private Heatmap() {}

    static Picture over(Picture frame, Statistics statistics) {
        long dearest = 1;
        for (int y = 0; y < frame.height(); y += TILE) {
            for (int x = 0; x < frame.width(); x += TILE) {
                dearest = Math.max(dearest, statistics.tileNanos(x / TILE, y / TILE));
            }
        }
        int[] pixels = new int[frame.pixels().length];
        for (int i = 0; i < pixels.length; i++) {
            long nanos = statistics.tileNanos(i % frame.width() / TILE, i / frame.width() / TILE);
            pixels[i] = tinted(frame.pixels()[i], (double) nanos / (double) dearest);
        }
        return Picture.of(frame.width(), frame.height(), pixels);
    }

    private static int tinted(int pixel, double heat) {
        int grey = (((pixel >> 16) & 0xFF) + 2 * ((pixel >> 8) & 0xFF) + (pixel & 0xFF)) / 4;
        return 0xFF00_0000 | mix(grey, 2 * heat) << 16 | mix(grey, 2 * heat - 1) << 8 | mix(grey, 1 - 2 * heat);
    }

    private static int mix(int grey, double tint) {
        return (int) (0.35 * grey + 0.65 * 255 * Math.clamp(tint, 0, 1));
    }
}
