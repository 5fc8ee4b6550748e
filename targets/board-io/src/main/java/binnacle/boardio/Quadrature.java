package binnacle.boardio;

/**
 * Decodes a rotary encoder's two lines. It needs no debounce: a bounce steps to and fro, and a click counts only on
 * reaching the next detent. Line A leading is clockwise, and counts up.
 */
// [impl->req~contacts~1]
final class Quadrature {
    /** The place of each pair of levels, A in the low bit, along a turn. */
    private static final int[] PHASE = {0, 1, 3, 2};

    private final int edgesPerClick;
    private final Tally clicks;
    private int levels;
    private int edges;

    Quadrature(int edgesPerClick, Tally clicks) {
        this.edgesPerClick = edgesPerClick;
        this.clicks = clicks;
    }

    /** The knob is taken to rest in a detent. */
    synchronized void start(boolean a, boolean b) {
        levels = (a ? 1 : 0) | (b ? 2 : 0);
        edges = 0;
    }

    /** Takes an edge of line 0 or 1. One that repeats the line's level, since its opposite was lost, is dropped. */
    synchronized void edge(int line, boolean high) {
        int next = high ? levels | 1 << line : levels & ~(1 << line);
        if (next == levels) {
            return;
        }
        edges += ((PHASE[next] - PHASE[levels]) & 3) == 1 ? 1 : -1;
        levels = next;
        if (Math.abs(edges) == edgesPerClick) {
            clicks.add(Integer.signum(edges));
            edges = 0;
        }
    }
}
