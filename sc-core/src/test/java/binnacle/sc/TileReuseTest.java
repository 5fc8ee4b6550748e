package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.GREEN;
import static binnacle.sc.Screen.RED;
import static binnacle.sc.Screen.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.Statistics.Counter;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A tile is skipped exactly where that cannot show. Two contexts draw each frame, and one of them reuses tiles. */
// [utest->req~tile-reuse~1]
class TileReuseTest {
    private static final int ALL = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

    @RegisterExtension
    final Screen reusing = new Screen(config -> config.reuseTiles(true));

    @RegisterExtension
    final Screen plain = new Screen();

    @Test
    void aFrameIsReusedUntilAnyOfItsCommandsChanges() {
        int[] variant = new int[9];
        Consumer<Screen> frame = screen -> {
            GlContext gl = screen.gl;
            gl.glClearColor(0, 0, variant[0] / 2f, 1);
            gl.glClear(ALL);
            screen.colour(variant[1] == 0 ? RED : GREEN);
            screen.shape(GL_TRIANGLES, 1, 1, 20, 1, 1, 20f + variant[2]);
            gl.glEnable(GL_LINE_STIPPLE);
            gl.glLineStipple(1, 0x3333);
            screen.shape(GL_LINE_STRIP, 30f + variant[3], 5, 40, 5, 50, 30);
            gl.glRasterPos3f(30, 40, 0);
            gl.glBitmap(8, 1, (float) variant[4], 0, 0, 2, bytes(0xA0 + variant[5]));
            gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, bytes(9, 9, variant[6], 255));
            if (variant[7] == 1 && variant[8] == 0) {
                screen.shape(GL_POINTS, 60, 60);
            }
        };
        assertThat(isReused(frame)).isFalse();
        for (int changed = 0; changed < variant.length; changed++) {
            assertThat(isReused(frame)).as("before change %d", changed).isTrue();
            variant[changed] = 1;
            assertThat(isReused(frame)).as("after change %d", changed).isFalse();
        }
    }

    @Test
    void aFrameThatReadsABufferWhichItHasNotClearedIsAlwaysDrawn() {
        for (int cleared :
                new int[] {ALL, ALL - GL_COLOR_BUFFER_BIT, ALL - GL_DEPTH_BUFFER_BIT, ALL - GL_STENCIL_BUFFER_BIT}) {
            Consumer<Screen> frame = screen -> {
                screen.gl.glClear(cleared);
                screen.gl.glEnable(GL_DEPTH_TEST);
                screen.gl.glEnable(GL_STENCIL_TEST);
                screen.gl.glStencilFunc(GL_EQUAL, 0, 1);
                screen.gl.glStencilOp(GL_INCR, GL_INCR, GL_INCR);
                screen.countFragments();
                screen.fill();
            };
            isReused(frame);
            assertThat(isReused(frame)).as("clearing %X", cleared).isEqualTo(cleared == ALL);
        }
    }

    @Test
    void aClearOfPartOfATileDoesNotCount() {
        Consumer<Screen> frame = screen -> {
            screen.gl.glScissor(0, 0, 63, 64);
            screen.gl.glEnable(GL_SCISSOR_TEST);
            screen.gl.glClear(ALL);
            screen.gl.glDisable(GL_SCISSOR_TEST);
            screen.countFragments();
            screen.fill();
        };
        isReused(frame);
        assertThat(isReused(frame)).isFalse();
        assertThat(reusing.pixel(63, 0)).isEqualTo(2);
    }

    @Test
    void newTexelsAreAChange() {
        Consumer<Screen> frame = screen -> {
            screen.gl.glClear(ALL);
            screen.fill();
        };
        for (int grey : new int[] {10, 20}) {
            for (Screen screen : List.of(reusing, plain)) {
                screen.useTexture(1);
                screen.texImage(GL_LUMINANCE, 1, 1, bytes(grey));
            }
            assertThat(isReused(frame)).isFalse();
            assertThat(isReused(frame)).isTrue();
        }
    }

    private boolean isReused(Consumer<Screen> frame) {
        long before = reusing.gl.statistics().count(Counter.TILES_REUSED);
        frame.accept(reusing);
        frame.accept(plain);
        Picture picture = reusing.gl.finishFrame();
        assertThat(picture.pixels()).isEqualTo(plain.gl.finishFrame().pixels());
        boolean reused = reusing.gl.statistics().count(Counter.TILES_REUSED) > before;
        assertThat(picture.cellChanged(1, 1)).isEqualTo(!reused);
        return reused;
    }
}
