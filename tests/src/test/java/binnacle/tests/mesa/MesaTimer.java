package binnacle.tests.mesa;

import binnacle.certification.Trace;
import binnacle.certification.TracePlayer;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Times Mesa on a trace, in a process of its own, since Mesa reads its settings from the environment once. */
final class MesaTimer {
    private MesaTimer() {}

    /** Takes the trace and the seconds to measure for, and prints JSON as {@code binnacle bench} does. */
    public static void main(String[] arguments) throws IOException {
        Trace trace = Trace.read(Path.of(arguments[0]));
        long nanos = (long) (Double.parseDouble(arguments[1]) * 1e9);
        try (GlContext gl = new GlContext(trace.config().kernels(Kernels.SCALAR));
                MesaMirror mirror = new MesaMirror(gl)) {
            TracePlayer player = new TracePlayer(trace, gl);
            // The mirror's first frame holds the set-up too, so the loop is over the frames after it.
            for (int frame = 0; frame <= trace.frameCount(); frame++) {
                player.nextFrame();
            }
            mirror.playAll();
            medianMillis(mirror, nanos);
            double median = medianMillis(mirror, nanos);
            System.out.println("{\"median_ms\": " + median + "}");
        }
    }

    private static double medianMillis(MesaMirror mirror, long nanos) {
        List<Double> millis = new ArrayList<>();
        for (long begun = System.nanoTime(); System.nanoTime() - begun < nanos; ) {
            for (int frame = 1; frame < mirror.frameCount(); frame++) {
                long start = System.nanoTime();
                mirror.play(frame);
                millis.add((double) (System.nanoTime() - start) / 1e6);
            }
        }
        Collections.sort(millis);
        return millis.get(millis.size() / 2);
    }
}
