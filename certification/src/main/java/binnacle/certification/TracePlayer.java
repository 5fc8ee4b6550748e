package binnacle.certification;

import binnacle.sc.GlContext;
import binnacle.sc.Picture;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Plays a trace through a context's public calls, frame after frame. Playing allocates nothing. */
public final class TracePlayer {
    private static final float[] NO_FLOATS = {};
    private static final byte[] NO_BYTES = {};

    private final Trace trace;
    private final CallList calls;
    private final GlContext gl;
    /** Takes what queries and glReadPixels give back. */
    private final ByteBuffer output;

    private int frame;
    /** The place in {@link #calls} of the call being played. */
    private int at;

    /** Prepares to play on a new context, made from {@link Trace#config}. */
    public TracePlayer(Trace trace, GlContext gl) {
        this.trace = trace;
        this.calls = trace.calls();
        this.gl = gl;
        this.output = ByteBuffer.allocate(trace.outputBytes());
    }

    /** Plays the next frame: at first the set-up and frame 0, and after the last frame, frame 0 again. */
    public Picture nextFrame() {
        if (frame == trace.frameCount()) {
            frame = 0;
            at = trace.startOf(0);
        }
        for (int end = trace.startOf(++frame); at < end; at = calls.next(at)) {
            play(calls.call(at));
        }
        return gl.finishFrame();
    }

    /** For a debug listener: the line of the call being played. */
    public int line() {
        return calls.line(at);
    }

    /** Plays the one call at a place in the trace's {@link CallList}. */
    void playAt(int place) {
        at = place;
        play(calls.call(place));
    }

    private int i(int argument) {
        return calls.integer(at, argument);
    }

    private float f(int argument) {
        return Float.intBitsToFloat(calls.integer(at, argument));
    }

    private @Nullable Object array(int argument) {
        return calls.array(at, argument);
    }

    private float[] floats(int argument) {
        return array(argument) instanceof float[] floats ? floats : NO_FLOATS;
    }

    private byte[] bytes(int argument) {
        return array(argument) instanceof byte[] bytes ? bytes : NO_BYTES;
    }

    private void colorPointer() {
        if (array(3) instanceof byte[] bytes) {
            gl.glColorPointer(i(0), i(1), i(2), bytes);
        } else {
            gl.glColorPointer(i(0), i(1), i(2), floats(3));
        }
    }

    private void drawElements() {
        if (array(3) instanceof int[] ints) {
            gl.glDrawElements(i(0), i(1), i(2), ints);
        } else if (array(3) instanceof short[] shorts) {
            gl.glDrawElements(i(0), i(1), i(2), shorts);
        } else {
            gl.glDrawElements(i(0), i(1), i(2), bytes(3));
        }
    }

    private void callLists() {
        if (array(2) instanceof int[] ints) {
            gl.glCallLists(i(0), i(1), ints);
        } else if (array(2) instanceof short[] shorts) {
            gl.glCallLists(i(0), i(1), shorts);
        } else {
            gl.glCallLists(i(0), i(1), bytes(2));
        }
    }

