package binnacle.instruments.round;

import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.symbols.AttitudeView;
import binnacle.instruments.symbols.Lens;

/** The round artificial horizon. */
public final class AttitudeIndicator implements Instrument {
    /** The flight display's symbols are made for a larger radius than a face has. */
    private static final double SCALE = 0.72;

    private static final double EDGE = Face.RADIUS / SCALE;
    private static final double ROLL_RADIUS = EDGE - 22;

    @Override
    public void draw(Canvas canvas, Frame frame) {
        if (!Face.fit(canvas, frame, "ATT", AttitudeView.source(frame))) {
            return;
        }
        canvas.save();
        canvas.clip(-Face.RADIUS, -Face.RADIUS, 2 * Face.RADIUS, 2 * Face.RADIUS);
        canvas.clip(Face.outline(canvas));
        canvas.scale(SCALE);
        AttitudeView.drawBackdrop(canvas, frame, ROLL_RADIUS, EDGE * 0.74, EDGE * 0.74, EDGE);
        AttitudeView.drawSymbols(canvas, frame, Lens.EVEN, ROLL_RADIUS, ROLL_RADIUS - 26, EDGE);
        canvas.restore();
        Face.drawRim(canvas, frame);
    }
}
