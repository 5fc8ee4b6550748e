package binnacle.tests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Source;
import binnacle.instruments.Aircraft;
import binnacle.instruments.Control;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.Units;
import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.panel.Page;
import binnacle.instruments.panel.Panel;
import binnacle.instruments.panel.PanelLayout;
import binnacle.instruments.panel.Placement;
import binnacle.sc.GL;
import binnacle.sc.Statistics;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PanelReplayTest {
    private static final long HOUR_NANOS = 3_600_000_000_000L;
    /** No divisor of the demo's lap, so each lap shows other moments. */
    private static final long STEP_NANOS = 7_370_000_000L;

    private static final int MOST_PASSES = 4;
    private static final Quantity[] QUANTITIES = Quantity.values();
    private static final Reason[] REASONS = Reason.values();
    private static final Control[] CONTROLS = Control.values();

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final PanelLayout layout = everyPage();
    private final PilotSettings settings = new PilotSettings();
    private final FlightState state = new FlightState();

    @Test
    void anHourOnEveryPageAllocatesNothing() throws IOException {
        try (Stand stand = new Stand(160, 120, true);
                Feed feed = Feed.open(List.of(Source.demo()), null)) {
            Panel.rehearse(stand.canvas, layout);
            Panel panel = new Panel(stand.canvas, layout, settings);
            // The JVM makes a class's string constants when it first compiles it well, which can come late. Code that
            // allocates does so in every pass.
            List<Long> allocated = new ArrayList<>();
            while (!allocated.contains(0L) && allocated.size() < MOST_PASSES) {
                allocated.add(flyAnHour(stand, feed, panel));
            }
            assertThat(allocated).as("bytes in each pass").contains(0L);
            assertThat(panel.fault()).isNull();
            assertThat(stand.gl.glGetError()).isEqualTo(GL.GL_NO_ERROR);
        }
    }

    // [utest->req~tile-reuse~1]
    @Test
    void reusingTilesChangesNoPixelOfAnyPage() throws IOException {
        try (Stand full = new Stand(400, 300, false);
                Stand reusing = new Stand(400, 300, true);
                Feed feed = Feed.open(List.of(Source.demo()), null)) {
            Panel one = new Panel(full.canvas, layout, settings);
            Panel other = new Panel(reusing.canvas, layout, settings);
            for (int frame = 0; frame < 8 * layout.pages().size(); frame++) {
                settings.setPage(frame / 8);
                feed.sample(frame * 100_000_000L, state);
                assertThat(reusing.draw(other, state).pixels())
                        .isEqualTo(full.draw(one, state).pixels());
            }
        }
    }

    // [utest->req~strict-panels~1]
    @Test
    void everyPageOfALargeScreenKeepsToTheStrictProfileAndTheStatedCapacity() {
        for (int[] size : new int[][] {{1920, 1080}, {1080, 1920}}) {
            try (Stand stand = new Stand(size[0], size[1], false)) {
                for (int page = 0; page < layout.pages().size(); page++) {
                    stand.draw(layout, settings.setPage(page), Situation.NORMAL.state());
                    long before = stand.gl.statistics().count(Statistics.Counter.PRIMITIVES);
                    stand.draw(layout, settings, Situation.EXTREME.state());
                    long triangles = stand.gl.statistics().count(Statistics.Counter.PRIMITIVES) - before;
                    assertThat(triangles).as(layout.pages().get(page).name()).isBetween(1L, (long) Canvas.PRIMITIVES);
                }
            }
        }
    }

    /** Flies the demo with one sensor after another failing, and the knobs turning. */
    private long flyAnHour(Stand stand, Feed feed, Panel panel) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int step = 0; step * STEP_NANOS < HOUR_NANOS; step++) {
            feed.sample(step * STEP_NANOS, state);
            state.fail(QUANTITIES[step % QUANTITIES.length], REASONS[step % REASONS.length], step);
            panel.adjust(CONTROLS[step % CONTROLS.length], step % 7 - 3);
            for (int page = 0; page < layout.pages().size(); page++) {
                settings.setPage(page);
                panel.draw(state);
                stand.gl.finishFrame();
            }
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static PanelLayout everyPage() {
        List<Page> pages = new ArrayList<>();
        PanelLayout.BUILT_IN_NAMES.forEach(name -> pages.add(Page.builtIn(name)));
        pages.add(new Page("g", List.of(new Placement("g-meter", 0, 0, 1, 1, Map.of())), List.of()));
        return new PanelLayout(pages, Aircraft.demo(), Units.DEFAULT);
    }
}
