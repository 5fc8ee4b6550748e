package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.SamplePattern;
import binnacle.sc.reference.Fragments;
import binnacle.sc.reference.Raster;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Clears, the three tests, blending and the write masks in random order, against buffers kept a pixel at a time. */
// [utest->req~fragment-operations~1]
class FragmentOperationsTest {
    private static final int[] BUFFERS = {GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT};

    private final Random random = new Random(1);

    @Test
    void eachFragmentIsTestedAndWrittenInTheSpecifiedOrder() {
        for (int round = 0; round < 10; round++) {
            try (Screen screen = Screen.wide()) {
                Fragments model = new Fragments(screen.gl);
                for (int step = 0; step < 18; step++) {
                    takeRandomStep(screen, model);
                    if (step % 3 == 2) {
                        compare("round " + round + ", step " + step, screen.pixels(), model.picture(), model);
                    }
                }
                compare("the stencil of round " + round, stencils(screen), model.stencils, model);
                screen.assertError(GL_NO_ERROR);
            }
        }
    }

    /** Level and tilted depths lie close together here, so that each pixel's own depth decides. */
    @Test
    void planesThatCutThroughEachOtherMeetWhereTheirDepthsDo() {
        try (Screen screen = Screen.wide()) {
            Fragments model = new Fragments(screen.gl);
            for (int round = 0; round < 12; round++) {
                model.testDepthOnly(round % 4 < 2 ? GL_LESS : GL_GEQUAL, round % 2 == 1);
                screen.gl.glClearDepthf(0.5f);
                screen.gl.glClear(GL_DEPTH_BUFFER_BIT);
                for (int pixel = 0; pixel < screen.width * screen.height; pixel++) {
                    model.clear(pixel, GL_DEPTH_BUFFER_BIT, 0, 0.5, 0);
                }
                for (int step = 0; step < 3; step++) {
                    draw(screen, model, 0.5 + random.nextInt(-30, 31) / 512.0, 1 + (round + step) % 3, step % 2 * 3);
                    compare("round " + round + ", step " + step, screen.pixels(), model.picture(), model);
                }
            }
        }
    }

    // [utest->req~samples-in-every-state~1]
    @Test
    void eachSampleOfAnImportantPixelIsTestedAndWrittenAsAPixelIs() {
        for (int round = 0; round < 12; round++) {
            try (Screen screen = antiAliased(round < 10 ? 4 : 8 << (round % 2))) {
                Fragments model = new Fragments(screen.gl);
                screen.gl.markRegion(0, 0, screen.width, screen.height);
                for (int step = 0; step < 9; step++) {
                    takeRandomStep(screen, model);
                }
                compare("round " + round, resolved(screen), model.picture(), model);
            }
        }
    }

    // [utest->req~important-pixels~1]
    @Test
    void thePixelsInWhichPlanesCutThroughEachOtherAreFoundAndFewOthers() {
        long important = 0;
        for (int round = 0; round < 12; round++) {
            try (Screen screen = antiAliased(4)) {
                Fragments model = new Fragments(screen.gl);
                model.testDepthOnly(round % 4 < 3 ? GL_LESS : GL_LEQUAL, round % 3 == 2);
                for (int step = 0; step < 3; step++) {
                    draw(
                            screen,
                            model,
                            0.5 + random.nextInt(-3, 4) / 1024.0,
                            1 + (round + step) % 3,
                            round < 8 ? 0 : 3);
                }
                compare("round " + round, resolved(screen), model.picture(), model);
                important += round < 8 ? screen.gl.statistics().count(Statistics.Counter.IMPORTANT_PIXELS) : 0;
            }
        }
        // Three lines a round, each at most across the screen.
        assertThat(important).isBetween(200L, 8L * 3 * 120);
    }

    /** Such a tile's depth is kept as one plane. The monitor saves it, draws again and compares, a tile a frame. */
    @Test
    void trianglesThatFillWholeTilesAreTestedAsTheirPixelsWouldBe() {
        try (Screen screen = new Screen(Screen.smallConfig(128, 64).monitor(true))) {
            Fragments model = new Fragments(screen.gl);
            for (int step = 0; step < 150; step++) {
                model.testDepthOnly(GL_NEVER + random.nextInt(8), false);
                if (step % 3 == 0) {
                    clear(screen, model);
                    model.testDepthOnly(GL_ALWAYS, false);
                }
                draw(screen, model, 0.5 + random.nextInt(-12, 13) / 256.0, 1 + random.nextInt(3), 0);
                compare("step " + step, screen.pixels(), model.picture(), model);
            }
            assertThat(screen.gl.statistics().count(Statistics.Counter.MONITOR_MISMATCHES))
                    .isZero();
        }
    }

