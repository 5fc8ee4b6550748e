package binnacle.sc;

import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_CULL_FACE;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_INVALID_OPERATION;
import static binnacle.sc.GL.GL_ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import binnacle.sc.stages.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

// [utest->req~filled-curves~1]
class OutlineTest {
    /** Vertices snap to 1/256 pixel, so a centre this near to a curve may fall on either side. */
    private static final double DOUBT = 0.01;

    private static final int STEPS = 512;

    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;
    private final Outline outline = new Outline(4);

    /** The outline again, as lines that are within 0.001 pixel of it. */
    private final List<double[]> points = new ArrayList<>();

    private void begin(float x, float y) {
        outline.clear().moveTo(x, y);
        points.clear();
        points.add(new double[] {x, y});
    }

    /** Adds a segment by its one to three further points. */
    private void add(float... p) {
        switch (p.length) {
            case 2 -> outline.lineTo(p[0], p[1]);
            case 4 -> outline.quadraticTo(p[0], p[1], p[2], p[3]);
            default -> outline.cubicTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        }
        double[] start = points.getLast();
        for (int step = 1; step <= STEPS; step++) {
            double[] values = Arrays.copyOf(start, 2 + p.length);
            Arrays.setAll(values, i -> i < 2 ? start[i] : p[i - 2]);
            for (int length = p.length; length > 0; length -= 2) {
                for (int i = 0; i < length; i++) {
                    values[i] += (values[i + 2] - values[i]) * step / STEPS;
                }
            }
            points.add(Arrays.copyOf(values, 2));
        }
    }

    /** Checks every pixel against the winding number at its centre, and returns how many lie inside. */
    private int assertFillsExactly(Outline.Rule rule, String what) {
        gl.fill(outline, rule);
        int[] pixels = screen.pixelsThenClear();
        int[] windings = windings();
        int filled = 0;
        for (int i = 0; i < pixels.length; i++) {
            boolean inside = (windings[i] & (rule == Outline.Rule.EVEN_ODD ? 1 : -1)) != 0;
            filled += inside ? 1 : 0;
            int row = i / Screen.SIDE;
            if (inside != (pixels[i] != 0)) {
                assertThat(distance(i % Screen.SIDE + 0.5, row + 0.5))
                        .as("%s at %d, %d", what, i % Screen.SIDE, row)
                        .isLessThan(DOUBT);
            }
        }
        return filled;
    }

    private int[] windings() {
        int[] windings = new int[Screen.SIDE * Screen.SIDE];
        double[] from = points.getLast();
        for (double[] to : points) {
            int firstRow = (int) Math.max(Math.ceil(Math.min(from[1], to[1]) - 0.5), 0);
            for (int y = firstRow; y < Screen.SIDE && y + 0.5 < Math.max(from[1], to[1]); y++) {
                double crossing = from[0] + (to[0] - from[0]) * (y + 0.5 - from[1]) / (to[1] - from[1]);
                for (int x = 0; x < Screen.SIDE && x + 0.5 < crossing; x++) {
                    windings[y * Screen.SIDE + x] += to[1] > from[1] ? 1 : -1;
                }
            }
            from = to;
        }
        return windings;
    }

