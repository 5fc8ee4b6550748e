package binnacle.instruments.canvas;

/**
 * The picture of a line's end at one width: in each texel, the share of a pixel centred there that the line covers.
 *
 * <p>Nibs stand along the atlas's first row, where coordinates are clamped, so that one quad takes in both the end and
 * any length of line before it. The shares across a line add up to its width at every angle and position.
 */
final class Nib {
    static final int TEXELS_PER_PIXEL = 4;
    static final double WIDEST_HALO = 2;
    static final int ROWS = (int) ((1 + WIDEST_HALO) * TEXELS_PER_PIXEL) + 2;

    final double width;
    /** How far the ink and its halo show beyond the line's sides and ends, in pixels. */
    final double margin;

    private final Atlas atlas;
    private final double halo;
    private final int centre;
    private final int reach;
    private boolean uploaded;

    /** The halo is a whole number of texels wide, or 0. */
    Nib(Atlas atlas, int firstColumn, double width, double halo) {
        this.atlas = atlas;
        this.width = width;
        this.halo = halo;
        margin = halo + 0.5;
        reach = (int) Math.ceil((width / 2 + margin) * TEXELS_PER_PIXEL);
        centre = firstColumn + reach;
    }

    int nextFreeColumn() {
        return centre + reach + 1;
    }

    /** The texture coordinate at so many pixels from the middle of the line. */
    float across(double pixels) {
        return Atlas.coordinate(centre + pixels * TEXELS_PER_PIXEL);
    }

    /** The texture coordinate at so many pixels beyond the end of the line. */
    static float along(double pixels) {
        return Atlas.coordinate((pixels + 0.5) * TEXELS_PER_PIXEL);
    }

    Nib ready() {
        if (!uploaded) {
            for (int row = 0; row < ROWS; row++) {
                putRow((double) row / TEXELS_PER_PIXEL - 0.5);
            }
            atlas.upload(centre - reach, 0, 2 * reach + 1);
            uploaded = true;
        }
        return this;
    }

    private void putRow(double beyondEnd) {
        float inkAlong = covered(beyondEnd);
        float haloAlong = covered(beyondEnd - halo);
        for (int column = -reach; column <= reach; column++) {
            double beyondSide = (double) Math.abs(column) / TEXELS_PER_PIXEL - width / 2;
            if (halo == 0) {
                atlas.put(covered(beyondSide) * inkAlong);
            } else {
                atlas.put(covered(beyondSide) * inkAlong, covered(beyondSide - halo) * haloAlong);
            }
        }
    }

    private static float covered(double beyondEdge) {
        return beyondEdge <= -0.5 ? 1 : beyondEdge >= 0.5 ? 0 : (float) (0.5 - beyondEdge);
    }
}
