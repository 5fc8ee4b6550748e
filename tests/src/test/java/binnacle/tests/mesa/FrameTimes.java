package binnacle.tests.mesa;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The times of frames on a shared machine. A fixed piece of arithmetic is timed between them, and a frame counts as quiet if
 * that ran at full speed both before and after it. A frame's own time has no say.
 *
 * @param probes one more than there are frames
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FrameTimes(long[] frames, long[] probes) {
    private static final double FULL_SPEED_QUANTILE = 0.02;
    private static final double TOLERANCE = 1.15;
    private static final int PROBE_ROUNDS = 20_000;

    @SuppressWarnings("UnusedVariable") // Only a stored result keeps the JIT from dropping the work.
    private static long probed;

    /** Draws frames for at least this long, and at least this many. */
    static FrameTimes measure(Runnable frame, double seconds, int count) {
        LongStream.Builder frames = LongStream.builder();
        LongStream.Builder probes = LongStream.builder().add(probe());
        long begun = System.nanoTime();
        for (int drawn = 0; drawn < count || (double) (System.nanoTime() - begun) < seconds * 1e9; drawn++) {
            long start = System.nanoTime();
            frame.run();
            frames.add(System.nanoTime() - start);
            probes.add(probe());
        }
        return new FrameTimes(frames.build().toArray(), probes.build().toArray());
    }

    /** The quiet frames' times, or all if there are none. */
    long[] quiet() {
        double limit = TOLERANCE * quantile(probes, FULL_SPEED_QUANTILE);
        long[] quiet = IntStream.range(0, frames.length)
                .filter(frame -> (double) Math.max(probes[frame], probes[frame + 1]) <= limit)
                .mapToLong(frame -> frames[frame])
                .toArray();
        return quiet.length > 0 ? quiet : frames;
    }

    static double quantile(long[] times, double share) {
        return (double) Arrays.stream(times).sorted().toArray()[(int) (share * times.length)];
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
