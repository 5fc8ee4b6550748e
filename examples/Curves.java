import static binnacle.sc.GL.*;

import binnacle.display.Png;
import binnacle.sc.*;
import binnacle.sc.stages.*;

// One outline of quadratic and cubic curves under both fill rules, and then a part of it fifty times as large.

/** Varyings 0 and 1 are the outline's own x and y. */
void gradient(Pixels pixels, int[] colours) {
    float[] y = pixels.varying(1);
    for (int i = 0; i < pixels.count(); i++) {
        colours[i] = Colours.mix(0xFFE04020, 0xFFFFD040, Colours.toByte(y[i] / 180));
    }
}

void main(String[] arguments) throws IOException {
    Outline outline = new Outline(8)
            .moveTo(100, 10)
            .cubicTo(-70, 130, 70, 235, 100, 140)
            .cubicTo(130, 235, 270, 130, 100, 10)
            .moveTo(65, 90)
            .cubicTo(190, 160, 10, 160, 135, 90)
            .quadraticTo(100, 30, 65, 90);
    try (GlContext gl = new GlContext(GlConfig.of(600, 200))) {
        gl.glOrthof(0, 200, 0, 200, -1, 1);
        gl.useProgram(Program.FIXED.pixelShader(this::gradient));
        gl.glViewport(0, 0, 200, 200);
        gl.fill(outline, Outline.Rule.NON_ZERO);
        gl.glViewport(200, 0, 200, 200);
        gl.fill(outline, Outline.Rule.EVEN_ODD);
        gl.glViewport(400, 0, 200, 200);
        gl.glLoadIdentity();
        gl.glOrthof(98, 102, 139.5f, 143.5f, -1, 1);
        gl.fill(outline, Outline.Rule.EVEN_ODD);
        Png.write(gl.finishFrame(), Path.of(arguments.length > 0 ? arguments[0] : "curves.png"));
    }
}
