package binnacle.cockpit.fly;

import binnacle.cockpit.cli.Size;
import binnacle.flightdata.FlightState;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.Page;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Placement;
import binnacle.instruments.panel.Scenery;
import binnacle.sc.Kernels;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Flies the demo on a layout's terrain instruments, small and unseen, once the vector kernels are warm. Terrain that first
 * shows late in a flight then finds its code optimised. It shares no memory with the display, and its own is free afterwards.
 */
// [impl->req~terrain-warm-up~1]
final class TerrainWarmUp {
    private static final Size SIZE = new Size(320, 240);
    private static final int FRAMES = 150;
    private static final int INSTRUMENTS_MAX = 4;

    /** So that the frames go round the demo's whole circuit. */
    private static final long STEP_NANOS = 1_600_000_000;

    private final int pageCount;
    private final Feed feed = Feed.open(List.of(Source.demo()), null);
    private final Scenery scenery = Scenery.generatedFor(Source.demo());
    private final PilotSettings settings = new PilotSettings();
    private final FlightState state = new FlightState();
    private final Painter painter;
    private final Panel panel;

    private TerrainWarmUp(Painter.Engine engine, PanelLayout layout) throws IOException {
        pageCount = layout.pages().size();
        painter = new Painter(engine.on(1, Kernels.AUTO).open(SIZE), SIZE);
        panel = painter.panel(layout, settings, scenery);
    }

    /**
     * Call it once the display has its memory. It takes its own now, and goes on when it gets a permit, so that it does not
     * hold the first frame back. Returns its thread, or null if there is no need or no room.
     */
    static @Nullable Thread start(Plan plan, Semaphore firstFrame) throws IOException {
        Painter.Engine engine = plan.engine();
        if (plan.flight().scenery().equals(Scenery.NONE) || engine.kernels() != Kernels.AUTO || !hasRoom()) {
            return null;
        }
        TerrainWarmUp warmUp = new TerrainWarmUp(engine, terrainOf(plan.layout()));
        return Thread.ofPlatform().daemon().name("binnacle-warm-up-terrain").start(() -> {
            firstFrame.acquireUninterruptibly();
            warmUp.fly();
        });
    }

    /** It is a smaller copy of the display, so whatever the options, it takes less than the heap holds already. */
    private static boolean hasRoom() {
        Runtime heap = Runtime.getRuntime();
        return heap.totalMemory() - heap.freeMemory() <= heap.maxMemory() / 2;
    }

    /** A page for each terrain instrument. The others gain nothing, and a user's own may count on a single thread. */
    static PanelLayout terrainOf(PanelLayout layout) {
        List<Page> pages = layout.pages().stream()
                .flatMap(page -> Stream.concat(page.landscape().stream(), page.portrait().stream()))
                .map(placed -> new Placement(placed.kind(), 0, 0, 1, 1, placed.options()))
                .map(whole -> new Page("", List.of(whole), List.of()))
                .filter(page -> withPages(layout, List.of(page)).showsTerrain())
                .distinct()
                .limit(INSTRUMENTS_MAX)
                .toList();
        return withPages(layout, pages);
    }

    private static PanelLayout withPages(PanelLayout layout, List<Page> pages) {
        return new PanelLayout(pages, layout.aircraft(), layout.units());
    }

    /** It rests as long as it works. */
    private void fly() {
        try (feed;
                scenery;
                painter) {
            painter.gl().awaitKernels();
            // A JVM that stays scalar may have no compiler to gain from this.
            int frames = painter.gl().kernelStatus().vector() ? FRAMES : 0;
            for (int frame = 0; frame < frames; frame++) {
                long start = System.nanoTime();
                drawPages(frame * STEP_NANOS);
                LockSupport.parkNanos(System.nanoTime() - start);
            }
        }
    }

    private void drawPages(long nanos) {
        feed.sample(nanos, state);
        for (int page = 0; page < pageCount; page++) {
            settings.setPage(page);
            panel.draw(state);
            painter.gl().finishFrame();
        }
    }
}
