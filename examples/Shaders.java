import static binnacle.sc.GL.*;

import binnacle.display.Png;
import binnacle.sc.*;
import binnacle.sc.stages.*;

// A vertex shader raises ripples. A pixel shader lights them, rules lines that derivatives keep one pixel wide, and
// discards what lies outside a disc.

static final int CELLS = 96;

/** Needs no GL array: a vertex's number says where it is. */
void ripple(Vertices vertices) {
    int[] numbers = vertices.numbers();
    float[] x = vertices.position(0);
    float[] y = vertices.position(1);
    float[] z = vertices.position(2);
    float[] light = vertices.varying(2);
    float waves = vertices.uniform(0);
    for (int i = 0; i < vertices.count(); i++) {
        x[i] = numbers[i] % (CELLS + 1) * 2f / CELLS - 1;
        y[i] = numbers[i] / (CELLS + 1) * 2f / CELLS - 1;
        double radius = Math.sqrt(x[i] * x[i] + y[i] * y[i]) + 1e-6;
        z[i] = (float) (0.07 * StrictMath.cos(waves * radius));
        light[i] = (float) (0.7 + 0.3 * StrictMath.sin(waves * radius) * x[i] / radius);
    }
    System.arraycopy(x, 0, vertices.varying(0), 0, vertices.count());
    System.arraycopy(y, 0, vertices.varying(1), 0, vertices.count());
}

void paint(Pixels pixels, int[] colours) {
    float[] light = pixels.varying(2);
    for (int i = 0; i < pixels.count(); i++) {
        colours[i] = Colours.scale(0xFF3090E0, Colours.toByte(light[i]));
    }
    rule(pixels, 0, colours);
    rule(pixels, 1, colours);
    float[] x = pixels.varying(0);
    float[] y = pixels.varying(1);
    for (int i = 0; i < pixels.count(); i++) {
        if (x[i] * x[i] + y[i] * y[i] > 1) {
            pixels.discard(i);
        }
    }
}

void rule(Pixels pixels, int varying, int[] colours) {
    float[] value = pixels.varying(varying);
    float[] dx = pixels.dx(varying);
    float[] dy = pixels.dy(varying);
    for (int i = 0; i < pixels.count(); i++) {
        float toLine = Math.abs(value[i] - Math.round(5 * value[i]) / 5f);
        float perPixel = (float) Math.sqrt(dx[i] * dx[i] + dy[i] * dy[i]);
        colours[i] = Colours.mix(0xFFFFFFFF, colours[i], Colours.toByte(toLine / perPixel));
    }
}

void main(String[] arguments) throws IOException {
    try (GlContext gl = new GlContext(GlConfig.of(480, 270))) {
        gl.glMatrixMode(GL_PROJECTION);
        gl.glFrustumf(-0.4f, 0.4f, -0.225f, 0.225f, 1, 9);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glTranslatef(0, 0.1f, -2.9f);
        gl.glRotatef(-60, 1, 0, 0.3f);
        gl.glEnable(GL_DEPTH_TEST);

        gl.useProgram(Program.FIXED.vertexShader(this::ripple).pixelShader(this::paint).varyings(3).discards(true));
        gl.setUniform(0, 14);
        gl.drawPrimitives(AdaptiveQuad.byNormals(), Assembly.grid(CELLS), CELLS * CELLS);
        Png.write(gl.finishFrame(), Path.of(arguments.length > 0 ? arguments[0] : "shaders.png"));
    }
}
