package binnacle.tests.scenes;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;

/** Draws random things, in every way that there is to pass them. */
public record RandomDraws(GlContext gl, Dice dice) {
    private static final int[] ARRAYS = {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY};

    public void polygons(float reach) {
        vertices(dice.pick(GL_TRIANGLES, GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN), 3 + dice.below(7), reach);
    }

    public void vertices(int mode, int count, float reach) {
        float x = dice.between(-1, 1) * Math.max(0, 1 - reach);
        float y = dice.between(-1, 1) * Math.max(0, 1 - reach);
        float[] positions = dice.floats(4 * count, -reach, reach);
        for (int i = 0; i < count; i++) {
            positions[4 * i] += x;
            positions[4 * i + 1] += y;
        }
        if (dice.oneIn(2)) {
            immediate(mode, count, positions);
        } else {
            arrays(mode, count, positions);
        }
    }

    private void immediate(int mode, int count, float[] positions) {
        boolean plain = dice.oneIn(3);
        gl.glBegin(mode);
        for (int i = 0; i < count; i++) {
            if (i == 0 || !plain) {
                gl.glColor4f(dice.unit(), dice.unit(), dice.unit(), dice.unit());
            }
            gl.glNormal3f(dice.between(-0.6f, 0.6f), dice.between(-0.6f, 0.6f), 0.8f);
            gl.glTexCoord2f(dice.between(-0.3f, 1.3f), dice.between(-0.3f, 1.3f));
            gl.glMultiTexCoord2fv(GL_TEXTURE1, dice.floats(2, -0.3f, 1.3f));
            gl.glVertex3f(positions[4 * i], positions[4 * i + 1], positions[4 * i + 2]);
        }
        gl.glEnd();
    }

    public void arrays(int mode, int count, float[] positions) {
        // Flat triangles would lie in one plane, and rounding would decide their depth test.
        boolean flat = dice.oneIn(3) && !gl.glIsEnabled(GL_DEPTH_TEST);
        gl.glVertexPointer(flat ? 2 : 3, GL_FLOAT, 4 * Float.BYTES, positions);
        gl.glNormalPointer(GL_FLOAT, 0, dice.floats(3 * count, 0, 0.8f));
        if (dice.oneIn(2)) {
            gl.glColorPointer(dice.pick(3, 4), GL_FLOAT, 0, dice.floats(4 * count, 0, 1));
        } else {
            gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, dice.bytes(4 * count));
        }
        for (int unit = GL_TEXTURE0; unit <= GL_TEXTURE1; unit++) {
            gl.glClientActiveTexture(unit);
            gl.glTexCoordPointer(2, GL_FLOAT, 0, dice.floats(2 * count, -0.3f, 1.3f));
            for (int array : ARRAYS) {
                gl.glEnableClientState(array);
            }
        }
        if (dice.oneIn(2)) {
            gl.glDrawArrays(mode, 0, count);
            return;
        }
        short[] backwards = new short[count];
        for (int i = 0; i < count; i++) {
            backwards[i] = (short) (count - 1 - i);
        }
        gl.glDrawElements(mode, count, GL_UNSIGNED_SHORT, backwards);
    }

    public void pointsOrLines(RandomState state) {
        state.toggle(GL_POINT_SMOOTH, 2);
        state.toggle(GL_LINE_SMOOTH, 2);
        state.toggle(GL_LINE_STIPPLE, 3);
        gl.glLineStipple(1 + dice.below(3), dice.below(0x1_0000));
        gl.glPointSize(dice.between(0.3f, 12));
        gl.glLineWidth(dice.oneIn(3) ? 1 : dice.between(0.3f, 7));
        vertices(dice.pick(GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP), 1 + dice.below(7), 1.2f);
    }

    public void pixels() {
        int width = dice.below(40);
        int height = dice.below(40);
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1 << dice.below(4));
        gl.glRasterPos3f(dice.between(-1, 1), dice.between(-1, 1), dice.between(-1, 1));
        byte[] image = dice.bytes((4 * width + 8) * height);
        switch (dice.below(3)) {
            case 0 -> gl.glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, image);
            case 1 -> gl.glCopyPixels(dice.below(80) - 10, dice.below(80) - 10, width, height, GL_COLOR);
            default -> {
                gl.glBitmap(width, height, dice.between(0, 30), dice.between(0, 30), dice.between(0, 9), 2, image);
                gl.glBitmap(width, height, 0, 0, 0, 0, image);
            }
        }
    }

    public void clear() {
        gl.glClearColor(dice.unit(), dice.unit(), dice.unit(), dice.unit());
        gl.glClearDepthf(dice.between(0.5f, 1));
        gl.glClearStencil(dice.below(3));
        gl.glClear(dice.pick(0, GL_COLOR_BUFFER_BIT)
                | dice.pick(0, GL_DEPTH_BUFFER_BIT)
                | dice.pick(0, GL_STENCIL_BUFFER_BIT));
    }
}
