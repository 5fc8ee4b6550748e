package binnacle.tests;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.GlContext;
import binnacle.sc.Picture;
import binnacle.tests.scenes.Dice;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.RandomDraws;
import binnacle.tests.scenes.RandomState;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The specification's invariance rules, and ours. Each seed is drawn in two ways that must give the same bits. */
// [utest->req~invariance~1]
class InvarianceTest {
    private static final int SEEDS = Integer.getInteger("invariance.seeds", 150);
    private static final int WIDTH = 100;
    private static final int HEIGHT = 75;
    private static final int BACKGROUND = 0x80_336699;

    /** A context with a seed's textures and dice. What is varied must not roll them. */
    private record Take(GlContext gl, Dice dice, RandomState state, RandomDraws draws) {
        void anything() {
            switch (dice.below(4)) {
                case 0 -> draws.pointsOrLines(state);
                case 1 -> draws.vertices(GL_TRIANGLES, 3, 30);
                default -> draws.polygons(1.3f);
            }
        }

        /** Several draws, each in a new mix of state with a change on top. */
        void passages(Runnable change) {
            for (int passage = 0; passage < 4; passage++) {
                state.mix();
                change.run();
                anything();
            }
        }

        void disable(int... features) {
            Arrays.stream(features).forEach(gl::glDisable);
        }
    }

    private interface Ways {
        void draw(Take take, boolean second);
    }

    // [utest->req~split-draws~1]
    @Test
    void aDrawMayBeSplitAnywhere() {
        assertSame((take, split) -> {
            GlContext gl = take.gl;
            for (int passage = 0; passage < 3; passage++) {
                take.state.mix();
                // These leave arrays, sizes and smoothing of every kind behind.
                take.draws.pointsOrLines(take.state);
                take.draws.arrays(GL_POINTS, 60, take.dice.floats(4 * 60, -1.2f, 1.2f));
                int mode = take.dice.pick(GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_TRIANGLES, GL_TRIANGLE_STRIP);
                int shared = mode == GL_LINE_STRIP ? 1 : mode == GL_TRIANGLE_STRIP ? 2 : 0;
                take.state.toggle(GL_LINE_STIPPLE, mode == GL_LINE_STRIP ? Integer.MAX_VALUE : 2);
                Dice cuts = new Dice(take.dice.below(1 << 30), 0);
                for (int from = 0, to; from < 60; from = to) {
                    to = split ? Math.min(from + 6 * (1 + cuts.below(3)), 60) : 60;
                    gl.glDrawArrays(mode, from, Math.min(to + shared, 60) - from);
                    switch (cuts.below(4)) {
                        case 0 -> gl.glFlush();
                        case 1 -> gl.glFinish();
                        default -> {}
                    }
                }
            }
        });
    }

    @Test
    void aListDrawsWhatItsCallsDraw() {
        assertSame((take, listed) -> {
            for (int passage = 0; passage < 4; passage++) {
                for (Runnable calls : new Runnable[] {take.state::mix, take::anything}) {
                    if (listed) {
                        take.gl.glNewList(1, GL_COMPILE);
                    }
                    calls.run();
                    if (listed) {
                        take.gl.glEndList();
                        take.gl.glCallList(1);
                    }
                }
            }
        });
    }

    @Test
    void stateThatADrawDoesNotUseChangesNothing() {
        assertSame((take, changed) -> take.passages(() -> {
            GlContext gl = take.gl;
            if (changed) {
                float[] top = new float[16];
                gl.glGetFloatv(GL_MODELVIEW_MATRIX, top);
                gl.glScalef(3, 5, 7);
                gl.glPushMatrix();
                gl.glLoadMatrixf(top);
                gl.glMatrixMode(GL_PROJECTION);
                gl.glClearColor(1, 0, 1, 0);
                gl.glClearDepthf(0.3f);
                gl.glClearStencil(7);
                gl.glPixelStorei(GL_PACK_ALIGNMENT, 8);
                gl.glHint(GL_PERSPECTIVE_CORRECTION_HINT, GL_FASTEST);
                gl.glRasterPos3f(0, 0, 0);
            }
        }));
    }

    @Test
    void testsThatAlwaysPassChangeNothing() {
        assertSame((take, tested) -> {
            GlContext gl = take.gl;
            for (int passage = 0; passage < 4; passage++) {
                take.state.mix();
                take.disable(GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST);
                // In a list, as what the dice choose to draw depends on the depth test.
                gl.glNewList(1, GL_COMPILE);
                take.anything();
                gl.glEndList();
                if (tested) {
                    gl.glEnable(new int[] {GL_ALPHA_TEST, GL_STENCIL_TEST, GL_DEPTH_TEST, GL_DEPTH_TEST}[passage]);
                    gl.glAlphaFunc(GL_LEQUAL, 1);
                    gl.glStencilFunc(GL_ALWAYS, 1, 1);
                    gl.glDepthFunc(GL_ALWAYS);
                }
                gl.glCallList(1);
            }
        });
    }

