import static binnacle.sc.GL.*;

import binnacle.display.Png;
import binnacle.sc.*;
import binnacle.sc.stages.*;

// The sixteen PDF blend modes, row by row, and last a blend shader of our own.

void exclusiveOr(Batch batch, int[] source, int[] destination) {
    for (int i = 0; i < batch.count(); i++) {
        destination[i] ^= source[i] & 0xFFFFFF;
    }
}

/** A square with a colour at each corner. */
void square(GlContext gl, float size, int... colours) {
    gl.glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        gl.glColor4ub(colours[corner] >> 16, colours[corner] >> 8 & 255, colours[corner] & 255, 255);
        gl.glVertex2f(corner % 2 == 0 ? -size : size, corner < 2 ? -size : size);
    }
    gl.glEnd();
}

void main(String[] arguments) throws IOException {
    List<BlendShader> shaders = new ArrayList<>(List.of(BlendMode.values()));
    shaders.add(this::exclusiveOr);
    try (GlContext gl = new GlContext(GlConfig.of(576, 288))) {
        for (int cell = 0; cell < shaders.size(); cell++) {
            gl.glViewport(cell % 6 * 96, 192 - cell / 6 * 96, 96, 96);
            gl.glLoadIdentity();
            gl.useProgram(Program.FIXED);
            square(gl, 0.95f, 0x102050, 0x20A0C0, 0x608030, 0xF0F0D0);
            gl.glRotatef(45, 0, 0, 1);
            gl.useProgram(Program.FIXED.blendShader(shaders.get(cell)));
            square(gl, 0.62f, 0xE02010, 0xF0C020, 0x8020C0, 0xC0C0C0);
        }
        Png.write(gl.finishFrame(), Path.of(arguments.length > 0 ? arguments[0] : "blending.png"));
    }
}
