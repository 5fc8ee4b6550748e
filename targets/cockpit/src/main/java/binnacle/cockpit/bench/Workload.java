package binnacle.cockpit.bench;

import binnacle.sc.GlContext;
import binnacle.sc.Picture;

/** What is timed: {@code frames} are drawn on {@code gl}, and start over after {@code frameCount} of them. */
record Workload(GlContext gl, int frameCount, Frames frames) {
    interface Frames {
        Picture next();
    }
}
