package binnacle.instruments.symbols;

import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;

/** The sky and the ground. Some of each always shows, however steep the pitch. */
public final class Backdrop {
    private Backdrop() {}

    /**
     * Draws on a canvas that is already rolled. The colours part at the horizon, but no further than {@code limit} from
     * the centre; {@code reach} is the distance to the farthest corner.
     */
    static void draw(Canvas canvas, Palette palette, double pitch, double perDegree, double limit, double reach) {
        double parting = Math.clamp(pitch * perDegree, -limit, limit);
        double overlap = canvas.pixel();
        canvas.gradient(
                -reach, -reach, 2 * reach, Math.max(0, reach + parting - limit + overlap), palette.sky, palette.sky);
        double groundTop = Math.min(reach, parting + limit - overlap);
        canvas.gradient(-reach, groundTop, 2 * reach, reach - groundTop, palette.ground, palette.ground);
        horizon(canvas, palette, parting, limit, reach);

        // Near the vertical the opposite horizon slides in, so the picture is the same on both sides of 90 degrees.
        double opposite = limit + (90 - Math.abs(pitch)) * perDegree;
        if (opposite - limit < reach) {
            canvas.save();
            canvas.rotate(180);
            int beyond = pitch > 0 ? palette.ground : palette.sky;
            canvas.gradient(
                    -reach, Math.copySign(opposite, pitch), 2 * reach, Math.copySign(reach, pitch), beyond, beyond);
            horizon(canvas, palette, Math.copySign(opposite, pitch), limit, reach);
            canvas.restore();
        }
    }

    /** The sky above a horizon, and one colour below it, on a canvas that is already rolled. */
    public static void drawBehindTerrain(
            Canvas canvas, Palette palette, int below, double y, double depth, double reach) {
        canvas.gradient(-reach, y - depth + canvas.pixel(), 2 * reach, -reach, palette.sky, palette.sky);
        canvas.gradient(-reach, y, 2 * reach, reach, below, below);
        haze(canvas, y, -depth, reach, palette.skyAtHorizon, palette.sky);
        canvas.line(-reach, y, reach, y, 1.25 * canvas.pixel(), below);
    }

    private static void horizon(Canvas canvas, Palette palette, double y, double depth, double reach) {
        haze(canvas, y, -depth, reach, palette.skyAtHorizon, palette.sky);
        haze(canvas, y, depth, reach, palette.groundAtHorizon, palette.ground);
        // The colours meet in a stepped edge. Short of the limit the white horizon line covers it.
        if (Math.abs(y) >= depth) {
            canvas.line(-reach, y, reach, y, 2 * canvas.pixel(), palette.skyAtHorizon);
        }
    }

    /** Shades quickly at first and then slowly, or the eye would see a band where the shading ends. */
    private static void haze(Canvas canvas, double y, double depth, double reach, int near, int far) {
        int between = Colors.mix(near, far, 0.72);
        canvas.gradient(-reach, y, 2 * reach, depth / 2 + Math.copySign(canvas.pixel(), depth), near, between);
        canvas.gradient(-reach, y + depth / 2, 2 * reach, depth / 2, between, far);
    }
}
