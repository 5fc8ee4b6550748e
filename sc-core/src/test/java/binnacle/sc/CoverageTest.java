package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.SIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Smooth points and lines, against the specification: alpha is the area of the pixel that the shape covers. */
// [utest->req~smooth-shapes~1]
@Tag("slow")
class CoverageTest {
    private static final int SAMPLES = 2048;
    /** Of 255: rounding, the sampling of the reference, and vertices that snap to 1/256 of a pixel. */
    private static final double TOLERANCE = 4;

    private interface Region {
        boolean holds(double x, double y);
    }

    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    @Test
    void aSmoothPointIsADisc() {
        gl.glEnable(GL_POINT_SMOOTH);
        for (float size : new float[] {1, 1.5f, 2, 2.5f, 3, 4, 5, 7.5f, 12}) {
            float x = random.nextFloat(10, 11);
            float y = random.nextFloat(10, 11);
            gl.glPointSize(size);
            screen.shape(GL_POINTS, x, y);
            assertCovers("size " + size, (u, v) -> (u - x) * (u - x) + (v - y) * (v - y) < size * size / 4);
        }
    }

    @Test
    void aSmoothLineIsARectangleThatEndsAtItsVertices() {
        gl.glEnable(GL_LINE_SMOOTH);
        for (int i = 0; i < 24; i++) {
            float width = 1 + i % 6 * 0.75f;
            double length = i % 4 == 3 ? 0.3 + i / 12.0 : 11;
            float[] ends = line(i * Math.PI / 11.5, length);
            gl.glLineWidth(width);
            screen.shape(GL_LINES, ends);
            assertCovers("width " + width + " " + Arrays.toString(ends), rectangle(ends, width, 1, 0xFFFF));
        }
    }

    @Test
    void aStippledSmoothLineIsCutIntoRectanglesOnePixelLong() {
        gl.glEnable(GL_LINE_SMOOTH);
        gl.glEnable(GL_LINE_STIPPLE);
        gl.glLineStipple(2, 0x3333);
        gl.glLineWidth(2);
        for (int i = 0; i < 6; i++) {
            float[] ends = line(i * 1.1, 18.5);
            screen.shape(GL_LINES, ends);
            assertCovers(Arrays.toString(ends), rectangle(ends, 2, 2, 0x3333));
        }
    }

    @Test
    void aThinLineKeepsItsBrightnessAsItTurns() {
        gl.glEnable(GL_LINE_SMOOTH);
        for (int degrees = 0; degrees < 360; degrees += 3) {
            screen.shape(GL_LINES, line(Math.toRadians(degrees), 20));
            double area =
                    Arrays.stream(screen.pixelsThenClear()).map(p -> p >>> 24).sum() / 255.0;
            assertThat(area).as("%d degrees", degrees).isCloseTo(20, withinPercentage(1));
        }
    }

    @Test
    void coverageScalesAlphaAloneAndComesBeforeTheAlphaTest() {
        gl.glEnable(GL_LINE_SMOOTH);
        gl.glEnable(GL_ALPHA_TEST);
        gl.glAlphaFunc(GL_GREATER, 0.3f);
        screen.colour(0xC8_204060);
        screen.shape(GL_LINES, 2, 10.25f, 30, 10.25f);
        assertThat(screen.pixel(9, 10) & 0xFFFFFF).isEqualTo(0x204060);
        assertThat(screen.pixel(9, 10) >>> 24).isCloseTo(150, within(1));
        assertThat(screen.pixel(9, 9)).isZero();
    }

    private float[] line(double angle, double length) {
        float x = random.nextFloat(11.5f, 12.5f);
        float y = random.nextFloat(11.5f, 12.5f);
        float dx = (float) (Math.cos(angle) * length / 2);
        float dy = (float) (Math.sin(angle) * length / 2);
        return new float[] {x - dx, y - dy, x + dx, y + dy};
    }

    private static Region rectangle(float[] ends, float width, int factor, int pattern) {
        double length = Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
        double cosine = (ends[2] - ends[0]) / length;
        double sine = (ends[3] - ends[1]) / length;
        return (x, y) -> {
            double along = (x - ends[0]) * cosine + (y - ends[1]) * sine;
            double across = (y - ends[1]) * cosine - (x - ends[0]) * sine;
            boolean inside = along >= 0 && along < length && Math.abs(across) < width / 2;
            return inside && ((pattern >> ((int) along / factor % 16)) & 1) == 1;
        };
    }

    /** Every shape lies in the 24 × 24 pixels at the bottom left. */
    private void assertCovers(String shape, Region region) {
        int[] pixels = screen.pixelsThenClear();
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                double expected = x < 24 && y < 24 ? 255 * area(region, x, y) : 0;
                assertThat((double) (pixels[y * SIDE + x] >>> 24))
                        .as("%s at (%d, %d)", shape, x, y)
                        .isCloseTo(expected, within(TOLERANCE));
            }
        }
    }

    /** A rank-1 lattice: every sample has a column and a row of its own, so straight edges are measured well. */
    private static double area(Region region, int x, int y) {
        int inside = 0;
        for (int i = 0; i < SAMPLES; i++) {
            inside += region.holds(x + (i + 0.5) / SAMPLES, y + (i * 791 % SAMPLES + 0.5) / SAMPLES) ? 1 : 0;
        }
        return (double) inside / SAMPLES;
    }
}