    private void play(Call call) {
        switch (call) {
            case glActiveTexture -> gl.glActiveTexture(i(0));
            case glAlphaFunc -> gl.glAlphaFunc(i(0), f(1));
            case glBegin -> gl.glBegin(i(0));
            case glBindTexture -> gl.glBindTexture(i(0), i(1));
            case glBitmap -> gl.glBitmap(i(0), i(1), f(2), f(3), f(4), f(5), (byte[]) array(6));
            case glBlendFunc -> gl.glBlendFunc(i(0), i(1));
            case glCallList -> gl.glCallList(i(0));
            case glCallLists -> callLists();
            case glClear -> gl.glClear(i(0));
            case glClearColor -> gl.glClearColor(f(0), f(1), f(2), f(3));
            case glClearDepthf -> gl.glClearDepthf(f(0));
            case glClearStencil -> gl.glClearStencil(i(0));
            case glClientActiveTexture -> gl.glClientActiveTexture(i(0));
            case glColor3f -> gl.glColor3f(f(0), f(1), f(2));
            case glColor4f -> gl.glColor4f(f(0), f(1), f(2), f(3));
            case glColor4fv -> gl.glColor4fv(floats(0));
            case glColor4ub -> gl.glColor4ub(i(0), i(1), i(2), i(3));
            case glColorMask -> gl.glColorMask(i(0) != 0, i(1) != 0, i(2) != 0, i(3) != 0);
            case glColorPointer -> colorPointer();
            case glColorSubTableEXT -> gl.glColorSubTableEXT(i(0), i(1), i(2), i(3), i(4), bytes(5));
            case glColorTableEXT -> gl.glColorTableEXT(i(0), i(1), i(2), i(3), i(4), bytes(5));
            case glCopyPixels -> gl.glCopyPixels(i(0), i(1), i(2), i(3), i(4));
            case glCullFace -> gl.glCullFace(i(0));
            case glDepthFunc -> gl.glDepthFunc(i(0));
            case glDepthMask -> gl.glDepthMask(i(0) != 0);
            case glDepthRangef -> gl.glDepthRangef(f(0), f(1));
            case glDisable -> gl.glDisable(i(0));
            case glDisableClientState -> gl.glDisableClientState(i(0));
            case glDrawArrays -> gl.glDrawArrays(i(0), i(1), i(2));
            case glDrawElements -> drawElements();
            case glDrawPixels -> gl.glDrawPixels(i(0), i(1), i(2), i(3), bytes(4));
            case glEnable -> gl.glEnable(i(0));
            case glEnableClientState -> gl.glEnableClientState(i(0));
            case glEnd -> gl.glEnd();
            case glEndList -> gl.glEndList();
            case glFinish -> gl.glFinish();
            case glFlush -> gl.glFlush();
            case glFogf -> gl.glFogf(i(0), f(1));
            case glFogfv -> gl.glFogfv(i(0), floats(1));
            case glFogi -> gl.glFogi(i(0), i(1));
            case glFrontFace -> gl.glFrontFace(i(0));
            case glFrustumf -> gl.glFrustumf(f(0), f(1), f(2), f(3), f(4), f(5));
            case glGenLists -> gl.glGenLists(i(0));
            case glGenTextures -> gl.glGenTextures(i(0), output);
            case glGetBooleanv -> gl.glGetBooleanv(i(0), output);
            case glGetColorTableEXT -> gl.glGetColorTableEXT(i(0), i(1), i(2), output);
            case glGetColorTableParameterivEXT -> gl.glGetColorTableParameterivEXT(i(0), i(1), output);
            case glGetError -> gl.glGetError();
            case glGetFloatv -> gl.glGetFloatv(i(0), output);
            case glGetIntegerv -> gl.glGetIntegerv(i(0), output);
            case glGetLightfv -> gl.glGetLightfv(i(0), i(1), output);
            case glGetMaterialfv -> gl.glGetMaterialfv(i(0), i(1), output);
            case glGetPointerv -> gl.glGetPointerv(i(0));
            case glGetPolygonStipple -> gl.glGetPolygonStipple(output);
            case glGetString -> gl.glGetString(i(0));
            case glGetTexEnvfv -> gl.glGetTexEnvfv(i(0), i(1), output);
            case glGetTexEnviv -> gl.glGetTexEnviv(i(0), i(1), output);
            case glGetTexParameteriv -> gl.glGetTexParameteriv(i(0), i(1), output);
            case glHint -> gl.glHint(i(0), i(1));
            case glIsEnabled -> gl.glIsEnabled(i(0));
            case glLightfv -> gl.glLightfv(i(0), i(1), floats(2));
            case glLightModelfv -> gl.glLightModelfv(i(0), floats(1));
            case glLineStipple -> gl.glLineStipple(i(0), i(1));
            case glLineWidth -> gl.glLineWidth(f(0));
            case glListBase -> gl.glListBase(i(0));
            case glLoadIdentity -> gl.glLoadIdentity();
            case glLoadMatrixf -> gl.glLoadMatrixf(floats(0));
            case glMaterialf -> gl.glMaterialf(i(0), i(1), f(2));
            case glMaterialfv -> gl.glMaterialfv(i(0), i(1), floats(2));
            case glMatrixMode -> gl.glMatrixMode(i(0));
            case glMultiTexCoord2f -> gl.glMultiTexCoord2f(i(0), f(1), f(2));
            case glMultiTexCoord2fv -> gl.glMultiTexCoord2fv(i(0), floats(1));
            case glMultMatrixf -> gl.glMultMatrixf(floats(0));
            case glNewList -> gl.glNewList(i(0), i(1));
            case glNormal3f -> gl.glNormal3f(f(0), f(1), f(2));
            case glNormal3fv -> gl.glNormal3fv(floats(0));
            case glNormalPointer -> gl.glNormalPointer(i(0), i(1), floats(2));
            case glOrthof -> gl.glOrthof(f(0), f(1), f(2), f(3), f(4), f(5));
            case glPixelStorei -> gl.glPixelStorei(i(0), i(1));
            case glPointSize -> gl.glPointSize(f(0));
            case glPolygonOffset -> gl.glPolygonOffset(f(0), f(1));
            case glPolygonStipple -> gl.glPolygonStipple(bytes(0));
            case glPopMatrix -> gl.glPopMatrix();
            case glPushMatrix -> gl.glPushMatrix();
            case glRasterPos3f -> gl.glRasterPos3f(f(0), f(1), f(2));
            case glReadPixels -> gl.glReadPixels(i(0), i(1), i(2), i(3), i(4), i(5), output);
            case glRotatef -> gl.glRotatef(f(0), f(1), f(2), f(3));
            case glScalef -> gl.glScalef(f(0), f(1), f(2));
            case glScissor -> gl.glScissor(i(0), i(1), i(2), i(3));
            case glShadeModel -> gl.glShadeModel(i(0));
            case glStencilFunc -> gl.glStencilFunc(i(0), i(1), i(2));
            case glStencilMask -> gl.glStencilMask(i(0));
            case glStencilOp -> gl.glStencilOp(i(0), i(1), i(2));
            case glTexCoord2f -> gl.glTexCoord2f(f(0), f(1));
            case glTexCoordPointer -> gl.glTexCoordPointer(i(0), i(1), i(2), floats(3));
            case glTexEnvfv -> gl.glTexEnvfv(i(0), i(1), floats(2));
            case glTexEnvi -> gl.glTexEnvi(i(0), i(1), i(2));
            case glTexImage2D -> gl.glTexImage2D(i(0), i(1), i(2), i(3), i(4), i(5), i(6), i(7), (byte[]) array(8));
            case glTexParameteri -> gl.glTexParameteri(i(0), i(1), i(2));
            case glTexSubImage2D -> gl.glTexSubImage2D(i(0), i(1), i(2), i(3), i(4), i(5), i(6), i(7), bytes(8));
            case glTranslatef -> gl.glTranslatef(f(0), f(1), f(2));
            case glVertex2f -> gl.glVertex2f(f(0), f(1));
            case glVertex2fv -> gl.glVertex2fv(floats(0));
            case glVertex3f -> gl.glVertex3f(f(0), f(1), f(2));
            case glVertex3fv -> gl.glVertex3fv(floats(0));
            case glVertexPointer -> gl.glVertexPointer(i(0), i(1), i(2), floats(3));
            case glViewport -> gl.glViewport(i(0), i(1), i(2), i(3));
        }
    }
}
