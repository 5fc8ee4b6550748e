package binnacle.display;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/** Turns spans of 0xAARRGGBB pixels into a screen's format. Spare bits are set, as a driver may take them for alpha. */
// [impl->req~pixel-layouts~1]
final class PixelPacker {
    private static final ValueLayout.OfInt INTS = ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
    private static final ValueLayout.OfShort SHORTS =
            ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
    private static final int[][] BAYER = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    private static final int ROUND_TO_NEAREST = 127;

    private final PixelFormat format;
    private final boolean wholeBytes;

    /** What is added before dividing by 255, by row and column of the screen: the pattern never moves. */
    private final int[][] thresholds;

    // Each loop indexes all its arrays by the screen's column, which lets the compiler vectorise it.
    private final int[] line;
    private final short[] shorts;
    private final byte[] triples;

    PixelPacker(PixelFormat format, boolean dither, int width) {
        this.format = format;
        wholeBytes = format.red.length() == 8 && format.green.length() == 8 && format.blue.length() == 8;
        line = new int[width];
        shorts = new short[width];
        triples = new byte[3 * width];
        thresholds = new int[BAYER.length][width];
        for (int y = 0; y < BAYER.length; y++) {
            for (int x = 0; x < width; x++) {
                thresholds[y][x] = dither ? 16 * BAYER[y][x % BAYER.length] + 7 : ROUND_TO_NEAREST;
            }
        }
    }

    /** Packs columns {@code from} up to {@code to} of the screen's row {@code y}, and stores them at the offset. */
    void pack(int[] row, int y, int from, int to, MemorySegment target, long offset) {
        if (wholeBytes) {
            reorder(row, from, to);
        } else {
            quantise(row, thresholds[y % BAYER.length], from, to);
        }
        switch (format.bits) {
            case 16 -> {
                narrow(from, to);
                MemorySegment.copy(shorts, from, target, SHORTS, offset, to - from);
            }
            case 24 -> {
                split(from, to);
                MemorySegment.copy(triples, 3 * from, target, ValueLayout.JAVA_BYTE, offset, 3 * (to - from));
            }
            default -> MemorySegment.copy(line, from, target, INTS, offset, to - from);
        }
    }

    private void reorder(int[] row, int from, int to) {
        int spare = ~format.colourMask();
        int red = format.red.offset();
        int green = format.green.offset();
        int blue = format.blue.offset();
        for (int x = from; x < to; x++) {
            int pixel = row[x];
            line[x] = spare | (pixel >> 16 & 0xFF) << red | (pixel >> 8 & 0xFF) << green | (pixel & 0xFF) << blue;
        }
    }

    private void quantise(int[] row, int[] threshold, int from, int to) {
        int spare = ~format.colourMask();
        for (int x = from; x < to; x++) {
            line[x] = spare;
        }
        addChannel(row, 16, format.red, threshold, from, to);
        addChannel(row, 8, format.green, threshold, from, to);
        addChannel(row, 0, format.blue, threshold, from, to);
    }

    private void addChannel(int[] row, int source, PixelFormat.Channel channel, int[] threshold, int from, int to) {
        int bits = Math.min(channel.length(), 8);
        int largest = (1 << bits) - 1;
        int shift = channel.offset() + channel.length() - bits;
        for (int x = from; x < to; x++) {
            int scaled = (row[x] >> source & 0xFF) * largest + threshold[x];
            // This is scaled / 255 for all values below 65,535.
            line[x] |= ((scaled + 1 + (scaled >> 8)) >> 8) << shift;
        }
    }

    private void narrow(int from, int to) {
        for (int x = from; x < to; x++) {
            shorts[x] = (short) line[x];
        }
    }

    private void split(int from, int to) {
        for (int x = from; x < to; x++) {
            int pixel = line[x];
            triples[3 * x] = (byte) pixel;
            triples[3 * x + 1] = (byte) (pixel >> 8);
            triples[3 * x + 2] = (byte) (pixel >> 16);
        }
    }
}
