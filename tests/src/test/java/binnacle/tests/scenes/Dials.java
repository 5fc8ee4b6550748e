package binnacle.tests.scenes;

import static binnacle.sc.GL.*;
import static binnacle.tests.scenes.Textures.wave;

import binnacle.sc.GlContext;

/** See {@link Showcase#DIALS}. It keeps to the OpenGL SC profile. */
final class Dials implements Scene {
    private static final byte[] DISC = {1};
    private static final byte[] TICKS = {2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2};

    private final GlContext gl;

    Dials(GlContext gl) {
        this.gl = gl;
        gl.glNewList(DISC[0], GL_COMPILE);
        gl.glBegin(GL_TRIANGLE_FAN);
        for (int i = 0; i < 48; i++) {
            gl.glVertex2f((float) wave(i / 48.0 + 0.25), (float) wave(i / 48.0));
        }
        gl.glEnd();
        gl.glEndList();
        gl.glNewList(TICKS[0], GL_COMPILE);
        for (int i = 0; i < 3; i++) {
            line(0, i == 0 ? 0.75f : 0.87f, 0, 1);
            gl.glRotatef(10, 0, 0, 1);
        }
        gl.glEndList();
        gl.glMatrixMode(GL_PROJECTION);
        gl.glOrthof(0, 9, 0, 6.75f, -1, 1);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glClearColor(0.1f, 0.1f, 0.12f, 1);
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        gl.glEnable(GL_LINE_SMOOTH);
        gl.glEnable(GL_STENCIL_TEST);
        gl.glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
        gl.glLineWidth(2);
    }

    @Override
    public void draw(int frame) {
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        for (int dial = 0; dial < 12; dial++) {
            int row = dial / 4;
            gl.glLoadIdentity();
            gl.glTranslatef(2.25f * (dial % 4 + 0.5f), 2.25f * (row + 0.5f), 0);
            gl.glStencilFunc(GL_ALWAYS, 1 + dial, 0xFF);
            gl.glColor4f(0.1f, 0.4f, 0.9f, 1);
            gl.glCallLists(1, GL_UNSIGNED_BYTE, DISC);
            gl.glStencilFunc(GL_EQUAL, 1 + dial, 0xFF);
            gl.glPushMatrix();
            gl.glRotatef(13f * dial - 70 + frame, 0, 0, 1);
            horizon();
            gl.glPopMatrix();
            gl.glCallLists(TICKS.length, GL_UNSIGNED_BYTE, TICKS);
        }
    }

    private void horizon() {
        gl.glBegin(GL_TRIANGLES);
        gl.glColor4f(0.6f, 0.35f, 0.1f, 1);
        gl.glVertex2f(-2, 0);
        gl.glVertex2f(2, 0);
        gl.glColor4f(0.1f, 0.05f, 0, 1);
        gl.glVertex2f(0, -2);
        gl.glEnd();
        gl.glColor4f(1, 1, 1, 1);
        for (int rung = -2; rung <= 2; rung++) {
            float half = rung == 0 ? 2 : 0.15f * Math.abs(rung);
            line(-half, 0.25f * rung, half, 0.25f * rung);
        }
    }

    private void line(float x0, float y0, float x1, float y1) {
        gl.glBegin(GL_LINES);
        gl.glVertex2f(x0, y0);
        gl.glVertex2f(x1, y1);
        gl.glEnd();
    }
}
