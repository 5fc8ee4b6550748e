package binnacle.instruments.navigation;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Target;
import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.Unit;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.canvas.Text;

/** One other aircraft and its labels. Shape and filling tell its urgency as well as colour does. */
public final class TrafficSymbol {
    /** The room that a symbol and its labels need between its centre and the edge of the picture. */
    static final double REACH = 24;
    /** The symbol, its trend arrow, its height and its call sign. */
    public static final int RECTANGLES = 4;

    private static final double[] DIAMOND = {0, -8, 7, 0, 0, 8, -7, 0};
    private static final double[] ARROWHEAD = {0, -9, 7, 7, 0, 3.2, -7, 7};
    private static final double[] TREND = {0, -7, 4, -1, 1, -1, 1, 7, -1, 7, -1, -1, -4, -1};
    private static final double PROXIMATE_NM = 6;
    private static final double PROXIMATE_FT = 1200;
    private static final double TREND_FPM = 500;
    private static final double HALF_SIDE = 10;
    private static final double TREND_X = 16;
    private static final double LABEL_Y = 18;
    private static final double LABEL_HALF_HEIGHT = 6;
    private static final double HEIGHT_SIZE = 13;
    private static final double CALL_SIGN_SIZE = 10.5;

    /** In the order of drawing. Labels claim their room in the reverse order. */
    public enum Urgency {
        OTHER,
        PROXIMATE,
        ALERT;

        /** A target of unknown height could be at ours, so it counts as near. */
        public static Urgency of(Target target, FlightState own, double miles) {
            boolean near = miles <= PROXIMATE_NM && !(Math.abs(target.feetAbove(own)) > PROXIMATE_FT);
            return target.isAlert() ? ALERT : near && target.isAirborne() ? PROXIMATE : OTHER;
        }
    }

    private final LabelSpace space;
    private Urgency urgency = Urgency.OTHER;
    private double x;
    private double y;

    public TrafficSymbol(LabelSpace space) {
        this.space = space;
    }

    public void place(double x, double y, Urgency urgency) {
        this.x = x;
        this.y = y;
        this.urgency = urgency;
    }

    /** The direction is that of its track on the screen, or NaN. */
    public void draw(Canvas canvas, Frame frame, Target target, double direction) {
        int color = color(frame, target);
        canvas.save();
        canvas.translate(x, y);
        canvas.rotate(Double.isNaN(direction) ? 0 : direction);
        if (urgency == Urgency.ALERT) {
            canvas.fill(canvas.path().circle(0, 0, HALF_SIDE), color);
            canvas.scale(0.75);
        }
        Path shape = canvas.path().polygon(Double.isNaN(direction) ? DIAMOND : ARROWHEAD);
        if (urgency == Urgency.OTHER) {
            canvas.stroke(shape, 1.6, color);
        } else {
            canvas.fill(shape, urgency == Urgency.ALERT ? Palette.BLACK : color);
        }
        canvas.restore();
        space.take(x, y, HALF_SIDE, HALF_SIDE);
    }

    /** Half a symbol, for an alert beyond the range. */
    void drawOffScale(Canvas canvas, Frame frame, double bearing) {
        canvas.fill(canvas.path().arc(x, y, HALF_SIDE, bearing + 90, bearing + 270), frame.palette().amber);
        space.take(x, y, HALF_SIDE, HALF_SIDE);
    }

    public void drawTrend(Canvas canvas, Frame frame, Target target) {
        if (hasTrend(target)) {
            canvas.save();
            canvas.translate(x + TREND_X, y);
            canvas.rotate(target.verticalSpeedFpm() > 0 ? 0 : 180);
            canvas.fill(canvas.path().polygon(TREND), color(frame, target));
            canvas.restore();
            space.take(x + TREND_X, y, 4, 7);
        }
    }

    /** Above a higher target and below a lower one, or else beside it. With no room, only an urgent one has it. */
    public void drawHeight(Canvas canvas, Frame frame, Target target) {
        double feet = target.feetAbove(frame.state());
        if (Double.isNaN(feet)) {
            return;
        }
        // Hundreds of feet, as in every traffic system; whole metres cannot be mistaken for them with their unit.
        Text text = frame.text().add(feet < 0 ? '-' : '+');
        if (frame.units().altitude() == Unit.M) {
            text.number(Math.rint(Math.abs(Unit.M.from(Unit.FT, feet)) / 10) * 10, 0)
                    .add('m');
        } else {
            text.padded(Math.abs(feet) / 100, 2);
        }
        double half = canvas.textWidth(text, HEIGHT_SIZE) / 2 + 1;
        double left = x - HALF_SIDE - 1 - half;
        double right = x + (hasTrend(target) ? TREND_X + 4 : HALF_SIDE) + 1 + half;
        double atX = inside(frame, x, half);
        double atY = y + (feet < 0 ? LABEL_Y : -LABEL_Y);
        if (!hasRoom(frame, atX, atY, half)) {
            if (hasRoom(frame, left, y, half) || hasRoom(frame, right, y, half)) {
                atX = hasRoom(frame, left, y, half) ? left : right;
                atY = y;
            } else if (urgency == Urgency.OTHER) {
                return;
            }
        }
        canvas.text(text, atX, atY, HEIGHT_SIZE, Align.CENTER, color(frame, target));
        space.take(atX, atY, half, LABEL_HALF_HEIGHT);
    }

    /** Opposite the height's usual place, if there is room. */
    void drawCallSign(Canvas canvas, Frame frame, Target target) {
        Text text = frame.text();
        for (int i = 0; i < target.callSignLength(); i++) {
            text.add(target.callSignCharAt(i));
        }
        double half = canvas.textWidth(text, CALL_SIGN_SIZE) / 2 + 1;
        double atX = inside(frame, x, half);
        double atY = y + (target.feetAbove(frame.state()) < 0 ? -1 : 1) * (LABEL_Y - 1);
        if (text.length() > 0 && hasRoom(frame, atX, atY, half)) {
            canvas.text(text, atX, atY, CALL_SIGN_SIZE, Align.CENTER, frame.palette().grey);
            space.take(atX, atY, half, LABEL_HALF_HEIGHT);
        }
    }

    private boolean hasRoom(Frame frame, double atX, double atY, double halfWidth) {
        return inside(frame, atX, halfWidth) == atX && space.isFree(atX, atY, halfWidth, LABEL_HALF_HEIGHT);
    }

    /** The nearest place at which a label is clear of the picture's sides. */
    private static double inside(Frame frame, double atX, double halfWidth) {
        double limit = Math.max(0, frame.width() / 2 - halfWidth - 3);
        return Math.clamp(atX, -limit, limit);
    }

    private static boolean hasTrend(Target target) {
        return Math.abs(target.verticalSpeedFpm()) > TREND_FPM;
    }

    private int color(Frame frame, Target target) {
        Palette palette = frame.palette();
        return urgency == Urgency.ALERT ? palette.amber : target.isAirborne() ? palette.cyan : palette.grey;
    }
}
