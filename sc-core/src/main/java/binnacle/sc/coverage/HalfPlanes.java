package binnacle.sc.coverage;

import static binnacle.sc.data.WholeBlocks.ROWS_PER_WORD;
import static binnacle.sc.data.WholeBlocks.SET_WORDS;

import binnacle.sc.data.Block;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.WholeBlocks;

/** Cuts a set of a tile's blocks along a straight line. */
final class HalfPlanes {
    private static final int LAST_IN_BLOCK = Block.SIDE - 1;
    private static final int LAST_BLOCK = Block.TILE_SIDE - Block.SIDE;
    private static final int WHOLE_ROW = (1 << Block.PER_ROW) - 1;

    private HalfPlanes() {}

    /**
     * Keeps the blocks in which {@code first + perX * x + perY * y} is negative at every pixel, and maybe those in which it
     * just reaches zero. Returns false if it is sure that none is left.
     */
    static boolean keepNegative(double first, double perX, double perY, long[] set) {
        double rise = (perX + perY + Math.abs(perX) + Math.abs(perY)) / 2;
        double inFirstBlock = first + LAST_IN_BLOCK * rise;
        if (inFirstBlock + LAST_BLOCK * rise < 0) {
            return true;
        }
        if (!(inFirstBlock + LAST_BLOCK * (perX + perY - rise) < 0)) {
            WholeBlocks.fill(set, 0, 0);
            return false;
        }
        // A row's blocks are counted from the side where the function is least.
        boolean fromLeft = perX >= 0;
        double least = fromLeft ? inFirstBlock : inFirstBlock + LAST_BLOCK * perX;
        double blocksPerUnit = -1 / (Block.SIDE * Math.abs(perX) + Double.MIN_NORMAL);
        long any = 0;
        for (int word = 0; word < SET_WORDS; word++) {
            long kept = 0;
            for (int row = 0; row < ROWS_PER_WORD && set[word] != 0; row++) {
                double inRow = least + (word * ROWS_PER_WORD + row) * Block.SIDE * perY;
                int count = Numbers.clamp((int) (inRow * blocksPerUnit + 1), 0, Block.PER_ROW);
                long blocks = fromLeft ? (1 << count) - 1 : WHOLE_ROW ^ WHOLE_ROW >> count;
                kept |= blocks << (row * Block.PER_ROW);
            }
            set[word] &= kept;
            any |= set[word];
        }
        return any != 0;
    }
}
