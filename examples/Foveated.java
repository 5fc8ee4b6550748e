import static binnacle.sc.GL.*;

import binnacle.display.Png;
import binnacle.sc.*;
import binnacle.sc.stages.*;

// A costly pixel shader, run for every pixel near the gaze and for every other one elsewhere. The left half shows what
// was shaded, and the right half is reconstructed.

void mandelbrot(Pixels pixels, int[] colours) {
    float[] across = pixels.window(0);
    float[] up = pixels.window(1);
    for (int i = 0; i < pixels.count(); i++) {
        float x = 0;
        float y = 0;
        int steps = 0;
        for (; steps < 32 && x * x + y * y < 4; steps++) {
            float next = x * x - y * y + (40 - up[i]) / 140;
            y = 2 * x * y + (across[i] - 240) / 140;
            x = next;
        }
        colours[i] = steps == 32 ? 0xFFFFF0D0 : Colours.mix(0xFF2060A0, 0xFFFF8020, Math.min(16 * steps, 255));
    }
}

void main(String[] arguments) throws IOException {
    try (GlContext gl = new GlContext(GlConfig.of(480, 270))) {
        gl.useProgram(Program.FIXED.pixelShader(this::mandelbrot).coverageShader(Checkerboard.foveated(0)));
        gl.setUniforms(0, new float[] {240, 160, 80});
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(2, GL_FLOAT, 0, new float[] {-1, -1, 3, -1, -1, 3});
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);

        gl.glEnable(GL_SCISSOR_TEST);
        gl.glScissor(240, 0, 240, 270);
        gl.reconstruct();
        Png.write(gl.finishFrame(), Path.of(arguments.length > 0 ? arguments[0] : "foveated.png"));
    }
}
