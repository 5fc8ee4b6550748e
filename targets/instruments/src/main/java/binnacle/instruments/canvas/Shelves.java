package binnacle.instruments.canvas;

/** Hands out places in the atlas below the nibs, row after row. */
final class Shelves {
    private int x;
    private int top = Nib.ROWS;
    private int bottom = Nib.ROWS;

    /** Returns the left side of the new place; {@link #top} is its top. */
    int place(int width, int height) {
        if (x + width > Atlas.SIDE) {
            x = 0;
            top = bottom;
        }
        bottom = Math.max(bottom, top + height);
        assert bottom <= Atlas.SIDE && width < Coverage.SIDE && height < Coverage.SIDE : bottom;
        x += width;
        return x - width;
    }

    int top() {
        return top;
    }
}
