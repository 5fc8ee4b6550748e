package binnacle.tests.mesa;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The times of frames on a shared machine. A fixed piece of arithmetic is timed between them, and a frame counts as quiet if
 * that ran at full speed twice before it and twice after. A frame's own time has no say.
 *
 * @param probes one more than there are frames
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FrameTimes(long[] frames, long[] probes) {
    private static final double FULL_SPEED_QUANTILE = 0.02;
    private static final double TOLERANCE = 1.15;
    private static final int PROBE_ROUNDS = 20_000;
    private static final int MOST_SECONDS = 20;

    @SuppressWarnings("UnusedVariable") // Only a stored result keeps the JIT from dropping the work.
    private static long probed;

    /** Draws frames for at least this long, and goes on for a while until this many were quiet. */
    static FrameTimes measure(Runnable frame, int seconds, int quietFrames) {
        FrameTimes times = new FrameTimes(new long[0], new long[] {probe()});
        for (int second = 0;
                second < seconds || (times.quiet().length < quietFrames && second < MOST_SECONDS);
                second++) {
            times = times.andOneSecondOf(frame);
        }
        return times;
    }

    long[] quiet() {
        double limit = TOLERANCE * quantile(probes, FULL_SPEED_QUANTILE);
        return IntStream.range(1, frames.length - 1)
                .filter(frame -> Arrays.stream(probes, frame - 1, frame + 3).allMatch(probe -> (double) probe <= limit))
                .mapToLong(frame -> frames[frame])
                .toArray();
    }

    static double quantile(long[] times, double share) {
        return (double) Arrays.stream(times).sorted().toArray()[(int) (share * times.length)];
    }

    private FrameTimes andOneSecondOf(Runnable frame) {
        LongStream.Builder moreFrames = LongStream.builder();
        LongStream.Builder moreProbes = LongStream.builder();
        for (long begun = System.nanoTime(); System.nanoTime() - begun < 1_000_000_000; ) {
            long start = System.nanoTime();
            frame.run();
            moreFrames.add(System.nanoTime() - start);
            moreProbes.add(probe());
        }
        return new FrameTimes(
                LongStream.concat(Arrays.stream(frames), moreFrames.build()).toArray(),
                LongStream.concat(Arrays.stream(probes), moreProbes.build()).toArray());
    }

    /** Independent chains, which fill a core and so slow down when it is shared. They touch no memory. */
    private static long probe() {
        long start = System.nanoTime();
        long a = start;
        long b = start + 1;
        long c = start + 2;
        long d = start + 3;
        for (int round = 0; round < PROBE_ROUNDS; round++) {
            a += a >>> 3 ^ round;
            b += b >>> 5 ^ round;
            c += c >>> 7 ^ round;
            d += d >>> 9 ^ round;
        }
        probed = a + b + c + d;
        return System.nanoTime() - start;
    }
}
