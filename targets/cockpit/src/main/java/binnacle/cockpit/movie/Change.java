package binnacle.cockpit.movie;

import binnacle.sc.Picture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The smallest rectangle that holds every pixel in which a frame differs from the one before; at least one pixel. */
record Change(int left, int top, int width, int height) {
    static Change between(@Nullable Picture before, Picture after) {
        int width = after.width();
        if (before == null) {
            return new Change(0, 0, width, after.height());
        }
        int left = width;
        int right = 0;
        int top = after.height();
        int bottom = 0;
        for (int y = 0; y < after.height(); y++) {
            int row = y * width;
            int first = Arrays.mismatch(before.pixels(), row, row + width, after.pixels(), row, row + width);
            if (first >= 0) {
                int end = width;
                while (before.pixels()[row + end - 1] == after.pixels()[row + end - 1]) {
                    end--;
                }
                left = Math.min(left, first);
                right = Math.max(right, end);
                top = Math.min(top, y);
                bottom = y + 1;
            }
        }
        return right == 0 ? new Change(0, 0, 1, 1) : new Change(left, top, right - left, bottom - top);
    }

    /** The rectangle's pixels in a picture. */
    int[] cut(Picture picture) {
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            System.arraycopy(picture.pixels(), (top + y) * picture.width() + left, pixels, y * width, width);
        }
        return pixels;
    }
}
