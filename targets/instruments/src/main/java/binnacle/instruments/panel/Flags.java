package binnacle.instruments.panel;

import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;

/** The red X, and the words on it. */
// [impl->req~lost-readings~1]
final class Flags {
    private static final double LEAST_LEGIBLE_PIXELS = 8;
    private static final double LINE_SPACING = 1.2;
    private static final String WIDEST_REASON = "UNSTEADY";

    private final Canvas canvas;
    private final Text line = new Text();
    private final double usualTextPixels;

    Flags(Canvas canvas) {
        this.canvas = canvas;
        usualTextPixels = 5 + Math.min(canvas.width(), canvas.height()) / 42.0;
    }

    /** Crosses out an area of this size about the origin. An infinite age is left off. */
    void draw(Palette palette, CharSequence name, String reason, double ageSeconds, double width, double height) {
        canvas.halo(false);
        canvas.clip(-width / 2, -height / 2, width, height);
        canvas.box(-width / 2, -height / 2, width, height, palette.face);
        double usual = usualTextPixels * canvas.pixel();
        double thickness = Math.max(1.5 * canvas.pixel(), Math.min(usual / 3, Math.min(width, height) / 24));
        canvas.line(-width / 2, -height / 2, width / 2, height / 2, thickness, palette.red);
        canvas.line(-width / 2, height / 2, width / 2, -height / 2, thickness, palette.red);

        double size = Math.max(usual, Math.min(1.6 * usual, Math.min(width, height) / 12));
        double stacked = canvas.sizeToFit(WIDEST_REASON, Math.min(size, height / 4.2), width * 0.92);
        if (stacked >= Math.max(0.55 * size, LEAST_LEGIBLE_PIXELS * canvas.pixel())) {
            double step = stacked * LINE_SPACING;
            double top = Double.isFinite(ageSeconds) ? -step : -step / 2;
            words(name, top, stacked, width, palette.white, palette);
            words(reason, top + step, stacked, width, palette.amber, palette);
            words(age(line.clear(), ageSeconds), top + 2 * step, stacked, width, palette.amber, palette);
        } else {
            canvas.rotate(height > width ? -90 : 0);
            sideBySide(palette, name, reason, ageSeconds, size, Math.max(width, height), Math.min(width, height));
        }
    }

    private void sideBySide(
            Palette palette, CharSequence name, String reason, double age, double size, double length, double depth) {
        age(line.clear().add(reason).add(Double.isFinite(age) ? " " : ""), age);
        // The ends of the X stay in view.
        double room = length * 0.8;
        double twoLines = Math.min(size, depth / 2.6);
        if (twoLines >= LEAST_LEGIBLE_PIXELS * canvas.pixel()) {
            words(name, -twoLines * LINE_SPACING / 2, twoLines, room, palette.white, palette);
            words(line, twoLines * LINE_SPACING / 2, twoLines, room, palette.amber, palette);
        } else {
            age(line.clear().add(name).add(' ').add(reason).add(Double.isFinite(age) ? " " : ""), age);
            words(line, 0, Math.min(size, depth * 0.6), room, palette.amber, palette);
        }
    }

    private void words(CharSequence text, double y, double size, double room, int color, Palette palette) {
        if (text.length() > 0) {
            double fitted = canvas.sizeToFit(text, size, room * 0.94);
            double width = canvas.textWidth(text, fitted) + size * 0.6;
            canvas.box(-width / 2, y - size * LINE_SPACING / 2, width, size * LINE_SPACING, palette.face);
            canvas.text(text, 0, y, fitted, Align.CENTER, color);
        }
    }

    private static Text age(Text text, double seconds) {
        if (!Double.isFinite(seconds)) {
            return text;
        }
        if (seconds < 100) {
            return text.number(Math.floor(seconds), 0).add(" s");
        }
        return seconds < 6000
                ? text.number(Math.floor(seconds / 60), 0).add(" min")
                : text.number(Math.floor(seconds / 3600), 0).add(" h");
    }
}
