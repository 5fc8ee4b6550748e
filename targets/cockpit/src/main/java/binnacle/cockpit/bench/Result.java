package binnacle.cockpit.bench;

import binnacle.sc.KernelStatus;
import binnacle.sc.Statistics.Counter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** What {@code bench} found. Times are in milliseconds; stages and counts are those of a mean frame. */
record Result(
        Times times,
        KernelStatus kernels,
        int threads,
        int samples,
        long firstFrameMillis,
        boolean settled,
        Map<String, Double> stageMillis,
        Map<String, Double> counts) {

    record Times(
            double median,
            double p99,
            double max,
            long frames,
            double allocatedBytesPerFrame,
            long bytesInEarlierRuns,
            long compilingMillis) {}

    void printJson(PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "{\"median_ms\": %.4f, \"p99_ms\": %.4f, \"max_ms\": %.4f, \"frames\": %d, "
                        + "\"allocated_bytes_per_frame\": %s, \"kernels\": \"%s\", \"vector_bits\": %d, \"threads\": %d, "
                        + "\"samples\": %d, \"important_pixels\": %d, \"pixels_over_budget\": %d, "
                        + "\"first_frame_ms\": %d, \"settled\": %b, \"bytes_in_earlier_runs\": %d, "
                        + "\"compiling_ms\": %d, \"stage_ms\": %s, \"counts_per_frame\": %s}%n",
                times.median,
                times.p99,
                times.max,
                times.frames,
                allocation(),
                kernels.vector() ? "vector" : "scalar",
                kernels.vectorBits(),
                threads,
                samples,
                wholeCount(Counter.IMPORTANT_PIXELS),
                wholeCount(Counter.PIXELS_OVER_BUDGET),
                firstFrameMillis,
                settled,
                times.bytesInEarlierRuns,
                times.compilingMillis,
                json(stageMillis),
                json(counts));
    }

    void printText(PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "frame        median %.3f ms, 99th percentile %.3f ms, longest %.3f ms, of %d frames%n",
                times.median,
                times.p99,
                times.max,
                times.frames);
        out.println("allocated    " + allocation() + " bytes a frame");
        if (times.bytesInEarlierRuns > 0) {
            out.println("repeated     as earlier runs allocated " + times.bytesInEarlierRuns + " bytes in all");
        }
        out.println("compiling    " + times.compilingMillis + " ms beside these frames");
        out.println("kernels      "
                + (kernels.vector() ? "vector, " + kernels.vectorBits() + " bits" : "scalar: " + kernels.reason()));
        out.println("threads      " + threads);
        if (samples > 1) {
            out.println("samples      " + samples + " in " + wholeCount(Counter.IMPORTANT_PIXELS)
                    + " important pixels a frame, of which " + wholeCount(Counter.PIXELS_OVER_BUDGET)
                    + " are over the budget");
        }
        out.println("first frame  " + firstFrameMillis + " ms after the JVM's start");
        if (!settled) {
            out.println("warm-up      did not settle in time; is the machine busy?");
        }
        out.println("\nms a frame, over all threads, with the cost of reading the clock");
        stageMillis.forEach((stage, millis) -> out.printf(Locale.ROOT, "  %-24s %12.3f%n", stage, millis));
        out.println("\ncounts a frame");
        counts.forEach((name, count) -> out.printf(Locale.ROOT, "  %-24s %12.0f%n", name.replace('_', ' '), count));
    }

    /** Rounded up, so that 0 means none in any frame. */
    private long wholeCount(Counter counter) {
        return (long) Math.ceil(counts.getOrDefault(Totals.key(counter), 0.0));
    }

    /** Rounded up, so that 0 means none. */
    private String allocation() {
        double bytes = Math.ceil(times.allocatedBytesPerFrame * 100) / 100;
        return bytes == 0 ? "0" : String.format(Locale.ROOT, "%.2f", bytes);
    }

    private static String json(Map<String, Double> values) {
        StringJoiner object = new StringJoiner(", ", "{", "}");
        values.forEach((key, value) -> object.add(String.format(Locale.ROOT, "\"%s\": %.3f", key, value)));
        return object.toString();
    }
}
