package binnacle.instruments.canvas;

/** A nib for each quarter of a pixel of width, with and without a halo. */
final class Nibs {
    /** A line of one pixel would flicker by a tenth as it turned through the diagonal. */
    private static final double THINNEST = 1.25;

    static final double WIDEST = 5;

    private static final int STEPS_PER_PIXEL = 4;
    private static final int COUNT = (int) ((WIDEST - THINNEST) * STEPS_PER_PIXEL) + 1;

    private final Nib[] nibs = new Nib[2 * COUNT];

    Nibs(Atlas atlas, double haloPixels) {
        double halo = Math.rint(Math.min(haloPixels, Nib.WIDEST_HALO) * Nib.TEXELS_PER_PIXEL) / Nib.TEXELS_PER_PIXEL;
        int column = 0;
        for (int i = 0; i < nibs.length; i++) {
            nibs[i] = new Nib(atlas, column, THINNEST + (double) (i % COUNT) / STEPS_PER_PIXEL, i < COUNT ? 0 : halo);
            column = nibs[i].nextFreeColumn();
        }
        assert column <= Atlas.SIDE : column;
    }

    Nib nearest(double widthPixels, boolean halo) {
        int step = Math.clamp(Math.round((widthPixels - THINNEST) * STEPS_PER_PIXEL), 0, COUNT - 1);
        return nibs[halo ? COUNT + step : step].ready();
    }
}
