package binnacle.instruments.canvas;

import static binnacle.instruments.canvas.GlyphData.ACCENTED;
import static binnacle.instruments.canvas.GlyphData.BIAS;
import static binnacle.instruments.canvas.GlyphData.CHARACTERS;
import static binnacle.instruments.canvas.GlyphData.METRICS;
import static binnacle.instruments.canvas.GlyphData.OUTLINES;
import static binnacle.instruments.canvas.GlyphData.UNITS_PER_EM;

/**
 * Reads the font's tables, in ems with y downwards from the baseline.
 *
 * <p>A glyph's metrics are its advance, its bounds and the range of its outline. An outline is a run of contours, each
 * a count of points and then their x and y.
 */
final class Glyphs {
    static final int COUNT = CHARACTERS.length();
    static final int NONE = -1;
    static final double CAPITAL_HEIGHT = (double) GlyphData.CAPITAL_HEIGHT / UNITS_PER_EM;
    static final double SMALL_LETTER_HEIGHT = (double) GlyphData.SMALL_LETTER_HEIGHT / UNITS_PER_EM;

    private static final int METRICS_PER_GLYPH = 7;
    private static final int FIRST_ACCENTED = 'À';

    private Glyphs() {}

    /** The glyph of a character, or of its base if it has an accent; a question mark if the font has neither. */
    static int of(char character) {
        int triple = tripleOf(character);
        int glyph = CHARACTERS.indexOf(triple < 0 ? character : ACCENTED.charAt(triple + 1));
        return glyph < 0 ? CHARACTERS.indexOf('?') : glyph;
    }

    static int accentOf(char character) {
        int triple = tripleOf(character);
        return triple < 0 ? NONE : CHARACTERS.indexOf(ACCENTED.charAt(triple + 2));
    }

    private static int tripleOf(char character) {
        int index = character < FIRST_ACCENTED ? -1 : ACCENTED.indexOf(character);
        return index % 3 == 0 ? index : -1;
    }

    static double advance(int glyph) {
        return ems(metric(glyph, 0));
    }

    static double left(int glyph) {
        return ems(metric(glyph, 1));
    }

    static double bottom(int glyph) {
        return -ems(metric(glyph, 2));
    }

    static double right(int glyph) {
        return ems(metric(glyph, 3));
    }

    static double top(int glyph) {
        return -ems(metric(glyph, 4));
    }

    static int outlineStart(int glyph) {
        return metric(glyph, 5);
    }

    static int outlineEnd(int glyph) {
        return metric(glyph, 6);
    }

    static int pointCount(int contour) {
        return OUTLINES.charAt(contour);
    }

    static int nextContour(int contour) {
        return contour + 1 + 2 * pointCount(contour);
    }

    static double x(int contour, int point) {
        return ems(OUTLINES.charAt(contour + 1 + 2 * point));
    }

    static double y(int contour, int point) {
        return -ems(OUTLINES.charAt(contour + 2 + 2 * point));
    }

    private static int metric(int glyph, int field) {
        return METRICS.charAt(glyph * METRICS_PER_GLYPH + field);
    }

    private static double ems(int stored) {
        return (double) (stored - BIAS) / UNITS_PER_EM;
    }
}
