package binnacle.instruments.flight;

import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.canvas.Text;
import binnacle.instruments.symbols.Field;

/**
 * A moving scale with higher values up, drawn with the origin at its pointer. Its ticks stand on the edge that faces
 * the attitude, and it spreads from there to one side: -1 for left, 1 for right.
 */
final class Tape {
    private static final double TREND_SECONDS = 6;
    private static final double LEAST_TREND = 5;
    private static final double LABELS_IN_VIEW = 6;
    private static final int MOST_TICKS = 64;
    private static final double POINTER_CLEARANCE = 28;

    private final int side;
    private final double width;
    private final double lowest;
    private double labelStep = 1;
    private int ticksPerLabel = 1;
    private double halfHeight;
    private double perUnit;
    private double value;

    Tape(int side, double width, double lowest) {
        this.lowest = lowest;
        this.side = side;
        this.width = width;
    }

    void graduate(double step, int ticks) {
        labelStep = step;
        ticksPerLabel = ticks;
    }

    double left() {
        return side < 0 ? -width : 0;
    }

    void moveTo(double halfHeight, double value) {
        this.halfHeight = halfHeight;
        this.value = value;
        perUnit = 2 * halfHeight / (LABELS_IN_VIEW * labelStep);
    }

    /** Draws the ground of the tape and clips to it. */
    void begin(Canvas canvas) {
        canvas.box(left(), -halfHeight, width, 2 * halfHeight, Palette.SHADE);
        canvas.clip(left() - 10, -halfHeight, width + 20, 2 * halfHeight);
    }

    /** The height of a value, held a little beyond the ends of the tape. */
    double y(double other) {
        return Math.clamp((value - other) * perUnit, -halfHeight - 20, halfHeight + 20);
    }

    /** Draws the ticks and the numbers. Every fifth number stands out if asked. */
    void drawScale(Canvas canvas, Frame frame, boolean stressFifths) {
        double tickStep = labelStep / ticksPerLabel;
        double span = (halfHeight + 10) / perUnit;
        long first = (long) Math.ceil(Math.max(lowest, value - span) / tickStep);
        long count = (long) Math.min(Math.floor((value + span) / tickStep) - first + 1, MOST_TICKS);
        int color = frame.palette().white;
        for (int i = 0; i < count; i++) {
            long tick = first + i;
            double y = y(tick * tickStep);
            boolean labelled = tick % ticksPerLabel == 0;
            boolean stressed = stressFifths && tick % (5L * ticksPerLabel) == 0;
            canvas.line(0, y, side * (labelled ? 15 : 9), y, stressed ? 3 : 1.5, color);
            if (labelled) {
                Text label = frame.text().number(tick * tickStep, 0);
                // A number fades before the pointer or the end of the tape cuts it into something else.
                double opacity = Math.min((Math.abs(y) - POINTER_CLEARANCE) / 8, (halfHeight - Math.abs(y)) / 9);
                if (opacity > 0) {
                    double size = canvas.sizeToFit(label, 20, width - 25);
                    Align align = side < 0 ? Align.RIGHT : Align.LEFT;
                    canvas.text(label, side * 21, y, size, align, Colors.fade(color, opacity));
                }
            }
        }
    }

    /** Draws a bar to where the value will be in six seconds, unless it is steady. Returns that value. */
    double drawTrend(Canvas canvas, Frame frame, double perSecond) {
        double ahead = Math.max(lowest, value + TREND_SECONDS * perSecond);
        if (Math.abs(y(ahead)) > LEAST_TREND) {
            canvas.line(-side * 3.5, 0, -side * 3.5, y(ahead), 4.5, frame.palette().magenta);
        }
        return ahead;
    }

    /** Draws the bug, which parks half showing at the end of the tape when it is out of view. */
    void drawBug(Canvas canvas, Frame frame, double selected) {
        if (!Double.isNaN(selected)) {
            double y = Math.clamp(y(selected), -halfHeight, halfHeight);
            Path bug = canvas.path().to(0, y - 13).to(side * 10, y - 13).to(side * 10, y - 7);
            bug.to(side * 3, y).to(side * 10, y + 7).to(side * 10, y + 13).to(0, y + 13);
            canvas.fill(bug, frame.palette().cyan);
        }
    }

    /** Draws the field above the tape: its name, and the selected value or else the unit. */
    void drawHeader(Canvas canvas, Frame frame, String name, Unit unit, double selected, double tapeHalfHeight) {
        double top = -tapeHalfHeight - Field.HEIGHT;
        if (Double.isNaN(selected)) {
            canvas.box(left(), top, width, Field.HEIGHT, frame.palette().face);
            Text text = frame.text().add(name).add("  ").add(unit.label());
            double size = canvas.sizeToFit(text, 14, width - 8);
            canvas.text(text, side * width / 2, top + Field.HEIGHT / 2, size, Align.CENTER, frame.palette().grey);
        } else {
            Text text = frame.text().number(selected, 0);
            Field.draw(canvas, frame, unit.label(), text, frame.palette().cyan, left(), top, width);
        }
    }
}