    @Test
    void samplesOfACrowdKeepToTheScissorBoxAndTheStipple() {
        byte[] stipple = new byte[128];
        random.nextBytes(stipple);
        for (int round = 0; round < 4; round++) {
            try (Screen screen = antiAliased(4)) {
                Fragments model = new Fragments(screen.gl);
                screen.gl.markRegion(0, 0, screen.width, screen.height);
                model.testDepthOnly(round < 2 ? GL_LESS : GL_LEQUAL, false);
                draw(screen, model, 0.5, 3, 0);
                screen.gl.glPolygonStipple(stipple);
                screen.gl.glScissor(5, 3, 80, 15);
                boolean stippled = screen.set(GL_POLYGON_STIPPLE, round % 2 == 0);
                screen.set(GL_SCISSOR_TEST, !stippled);
                model.open = pixel -> {
                    int x = pixel % screen.width;
                    int y = pixel / screen.width;
                    return stippled
                            ? (stipple[y * 4 + x % 32 / 8] << x % 8 & 0x80) != 0
                            : x >= 5 && x < 85 && y >= 3 && y < 18;
                };
                draw(screen, model, 0.51, 3, 40);
                compare("round " + round, resolved(screen), model.picture(), model);
            }
        }
    }

    @Test
    void eachAlphaFunctionTellsLessFromEqualFromGreater() {
        try (Screen screen = new Screen()) {
            screen.gl.glEnable(GL_ALPHA_TEST);
            for (int function = GL_NEVER; function <= GL_ALWAYS; function++) {
                screen.gl.glAlphaFunc(function, 100 / 255f);
                int[] expected = new int[screen.width * screen.height];
                for (int relation = 0; relation < 3; relation++) {
                    int colour = (99 + relation) << 24;
                    screen.colour(colour);
                    screen.shape(GL_POINTS, relation + 0.5f, 0.5f);
                    // The functions are numbered so that a bit each stands for less, equal and greater.
                    expected[relation] = (function >> relation & 1) * colour;
                }
                screen.assertShows("function " + function, expected);
            }
        }
    }

    private void takeRandomStep(Screen screen, Fragments model) {
        model.shuffleState(random);
        if (random.nextInt(4) == 0) {
            clear(screen, model);
        } else {
            draw(screen, model, random.nextInt(1, 4) / 4.0, Math.max(random.nextInt(-2, 4), 0), count());
        }
    }

    private int count() {
        return random.nextBoolean() ? 0 : random.nextInt(8) == 0 ? 20 : 3;
    }

    private void clear(Screen screen, Fragments model) {
        int buffers = random.ints(3, 0, 3).map(i -> BUFFERS[i]).reduce(0, (some, more) -> some | more);
        int grey = random.nextInt(256);
        float depth = random.nextInt(1, 5) / 4f;
        int stencil = random.nextInt(-1, 3) & 0xFF;
        boolean scissors = screen.set(GL_SCISSOR_TEST, random.nextBoolean());
        int left = scissors ? random.nextInt(2) * random.nextInt(screen.width * 2 / 3) : 0;
        int bottom = scissors ? random.nextInt(2) * random.nextInt(screen.height / 2) : 0;
        int right = screen.width - (scissors ? random.nextInt(2) * random.nextInt(screen.width / 3) : 0);
        int top = screen.height - (scissors ? random.nextInt(2) * random.nextInt(screen.height / 2) : 0);
        screen.gl.glScissor(left, bottom, right - left, top - bottom);
        screen.gl.glClearColor(grey / 255f, grey / 255f, 1, 0);
        screen.gl.glClearDepthf(depth);
        screen.gl.glClearStencil(stencil);
        screen.gl.glClear(buffers);
        screen.gl.glDisable(GL_SCISSOR_TEST);
        for (int y = bottom; y < top; y++) {
            for (int x = left; x < right; x++) {
                model.clear(y * screen.width + x, buffers, grey * 0x010100 | 0xFF, depth, stencil);
            }
        }
    }

