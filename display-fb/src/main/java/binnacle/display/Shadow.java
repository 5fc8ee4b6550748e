package binnacle.display;

import binnacle.sc.Picture;
import java.util.Arrays;

/**
 * What the screen should show, kept in ordinary memory and the screen's own orientation, and which spans of it each
 * page still lacks. Video memory is far too slow to read back, and on an SPI panel even an unchanged store is sent.
 */
final class Shadow {
    /** Takes the spans that a page lacks, in ascending order. */
    interface SpanSink {
        void send(int[] row, int y, int from, int to);
    }

    private static final int CELL = Picture.CELL_SIZE;
    private static final int PIECE_PIXELS = CELL;
    private static final int BLACK = 0xFF000000;
    private static final int RED = 0xFFFF0000;

    private final int width;
    private final int height;
    private final Rotation rotation;
    private final int[][] rows;

    /** For each piece of each row, one bit for each page that lacks it. */
    private final byte[][] lacking;

    private final byte allPages;
    private int pictureWidth;
    private int pictureHeight;

    Shadow(int width, int height, Rotation rotation, int pages) {
        this.width = width;
        this.height = height;
        this.rotation = rotation;
        rows = new int[height][width];
        lacking = new byte[height][Math.ceilDiv(width, PIECE_PIXELS)];
        allPages = (byte) ((1 << pages) - 1);
        clear();
    }

    int uprightWidth() {
        return rotation.swapsAxes() ? height : width;
    }

    int uprightHeight() {
        return rotation.swapsAxes() ? width : height;
    }

    void clear() {
        for (int[] row : rows) {
            Arrays.fill(row, BLACK);
        }
        resendAll();
        pictureWidth = 0;
    }

    /** Replaces the picture by a red cross on black. */
    void crossOut() {
        clear();
        int halfStroke = Math.max(2, width / 80) + width / height;
        for (int y = 0; y < height; y++) {
            int middle = y * width / height;
            int from = Math.max(0, middle - halfStroke);
            int to = Math.min(width, middle + halfStroke);
            Arrays.fill(rows[y], from, to, RED);
            Arrays.fill(rows[y], width - to, width - from, RED);
        }
    }

    void resendAll() {
        for (byte[] pieces : lacking) {
            Arrays.fill(pieces, allPages);
        }
    }

    /** Takes in the picture's changed cells, or all of them if it does not follow on from the last one. */
    void update(Picture picture) {
        boolean follows = picture.width() == pictureWidth && picture.height() == pictureHeight;
        if (!follows && pictureWidth != 0) {
            clear();
        }
        pictureWidth = picture.width();
        pictureHeight = picture.height();
        for (int y = 0; y < pictureHeight; y += CELL) {
            for (int x = 0; x < pictureWidth; x += CELL) {
                if (!follows || picture.cellChanged(x / CELL, y / CELL)) {
                    takeCell(picture.pixels(), x, y);
                }
            }
        }
    }

    private void takeCell(int[] pixels, int cellX, int cellY) {
        int across = uprightWidth();
        int down = uprightHeight();
        int marginX = (across - pictureWidth) / 2;
        int marginY = (down - pictureHeight) / 2;
        int left = Math.max(cellX + marginX, 0);
        int top = Math.max(cellY + marginY, 0);
        int right = Math.min(Math.min(cellX + CELL, pictureWidth) + marginX, across) - 1;
        int bottom = Math.min(Math.min(cellY + CELL, pictureHeight) + marginY, down) - 1;
        if (left > right || top > bottom) {
            return;
        }
        Rotation toScreen = rotation.inverse();
        int x0 = toScreen.pictureX(left, top, across, down);
        int y0 = toScreen.pictureY(left, top, across, down);
        int x1 = toScreen.pictureX(right, bottom, across, down);
        int y1 = toScreen.pictureY(right, bottom, across, down);
        int from = Math.min(x0, x1);
        int step = sourceIndex(1, 0) - sourceIndex(0, 0);
        for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
            int source = sourceIndex(from, y) - marginY * pictureWidth - marginX;
            takeSpan(pixels, source, step, y, from, Math.max(x0, x1) + 1);
        }
    }

    private int sourceIndex(int x, int y) {
        return rotation.pictureY(x, y, width, height) * pictureWidth + rotation.pictureX(x, y, width, height);
    }

    private void takeSpan(int[] pixels, int source, int step, int y, int from, int to) {
        int[] row = rows[y];
        if (step == 1) {
            if (Arrays.equals(row, from, to, pixels, source, source + to - from)) {
                return;
            }
            System.arraycopy(pixels, source, row, from, to - from);
        } else {
            int difference = 0;
            for (int x = from, at = source; x < to; x++, at += step) {
                difference |= row[x] ^ pixels[at];
                row[x] = pixels[at];
            }
            if (difference == 0) {
                return;
            }
        }
        lacking[y][from / PIECE_PIXELS] = allPages;
        lacking[y][(to - 1) / PIECE_PIXELS] = allPages;
    }

    /** Hands over the spans that the page lacks, and tells whether there were any. */
    boolean flush(int page, SpanSink sink) {
        int bit = 1 << page;
        boolean any = false;
        for (int y = 0; y < height; y++) {
            byte[] pieces = lacking[y];
            for (int piece = 0; piece < pieces.length; piece++) {
                int first = piece;
                while (piece < pieces.length && (pieces[piece] & bit) != 0) {
                    pieces[piece] = (byte) (pieces[piece] & ~bit);
                    piece++;
                }
                if (piece > first) {
                    sink.send(rows[y], y, first * PIECE_PIXELS, Math.min(piece * PIECE_PIXELS, width));
                    any = true;
                }
            }
        }
        return any;
    }
}
