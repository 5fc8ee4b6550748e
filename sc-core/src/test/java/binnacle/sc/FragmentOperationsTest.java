package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.reference.Fragments;
import binnacle.sc.reference.Raster;
import java.util.Arrays;
import java.util.Random;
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
                    model.shuffleState(random);
                    if (random.nextInt(4) == 0) {
                        clear(screen, model);
                    } else {
                        draw(screen, model, random.nextInt(1, 4) / 4.0, Math.max(random.nextInt(-2, 4), 0));
                    }
                    if (step % 3 == 2) {
                        compare("round " + round + ", step " + step, screen.pixels(), model.colours, model);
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
                for (int pixel = 0; pixel < model.colours.length; pixel++) {
                    model.clear(pixel, GL_DEPTH_BUFFER_BIT, 0, 0.5, 0);
                }
                for (int step = 0; step < 3; step++) {
                    draw(screen, model, 0.5 + random.nextInt(-30, 31) / 512.0, 1 + (round + step) % 3);
                    compare("round " + round + ", step " + step, screen.pixels(), model.colours, model);
                }
            }
        }
    }

    private void clear(Screen screen, Fragments model) {
        int buffers = random.ints(3, 0, 3).map(i -> BUFFERS[i]).reduce(0, (some, more) -> some | more);
        int grey = random.nextInt(256);
        float depth = random.nextInt(1, 5) / 4f;
        int stencil = random.nextInt(-1, 3) & 0xFF;
        boolean scissors = screen.set(GL_SCISSOR_TEST, random.nextBoolean());
        int left = scissors ? random.nextInt(2) * random.nextInt(90) : 0;
        int bottom = scissors ? random.nextInt(2) * random.nextInt(40) : 0;
        int right = screen.width - (scissors ? random.nextInt(2) * random.nextInt(40) : 0);
        int top = screen.height - (scissors ? random.nextInt(2) * random.nextInt(30) : 0);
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
     * One triangle over everything, or a few smaller ones.
     *
     * @param level their depth near the middle of the screen
     * @param tilt bit 0 to tilt them along x, and bit 1 along y
     */
    private void draw(Screen screen, Fragments model, double level, int tilt) {
        boolean fills = random.nextBoolean();
        screen.gl.glBegin(GL_TRIANGLES);
        for (int i = 0; i < (fills ? 1 : 3); i++) {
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
            Raster.cover(xy, screen.width, screen.height, pixel -> {
                int row = pixel / screen.width;
                model.draw(pixel, colour, level + perX * (pixel % screen.width - 63.5) + perY * (row - 31.5));
            });
        }
        screen.gl.glEnd();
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
