package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Numbers;

/**
 * Closes the gaps in a row of slots, so that a pixel shader sees covered pixels and nothing else. Only the pixels that
 * lie beyond the packed length move, each into a gap before it, so full slots cost nothing.
 */
final class Compaction {
    /** The number of covered pixels. */
    int count;

    private final int[] gaps;
    private final int[] strays;
    private int moves;

    Compaction(int pixels) {
        gaps = new int[pixels / 2];
        strays = new int[pixels / 2];
    }

    void plan(BlockList slots, int first, int end) {
        int[] masks = slots.masks;
        int covered = 0;
        for (int slot = first; slot < end; slot++) {
            covered += Integer.bitCount(masks[slot]);
        }
        count = covered;
        int gapCount = 0;
        int strayCount = 0;
        for (int slot = first, at = 0; slot < end; slot++, at += Block.PIXELS) {
            int before = (1 << Numbers.clamp(covered - at, 0, Block.PIXELS)) - 1;
            for (int rest = before & ~masks[slot]; rest != 0; rest &= rest - 1) {
                gaps[gapCount++] = at + Integer.numberOfTrailingZeros(rest);
            }
            for (int rest = masks[slot] & ~before; rest != 0; rest &= rest - 1) {
                strays[strayCount++] = at + Integer.numberOfTrailingZeros(rest);
            }
        }
        moves = gapCount;
    }

    void pack(int[] values) {
        move(values, strays, gaps, moves);
    }

    /** Puts packed values back in their slots. */
    void unpack(int[] values) {
        move(values, gaps, strays, moves);
    }

    private static void move(int[] values, int[] from, int[] to, int count) {
        for (int i = 0; i < count; i++) {
            values[to[i]] = values[from[i]];
        }
    }
}
