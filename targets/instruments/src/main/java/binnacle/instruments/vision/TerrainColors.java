package binnacle.instruments.vision;

import binnacle.instruments.canvas.Colors;

/** Colours the ground's vertices by height, relief and haze, and by how near each is to the aircraft's height. */
// [impl->req~clearance-colours~1]
final class TerrainColors {
    /** Greyer than any sky, so that far ground cannot be taken for it. */
    static final int HAZE = 0xFF8E9CA4;

    /** What {@link #paint} tells of a vertex. One on the edge of a band has the bits of both sides. */
    static final int CLEAR = 1;

    static final int YELLOW = 2;
    static final int RED = 4;
    static final int GRIDDED = 8;

    private static final int WATER = 0xFF1C5674;
    private static final int[] BAND_METRES = {0, 300, 800, 1400, 2000, 2600, 3300, 4500};
    private static final int[] BAND_COLORS = {
        0xFF3E7C3A, 0xFF548A3E, 0xFF72904A, 0xFF908E58, 0xFF9A7E54, 0xFF92745C, 0xFFA89C92, 0xFFD8D6D2
    };
    private static final int METRES_PER_STEP = 8;
    private static final int[] BY_HEIGHT = ramp();

    private static final float RED_WITHIN_METRES = 100 * 0.3048f;
    private static final float YELLOW_WITHIN_METRES = 1000 * 0.3048f;
    private static final float NO_WARNING_METRES = 100_000;
    private static final float HALF_HAZE_METRES = 42_000;
    private static final float FADE_FROM_METRES = 56_000;
    private static final float FADE_METRES = 3000;
    private static final float GRID_TO_METRES = 13_000;
    private static final int GRID_DARKNESS = 100;

    /** Red, green, blue and the grid's darkness; without red or yellow, and with. */
    final byte[] bare = new byte[4 * Facets.VERTICES];

    final byte[] tinted = new byte[4 * Facets.VERTICES];

    /** How far each vertex is into the yellow and the red, from 0 to 1 across the pixel where each begins. */
    final float[] clearance = new float[2 * Facets.VERTICES];

    float brightness;

    private float yellowMetres;
    private float redMetres;
    private float leastPixelMetres;
    private float radiansPerPixel;
    private boolean grid;

    /**
     * @param altitudeMetres NaN for no red or yellow
     * @param sparedMetres no ground below this height is red or yellow
     */
    void warn(double altitudeMetres, double sparedMetres) {
        double altitude = Double.isNaN(altitudeMetres) ? NO_WARNING_METRES : altitudeMetres;
        yellowMetres = (float) Math.max(altitude - YELLOW_WITHIN_METRES, sparedMetres);
        redMetres = (float) Math.max(altitude - RED_WITHIN_METRES, sparedMetres);
    }

    /** A pixel spans so much height, and so much more for each metre of distance. */
    void show(double share, double pixelMetres, double pixelRadians, boolean withGrid) {
        brightness = (float) share;
        leastPixelMetres = (float) pixelMetres;
        radiansPerPixel = (float) pixelRadians;
        grid = withGrid;
    }

    int paint(int vertex, Spot spot, float distance) {
        float perMetre = 1 / (leastPixelMetres + distance * radiansPerPixel);
        float yellow = 0.5f + (spot.metres - yellowMetres) * perMetre;
        float red = 0.5f + (spot.metres - redMetres) * perMetre;
        clearance[2 * vertex] = yellow;
        clearance[2 * vertex + 1] = red;
        int darkness =
                grid ? Math.clamp((int) (2 * GRID_DARKNESS * (1 - distance / GRID_TO_METRES)), 0, GRID_DARKNESS) : 0;
        int color = darkness << 24 | lit(spot, distance);
        put(bare, vertex, color);
        put(tinted, vertex, yellow > 0 ? TerrainShader.tinted(color, yellow, red) : color);
        return (yellow < 1 ? CLEAR : 0)
                | (yellow > 0 && red < 1 ? YELLOW : 0)
                | (red > 0 ? RED : 0)
                | (darkness > 0 ? GRIDDED : 0);
    }

    private int lit(Spot spot, float distance) {
        int color = BY_HEIGHT[Math.clamp((int) spot.metres / METRES_PER_STEP, 0, BY_HEIGHT.length - 1)];
        if (spot.water > 0) {
            color = Colors.mix(color, WATER, spot.water);
        }
        // The light comes from the north-west, as on a chart. Slopes are overdrawn, or hills would not show.
        float east = 1.6f * spot.slopeEast;
        float north = 1.6f * spot.slopeNorth;
        float facing = (0.7f + 0.62f * east - 0.35f * north) / (float) Math.sqrt(1 + east * east + north * north);
        float light = 0.48f + 0.2f * facing + 0.21f * (facing + Math.abs(facing)) * facing;

        float clear = HALF_HAZE_METRES / (HALF_HAZE_METRES + distance);
        if (distance > FADE_FROM_METRES) {
            clear *= Math.max(0, 1 - (distance - FADE_FROM_METRES) / FADE_METRES);
        }
        int own = (int) (256 * brightness * clear * light);
        int haze = (int) (256 * brightness * (1 - clear));
        int lit = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            lit |= Math.min(((color >> shift & 255) * own + (HAZE >> shift & 255) * haze) >> 8, 255) << shift;
        }
        return lit;
    }

    private static void put(byte[] colors, int vertex, int color) {
        colors[4 * vertex] = (byte) (color >> 16);
        colors[4 * vertex + 1] = (byte) (color >> 8);
        colors[4 * vertex + 2] = (byte) color;
        colors[4 * vertex + 3] = (byte) (color >> 24);
    }

    private static int[] ramp() {
        int[] colors = new int[BAND_METRES[BAND_METRES.length - 1] / METRES_PER_STEP];
        for (int step = 0, band = 0; step < colors.length; step++) {
            double metres = (double) step * METRES_PER_STEP;
            band += metres >= BAND_METRES[band + 1] ? 1 : 0;
            double share = (metres - BAND_METRES[band]) / (BAND_METRES[band + 1] - BAND_METRES[band]);
            colors[step] = Colors.mix(BAND_COLORS[band], BAND_COLORS[band + 1], share);
        }
        return colors;
    }
}
