package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One pixel at a time against the specification's formulas, in which channel 3 is alpha. */
class ColourArithmeticTest {
    private static final int ALPHA = 3;
    private static final int[] FACTORS = {
        GL_ZERO,
        GL_ONE,
        GL_SRC_COLOR,
        GL_ONE_MINUS_SRC_COLOR,
        GL_SRC_ALPHA,
        GL_ONE_MINUS_SRC_ALPHA,
        GL_DST_ALPHA,
        GL_ONE_MINUS_DST_ALPHA,
        GL_DST_COLOR,
        GL_ONE_MINUS_DST_COLOR,
        GL_SRC_ALPHA_SATURATE
    };

    @RegisterExtension
    final Screen screen = new Screen();

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    // [utest->req~interpolation~1]
    @Test
    @Tag("slow")
    void everyByteColourComesThroughExactly() {
        for (int value = 0; value < 256; value++) {
            int colour = value * 0x0101_0101 ^ 0x00FF_0055;
            screen.colour(colour);
            screen.shape(GL_TRIANGLES, -3.3f, -7.1f, 150, 2, 1, 170);
            assertThat(screen.pixels()).containsOnly(colour);
        }
    }

    // [utest->req~colour-arithmetic~1]
    @Test
    void everyPairOfBlendFactorsIsWithinOneOfTheFormula() {
        for (int round = 0; round < 8 * 11 * 10; round++) {
            int sourceFactor = FACTORS[round % 11];
            int destinationFactor = FACTORS[round / 11 % 10];
            int source = random.nextInt();
            int destination = random.nextInt();
            gl.glDisable(GL_BLEND);
            draw(destination);
            gl.glEnable(GL_BLEND);
            gl.glBlendFunc(sourceFactor, destinationFactor);
            draw(source);
            assertPixel(
                    "%X %X".formatted(sourceFactor, destinationFactor),
                    c -> channel(source, c) * factor(sourceFactor, source, destination, c)
                            + channel(destination, c) * factor(destinationFactor, source, destination, c));
        }
    }

    @Test
    void blendingIsExactWhenTheSourceIsOpaqueOrInvisible() {
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        for (int value = 0; value < 256; value++) {
            int opaque = 0xFF00_0000 | value * 0x01_0101;
            draw(opaque);
            draw(random.nextInt() & 0xFF_FFFF);
            assertThat(screen.pixel(0, 0)).isEqualTo(opaque);
        }
    }

    // [utest->req~colour-arithmetic~1]
    @Test
    void everyTextureFormatAndEnvironmentIsWithinOneOfTheFormula() {
        int[] formats = {GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA};
        int[] modes = {GL_REPLACE, GL_MODULATE, GL_BLEND, GL_ADD, GL_DECAL};
        float[] constant = {0.2f, 0.4f, 0.8f, 0};
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, constant);
        for (int round = 0; round < 20 * 25; round++) {
            int format = formats[round % 5];
            int mode = modes[round / 5 % 5];
            boolean grey = format == GL_LUMINANCE || format == GL_LUMINANCE_ALPHA;
            if (mode == GL_DECAL && (grey || format == GL_ALPHA)) {
                continue;
            }
            int texel = random.nextInt();
            int incoming = random.nextInt();
            int first = format == GL_ALPHA ? texel >> 24 : texel >> 16;
            screen.useTexture(format);
            screen.texImage(format, 1, 1, bytes(first, grey ? texel >> 24 : texel >> 8, texel, texel >> 24));
            gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
            draw(incoming);
            boolean hasAlpha = format != GL_RGB && format != GL_LUMINANCE;
            double texelAlpha = hasAlpha ? channel(texel, ALPHA) : 1;
            assertPixel("%X %X".formatted(format, mode), c -> {
                double f = channel(incoming, c);
                if (c == ALPHA) {
                    return !hasAlpha || mode == GL_DECAL ? f : mode == GL_REPLACE ? texelAlpha : f * texelAlpha;
                }
                return format == GL_ALPHA ? f : combine(mode, f, channel(texel, grey ? 0 : c), texelAlpha, constant[c]);
            });
        }
    }

    @Test
    void lightingIsWithinOneOfTheFormula() {
        gl.glEnable(GL_LIGHTING);
        gl.glEnable(GL_LIGHT0);
        gl.glEnable(GL_NORMALIZE);
        float[] specular = {0.6f, 0.3f, 0.1f, 1};
        gl.glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, specular);
        gl.glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, new float[] {0.4f, 0.4f, 0.4f, 0.6f});
        for (int round = 0; round < 300; round++) {
            double normalAngle = random.nextDouble(-1, 1);
            double lightAngle = random.nextDouble(-2, 2);
            float shininess = round % 10 == 0 ? 0 : random.nextFloat(128);
            gl.glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, shininess);
            gl.glNormal3f(3 * (float) Math.sin(normalAngle), 0, 3 * (float) Math.cos(normalAngle));
            float[] light = {(float) Math.sin(lightAngle), 0, (float) Math.cos(lightAngle), 0};
            gl.glLightfv(GL_LIGHT0, GL_POSITION, light);
            draw(0);
            double diffuse = Math.max(0, Math.cos(lightAngle - normalAngle));
            double highlight =
                    diffuse > 0 ? Math.pow(Math.max(0, Math.cos(lightAngle / 2 - normalAngle)), shininess) : 0;
            assertPixel("round " + round, c -> c == ALPHA ? 0.6 : 0.04 + 0.4 * diffuse + specular[c] * highlight);
        }
    }

    private static double combine(int mode, double incoming, double texel, double texelAlpha, double constant) {
        return switch (mode) {
            case GL_REPLACE -> texel;
            case GL_MODULATE -> incoming * texel;
            case GL_BLEND -> incoming * (1 - texel) + constant * texel;
            case GL_ADD -> incoming + texel;
            default -> incoming * (1 - texelAlpha) + texel * texelAlpha;
        };
    }

    private static double factor(int name, int source, int destination, int c) {
        return switch (name) {
            case GL_ZERO -> 0;
            case GL_ONE -> 1;
            case GL_SRC_COLOR -> channel(source, c);
            case GL_SRC_ALPHA -> channel(source, ALPHA);
            case GL_DST_COLOR -> channel(destination, c);
            case GL_DST_ALPHA -> channel(destination, ALPHA);
            case GL_SRC_ALPHA_SATURATE ->
                c == ALPHA ? 1 : Math.min(channel(source, ALPHA), 1 - channel(destination, ALPHA));
            // Each ONE_MINUS factor is numbered just after its plain one.
            default -> 1 - factor(name - 1, source, destination, c);
        };
    }

    private static double channel(int argb, int c) {
        return ((argb >> (c == ALPHA ? 24 : 16 - 8 * c)) & 0xFF) / 255.0;
    }

    private void draw(int colour) {
        screen.colour(colour);
        screen.rectangle(0, 0, 1, 1);
    }

    private void assertPixel(String state, IntToDoubleFunction formula) {
        int pixel = screen.pixel(0, 0);
        for (int c = 0; c <= ALPHA; c++) {
            assertThat(Math.rint(255 * channel(pixel, c)))
                    .as("%s, channel %d", state, c)
                    .isCloseTo(Math.rint(255 * Math.min(1, formula.applyAsDouble(c))), within(1.0));
        }
    }
}
