package binnacle.sc.stages;

import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

// [utest->req~blend-modes~1]
class BlendModeTest {
    private static final int SIDE = 256;

    /** Red takes every pair of values. Half of the pixels are opaque, and some are grey or have two equal channels. */
    @ParameterizedTest
    @EnumSource
    void eachModeIsWithinOneOfItsFormula(BlendMode mode) {
        Random random = new Random(1);
        byte[] backdrop = image(random, false);
        byte[] source = image(random, true);
        byte[] result = new byte[source.length];
        try (GlContext gl = new GlContext(
                GlConfig.of(SIDE, SIDE).kernels(Kernels.SCALAR).primitives(64).textureBytes(0))) {
            gl.glRasterPos3f(-1, -1, 0);
            gl.glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, backdrop);
            gl.useProgram(Program.FIXED.blendShader(mode));
            gl.glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, source);
            gl.glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, result);
        }
        double worst = 0;
        for (int at = 0; at < result.length; at += 4) {
            double[] expected = composite(mode, colour(backdrop, at), colour(source, at));
            for (int channel = 0; channel < 4; channel++) {
                worst = Math.max(worst, Math.abs(255 * expected[channel] - (result[at + channel] & 255)));
            }
        }
        assertThat(worst).isLessThan(0.51);
    }

    private static byte[] image(Random random, boolean across) {
        byte[] bytes = new byte[4 * SIDE * SIDE];
        random.nextBytes(bytes);
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            bytes[4 * pixel] = (byte) (across ? pixel : pixel / SIDE);
            bytes[4 * pixel + 1] = bytes[4 * pixel + (random.nextInt(4) == 0 ? 0 : 1)];
            bytes[4 * pixel + 2] = bytes[4 * pixel + (random.nextInt(4) == 0 ? 0 : 2)];
            bytes[4 * pixel + 3] |= (byte) -random.nextInt(2);
        }
        return bytes;
    }

    private static double[] colour(byte[] bytes, int at) {
        double[] colour = new double[4];
        Arrays.setAll(colour, channel -> (bytes[at + channel] & 255) / 255.0);
        return colour;
    }

    private static double[] composite(BlendMode mode, double[] b, double[] s) {
        double alpha = b[3] + s[3] - b[3] * s[3];
        if (alpha == 0) {
            return b;
        }
        double[] blend = blend(mode, Arrays.copyOf(b, 3), Arrays.copyOf(s, 3));
        double[] result = {0, 0, 0, alpha};
        for (int i = 0; i < 3; i++) {
            result[i] = (1 - s[3] / alpha) * b[i] + s[3] / alpha * ((1 - b[3]) * s[i] + b[3] * blend[i]);
        }
        return result;
    }

    private static double[] blend(BlendMode mode, double[] b, double[] s) {
        return switch (mode) {
            case HUE -> setLuminosity(setSaturation(s, max(b) - min(b)), luminosity(b));
            case SATURATION -> setLuminosity(setSaturation(b, max(s) - min(s)), luminosity(b));
            case COLOR -> setLuminosity(s, luminosity(b));
            case LUMINOSITY -> setLuminosity(b, luminosity(s));
            default ->
                new double[] {separable(mode, b[0], s[0]), separable(mode, b[1], s[1]), separable(mode, b[2], s[2])};
        };
    }

    private static double separable(BlendMode mode, double b, double s) {
        return switch (mode) {
            case MULTIPLY -> b * s;
            case SCREEN -> b + s - b * s;
            case OVERLAY -> separable(BlendMode.HARD_LIGHT, s, b);
            case DARKEN -> Math.min(b, s);
            case LIGHTEN -> Math.max(b, s);
            case COLOR_DODGE -> b == 0 ? 0 : Math.min(1, b / (1 - s));
            case COLOR_BURN -> b == 1 ? 1 : 1 - Math.min(1, (1 - b) / s);
            case HARD_LIGHT -> s <= 0.5 ? b * 2 * s : separable(BlendMode.SCREEN, b, 2 * s - 1);
            case SOFT_LIGHT ->
                s <= 0.5
                        ? b - (1 - 2 * s) * b * (1 - b)
                        : b + (2 * s - 1) * ((b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b)) - b);
            case DIFFERENCE -> Math.abs(b - s);
            case EXCLUSION -> b + s - 2 * b * s;
            default -> s;
        };
    }

    private static double[] setSaturation(double[] colour, double saturation) {
        double range = max(colour) - min(colour);
        return map(colour, c -> range > 0 ? (c - min(colour)) * saturation / range : 0);
    }

    private static double[] setLuminosity(double[] colour, double wanted) {
        double[] moved = map(colour, c -> c + wanted - luminosity(colour));
        double least = min(moved);
        double greatest = max(moved);
        double[] raised = least < -1e-12 ? map(moved, c -> wanted + (c - wanted) * wanted / (wanted - least)) : moved;
        return greatest > 1 + 1e-12
                ? map(raised, c -> wanted + (c - wanted) * (1 - wanted) / (greatest - wanted))
                : raised;
    }

    private static double[] map(double[] colour, DoubleUnaryOperator change) {
        return new double[] {
            change.applyAsDouble(colour[0]), change.applyAsDouble(colour[1]), change.applyAsDouble(colour[2])
        };
    }

    private static double luminosity(double[] colour) {
        return 0.3 * colour[0] + 0.59 * colour[1] + 0.11 * colour[2];
    }

    private static double min(double[] colour) {
        return Math.min(colour[0], Math.min(colour[1], colour[2]));
    }

    private static double max(double[] colour) {
        return Math.max(colour[0], Math.max(colour[1], colour[2]));
    }
}
