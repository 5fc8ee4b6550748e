package binnacle.sc.coverage;

import static binnacle.sc.coverage.DepthBuffer.OFFSET_X;
import static binnacle.sc.coverage.DepthBuffer.OFFSET_Y;
import static binnacle.sc.coverage.DepthBuffer.Z;
import static binnacle.sc.coverage.DepthBuffer.Z_DX;
import static binnacle.sc.coverage.DepthBuffer.Z_DY;
import static binnacle.sc.data.WholeBlocks.SET_WORDS;

import binnacle.sc.data.Block;
import binnacle.sc.data.Comparison;
import binnacle.sc.data.Numbers;

/** Tests the depth of one triangle against planes of the {@link DepthBuffer}, without working out a pixel of either. */
final class PlaneComparison {
    /** Depths this many steps apart stay apart, however they are rounded. */
    private static final int CLEAR_GAP = 16;

    /** Rounding moves a pixel's depth by less than three parts in 2^24 of the sum of its terms. */
    private static final double ROUNDING = 4 * 0x1p-24;

    /** After {@link #sort}: the blocks in which the triangle passes at every pixel, and those in which it passes at none. */
    final long[] passing = new long[SET_WORDS];

    final long[] failing = new long[SET_WORDS];

    private final long[] nearer = new long[SET_WORDS];
    private final long[] farther = new long[SET_WORDS];
    private final float[] incoming = new float[DepthBuffer.PLANE_FLOATS];
    private long incomingRange;
    private int shift;
    private int limit;
    private boolean apart;

    /**
     * Takes up a primitive in a table, and its depth function.
     *
     * @param staysApart whether only a plane that stays clear of it up to the pixels' edges may decide a block
     */
    void take(float[] table, int primitive, int function, boolean staysApart) {
        DepthBuffer.copyPlane(table, primitive, incoming, 0);
        shift = Comparison.shift(function);
        limit = Comparison.limit(function);
        apart = staysApart;
        incomingRange = range(incoming, 0);
    }

    /** Sorts some blocks of a plane. Those in which rounding could turn the outcome neither pass nor fail. */
    void sort(float[] planes, int at, long[] blocks) {
        long stored = range(planes, at);
        int least = (int) incomingRange - (int) (stored >> 32);
        int greatest = (int) (incomingRange >> 32) - (int) stored;
        int smallest = Numbers.clamp(0, least, greatest);
        long passes = passes(least);
        boolean alike = passes == passes(greatest) && passes == passes(smallest);
        if (!alike && !apart) {
            sortEachBlock(planes, at, blocks);
            return;
        }
        long decided = alike && (!apart || Math.abs(smallest) >= CLEAR_GAP) ? -1 : 0;
        for (int word = 0; word < SET_WORDS; word++) {
            passing[word] = blocks[word] & decided & passes;
            failing[word] = blocks[word] & decided & ~passes;
        }
    }

    private void sortEachBlock(float[] planes, int at, long[] blocks) {
        double margin = ROUNDING * (terms(incoming, 0) + terms(planes, at)) + Float.MIN_NORMAL;
        for (int word = 0; word < SET_WORDS; word++) {
            nearer[word] = blocks[word];
        }
        keepNearer(incoming, 0, planes, at, margin, nearer);
        for (int word = 0; word < SET_WORDS; word++) {
            farther[word] = blocks[word] & ~nearer[word];
        }
        keepNearer(planes, at, incoming, 0, margin, farther);
        for (int word = 0; word < SET_WORDS; word++) {
            passing[word] = (nearer[word] & passes(-1)) | (farther[word] & passes(1));
            failing[word] = (nearer[word] | farther[word]) ^ passing[word];
        }
    }

    /** All ones if a depth passes that is this much greater than the stored one, else zero. */
    private long passes(int difference) {
        return difference + shift < limit ? -1 : 0;
    }

    /** The least depth in the low half and the greatest in the high. Rounding keeps order, so both are at corners. */
    private long range(float[] planes, int at) {
        float margin = apart ? 0.5f : 0;
        int side = Numbers.bits(Block.TILE_SIDE - 1 + 2 * margin);
        float left = planes[at + OFFSET_X] - margin;
        float bottom = planes[at + OFFSET_Y] - margin;
        float perX = planes[at + Z_DX];
        float perY = planes[at + Z_DY];
        int fallsAcross = Numbers.bits(perX) >> 31;
        int fallsUp = Numbers.bits(perY) >> 31;
        int least = Numbers.unitBits(planes[at + Z]
                + perX * (left + Numbers.real(side & fallsAcross))
                + perY * (bottom + Numbers.real(side & fallsUp)));
        int greatest = Numbers.unitBits(planes[at + Z]
                + perX * (left + Numbers.real(side & ~fallsAcross))
                + perY * (bottom + Numbers.real(side & ~fallsUp)));
        return (long) greatest << 32 | least;
    }

    private static void keepNearer(float[] nears, int near, float[] fars, int far, double margin, long[] set) {
        double nearFirst = atFirstPixel(nears, near);
        double nearDx = nears[near + Z_DX];
        double nearDy = nears[near + Z_DY];
        double farFirst = atFirstPixel(fars, far);
        double farDx = fars[far + Z_DX];
        double farDy = fars[far + Z_DY];
        if (HalfPlanes.keepNegative(nearFirst - farFirst + margin, nearDx - farDx, nearDy - farDy, set)) {
            // Depths are held to [0, 1], where two that differ could become equal.
            HalfPlanes.keepNegative(nearFirst - 1 + margin, nearDx, nearDy, set);
            HalfPlanes.keepNegative(margin - farFirst, -farDx, -farDy, set);
        }
    }

    private static double atFirstPixel(float[] planes, int at) {
        return planes[at + Z]
                + (double) planes[at + OFFSET_X] * planes[at + Z_DX]
                + (double) planes[at + OFFSET_Y] * planes[at + Z_DY];
    }

    /** A bound on the sum of a depth's terms anywhere in the tile. */
    private static double terms(float[] planes, int at) {
        double x = Math.abs(planes[at + OFFSET_X]) + Block.TILE_SIDE;
        double y = Math.abs(planes[at + OFFSET_Y]) + Block.TILE_SIDE;
        return Math.abs(planes[at + Z]) + x * Math.abs(planes[at + Z_DX]) + y * Math.abs(planes[at + Z_DY]);
    }
}
