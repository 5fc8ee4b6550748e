package binnacle.cockpit.doctor;

import binnacle.display.FramePacer;
import java.util.Locale;

/** Times frames, each drawn and presented. */
final class SpeedCheck {
    /** Below this, motion no longer looks smooth. */
    private static final int SMOOTH_FPS = 25;

    /** From here on, a pilot flying by the display starts to over-correct. */
    private static final int LAG_MILLIS = 100;

    private static final String CURE =
            "Lower the screen's resolution with video=, or size under [display]; use more threads; mend any problem above.";

    private final Runnable frame;
    private final long nanos;
    private final Report report;

    SpeedCheck(Runnable frame, long nanosEach, Report report) {
        this.frame = frame;
        nanos = nanosEach;
        this.report = report;
    }

    /** Draws as fast as it can, and gives the frames a second. */
    double race() {
        long start = System.nanoTime();
        int frames = 0;
        do {
            frame.run();
            frames++;
        } while (System.nanoTime() - start < nanos);
        return frames * 1e9 / (System.nanoTime() - start);
    }

    void frameRate(String subject, int wantedFps) {
        double fps = race();
        String finding = String.format(Locale.ROOT, "%.1f frames a second at most: %s", fps, subject);
        if (fps >= Math.min(wantedFps, SMOOTH_FPS)) {
            report.fine("Frame rate", finding);
        } else {
            report.problem("Frame rate", finding, CURE);
        }
    }

    /** An input waits for the next frame to start, and shows when that ends. It is as likely to come at any moment. */
    void latency(int fps, String end) {
        FramePacer pacer = new FramePacer(fps);
        long first = pacer.awaitFrame();
        frame.run();
        long previous = first;
        double weighted = 0;
        long worst = 0;
        do {
            long start = pacer.awaitFrame();
            frame.run();
            long work = System.nanoTime() - start;
            long gap = start - previous;
            weighted += gap * (gap / 2.0 + work);
            worst = Math.max(worst, gap + work);
            previous = start;
        } while (previous - first < nanos);
        double meanMillis = weighted / (previous - first) / 1e6;
        String finding = String.format(
                Locale.ROOT,
                "%.0f ms from input to %s on average, %.0f ms at worst, at %d frames a second",
                meanMillis,
                end,
                worst / 1e6,
                fps);
        if (meanMillis < LAG_MILLIS) {
            report.fine("Latency", finding);
        } else {
            report.problem(
                    "Latency", finding, fps < SMOOTH_FPS ? "Raise fps under [display], if the screen allows." : CURE);
        }
    }
}
