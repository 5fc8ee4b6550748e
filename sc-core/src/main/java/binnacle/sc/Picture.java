package binnacle.sc;

import java.util.Arrays;
import java.util.Objects;

/**
 * A finished picture: one {@code 0xAARRGGBB} int a pixel, top row first, with no padding between rows.
 *
 * <p>It also tells which parts changed since the frame before, in square cells of {@link #CELL_SIZE} pixels counted
 * from the top left, so that a display can send only those.
 */
public final class Picture {
    /** The side of a cell of {@link #cellChanged}, in pixels. Cells at the right and bottom may be cut short. */
    public static final int CELL_SIZE = 32;

    private final int width;
    private final int height;
    private final int[] pixels;
    private final boolean[] changedCells;

    Picture(int width, int height, int[] pixels, boolean[] changedCells) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        this.changedCells = changedCells;
    }

    /**
     * A view of the given pixels, which are not copied. Every cell counts as changed.
     *
     * @throws IllegalArgumentException unless there are width × height pixels, and at least one
     */
    public static Picture of(int width, int height, int[] pixels) {
        if (width < 1 || height < 1 || (long) width * height != pixels.length) {
            throw new IllegalArgumentException(pixels.length + " pixels do not make " + width + "x" + height);
        }
        boolean[] changed = new boolean[Math.ceilDiv(width, CELL_SIZE) * Math.ceilDiv(height, CELL_SIZE)];
        Arrays.fill(changed, true);
        return new Picture(width, height, pixels, changed);
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** The pixels themselves, not a copy. A context's picture holds until its next drawing call; do not write to it. */
    public int[] pixels() {
        return pixels;
    }

    /** The pixel in column {@code x} of row {@code y}, counted from the top left. */
    public int pixel(int x, int y) {
        return pixels[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)];
    }

    /** False if the cell is known to hold the same pixels as in the frame before. */
    public boolean cellChanged(int column, int row) {
        return changedCells[row * Math.ceilDiv(width, CELL_SIZE) + column];
    }

    /** A copy that later drawing leaves alone. */
    public Picture copy() {
        return of(width, height, pixels.clone());
    }
}
