package binnacle.instruments.canvas;

import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_COLOR_ARRAY;
import static binnacle.sc.GL.GL_COLOR_BUFFER_BIT;
import static binnacle.sc.GL.GL_EQUAL;
import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_INCR;
import static binnacle.sc.GL.GL_KEEP;
import static binnacle.sc.GL.GL_LESS;
import static binnacle.sc.GL.GL_MODELVIEW;
import static binnacle.sc.GL.GL_ONE_MINUS_SRC_ALPHA;
import static binnacle.sc.GL.GL_PROJECTION;
import static binnacle.sc.GL.GL_REPLACE;
import static binnacle.sc.GL.GL_SCISSOR_TEST;
import static binnacle.sc.GL.GL_SRC_ALPHA;
import static binnacle.sc.GL.GL_STENCIL_BUFFER_BIT;
import static binnacle.sc.GL.GL_STENCIL_TEST;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TEXTURE_COORD_ARRAY;
import static binnacle.sc.GL.GL_TRIANGLES;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static binnacle.sc.GL.GL_VERTEX_ARRAY;

import binnacle.sc.GlContext;
import java.util.function.Consumer;

/** Turns batches into strict OpenGL SC calls, changing only the state that differs from one batch to the next. */
// [impl->req~strict-panels~1]
final class GlOutput {
    private final GlContext gl;
    private final Atlas atlas;
    private final int width;
    private final int height;
    private boolean colorCleared;
    private boolean stencilCleared;
    private boolean blending;
    private boolean texturing;
    private boolean stencilling;

    GlOutput(GlContext gl, Atlas atlas, int width, int height) {
        this.gl = gl;
        this.atlas = atlas;
        this.width = width;
        this.height = height;
    }

    void startFrame(int red, int green, int blue) {
        gl.glClearColor(red / 255f, green / 255f, blue / 255f, 1);
        colorCleared = false;
        stencilCleared = false;
    }

    /** Draws the batches, and leaves every capability and array that it enabled off again. */
    void draw(Batch[] batches, int count, float[] positions, float[] texCoords, byte[] colors) {
        clear(batches, count);
        setUp(positions, texCoords, colors);
        for (int i = 0; i < count; i++) {
            Batch batch = batches[i];
            Clip clip = batch.clip;
            if (i == 0 || !clip.hasBoxOf(batches[i - 1].clip)) {
                scissor(clip);
            }
            boolean marksStencil = batch.paint == Paint.ENTER_CLIP || batch.paint == Paint.LEAVE_CLIP;
            enable(batch.paint != Paint.OPAQUE, batch.paint == Paint.INK, marksStencil || clip.paths > 0);
            if (stencilling) {
                boolean leaving = batch.paint == Paint.LEAVE_CLIP;
                gl.glStencilFunc(leaving ? GL_LESS : GL_EQUAL, clip.paths, 255);
                gl.glStencilOp(GL_KEEP, GL_KEEP, leaving ? GL_REPLACE : marksStencil ? GL_INCR : GL_KEEP);
            }
            gl.glDrawArrays(GL_TRIANGLES, batch.firstVertex, batch.vertexCount);
        }
        enable(false, false, false);
        gl.glDisable(GL_SCISSOR_TEST);
        gl.glDisableClientState(GL_VERTEX_ARRAY);
        gl.glDisableClientState(GL_COLOR_ARRAY);
    }

    /** Call it after {@link #draw}, which sets the viewport, the model-view matrix and the blend function. */
    void drawDirectly(Clip clip, Consumer<GlContext> drawing) {
        gl.glEnable(GL_SCISSOR_TEST);
        scissor(clip);
        enable(false, false, clip.paths > 0);
        gl.glStencilFunc(GL_EQUAL, clip.paths, 255);
        gl.glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        try {
            drawing.accept(gl);
        } finally {
            enable(false, false, false);
            gl.glDisable(GL_SCISSOR_TEST);
        }
    }

    boolean isStrict() {
        return gl.config().strict();
    }

    private void scissor(Clip clip) {
        gl.glScissor(clip.left, height - clip.bottom, clip.right - clip.left, clip.bottom - clip.top);
    }

    private void clear(Batch[] batches, int count) {
        int buffers = colorCleared ? 0 : GL_COLOR_BUFFER_BIT;
        colorCleared = true;
        for (int i = 0; i < count && !stencilCleared; i++) {
            if (batches[i].paint == Paint.ENTER_CLIP) {
                buffers |= GL_STENCIL_BUFFER_BIT;
                stencilCleared = true;
            }
        }
        if (buffers != 0) {
            gl.glClear(buffers);
        }
    }

    private void setUp(float[] positions, float[] texCoords, byte[] colors) {
        gl.glViewport(0, 0, width, height);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadIdentity();
        gl.glOrthof(0, width, height, 0, -1, 1);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glLoadIdentity();
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        gl.glEnable(GL_SCISSOR_TEST);
        atlas.bind();
        gl.glVertexPointer(2, GL_FLOAT, 0, positions);
        gl.glTexCoordPointer(2, GL_FLOAT, 0, texCoords);
        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_COLOR_ARRAY);
    }

    private void enable(boolean blend, boolean texture, boolean stencil) {
        if (texture && !texturing) {
            gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        } else if (!texture && texturing) {
            gl.glDisableClientState(GL_TEXTURE_COORD_ARRAY);
        }
        blending = change(GL_BLEND, blending, blend);
        texturing = change(GL_TEXTURE_2D, texturing, texture);
        stencilling = change(GL_STENCIL_TEST, stencilling, stencil);
    }

    private boolean change(int capability, boolean enabled, boolean wanted) {
        if (wanted && !enabled) {
            gl.glEnable(capability);
        } else if (enabled && !wanted) {
            gl.glDisable(capability);
        }
        return wanted;
    }
}
