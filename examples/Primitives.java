import static binnacle.sc.GL.*;

import binnacle.display.Png;
import binnacle.sc.*;
import binnacle.sc.stages.*;

// A ring-shaped wave, twice: on the left with a primitive type of our own that always cuts a quad the same way, and on
// the right with the adaptive quad. Edge distances draw the wireframe in the same pass.

static final int CELLS = 16;

record PlainQuad(int corners, int triangles) implements PrimitiveType {
    private static final int[] CUT = {0, 1, 2, 0, 2, 3};

    @Override
    public int triangulate(Vertices vertices, int[] corners, int count, int[] triangles) {
        for (int i = 0; i < 6 * count; i++) {
            triangles[i] = corners[i / 6 * 4 + CUT[i % 6]];
        }
        return 2 * count;
    }
}

/** Varying 0 is the height, and 1 and 2 are the slopes. */
void wave(Vertices vertices) {
    for (int i = 0; i < vertices.count(); i++) {
        float x = vertices.numbers()[i] % (CELLS + 1) * 2f / CELLS - 1;
        float y = vertices.numbers()[i] / (CELLS + 1) * 2f / CELLS - 1;
        double radius = Math.sqrt(x * x + y * y) + 1e-6;
        vertices.position(0)[i] = 0.96f * x;
        vertices.position(1)[i] = 0.96f * y;
        vertices.varying(0)[i] = (float) (0.5 + 0.5 * StrictMath.cos(11 * radius));
        vertices.varying(1)[i] = (float) (-StrictMath.sin(11 * radius) * x / radius);
        vertices.varying(2)[i] = (float) (-StrictMath.sin(11 * radius) * y / radius);
    }
}

void wireframe(Pixels pixels, int[] colours) {
    float[] height = pixels.varying(0);
    float[] a = pixels.edgeDistance(0);
    float[] b = pixels.edgeDistance(1);
    float[] c = pixels.edgeDistance(2);
    for (int i = 0; i < pixels.count(); i++) {
        int surface = Colours.mix(0xFF1860A0, 0xFFF0F8FF, Colours.toByte(height[i]));
        float nearest = Math.min(a[i], Math.min(b[i], c[i]));
        colours[i] = Colours.scale(surface, Colours.toByte(0.55f + 0.45f * nearest));
    }
}

void main(String[] arguments) throws IOException {
    try (GlContext gl = new GlContext(GlConfig.of(600, 300))) {
        gl.useProgram(Program.FIXED.vertexShader(this::wave).pixelShader(this::wireframe).barycentrics(true));
        gl.glViewport(0, 0, 300, 300);
        gl.drawPrimitives(new PlainQuad(4, 2), Assembly.grid(CELLS), CELLS * CELLS);
        gl.glViewport(300, 0, 300, 300);
        gl.drawPrimitives(AdaptiveQuad.bySlopes(1), Assembly.grid(CELLS), CELLS * CELLS);
        Png.write(gl.finishFrame(), Path.of(arguments.length > 0 ? arguments[0] : "primitives.png"));
    }
}
