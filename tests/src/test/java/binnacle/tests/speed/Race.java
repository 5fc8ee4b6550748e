package binnacle.tests.speed;

import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.tests.scenes.Scene;
import java.util.ArrayList;
import java.util.List;

/** Times two scenes in turn in one JVM, so that a busy machine slows both alike. */
final class Race {
    private static final long NANOS = 6_000_000_000L;
    private static final int FRAMES = 8;

    record Runner(Scene.Maker scene, GlConfig config) {}

    private Race() {}

    /** The median frame of each, in milliseconds. The first half of the time is left to the compiler. */
    static double[] medianMillis(Runner first, Runner second) {
        try (GlContext one = new GlContext(first.config);
                GlContext other = new GlContext(second.config)) {
            one.awaitKernels();
            other.awaitKernels();
            Scene firstScene = first.scene.on(one);
            Scene secondScene = second.scene.on(other);
            List<Double> firstMillis = new ArrayList<>();
            List<Double> secondMillis = new ArrayList<>();
            for (long start = System.nanoTime(); System.nanoTime() - start < NANOS; ) {
                time(firstScene, one, firstMillis);
                time(secondScene, other, secondMillis);
            }
            return new double[] {lateMedian(firstMillis), lateMedian(secondMillis)};
        }
    }

    private static void time(Scene scene, GlContext gl, List<Double> millis) {
        for (int frame = 0; frame < FRAMES; frame++) {
            long start = System.nanoTime();
            scene.draw(frame);
            gl.finishFrame();
            millis.add((double) (System.nanoTime() - start) / 1e6);
        }
    }

    private static double lateMedian(List<Double> millis) {
        List<Double> late = millis.stream().skip(millis.size() / 2).sorted().toList();
        return late.get(late.size() / 2);
    }
}
