package binnacle.sc.data;

import java.util.Arrays;

/** A clear of part of a tile, or of only some bits. */
public final class ClippedFill {
    private ClippedFill() {}

    /** Sets some bits of the pixels that the run's state may touch, in a tile's buffer. */
    public static void apply(Run run, int[] buffer, int offset, int value, int mask) {
        int firstWhole = Math.ceilDiv(run.clipLeft, Block.SIDE) * Block.SIDE;
        int endOfWhole = Math.max(run.clipRight & -Block.SIDE, firstWhole);
        for (int y = run.clipBottom & -Block.SIDE; y < run.clipTop; y += Block.SIDE) {
            int rows = Block.rows(run.clipBottom - y, run.clipTop - y);
            for (int x = run.clipLeft & -Block.SIDE; x < run.clipRight; ) {
                int at = offset + Block.pixelOffset(x, y);
                if (x == firstWhole && x < endOfWhole && rows == Block.FULL && mask == -1) {
                    Arrays.fill(buffer, at, at + (endOfWhole - x) * Block.SIDE, value);
                    x = endOfWhole;
                    continue;
                }
                for (int rest = rows & Block.columns(run.clipLeft - x, run.clipRight - x);
                        rest != 0;
                        rest &= rest - 1) {
                    int pixel = at + Integer.numberOfTrailingZeros(rest);
                    buffer[pixel] ^= (buffer[pixel] ^ value) & mask;
                }
                x += Block.SIDE;
            }
        }
    }
}
