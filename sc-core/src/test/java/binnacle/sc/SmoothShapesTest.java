package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.reference.Camera;
import binnacle.sc.reference.Corner;
import binnacle.sc.reference.Formula;
import binnacle.sc.reference.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Smooth lines and points across several tiles and in perspective, against areas from cutting each pixel's square. */
// [utest->req~smooth-shapes~1]
class SmoothShapesTest {
    @RegisterExtension
    final Screen screen = Screen.wide();

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    @BeforeEach
    void addUpTheAreas() {
        gl.glEnable(GL_LINE_SMOOTH);
        gl.glEnable(GL_POINT_SMOOTH);
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    }

    // [utest->req~transform-and-clip~1]
    @Test
    void aLineIsCutToTheViewVolumeAndShadedInPerspective() {
        int drawn = 0;
        for (int round = 0; round < 48; round++) {
            Camera camera = new Camera(gl, random);
            screen.stage(round % 5 == 0);
            boolean flat = round % 4 == 3;
            float width = random.nextFloat(0.5f, 6);
            double[] a = Corner.random(random, round % 3 == 0 ? 1 : 2.5f, 1);
            double[] b = Corner.random(random, round % 3 == 1 ? 1 : 2.5f, 1);
            gl.glLineWidth(width);
            gl.glShadeModel(flat ? GL_FLAT : GL_SMOOTH);
            Corner.draw(gl, GL_LINES, List.of(a, b));
            double[] stretch = Camera.visibleStretch(camera.toClip(a), camera.toClip(b));
            Formula line = stretch[0] < stretch[1]
                    ? line(camera, Camera.mix(a, b, stretch[0]), Camera.mix(a, b, stretch[1]), width, flat ? b : null)
                    : (x, y) -> new double[4];
            drawn += screen.assertShows("round " + round, 2.5, line);
        }
        assertThat(drawn).isGreaterThan(5000);
    }

    @Test
    void theDashesOfAStripRunOnFromSegmentToSegment() {
        screen.colour(0xFF_000040);
        gl.glColorMask(true, true, true, false);
        gl.glEnable(GL_LINE_STIPPLE);
        for (int round = 0; round < 14; round++) {
            int factor = 1 + round % 5 * round % 7;
            int pattern = round == 0 ? 0 : round == 1 ? 0xFFFF : random.nextInt(0x1_0000);
            float width = random.nextFloat(0.5f, 4);
            float[] path = points(4);
            gl.glLineWidth(width);
            gl.glLineStipple(factor, pattern);
            screen.shape(GL_LINE_STRIP, path);
            double[] areas = dashAreas(path, width, factor, pattern);
            screen.assertShows("round " + round, 2, (x, y) -> blue(areas[screen.index(x, y)]));
        }
    }

    @Test
    void aLineOfAnySlantAndWidthMissesNoPixelThatItGrazes() {
        screen.colour(0xFF_0000FF);
        gl.glColorMask(true, true, true, false);
        float[] rises = {0, 1 / 256f, -1 / 256f, 0.3f, -5, 30};
        for (int round = 0; round < 4 * rises.length; round++) {
            // Each long side lies a sixteenth of a pixel beyond a border between blocks.
            float width = round % 4 < 2 ? 8.125f : 40.125f;
            float rise = rises[round / 4];
            float[] ends = round % 2 == 0 ? new float[] {130, 32, 3, 32 + rise} : new float[] {64, 2, 64 + rise, 68};
            double[] line = {ends[0], ends[1], ends[2], ends[3]};
            double length = Math.hypot(line[2] - line[0], line[3] - line[1]);
            gl.glLineWidth(width);
            screen.shape(GL_LINES, ends);
            screen.assertShows("round " + round, 1, (x, y) ->
                    new double[] {0, 0, 255 * Raster.areaInDash(line, 0, length, width, x, y), 0});
        }
    }

    @Test
    void aPointOfAnySizeIsADisc() {
        screen.colour(0xFF_0000FF);
        for (float size : new float[] {0.5f, 3.9f, 4.1f, 9, 15.9f, 16.1f, 40, 64}) {
            float[] at = points(1);
            gl.glPointSize(size);
            screen.shape(GL_POINTS, at);
            screen.assertShows("size " + size, 2.5, (x, y) -> {
                double area = Raster.areaInDisc(size / 2, x - at[0], y - at[1]);
                return new double[] {0, 0, 255 * area, 255 * area * area};
            });
        }
    }

