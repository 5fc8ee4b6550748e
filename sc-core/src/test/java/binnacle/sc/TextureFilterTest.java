package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.reference.Camera;
import binnacle.sc.reference.Corner;
import binnacle.sc.reference.Formula;
import binnacle.sc.reference.Mipmap;
import binnacle.sc.reference.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Every filter, wrap mode and format in perspective, against the specification's sampling. */
// [utest->req~texture-filters~1]
class TextureFilterTest {
    private static final int[] FILTERS = {
        GL_NEAREST,
        GL_LINEAR,
        GL_NEAREST_MIPMAP_NEAREST,
        GL_LINEAR_MIPMAP_NEAREST,
        GL_NEAREST_MIPMAP_LINEAR,
        GL_LINEAR_MIPMAP_LINEAR
    };

    /** Of 255: weights of 8 bits on each of three axes, and a rounding after each. */
    private static final double TOLERANCE = 3;

    /** How much too low the level of detail may be: its logarithm is linear in parts, and has 8 bits of fraction. */
    private static final double DETAIL_SLACK = 0.043 + 1 / 256.0;

    @RegisterExtension
    final Screen screen = Screen.wide();

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    @Test
    void eachPairOfFiltersSamplesAsSpecified() {
        int drawn = 0;
        for (int round = 0; round < 36; round++) {
            Mipmap texture = texture(0, round, FILTERS[round % 6], FILTERS[round / 6 % 2]);
            drawn += check("round " + round, new float[] {0.6f, 2, 7}[round / 12], true, List.of(texture));
        }
        assertThat(drawn).isGreaterThan(30_000);
    }

    @Test
    void theSecondUnitModulatesTheFirstWithCoordinatesOfItsOwn() {
        for (int round = 0; round < 6; round++) {
            screen.stage(round % 2 == 1);
            Mipmap first = texture(0, round, GL_LINEAR, GL_LINEAR);
            Mipmap second = texture(1, 4 + round, FILTERS[round], GL_LINEAR);
            assertThat(check("round " + round, 1.5f, false, List.of(first, second)))
                    .isPositive();
        }
    }

    private Mipmap texture(int unit, int format, int minify, int magnify) {
        gl.glActiveTexture(GL_TEXTURE0 + unit);
        gl.glEnable(GL_TEXTURE_2D);
        gl.glBindTexture(GL_TEXTURE_2D, 1 + unit);
        return new Mipmap(gl, random, format, minify, magnify);
    }

    /** Draws two triangles, of which the second may pass through the near plane. */
    private int check(String what, float repeats, boolean white, List<Mipmap> units) {
        Camera camera = new Camera(gl, random);
        List<double[]> corners = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            double[] corner = Corner.random(random, 1, repeats);
            double angle = i * 2.1 + random.nextDouble();
            camera.place(corner, Math.cos(angle) * 0.7 + (i < 3 ? -0.4 : 0.4), Math.sin(angle), i == 5 ? -1.5 : 0);
            Arrays.fill(corner, Corner.COLOUR, Corner.COLOUR + (white ? 4 : 0), 255);
            corners.add(corner);
        }
        Corner.draw(gl, GL_TRIANGLES, corners);
        Triangle under = new Triangle(camera, corners.get(0), corners.get(1), corners.get(2));
        Triangle over = new Triangle(camera, corners.get(3), corners.get(4), corners.get(5));
        return screen.assertShows(what, TOLERANCE, new Formula() {
            @Override
            public double[] colourAt(double x, double y) {
                return shade(over.covers(x, y) ? over : under, units, x, y, 0);
            }

            @Override
            public double[] otherColourAt(double x, double y) {
                return shade(over.covers(x, y) ? over : under, units, x, y, DETAIL_SLACK);
            }
        });
    }

    private static double[] shade(Triangle triangle, List<Mipmap> units, double x, double y, double lowering) {
        if (!triangle.covers(x, y)) {
            return new double[4];
        }
        double step = 1e-4;
        double[] here = triangle.values(x, y);
        double[] right = triangle.values(x + step, y);
        double[] above = triangle.values(x, y + step);
        double[] colour = Corner.colour(here);
        for (int unit = 0; unit < units.size(); unit++) {
            int s = Corner.TEXTURE + 2 * unit;
            int t = s + 1;
            double detail = units.get(unit)
                    .detail(
                            (right[s] - here[s]) / step,
                            (right[t] - here[t]) / step,
                            (above[s] - here[s]) / step,
                            (above[t] - here[t]) / step);
            double[] texel = units.get(unit).sample(here[s], here[t], detail - lowering);
            for (int c = 0; c < 4; c++) {
                colour[c] *= texel[c] / 255;
            }
        }
        return colour;
    }
}
