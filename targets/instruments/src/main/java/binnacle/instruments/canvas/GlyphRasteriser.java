package binnacle.instruments.canvas;

/** Draws a glyph's outline, and the same outline grown into a halo, into the atlas. */
final class GlyphRasteriser {
    /** A turn whose cosine is above this is part of a curve, not a corner. */
    private static final double GENTLE_TURN = 0.85;

    private final Atlas atlas;
    private final Coverage ink = new Coverage();
    private final Coverage halo = new Coverage();
    private final float[] inkRow = new float[Coverage.SIDE];
    private final float[] haloRow = new float[Coverage.SIDE];

    GlyphRasteriser(Atlas atlas) {
        this.atlas = atlas;
    }

    /** Traces a glyph whose origin lies at (x, y) of its image. All lengths are in texels. */
    void trace(int glyph, double em, double haloWidth, double x, double y) {
        for (int contour = Glyphs.outlineStart(glyph);
                contour < Glyphs.outlineEnd(glyph);
                contour = Glyphs.nextContour(contour)) {
            traceContour(contour, em, haloWidth, x, y);
        }
    }

    void upload(int atlasX, int atlasY, int width, int height, boolean withHalo) {
        for (int row = 0; row < height; row++) {
            putRow(row, width, withHalo);
        }
        atlas.upload(atlasX, atlasY, width);
    }

    private void putRow(int row, int width, boolean withHalo) {
        ink.takeRow(row, width, inkRow);
        if (withHalo) {
            halo.takeRow(row, width, haloRow);
        }
        for (int x = 0; x < width; x++) {
            if (withHalo) {
                atlas.put(inkRow[x], haloRow[x]);
            } else {
                atlas.put(inkRow[x]);
            }
        }
    }

    private void traceContour(int contour, double em, double haloWidth, double originX, double originY) {
        int count = Glyphs.pointCount(contour);
        double x = Glyphs.x(contour, count - 1);
        double y = Glyphs.y(contour, count - 1);
        double normalX = 0;
        double normalY = 0;
        // The first round only finds the normal of the closing edge.
        for (int i = 0; i <= count; i++) {
            double nextX = Glyphs.x(contour, i % count);
            double nextY = Glyphs.y(contour, i % count);
            double length = Math.sqrt((nextX - x) * (nextX - x) + (nextY - y) * (nextY - y));
            double nextNormalX = (y - nextY) / length;
            double nextNormalY = (nextX - x) / length;
            if (i > 0) {
                ink.point(originX + x * em, originY + y * em);
                if (haloWidth > 0) {
                    grow(originX + x * em, originY + y * em, normalX, normalY, nextNormalX, nextNormalY, haloWidth);
                }
            }
            x = nextX;
            y = nextY;
            normalX = nextNormalX;
            normalY = nextNormalY;
        }
        ink.close();
        if (haloWidth > 0) {
            halo.close();
        }
    }

    /** Moves a point outwards. An outer corner is rounded; an inner one loops back, which leaves no gap. */
    private void grow(double x, double y, double inX, double inY, double outX, double outY, double width) {
        double cosine = inX * outX + inY * outY;
        boolean corner = cosine < GENTLE_TURN;
        boolean inner = corner && inX * outY - inY * outX > 0;
        double reach = inner || cosine < -0.99 ? 0 : width / Math.sqrt(2 + 2 * cosine);
        if (corner) {
            halo.point(x + inX * width, y + inY * width);
        }
        halo.point(x + (inX + outX) * reach, y + (inY + outY) * reach);
        if (corner) {
            halo.point(x + outX * width, y + outY * width);
        }
    }
}