    @Test
    void moreShapesThanOneRunHoldsAreAllDrawnWithinTheScissorBox() {
        screen.colour(0xFF_000040);
        gl.glColorMask(true, true, true, false);
        gl.glPointSize(5);
        gl.glScissor(5, 9, 100, 50);
        gl.glEnable(GL_SCISSOR_TEST);
        float[] points = points(150);
        screen.shape(GL_POINTS, points);
        double[] areas = new double[screen.width * screen.height];
        for (int i = 0; i < points.length; i += 2) {
            for (int k = 0; k < 49; k++) {
                int x = (int) points[i] - 3 + k % 7;
                int y = (int) points[i + 1] - 3 + k / 7;
                if (x >= 5 && x < 105 && y >= 9 && y < 59) {
                    areas[y * screen.width + x] += Raster.areaInDisc(2.5, x + 0.5 - points[i], y + 0.5 - points[i + 1]);
                }
            }
        }
        screen.assertShows("discs", 2.5, (x, y) -> blue(areas[screen.index(x, y)]));
    }

    @Test
    void aPixelThatALineDoesNotTouchGetsNoFragment() {
        gl.glDisable(GL_BLEND);
        gl.glLineWidth(2);
        screen.shape(GL_LINES, 61, 6, 70, 6, 20, 20, 20, 20);
        int[] expected = new int[screen.width * screen.height];
        Arrays.fill(expected, 5 * screen.width + 61, 5 * screen.width + 70, Screen.WHITE);
        Arrays.fill(expected, 6 * screen.width + 61, 6 * screen.width + 70, Screen.WHITE);
        screen.assertShows("a level line and one of no length", expected);
    }

    /** @param provoking the corner whose colour it has all over, or null */
    private static Formula line(Camera camera, double[] a, double[] b, float width, double[] provoking) {
        double[] start = camera.toWindow(camera.toClip(a));
        double[] end = camera.toWindow(camera.toClip(b));
        double[] ends = {start[0], start[1], end[0], end[1]};
        double length = Math.hypot(end[0] - start[0], end[1] - start[1]);
        double ratio = camera.toClip(a)[3] / camera.toClip(b)[3];
        return (x, y) -> {
            double area = Raster.areaInDash(ends, 0, length, width, x, y);
            if (area == 0) {
                return new double[4];
            }
            double t = ((x - start[0]) * (end[0] - start[0]) + (y - start[1]) * (end[1] - start[1])) / length / length;
            double[] colour =
                    Corner.colour(provoking != null ? provoking : Camera.mix(a, b, t * ratio / (1 - t + t * ratio)));
            Arrays.setAll(colour, c -> Math.clamp(colour[c], 0, 255) * (c == 3 ? area : 1));
            return Camera.mix(new double[4], colour, colour[3] / 255);
        };
    }

    /** Each segment is cut into pieces one pixel long, and each piece takes one step through the pattern. */
    private double[] dashAreas(float[] path, float width, int factor, int pattern) {
        double[] areas = new double[screen.width * screen.height];
        int pieces = 0;
        for (int i = 0; i + 2 < path.length; i += 2) {
            double[] line = {path[i], path[i + 1], path[i + 2], path[i + 3]};
            double length = Math.hypot(line[2] - line[0], line[3] - line[1]);
            for (int along = 0; along < length; along++) {
                boolean drawn = (pattern >> (pieces++ / factor % 16) & 1) == 1;
                for (int k = 0; k < 81 && drawn; k++) {
                    int x = (int) (line[0] + (line[2] - line[0]) * along / length) - 4 + k % 9;
                    int y = (int) (line[1] + (line[3] - line[1]) * along / length) - 4 + k / 9;
                    if (x >= 0 && x < screen.width && y >= 0 && y < screen.height) {
                        areas[y * screen.width + x] +=
                                Raster.areaInDash(line, along, Math.min(along + 1, length), width, x + 0.5, y + 0.5);
                    }
                }
            }
        }
        return areas;
    }

    private float[] points(int count) {
        float[] points = new float[2 * count];
        for (int i = 0; i < points.length; i++) {
            points[i] = random.nextInt(1, 256 * (i % 2 == 0 ? screen.width : screen.height)) / 256f;
        }
        return points;
    }

    private static double[] blue(double area) {
        return new double[] {0, 0, 0x40 * area, 0};
    }
}
