package binnacle.instruments.flight;

import binnacle.instruments.Frame;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Colors;
import binnacle.instruments.canvas.Path;
import binnacle.instruments.canvas.Text;

/**
 * The rolling digits in a tape's pointer. The last drum turns all the time; each digit before it turns only while all
 * after it pass from nines to zeros.
 */
final class Drums {
    private static final double HALF_HEIGHT = 19;
    private static final double DRUM_HALF_HEIGHT = 31;
    private static final double POINT = 8;
    private static final double PADDING = 3;
    private static final double DIGIT_EMS = 0.63;
    private static final double LARGEST_DIGIT_WIDTH = 19;

    private final int side;
    private final double width;
    private final int digits;
    private int step = 1;

    /** The pointer lies beside the origin, on the left for a side of -1, and holds at least so many digits. */
    Drums(int side, double width, int digits) {
        this.side = side;
        this.width = width;
        this.digits = digits;
    }

    /** 1 puts one digit on the last drum; 10 or 20 puts two. */
    void setStep(int step) {
        this.step = step;
    }

    void draw(Canvas canvas, Frame frame, double value, int background, int color) {
        int drumDigits = step == 1 ? 1 : 2;
        int places = Math.max(digits, digitCount(Math.abs(value) + step) + (value < 0 ? 1 : 0));
        double left = side < 0 ? -width + 1 : POINT + 2;
        double right = side < 0 ? -POINT - 2 : width - 1;
        double drumShare = drumDigits == 1 ? 1 : 0.84;
        double widths = places - drumDigits + drumDigits * drumShare;
        double digitWidth = Math.min(LARGEST_DIGIT_WIDTH, (right - left - 2 * PADDING) / widths);
        double drumLeft = right - PADDING - drumDigits * drumShare * digitWidth;
        Path outline = outline(canvas.path(), left, drumLeft - 1.5, right);
        canvas.halo(false);
        canvas.fill(outline, background);
        canvas.stroke(outline, 1.25, frame.palette().white);

        canvas.save();
        canvas.clip(drumLeft - 1, -DRUM_HALF_HEIGHT + 1, right - drumLeft, 2 * DRUM_HALF_HEIGHT - 2);
        lastDrum(canvas, frame, value, drumDigits, right - PADDING, digitWidth * drumShare / DIGIT_EMS, color);
        canvas.restore();
        canvas.save();
        canvas.clip(left, -HALF_HEIGHT + 1, drumLeft - left, 2 * HALF_HEIGHT - 2);
        leadingDigits(canvas, frame, value, drumDigits == 1 ? 10 : 100, drumLeft, digitWidth, color);
        canvas.restore();
    }

    private Path outline(Path path, double left, double drumLeft, double right) {
        path.to(left, -HALF_HEIGHT).to(drumLeft, -HALF_HEIGHT).to(drumLeft, -DRUM_HALF_HEIGHT);
        path.to(right, -DRUM_HALF_HEIGHT);
        if (side < 0) {
            path.to(right, -POINT).to(right + POINT, 0).to(right, POINT);
        }
        path.to(right, DRUM_HALF_HEIGHT).to(drumLeft, DRUM_HALF_HEIGHT).to(drumLeft, HALF_HEIGHT);
        path.to(left, HALF_HEIGHT);
        if (side > 0) {
            path.to(left, POINT).to(left - POINT, 0).to(left, -POINT);
        }
        return path.close();
    }

    private void lastDrum(Canvas canvas, Frame frame, double value, int count, double right, double size, int color) {
        double position = value / step;
        long nearest = Math.round(position);
        for (int i = -2; i <= 2; i++) {
            long notch = nearest + i;
            double offset = position - notch;
            boolean belowZeroSpeed = side < 0 && notch < 0;
            if (Math.abs(offset) < 1.8 && !belowZeroSpeed) {
                Text text = frame.text().padded((double) (Math.abs(notch * step) % (count == 1 ? 10 : 100)), count);
                // Digits dim as they turn away, so the nearest one is the one that is read.
                int shade = Colors.fade(color, 1.25 - 0.75 * Math.abs(offset));
                canvas.text(text, right, offset * size * 0.94, size, Align.RIGHT, shade);
            }
        }
    }

    private void leadingDigits(
            Canvas canvas, Frame frame, double value, long firstPlace, double right, double digitWidth, int color) {
        double magnitude = Math.abs(value);
        double size = digitWidth / DIGIT_EMS;
        double travel = Math.copySign(size * 0.94, value);
        double x = right - digitWidth / 2;
        for (long place = firstPlace; magnitude + step > place && place < 1e9; place *= 10) {
            long whole = (long) (magnitude / place);
            double turned = Math.max(0, (magnitude - (whole + 1) * place) / step + 1);
            if (whole > 0) {
                digit(canvas, frame, whole, x, turned * travel, size, Colors.fade(color, 1.6 - 1.6 * turned));
            }
            if (turned > 0) {
                digit(canvas, frame, whole + 1, x, (turned - 1) * travel, size, Colors.fade(color, 1.6 * turned));
            }
            // The sign stays against the digits, and gives way to a new one only as that nears its row.
            x -= digitWidth * (whole > 0 ? 1 : Math.clamp((turned - 0.25) / 0.3, 0, 1));
        }
        if (value <= -0.5) {
            canvas.text("-", x, 0, size, Align.CENTER, color);
        }
    }

    private static void digit(Canvas canvas, Frame frame, long number, double x, double y, double size, int color) {
        canvas.text(frame.text().add((char) ('0' + number % 10)), x, y, size, Align.CENTER, color);
    }

    private static int digitCount(double magnitude) {
        int count = 1;
        for (double rest = magnitude; rest > 10 && count < 9; rest /= 10) {
            count++;
        }
        return count;
    }
}