    @Test
    void aSecondPassInAnyStateMeetsTheDepthsOfTheFirst() {
        assertSame((take, twoPasses) -> {
            GlContext gl = take.gl;
            take.state.mix();
            take.disable(GL_STENCIL_TEST, GL_ALPHA_TEST);
            gl.glEnable(GL_DEPTH_TEST);
            gl.glDepthMask(true);
            gl.glDepthFunc(GL_ALWAYS);
            int seed = take.dice.below(1 << 30);
            float reach = take.dice.pick(1, 2, 30);
            Runnable triangle = () -> new RandomDraws(gl, new Dice(seed, 0)).vertices(GL_TRIANGLES, 3, reach);
            if (twoPasses) {
                int[] features = IntStream.of(GL_LIGHTING, GL_TEXTURE_2D, GL_FOG, GL_BLEND)
                        .filter(gl::glIsEnabled)
                        .toArray();
                take.disable(features);
                gl.glColorMask(false, false, false, false);
                triangle.run();
                Arrays.stream(features).forEach(gl::glEnable);
                gl.glDepthFunc(GL_EQUAL);
            }
            gl.glColorMask(true, true, true, true);
            triangle.run();
        });
    }

    @Test
    void theScissorBoxOnlyLeavesFragmentsOut() {
        assertRelated(
                (take, cut) -> take.passages(() -> {
                    take.gl.glEnable(GL_SCISSOR_TEST);
                    take.gl.glScissor(cut ? 13 : 0, 0, cut ? 57 : WIDTH, HEIGHT);
                }),
                (at, whole) -> at % WIDTH >= 13 && at % WIDTH < 70 ? whole : BACKGROUND);
    }

    @Test
    void theColourMaskOnlyLeavesChannelsOut() {
        assertRelated(
                (take, masked) -> take.passages(() -> take.gl.glColorMask(!masked, true, !masked, true)),
                (at, whole) -> (whole & 0xFF00FF00) | (BACKGROUND & 0x00FF00FF));
    }

    @Test
    void fragmentsDoNotDependOnWhatTheBuffersHold() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Consumer<Take> drawing = take -> take.passages(() -> {
                take.disable(GL_BLEND);
                take.gl.glColorMask(true, true, true, true);
            });
            int[] plain = draw(seed, WIDTH, HEIGHT, drawing);
            int[] overRed = draw(seed, WIDTH, HEIGHT, take -> {
                take.gl.glClearColor(1, 0, 0, 1);
                take.gl.glClear(GL_COLOR_BUFFER_BIT);
                drawing.accept(take);
            });
            Arrays.setAll(plain, at -> plain[at] == BACKGROUND ? 0xFF_FF0000 : plain[at]);
            assertThat(Arrays.mismatch(plain, overRed)).as("seed %d", seed).isEqualTo(-1);
        }
    }

    /** Tiles are flush with the target's top, so another height moves their borders through the picture. */
    // [utest->req~tile-size~1]
    @Test
    void theSizeOfTheTargetChangesNoPixel() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Consumer<Take> drawing = take -> take.passages(() -> {});
            int[] larger = draw(seed, WIDTH + seed % 37, HEIGHT + 1 + seed % 63, drawing);
            assertThat(Arrays.mismatch(larger, draw(seed, WIDTH, HEIGHT, drawing)))
                    .as("seed %d", seed)
                    .isEqualTo(-1);
        }
    }

    private static void assertSame(Ways ways) {
        assertRelated(ways, (at, first) -> first);
    }

    /** @param second gives a pixel of the second way from its place and its value in the first */
    private static void assertRelated(Ways ways, IntBinaryOperator second) {
        int empty = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            int[] expected = draw(seed, WIDTH, HEIGHT, take -> ways.draw(take, false));
            empty += Arrays.stream(expected).allMatch(pixel -> pixel == BACKGROUND) ? 1 : 0;
            Arrays.setAll(expected, at -> second.applyAsInt(at, expected[at]));
            assertThat(Arrays.mismatch(expected, draw(seed, WIDTH, HEIGHT, take -> ways.draw(take, true))))
                    .as("seed %d: the first pixel that differs", seed)
                    .isEqualTo(-1);
        }
        assertThat(empty).as("seeds that drew nothing").isLessThan(SEEDS / 2);
    }

    /** Returns the viewport's pixels, which lie at the target's bottom left. */
    private static int[] draw(int seed, int width, int height, Consumer<Take> drawing) {
        try (GlContext gl = new GlContext(Frames.plain(width, height).textureBytes(1 << 14))) {
            Dice dice = new Dice(seed, 0);
            Take take = new Take(gl, dice, new RandomState(gl, dice), new RandomDraws(gl, dice));
            take.state.makeTextures();
            gl.glViewport(0, 0, WIDTH, HEIGHT);
            gl.glClearColor(0.2f, 0.4f, 0.6f, 128 / 255f);
            gl.glClear(GL_COLOR_BUFFER_BIT);
            drawing.accept(take);
            assertThat(gl.glGetError()).isEqualTo(GL_NO_ERROR);
            Picture picture = gl.finishFrame();
            int[] pixels = new int[WIDTH * HEIGHT];
            Arrays.setAll(pixels, at -> picture.pixel(at % WIDTH, height - 1 - at / WIDTH));
            return pixels;
        }
    }
}
