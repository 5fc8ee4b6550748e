package binnacle.instruments.panel;

import binnacle.instruments.Control;
import binnacle.instruments.Palette;
import binnacle.instruments.Severity;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Text;

/** The row along the foot of the screen: the status on the left, and from the right the messages, most urgent first. */
// [impl->req~slow-annunciated~1]
final class Annunciator {
    final Text status = new Text();
    final Text caution = new Text();
    final Text displayFault = new Text();
    boolean displaySlow;

    private final Canvas canvas;
    private final PanelFrame frame;
    private final Alerts alerts;
    private final double height;
    private final double size;
    private final double gap;
    private final double top;
    private double right;
    private int unshown;

    Annunciator(Canvas canvas, PanelFrame frame, Alerts alerts) {
        this.canvas = canvas;
        this.frame = frame;
        this.alerts = alerts;
        height = Math.rint(4 + Math.min(canvas.width(), canvas.height()) * 0.04);
        size = height * 0.7;
        gap = Math.rint(height / 9);
        top = canvas.height() - height - gap;
    }

    void draw() {
        right = canvas.width() - gap;
        unshown = 0;
        if (displayFault.length() > 0) {
            message(displayFault, Severity.CAUTION, true);
        }
        if (displaySlow) {
            message("DISPLAY SLOW", Severity.CAUTION, true);
        }
        alerts(Severity.WARNING, true);
        alerts(Severity.WARNING, false);
        alerts(Severity.CAUTION, true);
        alerts(Severity.CAUTION, false);
        if (frame.hasSlowData()) {
            message(frame.addSlowNames(frame.text().add("SLOW DATA")), Severity.CAUTION, false);
        }
        if (caution.length() > 0) {
            message(caution, Severity.CAUTION, false);
        }
        if (unshown > 0) {
            Text more = frame.text().add('+').number(unshown, 0);
            plate(more, size, Palette.BLACK, frame.palette().amber);
        }
        drawStatus();
    }

    private void alerts(Severity severity, boolean waiting) {
        for (int i = 0; i < alerts.count(); i++) {
            Alert alert = alerts.get(i);
            if (alert.severity() == severity && alert.isWaiting() == waiting) {
                double end = right;
                message(alerts.describe(i, frame.state(), frame.text()), severity, waiting && frame.isFlashOn());
                frame.offer(Control.ACKNOWLEDGE, right, top - height, end - right, 2 * height + gap);
            }
        }
    }

    /** A flashing message swaps its colours, so that it can be read all the time. */
    private void message(CharSequence text, Severity severity, boolean filled) {
        // What is kept free holds the count of the messages that do not fit.
        double room = right - 3.5 * height;
        double fitted = canvas.sizeToFit(text, size, room);
        boolean first = right == canvas.width() - gap;
        if (unshown > 0 || (fitted < size * 0.75 && !first)) {
            unshown++;
            return;
        }
        int color = frame.palette().of(severity);
        int inverse = severity == Severity.WARNING ? frame.palette().white : Palette.BLACK;
        plate(text, fitted, filled ? color : Palette.BLACK, filled ? inverse : color);
    }

    private void plate(CharSequence text, double textSize, int background, int ink) {
        double width = Math.rint(canvas.textWidth(text, textSize) + 0.7 * height);
        right -= width;
        canvas.box(right, top, width, height, background == Palette.BLACK ? ink : background);
        canvas.box(right + 1, top + 1, width - 2, height - 2, background);
        canvas.text(text, right + width / 2, top + height / 2, textSize, Align.CENTER, ink);
        right -= gap;
    }

    /** The status moves up a row when messages need its place: "REPLAY" must never vanish. */
    private void drawStatus() {
        if (status.length() > 0) {
            double fitted = canvas.sizeToFit(status, size * 0.9, canvas.width() - 2 * height);
            double width = canvas.textWidth(status, fitted) + 0.7 * height;
            double y = gap + width < right ? top : top - height - gap;
            canvas.box(gap, y, width, height, Palette.SHADE);
            canvas.text(status, gap + width / 2, y + height / 2, fitted, Align.CENTER, frame.palette().white);
        }
    }
}
