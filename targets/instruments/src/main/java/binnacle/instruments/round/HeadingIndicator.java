package binnacle.instruments.round;

import binnacle.instruments.Control;
import binnacle.instruments.Frame;
import binnacle.instruments.Instrument;
import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.readings.Heading;
import binnacle.instruments.symbols.CompassCard;

/** The round heading indicator. */
public final class HeadingIndicator implements Instrument {
    private final Heading heading = new Heading();

    @Override
    public void draw(Canvas canvas, Frame frame) {
        heading.read(frame);
        if (!Face.begin(canvas, frame, heading.name(), heading.source())) {
            return;
        }
        Palette palette = frame.palette();
        frame.offer(Control.HEADING_BUG, -70, -70, 140, 140);
        CompassCard.draw(canvas, frame, heading, Face.SCALE_RADIUS, 180);
        Face.bug(canvas, 0, palette.yellow);
        Text text = frame.text().bearing(heading.degrees()).add(heading.isTrue() ? "T" : "");
        Face.window(canvas, frame, text, 0, 31, 54, heading.isTrack() ? palette.magenta : palette.white);
        if (heading.isTrack()) {
            canvas.text("TRK", 0, -44, 14, Align.CENTER, palette.magenta);
        }
        canvas.translate(0, -9);
        canvas.scale(1.6);
        CompassCard.drawAeroplane(canvas, palette.yellow);
    }
}
