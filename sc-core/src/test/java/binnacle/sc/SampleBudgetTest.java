package binnacle.sc;

import static binnacle.sc.AntiAliasingTest.*;
import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.Statistics.Counter;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What anti-aliasing does at its limits. */
class SampleBudgetTest {
    /** 64 important pixels in each of the two tiles, with two triangles to test against. */
    private static final Consumer<Screen> BAR = screen -> screen.rectangle(20.25f, 0, 100.25f, 64);

    // [utest->req~sample-budget~1]
    @Test
    void pastTheBudgetPixelsKeepOneSampleFromTheBottomLeft() {
        int[] plain = picture(PLAIN, BAR);
        int[] smooth = picture(SIXTEEN, BAR);
        for (int rows : new int[] {0, 10, 64, 70, 128}) {
            try (Screen screen = new Screen(SIXTEEN.sampleBudget(2 * rows + 1))) {
                BAR.accept(screen);
                int[] pixels = screen.pixels();
                for (int granted = 0; granted < 128; granted++) {
                    int at = screen.index(granted < 64 ? 100 : 20, 63 - granted % 64);
                    assertThat(pixels[at]).isEqualTo(granted < rows ? smooth[at] : plain[at]);
                    assertThat(smooth[at]).isNotEqualTo(plain[at]);
                }
                assertThat(screen.gl.statistics().count(Counter.IMPORTANT_PIXELS))
                        .isEqualTo(128);
                assertThat(screen.gl.statistics().count(Counter.SAMPLE_WORK)).isEqualTo(256);
                assertThat(screen.gl.statistics().count(Counter.PIXELS_OVER_BUDGET))
                        .isEqualTo(128 - rows);
            }
        }
    }

    @Test
    void theBudgetIsAFramesHoweverOftenItIsResolved() {
        try (Screen screen = new Screen(SIXTEEN.sampleBudget(256))) {
            for (int frame = 1; frame <= 2; frame++) {
                BAR.accept(screen);
                screen.gl.glFinish();
                BAR.accept(screen);
                screen.pixels();
                assertThat(screen.gl.statistics().count(Counter.PIXELS_OVER_BUDGET))
                        .isEqualTo(128L * frame);
            }
        }
    }

    // [utest->req~same-samples~1]
    @Test
    void threadsReuseAndTheMonitorChangeNothingAtAnyLimit() {
        for (int seed = 1; seed <= 12; seed++) {
            GlConfig config = Screen.smallConfig(200, 140)
                    .samples(4 << seed % 3)
                    .sampleBudget(seed % 2 == 0 ? 9000 : 1 << 22)
                    .retainedTriangles(seed % 4 == 1 ? 50 : 512);
            try (Screen one = new Screen(config);
                    Screen many = new Screen(
                            config.threads(3).reuseTiles(true).monitor(true).primitives(1))) {
                for (int frame = 0; frame < 5; frame++) {
                    for (Screen screen : new Screen[] {one, many}) {
                        new Clutter(seed).draw(screen);
                        screen.gl.glFlush();
                        // Work in the first tile shifts the end of the budget through tiles that have not changed.
                        screen.gl.markRegion(192, 76, 8, frame % 3 * 32);
                        screen.shape(GL_TRIANGLES, 193, 80, 199, 81, 195, 139);
                    }
                    assertThat(many.pixels())
                            .as("seed %d, frame %d", seed, frame)
                            .isEqualTo(one.pixels());
                }
                assertThat(many.gl.statistics().count(Counter.MONITOR_MISMATCHES))
                        .isZero();
                assertThat(many.gl.statistics().count(Counter.PIXELS_OVER_BUDGET))
                        .isEqualTo(one.gl.statistics().count(Counter.PIXELS_OVER_BUDGET));
            }
        }
    }

    @Test
    void theBudgetEndsAtTheSamePixelWhenThreadsShareManyTiles() {
        Consumer<Screen> bars = screen -> {
            for (int x = 0; x < 1024; x += 16) {
                screen.rectangle(x + 0.25f, 0, x + 8.25f, 256);
            }
        };
        for (int budget = 5000; budget < 80_000; budget += 5000) {
            GlConfig config = Screen.smallConfig(1024, 256).samples(4).sampleBudget(budget);
            assertThat(Arrays.mismatch(picture(config.threads(2), bars), picture(config, bars)))
                    .as("budget %d", budget)
                    .isEqualTo(-1);
        }
    }

    // [utest->req~retained-triangles~1]
    @Test
    void tilesThatAnOverflowTouchesKeepOneSampleAndTheOthersAreSmooth() {
        Consumer<Screen> scene = BAR.andThen(screen -> {
            for (int i = 0; i < 20; i++) {
                screen.shape(GL_TRIANGLES, 110, 3 * i, 120, 3 * i + 1, 112, 3 * i + 2.5f);
            }
        });
        int[] plain = picture(PLAIN, scene);
        int[] smooth = picture(SIXTEEN, scene);
        try (Screen screen = new Screen(SIXTEEN.retainedTriangles(7))) {
            for (int frame = 1; frame <= 2; frame++) {
                scene.accept(screen);
                int[] pixels = screen.pixels();
                for (int at = 0; at < pixels.length && frame == 1; at++) {
                    assertThat(pixels[at]).isEqualTo(at % 128 < 64 ? smooth[at] : plain[at]);
                }
                assertThat(screen.gl.statistics().count(Counter.TRIANGLES_NOT_RETAINED))
                        .isEqualTo(14L * frame);
            }
        }
    }

    @Test
    void aRowWithTooManyFragmentsKeepsOneSampleAndIsCounted() {
        try (Screen screen = new Screen(SIXTEEN)) {
            screen.countFragments();
            for (int layer = 0; layer < 300; layer++) {
                screen.shape(GL_TRIANGLES, -900, layer < 200 ? 10.5f : 40.5f, 900, layer < 200 ? 10.5f : 40.5f, 0, 999);
            }
            screen.gl.markRegion(0, 8, 64, 5);
            int[] pixels = screen.pixels();
            assertThat(pixels[screen.index(3, 10)]).isEqualTo(100);
            assertThat(screen.gl.statistics().count(Counter.PIXELS_OVER_BUDGET)).isEqualTo(128);
        }
    }
}