    private double distance(double x, double y) {
        double least = Double.MAX_VALUE;
        double[] from = points.getLast();
        for (double[] to : points) {
            double dx = to[0] - from[0];
            double dy = to[1] - from[1];
            double along = Math.clamp(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy + 1e-30), 0, 1);
            least = Math.min(least, Math.hypot(from[0] + along * dx - x, from[1] + along * dy - y));
            from = to;
        }
        return least;
    }

    @ParameterizedTest
    @CsvSource({
        "serpentine, 4, 30, 30, 90, 34, -30, 60, 34",
        "loop, 10, 4, 100, 70, -36, 70, 54, 4",
        "closed loop, 30, 4, 110, 70, -50, 70, 30, 4",
        "cusp, 4, 4, 60, 60, 4, 60, 60, 4",
        "cusp at the start, 4, 4, 4, 4, 10, 90, 60, 4",
        "cusp at the end, 4, 4, 10, 90, 60, 4, 60, 4",
        "cusp at infinity, 2, 30, 22, 90, 42, -20, 62, 30",
        "quadratic, 2, 2, 22, 62, 42, 62, 62, 2",
        "nearly quadratic, 2, 2, 22, 62.001, 42, 62, 62, 2",
        "less nearly quadratic, 2, 2, 22.002, 62.003, 42, 62, 62, 2",
        "arch, 2, 2, 2, 60, 62, 60, 62, 2",
        "straight, 2, 2, 90, 90, -20, -20, 62, 62"
    })
    void eachKindOfCubicCoversExactlyThePixelsInside(
            String kind, float x0, float y0, float x1, float y1, float x2, float y2, float x3, float y3) {
        begin(x0, y0);
        add(x1, y1, x2, y2, x3, y3);
        add(40, 1);
        assertThat(assertFillsExactly(Outline.Rule.NON_ZERO, kind)).isGreaterThan(100);
    }

    /** Points on a coarse grid bring out every degenerate case. */
    @ParameterizedTest
    @ValueSource(floats = {16, 0.001f})
    void randomOutlinesCoverExactlyThePixelsInside(float grid) {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            begin(32, 16);
            for (int length : new int[] {6, 4, 6, 2}) {
                float[] values = new float[length];
                for (int i = 0; i < length; i++) {
                    values[i] = Math.round(random.nextFloat(-20, 84) / grid) * grid;
                }
                add(values);
            }
            assertFillsExactly(trial % 2 == 0 ? Outline.Rule.NON_ZERO : Outline.Rule.EVEN_ODD, "trial " + trial);
        }
    }

    @Test
    void theStatePaintsAnOutlineOnceAndIsLeftAsItWas() {
        gl.glEnable(GL_CULL_FACE);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_ONE, GL_ONE);
        Program paint = Program.FIXED.pixelShader((pixels, colours) -> {
            float[] x = pixels.varying(0);
            Arrays.setAll(colours, i -> (int) x[i]);
        });
        gl.useProgram(paint);
        gl.glScalef(-0.5f, 1, 1);
        gl.glTranslatef(-128, 0, 0);
        gl.fill(outline.lineTo(127, 0).lineTo(127, 9).lineTo(0, 9), Outline.Rule.NON_ZERO);
        assertThat(gl.program()).isSameAs(paint);
        gl.glLoadIdentity();
        gl.useProgram(Program.FIXED);
        screen.rectangle(0, 20, 64, 30);
        screen.rectangle(64, 30, 0, 40);
        assertThat(screen.pixel(10, 5)).isBetween(106, 107);
        assertThat(screen.pixel(10, 9)).isZero();
        assertThat(screen.pixel(10, 25)).isEqualTo(Screen.WHITE);
        assertThat(screen.pixel(10, 35)).isZero();
    }

    @Test
    void mistakesAreRefusedAndChangeNothing() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Outline(0));
        assertThatIllegalArgumentException().isThrownBy(() -> new Outline(Outline.MAX_SEGMENTS + 1));
        assertThatIllegalArgumentException().isThrownBy(() -> outline.lineTo(Float.NaN, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> outline.quadraticTo(0, Float.POSITIVE_INFINITY, 0, 0));
        outline.lineTo(64, 0).lineTo(64, 64).lineTo(0, 64).lineTo(0, 0);
        assertThatIllegalStateException().isThrownBy(() -> outline.lineTo(9, 9)).withMessageContaining("4 segments");
        gl.useProgram(Program.FIXED.vertexShader(vertices -> {}));
        gl.fill(outline, Outline.Rule.NON_ZERO);
        screen.assertError(GL_INVALID_OPERATION);
        assertThat(screen.pixels()).containsOnly(0);
        gl.useProgram(Program.FIXED);
        gl.fill(outline, Outline.Rule.NON_ZERO);
        assertThat(screen.pixels()).containsOnly(Screen.WHITE);
    }
}
