package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import binnacle.sc.Statistics.Counter;
import binnacle.sc.data.SamplePattern;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What anti-aliased pictures show. The oracle is the one-sample pipeline, drawn once for each sample. */
class AntiAliasingTest {
    static final GlConfig PLAIN = smallConfig(128, 64);
    static final GlConfig SIXTEEN = PLAIN.samples(16).retainedTriangles(2048);

    static int[] picture(GlConfig config, Consumer<Screen> scene) {
        try (Screen screen = new Screen(config)) {
            scene.accept(screen);
            int[] pixels = screen.pixels();
            screen.assertError(GL_NO_ERROR);
            return pixels;
        }
    }

    static long differing(int[] some, int[] others, int tolerance) {
        return IntStream.range(0, some.length)
                .filter(at -> IntStream.of(0, 8, 16, 24)
                        .anyMatch(shift ->
                                Math.abs((some[at] >> shift & 0xFF) - (others[at] >> shift & 0xFF)) > tolerance))
                .count();
    }

    private static Consumer<Screen> everywhere(Consumer<Screen> scene) {
        return scene.andThen(screen -> screen.gl.markRegion(0, 0, screen.width, screen.height));
    }

    // [utest->req~sample-pattern~1]
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16})
    void everyBinaryRectangleOfAPixelHoldsOneSample(int count) {
        SamplePattern pattern = new SamplePattern(count);
        for (int columns = 1; columns <= count; columns *= 2) {
            Set<Integer> cells = new HashSet<>();
            for (int sample = 0; sample < count; sample++) {
                cells.add(((int) ((pattern.x[sample] + 0.5) * columns)) * count
                        + (int) ((pattern.y[sample] + 0.5) * count / columns));
                assertThat(Math.max(Math.abs(pattern.x[sample]), Math.abs(pattern.y[sample])) * 256)
                        .isLessThanOrEqualTo(SamplePattern.REACH);
            }
            assertThat(cells).as("%d columns", columns).hasSize(count);
        }
    }

    /** A blended veil that changes nothing makes every pixel the plain mean of its samples. */
    // [utest->req~samples-in-every-state~1]
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16})
    void eachSampleHasTheColourThatTheOneSamplePipelineDrawsThere(int count) {
        for (int seed = count; seed < 2 * count && seed < count + 6; seed++) {
            Clutter clutter = new Clutter(seed);
            int[] actual = picture(SIXTEEN.samples(count), everywhere(screen -> {
                clutter.draw(screen);
                screen.countFragments();
                screen.colour(0);
                screen.shape(GL_TRIANGLES, -9, -9, 500, -9, -9, 500);
            }));
            // Where two depths nearly tie, the two may round differently.
            assertThat(differing(actual, supersampled(clutter, new SamplePattern(count)), 0))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(2);
        }
    }

    // [utest->req~important-pixels~1]
    @Test
    void thePixelsThatAreFoundGiveThePictureThatAllPixelsWould() {
        long changed = 0;
        for (int seed = 1; seed <= 12; seed++) {
            int[] found = picture(SIXTEEN, new Clutter(seed)::draw);
            assertThat(differing(found, picture(SIXTEEN, everywhere(new Clutter(seed)::draw)), 0))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(2);
            changed += differing(found, picture(PLAIN, new Clutter(seed)::draw), 0);
        }
        assertThat(changed).as("pixels that anti-aliasing changed").isGreaterThan(4000);
    }

    @Test
    void aStraightEdgeComesCloseToItsArea() {
        Random random = new Random(3);
        double squares = 0;
        int pixels = 0;
        for (int edge = 0; edge < 8; edge++) {
            float slope = random.nextFloat(0.05f, 0.45f);
            int[] drawn = picture(SIXTEEN, screen -> screen.shape(GL_TRIANGLES, 0, 0, 128, 0, 128, 128 * slope));
            for (int x = 0; x < 128; x++) {
                int column = x;
                double height = IntStream.range(0, 64)
                                .map(y -> drawn[y * 128 + column] & 0xFF)
                                .sum()
                        / 255.0;
                squares += Math.pow(height - (x + 0.5) * slope, 2);
                pixels++;
            }
        }
        assertThat(Math.sqrt(squares / pixels)).isLessThan(0.04);
    }

    // [utest->req~important-pixels~1]
    @Test
    void aCutBetweenTwoSurfacesIsFoundAndACoplanarDecalIsNone() {
        try (Screen screen = new Screen(SIXTEEN)) {
            screen.gl.glEnable(GL_DEPTH_TEST);
            screen.gl.glDepthFunc(GL_LEQUAL);
            ramp(screen, RED, 0.5f);
            ramp(screen, RED, 0.5f);
            screen.gl.glEnable(GL_POLYGON_OFFSET_FILL);
            screen.gl.glPolygonOffset(-1, -1);
            ramp(screen, GREEN, 0.5f);
            screen.gl.glDisable(GL_POLYGON_OFFSET_FILL);
            assertThat(screen.pixelsThenClear()).containsOnly(GREEN);
            assertThat(screen.gl.statistics().count(Counter.IMPORTANT_PIXELS)).isZero();

            ramp(screen, RED, 0.5f);
            ramp(screen, BLUE, -0.5f);
            int[] pixels = screen.pixels();
            assertThat(screen.gl.statistics().count(Counter.IMPORTANT_PIXELS)).isEqualTo(64);
            assertThat(pixels[screen.index(63, 9)] & 0xFF).isBetween(118, 137);
            assertThat(pixels[screen.index(63, 9)] >> 16 & 0xFF).isBetween(118, 137);
        }
    }

    // [utest->req~no-seams~1]
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMeshWithoutIndicesHasNoSeamAndNoImportantPixelInside(boolean blended) {
        Consumer<Screen> mesh = screen -> {
            screen.set(GL_BLEND, blended);
            screen.gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
            screen.colour(0x80C08040);
            for (int x = -6; x < 134; x += 3) {
                for (int y = -6; y < 70; y += 5) {
                    float[] c = {bent(x, y), bent(y, x), bent(x + 3, y), bent(y, x + 3), bent(x, y + 5), bent(y + 5, x)
                    };
                    screen.shape(GL_TRIANGLES, c);
                    screen.shape(GL_TRIANGLES, c[2], c[3], bent(x + 3, y + 5), bent(y + 5, x + 3), c[4], c[5]);
                }
            }
        };
        int[] plain = picture(PLAIN, mesh);
        assertThat(plain).containsOnly(plain[0]);
        assertThat(picture(SIXTEEN, everywhere(mesh))).isEqualTo(plain);
        try (Screen screen = new Screen(SIXTEEN)) {
            mesh.accept(screen);
            assertThat(screen.pixels()).isEqualTo(plain);
            assertThat(screen.gl.statistics().count(Counter.IMPORTANT_PIXELS)).isZero();
        }
    }

    @Test
    void aSliverBetweenCentresShowsAndASpeckOnACentreDoesNot() {
        int[] pixels = picture(SIXTEEN, screen -> {
            screen.rectangle(10, 20.625f, 100, 20.875f);
            screen.shape(GL_TRIANGLES, 5.49f, 5.49f, 5.52f, 5.49f, 5.49f, 5.52f);
        });
        assertThat(pixels[20 * 128 + 70] & 0xFF).isBetween(56, 72);
        assertThat(pixels[5 * 128 + 5]).isZero();
    }

    @Test
    void aSliverIsShadedWithinItself() {
        int[] pixels = picture(SIXTEEN, screen -> {
            screen.gl.glBegin(GL_TRIANGLE_STRIP);
            for (int corner = 0; corner < 4; corner++) {
                screen.colour(corner < 2 ? 0xFF600000 : 0xFF800000);
                screen.gl.glVertex2f(corner % 2 * 128, corner < 2 ? 20.75f : 21);
            }
            screen.gl.glEnd();
        });
        assertThat(pixels[20 * 128 + 70] >> 16 & 0xFF).isBetween(0x70 / 4 - 4, 0x70 / 4 + 4);
    }

    @Test
    void aClippedTriangleIsShadedFromUnroundedColours() {
        // Depth leaves the view volume at x = 100, and each channel is a linear function of the position.
        int[] pixels = picture(SIXTEEN, screen -> {
            screen.gl.glBegin(GL_TRIANGLES);
            for (float[] corner : new float[][] {{-10, -10}, {300, -10}, {-10, 200}}) {
                screen.gl.glColor4f(
                        level(0, corner[0], corner[1]) / 255,
                        level(1, corner[0], corner[1]) / 255,
                        level(2, corner[0], corner[1]) / 255,
                        1);
                screen.gl.glVertex3f(corner[0], corner[1], corner[0] / 100);
            }
            screen.gl.glEnd();
        });
        for (int at = 0; at < pixels.length; at++) {
            for (int channel = 0; channel < 3 && at % 128 < 99; channel++) {
                assertThat((float) ((pixels[at] >> (16 - 8 * channel)) & 0xFF))
                        .isCloseTo(level(channel, at % 128 + 0.5f, Math.floorDiv(at, 128) + 0.5f), within(0.52f));
            }
        }
    }

    @Test
    void linesPointsAndImagesKeepTheirPixelsInImportantOnes() {
        Consumer<Screen> scene = screen -> {
            screen.gl.glEnable(GL_DEPTH_TEST);
            screen.gl.glLineWidth(30);
            screen.gl.glPointSize(7);
            for (int round = 0; round < 2; round++) {
                screen.colour(round == 0 ? RED : 0xA000FF00);
                screen.gl.glDepthFunc(round == 0 ? GL_LESS : GL_ALWAYS);
                screen.set(GL_LINE_SMOOTH, screen.set(GL_POINT_SMOOTH, screen.set(GL_BLEND, round == 1)));
                screen.gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
                screen.shape(GL_LINE_LOOP, 3, 4 + round, 120, 50, 60, 3, 5, 60, 60, 60, 2, 30, 62, 31);
                screen.shape(GL_POINTS, 90, 9, 64, 60);
            }
            screen.gl.glRasterPos3f(62, 10, 0);
            screen.gl.glDrawPixels(2, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes(1, 2, 3, 255, 200, 5, 6, 99));
            screen.gl.glBitmap(8, 1, 0, 0, 0, 0, bytes(0xA5, 0, 0, 0));
        };
        // A triangle in the ground's own colour makes the samples of the pixels along its edges differ in origin.
        Consumer<Screen> ground = screen -> {
            screen.colour(0);
            for (int y = 0; y < 64; y++) {
                screen.rectangle(0, y, 128, y + 0.5f);
            }
        };
        assertThat(picture(SIXTEEN, ground.andThen(scene))).isEqualTo(picture(PLAIN, scene));
    }

    // [utest->req~manual-importance~1]
    @Test
    void withoutFindingEdgesOnlyMarkedDrawsAndRegionsAreImportant() {
        try (Screen screen = new Screen(SIXTEEN.findEdges(false))) {
            screen.rectangle(5.5f, 5.5f, 20.5f, 20.5f);
            screen.gl.markRegion(3, 8, 4, 2);
            screen.gl.markDraws(true);
            screen.rectangle(60.5f, 30.5f, 70.5f, 40.5f);
            int[] pixels = screen.pixelsThenClear();
            Statistics statistics = screen.gl.statistics();
            assertThat(statistics.count(Counter.IMPORTANT_PIXELS)).isEqualTo(4 * 2 + 11 * 11);
            assertThat(statistics.important(3, 63 - 8)).isTrue();
            assertThat(statistics.important(3, 63 - 10)).isFalse();
            assertThat(statistics.important(65, 63 - 35)).isTrue();
            assertThat(pixels[screen.index(5, 8)] & 0xFF).isBetween(118, 137);
            assertThat(pixels[screen.index(5, 12)]).isEqualTo(WHITE);
            assertThat(pixels[screen.index(70, 35)] & 0xFF).isBetween(118, 137);
            screen.pixels();
            assertThat(statistics.important(3, 63 - 8)).as("a frame later").isFalse();
        }
    }

    // [utest->req~resolve-on-read~1]
    @Test
    void readingPixelsResolvesWhatCameBeforeAndLaterDrawsStartFromIt() {
        try (Screen screen = new Screen(SIXTEEN)) {
            screen.gl.glEnable(GL_DEPTH_TEST);
            screen.gl.glEnable(GL_STENCIL_TEST);
            screen.gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
            screen.colour(RED);
            screen.rectangle(0, 0, 10.5f, 64);
            byte[] read = new byte[4];
            screen.gl.glReadPixels(10, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read);
            assertThat(read[0] & 0xFF).isBetween(118, 137);
            screen.colour(BLUE);
            screen.rectangle(0, 20.5f, 128, 30);
            screen.gl.glDisable(GL_DEPTH_TEST);
            screen.gl.glStencilFunc(GL_EQUAL, 1, 0xFF);
            screen.rectangle(0, 40.5f, 128, 50);
            int[] pixels = screen.pixels();
            assertThat(pixels[screen.index(5, 20)]).as("hidden by depth").isEqualTo(RED);
            assertThat(pixels[screen.index(30, 20)] & 0xFF).isBetween(118, 137);
            assertThat(pixels[screen.index(30, 40)]).as("hidden by stencil").isZero();
            assertThat(pixels[screen.index(5, 40)] >> 16 & 0xFF).isBetween(118, 137);
            assertThat(screen.gl.statistics().important(10, 0)).isTrue();
        }
    }

    @Test
    void otherCountsOfSamplesAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> PLAIN.samples(2)).withMessageContaining("1, 4, 8 or 16");
        assertThat(PLAIN.samples(1).samples()).isOne();
    }

    private static float level(int channel, float x, float y) {
        return 40.4f + 30.17f * channel + (0.113f + 0.05f * channel) * x + (0.21f - 0.13f * channel) * y;
    }

    private static float bent(int along, int across) {
        return along + Math.floorMod(along * 37 + across * 101, 16) / 23f;
    }

    /** Fills the screen with a plane whose depth is 0.5 at x = 63.5. */
    private static void ramp(Screen screen, int colour, float rise) {
        screen.colour(colour);
        screen.gl.glBegin(GL_TRIANGLES);
        screen.gl.glVertex3f(63.5f - 200, -9, -rise);
        screen.gl.glVertex3f(63.5f + 200, -9, rise);
        screen.gl.glVertex3f(63.5f, 400, 0);
        screen.gl.glEnd();
    }

    private static int[] supersampled(Clutter clutter, SamplePattern pattern) {
        int[][] sums = new int[4][128 * 64];
        try (Screen screen = new Screen(PLAIN)) {
            for (int sample = 0; sample < pattern.count; sample++) {
                clutter.draw(screen, pattern.x[sample], pattern.y[sample]);
                int[] pixels = screen.pixels();
                for (int at = 0; at < 4 * pixels.length; at++) {
                    sums[at % 4][at / 4] += pixels[at / 4] >> (8 * (at % 4)) & 0xFF;
                }
            }
        }
        int[] mean = new int[128 * 64];
        Arrays.setAll(
                mean,
                at -> IntStream.range(0, 4)
                        .map(channel -> ((sums[channel][at] + pattern.count / 2) / pattern.count) << (8 * channel))
                        .sum());
        return mean;
    }
}
