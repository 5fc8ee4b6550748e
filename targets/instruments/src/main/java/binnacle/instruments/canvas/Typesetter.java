package binnacle.instruments.canvas;

/**
 * Sets a line of text from sheets of glyphs. A sheet has more texels than the text has pixels, so that filtering blurs
 * it no more than a pixel's own area does, wherever between pixels it stands and however it is turned.
 */
final class Typesetter {
    private static final int[] EMS = {16, 22, 31, 43, 62, 92};
    private static final double[] HALO_TEXELS = {1.5, 1.8, 2, 2, 2.5, 3};
    /** The largest text, in pixels, that each sheet is chosen for. */
    private static final double[] LARGEST_SIZES = {11, 15.5, 22, 35, 56};

    private static final int SHEETS_WITH_ALL_GLYPHS = 4;

    private final Mesh mesh;
    private final GlyphSheet[] bare = new GlyphSheet[EMS.length];
    private final GlyphSheet[] haloed = new GlyphSheet[EMS.length];

    Typesetter(Mesh mesh, Atlas atlas) {
        this.mesh = mesh;
        GlyphRasteriser rasteriser = new GlyphRasteriser(atlas);
        Shelves shelves = new Shelves();
        for (int i = 0; i < EMS.length; i++) {
            int count = i < SHEETS_WITH_ALL_GLYPHS
                    ? Glyphs.COUNT
                    : i == SHEETS_WITH_ALL_GLYPHS ? GlyphData.FIGURE_AND_CAPITAL_COUNT : GlyphData.FIGURE_COUNT;
            int[] bounds = GlyphSheet.boundsAt(EMS[i], count);
            bare[i] = new GlyphSheet(rasteriser, EMS[i], 0, bounds, shelves);
            haloed[i] = new GlyphSheet(rasteriser, EMS[i], HALO_TEXELS[i], bounds, shelves);
        }
    }

    static double widthInEms(CharSequence text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += Glyphs.advance(Glyphs.of(text.charAt(i)));
        }
        return width;
    }

    void draw(Transform transform, CharSequence text, double left, double baseline, double size, boolean halo) {
        GlyphSheet[] sheets = halo ? haloed : bare;
        int sheet = 0;
        while (sheet < LARGEST_SIZES.length && size * transform.scale() > LARGEST_SIZES[sheet]) {
            sheet++;
        }
        double x = left;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            int glyph = Glyphs.of(character);
            if (character != ' ') {
                sheetFor(glyph, sheets, sheet).draw(mesh, transform, glyph, x, baseline, size);
            }
            int accent = Glyphs.accentOf(character);
            if (accent != Glyphs.NONE) {
                double shift = (Glyphs.advance(glyph) - Glyphs.left(accent) - Glyphs.right(accent)) / 2;
                double lift = Glyphs.top(accent) < -Glyphs.SMALL_LETTER_HEIGHT
                        ? Glyphs.top(glyph) + Glyphs.SMALL_LETTER_HEIGHT
                        : 0;
                sheetFor(accent, sheets, sheet)
                        .draw(mesh, transform, accent, x + shift * size, baseline + lift * size, size);
            }
            x += Glyphs.advance(glyph) * size;
        }
    }

    private static GlyphSheet sheetFor(int glyph, GlyphSheet[] sheets, int wanted) {
        int sheet = wanted;
        while (glyph >= sheets[sheet].glyphCount) {
            sheet--;
        }
        return sheets[sheet];
    }
}
