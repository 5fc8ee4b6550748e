package binnacle.sc;

import static binnacle.sc.GL.GL_COLOR;
import static binnacle.sc.GL.GL_COLOR_ARRAY;
import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_COLOR_MATERIAL;
import static binnacle.sc.GL.GL_COMPILE;
import static binnacle.sc.GL.GL_CURRENT_COLOR;
import static binnacle.sc.GL.GL_DEPTH_BUFFER_BIT;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_FRONT_AND_BACK;
import static binnacle.sc.GL.GL_LIGHT0;
import static binnacle.sc.GL.GL_LIGHTING;
import static binnacle.sc.GL.GL_POLYGON_OFFSET_FILL;
import static binnacle.sc.GL.GL_POSITION;
import static binnacle.sc.GL.GL_RGBA;
import static binnacle.sc.GL.GL_SHININESS;
import static binnacle.sc.GL.GL_SPECULAR;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TEXTURE_ENV;
import static binnacle.sc.GL.GL_TEXTURE_ENV_COLOR;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_UNPACK_ALIGNMENT;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static binnacle.sc.GL.GL_UNSIGNED_INT;
import static binnacle.sc.GL.GL_UNSIGNED_SHORT;
import static binnacle.sc.GL.GL_VERTEX_ARRAY;
import static binnacle.sc.GL.GL_VIEWPORT;

import binnacle.sc.data.Limits;
import java.nio.ByteBuffer;

/**
 * Makes, once, the kinds of call that {@link Rehearsal}'s frames leave out. The JVM allocates when it first loads or
 * links a class, and that must not happen in flight.
 */
final class CallRehearsal {
    private static final int SIDE = 64;
    private static final float[] FILLING_TRIANGLE = {-1, -1, 0, 4, -1, 0.5f, -1, 4, 0};

    private CallRehearsal() {}

    static void play() {
        GlConfig config = GlConfig.of(SIDE, SIDE)
                .kernels(Kernels.SCALAR)
                .reuseTiles(true)
                .textureBytes(1024)
                .listBytes(1024)
                .primitives(1);
        try (GlContext gl = new GlContext(config, new KernelChoice(config), Limits.REHEARSAL)) {
            for (int frame = 0; frame < 2; frame++) {
                gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
                gl.glRasterPos3f(0, 0, 0);
                gl.glBitmap(1, 1, 0, 0, 0, 0, new byte[1]);
                gl.finishFrame();
            }
            lightAndTransform(gl);
            drawArraysAndLists(gl);
            movePixels(gl);
            gl.glGetIntegerv(GL_VIEWPORT, new int[4]);
            gl.glGetFloatv(GL_CURRENT_COLOR, new float[4]);
            gl.glGetError();
        }
    }

    private static void lightAndTransform(GlContext gl) {
        float[] values = {0, 0, 1, 0};
        gl.glEnable(GL_LIGHTING);
        gl.glEnable(GL_LIGHT0);
        gl.glEnable(GL_COLOR_MATERIAL);
        gl.glLightfv(GL_LIGHT0, GL_POSITION, values);
        gl.glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, values);
        gl.glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 2);
        gl.glDepthRangef(0, 1);
        gl.glPushMatrix();
        gl.glRotatef(1, 0, 0, 1);
        gl.glMultMatrixf(new float[16]);
        gl.glPopMatrix();
    }

    private static void drawArraysAndLists(GlContext gl) {
        gl.glEnable(GL_DEPTH_TEST);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        gl.glVertexPointer(3, GL_FLOAT, 0, FILLING_TRIANGLE);
        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, ByteBuffer.allocate(12));
        gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, new int[] {0, 1, 2});
        gl.glDisable(GL_LIGHTING);
        gl.glEnable(GL_POLYGON_OFFSET_FILL);
        gl.glPolygonOffset(1, 1);
        gl.glNewList(gl.glGenLists(1), GL_COMPILE);
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
        gl.glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, new short[] {0, 1, 2});
        gl.glColor4fv(new float[4]);
        gl.glEndList();
        gl.glCallLists(1, GL_UNSIGNED_BYTE, new byte[] {1});
    }

    private static void movePixels(GlContext gl) {
        byte[] pixel = new byte[4];
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, new float[4]);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (byte[]) null);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        gl.glCopyPixels(0, 0, 1, 1, GL_COLOR);
        gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    }
}
