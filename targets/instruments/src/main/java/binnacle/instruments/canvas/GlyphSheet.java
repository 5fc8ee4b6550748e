package binnacle.instruments.canvas;

/** The glyphs of one size, with or without halos, and their places in the atlas. Lengths are in texels. */
final class GlyphSheet {
    final int em;
    final int glyphCount;

    private final GlyphRasteriser rasteriser;
    private final double halo;
    private final int[] bounds;
    private final int padding;
    private final int[] atlasX;
    private final int[] atlasY;
    private final boolean[] uploaded;

    /** The bounds are those that {@link #boundsAt} gives for this size. */
    GlyphSheet(GlyphRasteriser rasteriser, int em, double halo, int[] bounds, Shelves shelves) {
        this.rasteriser = rasteriser;
        this.em = em;
        this.halo = halo;
        this.bounds = bounds;
        glyphCount = bounds.length / 4;
        // The outermost texels stay clear, so that filtering never reaches a neighbour.
        padding = (int) Math.ceil(halo) + 1;
        atlasX = new int[glyphCount];
        atlasY = new int[glyphCount];
        uploaded = new boolean[glyphCount];
        for (int glyph = 0; glyph < glyphCount; glyph++) {
            atlasX[glyph] = shelves.place(width(glyph), height(glyph));
            atlasY[glyph] = shelves.top();
        }
    }

    /** The left, top, width and height of each of the first glyphs, in whole texels. */
    static int[] boundsAt(int em, int glyphCount) {
        int[] bounds = new int[4 * glyphCount];
        for (int glyph = 0; glyph < glyphCount; glyph++) {
            int left = (int) Math.floor(Glyphs.left(glyph) * em);
            int top = (int) Math.floor(Glyphs.top(glyph) * em);
            bounds[4 * glyph] = left;
            bounds[4 * glyph + 1] = top;
            bounds[4 * glyph + 2] = (int) Math.ceil(Glyphs.right(glyph) * em) - left;
            bounds[4 * glyph + 3] = (int) Math.ceil(Glyphs.bottom(glyph) * em) - top;
        }
        return bounds;
    }

    /** Draws a glyph with its origin at (x, y) and an em of {@code size}, both before the transform. */
    void draw(Mesh mesh, Transform transform, int glyph, double x, double y, double size) {
        int left = bounds[4 * glyph] - padding;
        int top = bounds[4 * glyph + 1] - padding;
        int width = width(glyph);
        int height = height(glyph);
        if (!uploaded[glyph]) {
            rasteriser.trace(glyph, em, halo, -left, -top);
            rasteriser.upload(atlasX[glyph], atlasY[glyph], width, height, halo > 0);
            uploaded[glyph] = true;
        }
        double texel = size / em;
        double x0 = x + (left + 0.5) * texel;
        double y0 = y + (top + 0.5) * texel;
        double x1 = x0 + (width - 1) * texel;
        double y1 = y0 + (height - 1) * texel;
        float s0 = Atlas.coordinate(atlasX[glyph]);
        float t0 = Atlas.coordinate(atlasY[glyph]);
        float s1 = Atlas.coordinate(atlasX[glyph] + width - 1);
        float t1 = Atlas.coordinate(atlasY[glyph] + height - 1);
        mesh.startQuad();
        mesh.vertex(transform.x(x0, y0), transform.y(x0, y0), s0, t0);
        mesh.vertex(transform.x(x1, y0), transform.y(x1, y0), s1, t0);
        mesh.vertex(transform.x(x0, y1), transform.y(x0, y1), s0, t1);
        mesh.endQuad(transform.x(x1, y1), transform.y(x1, y1), s1, t1);
    }

    private int width(int glyph) {
        return bounds[4 * glyph + 2] + 2 * padding;
    }

    private int height(int glyph) {
        return bounds[4 * glyph + 3] + 2 * padding;
    }
}
