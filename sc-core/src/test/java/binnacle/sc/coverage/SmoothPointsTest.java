package binnacle.sc.coverage;

import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_ONE;
import static binnacle.sc.GL.GL_POINTS;
import static binnacle.sc.GL.GL_POINT_SMOOTH;
import static binnacle.sc.GL.GL_SRC_ALPHA;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.data.Numbers;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

// [utest->req~smooth-shapes~1]
class SmoothPointsTest {
    private static final int SIDE = 128;

    @Test
    void everyPixelHasTheLevelThatTheSumOverTheEdgesGives() {
        Random random = new Random(1);
        Disc disc = new Disc();
        try (GlContext gl = new GlContext(GlConfig.of(SIDE, SIDE).kernels(Kernels.SCALAR))) {
            gl.glOrthof(0, SIDE, 0, SIDE, -1, 1);
            gl.glEnable(GL_POINT_SMOOTH);
            gl.glEnable(GL_BLEND);
            gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE);
            for (int round = 0; round < 400; round++) {
                float size = round % 8 == 0 ? 1 << random.nextInt(7) : random.nextFloat(0.125f, 1 << random.nextInt(7));
                // On a coarse grid, areas fall right between two levels.
                int grid = round % 3 == 0 ? 2 : 256;
                float x = (float) random.nextInt(1, SIDE * grid) / grid;
                float y = (float) random.nextInt(1, SIDE * grid) / grid;
                gl.glClear(GL_COLOR_BUFFER_BIT);
                gl.glPointSize(size);
                gl.glBegin(GL_POINTS);
                gl.glVertex2f(x, y);
                gl.glEnd();
                int[] blues = Arrays.stream(gl.finishFrame().pixels())
                        .map(pixel -> pixel & 0xFF)
                        .toArray();
                disc.setSize(size);
                assertThat(Arrays.mismatch(blues, levels(disc, x, y, size)))
                        .as("the first wrong pixel of size %s at %s, %s", size, x, y)
                        .isEqualTo(-1);
            }
        }
    }

    private static int[] levels(Disc disc, float x, float y, float size) {
        int[] levels = new int[SIDE * SIDE];
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                if (Math.max(Math.abs(column - x), Math.abs(row - y)) < size / 2 + 2) {
                    levels[(SIDE - 1 - row) * SIDE + column] =
                            Numbers.roundToByte(disc.areaByEdges(column - x, row - y) * 255);
                }
            }
        }
        return levels;
    }
}