    /**
     * @param level their depth near the middle of the screen
     * @param tilt bit 0 to tilt them along x, and bit 1 along y
     * @param smaller how many triangles lie within the screen; 0 for one over all of it
     */
    private void draw(Screen screen, Fragments model, double level, int tilt, int smaller) {
        boolean fills = smaller == 0;
        screen.gl.glBegin(GL_TRIANGLES);
        for (int i = 0; i < (fills ? 1 : smaller); i++) {
            float[] xy = {-2, -2, 300, -2, -2, 160};
            for (int k = 0; k < xy.length && !fills; k++) {
                xy[k] = (float) random.nextInt(k % 2 == 0 ? screen.width : screen.height);
            }
            double perX = (tilt & 1) == 1 ? random.nextInt(-800, 800) * 0x1p-20 : 0;
            double perY = (tilt & 2) == 2 ? random.nextInt(-400, 400) * 0x1p-20 : 0;
            int colour = (85 * random.nextInt(4)) << 24 | random.nextInt(1 << 24);
            screen.colour(colour);
            for (int k = 0; k < xy.length; k += 2) {
                double depth = level + perX * (xy[k] - 64) + perY * (xy[k + 1] - 32);
                screen.gl.glVertex3f(xy[k], xy[k + 1], (float) (1 - 2 * depth));
            }
            rasterise(screen, model, xy, colour, (x, y) -> level + perX * (x - 64) + perY * (y - 32));
        }
        screen.gl.glEnd();
    }

    private static void rasterise(Screen screen, Fragments model, float[] xy, int colour, DoubleBinaryOperator depth) {
        int samples = screen.gl.config().samples();
        SamplePattern pattern = new SamplePattern(samples);
        for (int sample = 0; sample < samples; sample++) {
            float right = samples == 1 ? 0 : pattern.x[sample];
            float up = samples == 1 ? 0 : pattern.y[sample];
            float[] moved = {xy[0] - right, xy[1] - up, xy[2] - right, xy[3] - up, xy[4] - right, xy[5] - up};
            int first = sample * screen.width * screen.height;
            Raster.cover(moved, screen.width, screen.height, pixel -> {
                int row = pixel / screen.width;
                model.draw(
                        first + pixel, colour, depth.applyAsDouble(pixel % screen.width + 0.5 + right, row + 0.5 + up));
            });
        }
    }

    private static Screen antiAliased(int samples) {
        return new Screen(Screen.smallConfig(100, 20).samples(samples).retainedTriangles(256));
    }

    /** Under a blended veil that changes nothing, each pixel is the plain mean of its samples. */
    private static int[] resolved(Screen screen) {
        IntStream.of(GL_ALPHA_TEST, GL_DEPTH_TEST, GL_STENCIL_TEST, GL_SCISSOR_TEST, GL_POLYGON_STIPPLE)
                .forEach(screen.gl::glDisable);
        screen.gl.glColorMask(true, true, true, true);
        screen.countFragments();
        screen.colour(0);
        screen.shape(GL_TRIANGLES, -9, -9, 500, -9, -9, 500);
        return screen.pixels();
    }

    /** Reads the stencil buffer through the colour buffer, a bit at a time. */
    private static int[] stencils(Screen screen) {
        GlContext gl = screen.gl;
        gl.glColorMask(true, true, true, true);
        gl.glClearColor(0, 0, 0, 0);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glDisable(GL_ALPHA_TEST);
        gl.glDisable(GL_DEPTH_TEST);
        gl.glEnable(GL_STENCIL_TEST);
        gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        screen.countFragments();
        for (int bit = 1; bit < 256; bit *= 2) {
            gl.glStencilFunc(GL_EQUAL, bit, bit);
            screen.colour(bit);
            screen.fill();
        }
        return screen.pixels();
    }

    private static void compare(String what, int[] actual, int[] expected, Fragments model) {
        int doubtful = 0;
        for (int pixel = 0; pixel < actual.length; pixel++) {
            actual[pixel] = model.doubtful[pixel] ? expected[pixel] : actual[pixel];
            doubtful += model.doubtful[pixel] ? 1 : 0;
        }
        assertThat(doubtful).as("%s: pixels left out", what).isLessThan(actual.length / 10);
        assertThat(Arrays.mismatch(actual, expected))
                .as("%s: the first wrong pixel", what)
                .isEqualTo(-1);
    }
}
