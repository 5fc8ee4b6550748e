package binnacle.tests.mesa;

import static binnacle.tests.mesa.FrameTimes.quantile;

import binnacle.certification.Trace;
import binnacle.certification.TracePlayer;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/** Times one renderer on a trace, in a process of its own, since each reads its settings from the environment once. */
final class FrameTimer {
    static final String MESA = "mesa";

    /** The code counts as warm once the compiler has worked this little in so many seconds. */
    private static final long SETTLED_MILLIS = 20;

    private static final int WARM_SECONDS = 2;
    private static final int MOST_WARM_ROUNDS = 30;
    private static final int SECONDS = 2;

    /** How many quiet frames each figure needs. */
    private static final int FRAMES_FOR_MEDIAN = 30;

    private static final int FRAMES_FOR_PERCENTILE = 200;

    private FrameTimer() {}

    /**
     * Takes the trace, {@link #MESA} or a kind of kernels, and the threads. Prints the quiet frames' median in milliseconds,
     * and then the 99th percentile over the median: of those frames, and of all. If none was quiet, all count.
     */
    public static void main(String[] arguments) throws IOException {
        Trace trace = Trace.read(Path.of(arguments[0]));
        FrameTimes times = arguments[1].equals(MESA)
                ? timeMesa(trace)
                : timeBinnacle(trace, Kernels.valueOf(arguments[1]), Integer.parseInt(arguments[2]));
        long[] quiet = times.quiet().length > 0 ? times.quiet() : times.frames();
        System.out.println(quantile(quiet, 0.5) / 1e6 + " " + spread(quiet) + " " + spread(times.frames()));
    }

    private static FrameTimes timeBinnacle(Trace trace, Kernels kernels, int threads) {
        try (GlContext gl = new GlContext(trace.config().kernels(kernels).threads(threads))) {
            TracePlayer player = new TracePlayer(trace, gl);
            player.nextFrame();
            gl.awaitKernels();
            return time(player::nextFrame, FRAMES_FOR_PERCENTILE);
        }
    }

    private static FrameTimes timeMesa(Trace trace) {
        try (GlContext gl = new GlContext(trace.config().kernels(Kernels.SCALAR));
                MesaMirror mirror = new MesaMirror(gl)) {
            TracePlayer player = new TracePlayer(trace, gl);
            // The mirror's first frame holds the set-up too, so the loop is over the frames after it.
            for (int frame = 0; frame <= trace.frameCount(); frame++) {
                player.nextFrame();
            }
            mirror.playAll();
            PrimitiveIterator.OfInt frames = IntStream.iterate(1, frame -> frame % trace.frameCount() + 1)
                    .iterator();
            return time(() -> mirror.play(frames.nextInt()), FRAMES_FOR_MEDIAN);
        }
    }

    private static FrameTimes time(Runnable frame, int quietFrames) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long compiled;
        int rounds = 0;
        do {
            compiled = compiler.getTotalCompilationTime();
            FrameTimes.measure(frame, WARM_SECONDS, 0);
        } while (compiler.getTotalCompilationTime() - compiled > SETTLED_MILLIS && ++rounds < MOST_WARM_ROUNDS);
        return FrameTimes.measure(frame, SECONDS, quietFrames);
    }

    private static double spread(long[] times) {
        return quantile(times, 0.99) / quantile(times, 0.5);
    }
}
