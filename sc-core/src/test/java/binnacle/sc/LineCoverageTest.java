package binnacle.sc;

import static binnacle.sc.GL.*;

import binnacle.sc.reference.Camera;
import binnacle.sc.reference.Raster;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Aliased lines and points across several tiles, against the diamond-exit rule tried on every pixel near them. */
// [utest->req~aliased-lines~1]
class LineCoverageTest {
    @RegisterExtension
    final Screen screen = Screen.wide();

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    @Test
    void aLineDrawsThePixelsWhoseDiamondsItLeaves() {
        screen.countFragments();
        for (int round = 0; round < 400; round++) {
            float[] path = path(2, round);
            screen.shape(GL_LINES, path);
            screen.assertShows(Arrays.toString(path), counts(path, 1, 1, 0xFFFF));
        }
    }

    @Test
    void aWideStippledStripRepeatsEachFragmentAndCountsOnAlongItsSegments() {
        screen.countFragments();
        gl.glEnable(GL_LINE_STIPPLE);
        for (int round = 0; round < 100; round++) {
            int width = 1 + random.nextInt(round % 4 == 0 ? 24 : 7);
            int factor = 1 + random.nextInt(4);
            int pattern = random.nextInt(0x1_0000);
            float[] path = path(5, round);
            gl.glLineWidth((float) width);
            gl.glLineStipple(factor, pattern);
            screen.shape(GL_LINE_STRIP, path);
            screen.assertShows(width + " " + Arrays.toString(path), counts(path, width, factor, pattern));
        }
    }

    @Test
    void colourChangesAlongTheMajorAxis() {
        gl.glLineWidth(3);
        for (int round = 0; round < 30; round++) {
            float[] line = path(2, 4 * round + 3);
            int axis = Math.abs(line[2] - line[0]) >= Math.abs(line[3] - line[1]) ? 0 : 1;
            int[] counts = counts(line, 3, 1, 0xFFFF);
            gl.glBegin(GL_LINES);
            screen.colour(0xFF_10F020);
            gl.glVertex2f(line[0], line[1]);
            screen.colour(0x40_E00080);
            gl.glVertex2f(line[2], line[3]);
            gl.glEnd();
            screen.assertShows(Arrays.toString(line), 0.6, (x, y) -> {
                double share = ((axis == 0 ? x : y) - line[axis]) / (line[2 + axis] - line[axis]);
                return counts[screen.index(x, y)] == 0
                        ? new double[4]
                        : Camera.mix(new double[] {0x10, 0xF0, 0x20, 0xFF}, new double[] {0xE0, 0, 0x80, 0x40}, share);
            });
        }
    }

    @Test
    void aPointIsASquareOfItsRoundedSize() {
        screen.countFragments();
        for (int size : new int[] {1, 2, 3, 4, 5, 6, 7, 10, 33, 90}) {
            float[] points = path(12, 3);
            gl.glPointSize(size + 0.3f);
            screen.shape(GL_POINTS, points);
            int[] counts = new int[screen.width * screen.height];
            for (int i = 0; i < points.length; i += 2) {
                double toCorner = size % 2 == 0 ? 0.5 : 0;
                int left = (int) (points[i] + toCorner) - size / 2;
                int bottom = (int) (points[i + 1] + toCorner) - size / 2;
                for (int k = 0; k < size * size; k++) {
                    count(counts, left + k % size, bottom + k / size);
                }
            }
            screen.assertShows("size " + size, counts);
        }
    }

    /**
     * Within the screen. Most are short or on a coarse grid, where they pass through the diamonds' corners. No end lies
     * on a diamond's border, where the specification allows either pixel.
     */
    private float[] path(int points, int round) {
        int steps = new int[] {2, 4, 16}[round % 3];
        int reach = new int[] {1, 3, 12, 150}[round % 4];
        float[] path = new float[2 * points];
        for (int i = 0; i < path.length; i++) {
            int most = (i % 2 == 0 ? screen.width : screen.height) * steps;
            int before = i < 2 ? random.nextInt(1, most) : (int) (path[i - 2] * steps);
            int next = random.nextInt(Math.max(before - reach * steps, 1), Math.min(before + reach * steps + 1, most));
            path[i] = (float) next / steps;
        }
        for (int i = 0; i < path.length; i += 2) {
            if (2 * (path[i] + path[i + 1]) % 1 == 0 || 2 * (path[i] - path[i + 1]) % 1 == 0) {
                path[i + round / 12 % 2] += 1 / 32f;
            }
        }
        return path;
    }

    private int[] counts(float[] path, int width, int factor, int pattern) {
        int[] counts = new int[screen.width * screen.height];
        int fragments = 0;
        for (int i = 0; i + 2 < path.length; i += 2) {
            int up = Math.abs(path[i + 2] - path[i]) >= Math.abs(path[i + 3] - path[i + 1]) ? 1 : 0;
            double left = (1 - up) * (width - 1) / 2.0;
            double down = up * (width - 1) / 2.0;
            for (int[] pixel :
                    Raster.diamondExits(path[i] - left, path[i + 1] - down, path[i + 2] - left, path[i + 3] - down)) {
                int repeats = width * (pattern >> (fragments++ / factor % 16) & 1);
                for (int k = 0; k < repeats; k++) {
                    count(counts, pixel[0] + k * (1 - up), pixel[1] + k * up);
                }
            }
        }
        return counts;
    }

    private void count(int[] counts, int x, int y) {
        if (x >= 0 && x < screen.width && y >= 0 && y < screen.height) {
            counts[y * screen.width + x]++;
        }
    }
}
