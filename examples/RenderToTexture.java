import static binnacle.sc.GL.*;

import binnacle.display.Png;
import binnacle.sc.*;
import binnacle.sc.stages.*;

// Draws a compass rose into a texture, and lays that on a floor through a pixel shader that bends it.

void drawRose(GlContext gl) {
    gl.glClearColor(0.05f, 0.15f, 0.3f, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    for (int point = 0; point < 8; point++) {
        gl.glLoadIdentity();
        gl.glRotatef(point < 4 ? 45 + 90 * point : 90 * point, 0, 0, 1);
        gl.glBegin(GL_TRIANGLES);
        for (int side = -1; side <= 1; side += 2) {
            gl.glColor4f(1, 0.75f + 0.25f * side, 0.5f + 0.5f * side, 1);
            gl.glVertex2f(0, 0);
            gl.glVertex2f(0.14f * side, 0.14f);
            gl.glVertex2f(0, point < 4 ? 0.65f : 0.95f);
        }
        gl.glEnd();
    }
}

/** Left of the middle, samples as OpenGL would; right of it, at coordinates of its own. */
void bend(Pixels pixels, int[] colours) {
    float[] s = pixels.varying(0);
    float[] t = pixels.varying(1);
    for (int i = 0; i < pixels.count(); i++) {
        float phase = 4 * t[i] - Math.round(4 * t[i]);
        s[i] += 0.4f * phase * (0.5f - Math.abs(phase));
    }
    int[] plain = pixels.sample(0, 0);
    int[] bent = pixels.sample(0, s, t);
    float[] x = pixels.window(0);
    for (int i = 0; i < pixels.count(); i++) {
        colours[i] = x[i] < 240 ? plain[i] : bent[i];
    }
}

void main(String[] arguments) throws IOException {
    try (GlContext gl = new GlContext(GlConfig.of(480, 270))) {
        gl.glViewport(0, 0, 256, 256);
        drawRose(gl);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        gl.copyToTexture(0, 0, 256, 256);

        gl.glViewport(0, 0, 480, 270);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glLoadIdentity();
        gl.glFrustumf(-0.4f, 0.4f, -0.225f, 0.225f, 1, 20);
        gl.glTranslatef(0, 0, -3.6f);
        gl.glRotatef(-50, 1, 0, 0);
        gl.glEnable(GL_TEXTURE_2D);
        gl.useProgram(Program.FIXED.pixelShader(this::bend));
        gl.glBegin(GL_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            gl.glTexCoord2f(corner % 2 * 6 - 3, corner / 2 * 6 - 3);
            gl.glVertex2f(corner % 2 * 6 - 3, corner / 2 * 6 - 3);
        }
        gl.glEnd();
        Png.write(gl.finishFrame(), Path.of(arguments.length > 0 ? arguments[0] : "render-to-texture.png"));
    }
}
