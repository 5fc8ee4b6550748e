package binnacle.tests.evidence;

import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.cli.Size;
import binnacle.cockpit.fly.DemoFrames;
import binnacle.cockpit.fly.TerrainOptions;
import binnacle.cockpit.panel.PanelFile;
import binnacle.instruments.panel.PanelLayout;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.tests.ChildJvm;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What each built-in panel holds of a small heap, and what a warm frame takes. */
final class MemoryBudget {
    private static final int HEAP_MB = 48;
    private static final int THREADS = 4;
    private static final int FRAMES = 5;
    private static final int MOST_ROUNDS = 8;

    private static final String METHOD = """
            A JVM with a heap of %d MB and the launcher's options draws each built-in panel of the demo flight at \
            800 × 480, on %d threads with scalar kernels and tile reuse. Held is the heap in use after a collection. \
            Allocation is over all threads, in the best of up to %d rounds of %d frames, as the JVM itself allocates \
            when it links a class. Memory outside the heap, the JVM's own and the buffer for a terrain tile, is not counted.""".formatted(HEAP_MB, THREADS, MOST_ROUNDS, FRAMES);

    private MemoryBudget() {}

    static Section measure(Path folder) throws IOException, InterruptedException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("panel", "held, MB", "allocated in a warm round, bytes"));
        ChildJvm.run(folder, List.of("-Xmx" + HEAP_MB + "m", "-XX:TieredStopAtLevel=1", MemoryBudget.class.getName()))
                .forEach(line -> rows.add(List.of(line.split(" ", -1))));
        List<List<String>> panels = rows.subList(1, rows.size());
        double most = panels.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(1)))
                .max()
                .orElseThrow();
        long allocating = panels.stream().filter(row -> !row.get(2).equals("0")).count();
        String finding = "%d panels hold at most %s MB of a heap of %d MB; %d of them allocate in a warm frame"
                .formatted(panels.size(), most, HEAP_MB, allocating);
        return new Section("Memory budget", allocating == 0, finding, METHOD, rows);
    }

    /** The child, which fails if a panel does not fit. */
    public static void main(String[] arguments) throws IOException {
        for (String panel : PanelLayout.BUILT_IN_NAMES) {
            System.out.println(panel + " " + heldAndAllocated(panel));
        }
    }

    private static String heldAndAllocated(String panel) throws IOException {
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        PanelFile file = PanelFile.load(panel);
        GlConfig config = DemoFrames.config(file, new RenderOptions(), Size.USUAL)
                .threads(THREADS)
                .kernels(Kernels.SCALAR)
                .reuseTiles(true);
        try (GlContext gl = new GlContext(config);
                DemoFrames frames = new DemoFrames(file, gl, new TerrainOptions(), line -> {})) {
            long least = Long.MAX_VALUE;
            for (int round = 0; round < MOST_ROUNDS && least > 0; round++) {
                long before = meter.getTotalThreadAllocatedBytes();
                for (int frame = 0; frame < FRAMES; frame++) {
                    frames.next();
                }
                least = Math.min(least, meter.getTotalThreadAllocatedBytes() - before);
            }
            ManagementFactory.getMemoryMXBean().gc();
            long held = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            return String.format(Locale.ROOT, "%.1f %d", held / 0x1p20, least);
        }
    }
}
