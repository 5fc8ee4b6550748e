package binnacle.sc.data;

/**
 * How tiles lie on the target. They are numbered in rows from the bottom, and flush with the top left corner as the
 * cells of a picture are, so the lowest row may start below y = 0.
 */
// [impl->req~tile-size~1]
public final class TileGrid {
    public static final int MAX_SIDE = 8192;

    public final int width;
    public final int height;
    public final int columns;
    public final int rows;
    public final int count;
    private final int overhang;

    public TileGrid(int width, int height) {
        this.width = width;
        this.height = height;
        columns = Math.ceilDiv(width, Block.TILE_SIDE);
        rows = Math.ceilDiv(height, Block.TILE_SIDE);
        count = columns * rows;
        overhang = rows * Block.TILE_SIDE - height;
    }

    public int columnOf(int x) {
        return x >> Block.TILE_SHIFT;
    }

    public int rowOf(int y) {
        return (y + overhang) >> Block.TILE_SHIFT;
    }

    public int left(int column) {
        return column << Block.TILE_SHIFT;
    }

    public int bottom(int row) {
        return (row << Block.TILE_SHIFT) - overhang;
    }
}
