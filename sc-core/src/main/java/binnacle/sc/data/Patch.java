package binnacle.sc.data;

/** The words of a bitmap or an image in a scene: its place, then its rows from the bottom. */
public final class Patch {
    public static final int X = 0;
    public static final int Y = 1;
    public static final int WIDTH = 2;
    public static final int HEIGHT = 3;
    public static final int ROWS = 4;

    private Patch() {}

    /** An image takes a word a pixel. A bitmap takes a bit, the leftmost in bit 0. */
    public static int rowWords(int shape, int width) {
        return shape == Shape.IMAGE ? width : (width + 31) >> 5;
    }

    public static int words(int shape, int width, int height) {
        return ROWS + rowWords(shape, width) * height;
    }
}
