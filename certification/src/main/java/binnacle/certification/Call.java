package binnacle.certification;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls that a trace may hold, under their C names, each with a letter for every {@link Parameter}. */
enum Call {
    glActiveTexture("e"),
    glAlphaFunc("ef"),
    glBegin("m"),
    glBindTexture("ei"),
    glBitmap("iiffffp"),
    glBlendFunc("zz"),
    glCallList("i"),
    glCallLists("ieI"),
    glClear("c"),
    glClearColor("ffff"),
    glClearDepthf("f"),
    glClearStencil("i"),
    glClientActiveTexture("e"),
    glColor3f("fff"),
    glColor4f("ffff"),
    glColor4fv("4"),
    glColor4ub("iiii"),
    glColorMask("bbbb"),
    glColorPointer("ieiC"),
    glColorSubTableEXT("eiieep"),
    glColorTableEXT("eeieep"),
    glCopyPixels("iiiie"),
    glCullFace("e"),
    glDepthFunc("e"),
    glDepthMask("b"),
    glDepthRangef("ff"),
    glDisable("e"),
    glDisableClientState("e"),
    glDrawArrays("mii"),
    glDrawElements("mieI"),
    glDrawPixels("iieep"),
    glEnable("e"),
    glEnableClientState("e"),
    glEnd(""),
    glEndList(""),
    glFinish(""),
    glFlush(""),
    glFogf("ef"),
    glFogfv("ev"),
    glFogi("ee"),
    glFrontFace("e"),
    glFrustumf("ffffff"),
    glGenLists("i"),
    glGenTextures("i"),
    glGetBooleanv("e"),
    glGetColorTableEXT("eee"),
    glGetColorTableParameterivEXT("ee"),
    glGetError(""),
    glGetFloatv("e"),
    glGetIntegerv("e"),
    glGetLightfv("ee"),
    glGetMaterialfv("ee"),
    glGetPointerv("e"),
    glGetPolygonStipple(""),
    glGetString("e"),
    glGetTexEnvfv("ee"),
    glGetTexEnviv("ee"),
    glGetTexParameteriv("ee"),
    glHint("ee"),
    glIsEnabled("e"),
    glLightfv("eev"),
    glLightModelfv("ev"),
    glLineStipple("ii"),
    glLineWidth("f"),
    glListBase("i"),
    glLoadIdentity(""),
    glLoadMatrixf("M"),
    glMaterialf("eef"),
    glMaterialfv("eev"),
    glMatrixMode("e"),
    glMultiTexCoord2f("eff"),
    glMultiTexCoord2fv("e2"),
    glMultMatrixf("M"),
    glNewList("ie"),
    glNormal3f("fff"),
    glNormal3fv("3"),
    glNormalPointer("eiF"),
    glOrthof("ffffff"),
    glPixelStorei("ei"),
    glPointSize("f"),
    glPolygonOffset("ff"),
    glPolygonStipple("p"),
    glPopMatrix(""),
    glPushMatrix(""),
    glRasterPos3f("fff"),
    glReadPixels("iiiiee"),
    glRotatef("ffff"),
    glScalef("fff"),
    glScissor("iiii"),
    glShadeModel("e"),
    glStencilFunc("eii"),
    glStencilMask("i"),
    glStencilOp("zzz"),
    glTexCoord2f("ff"),
    glTexCoordPointer("ieiF"),
    glTexEnvfv("eev"),
    glTexEnvi("eee"),
    glTexImage2D("eieiiieep"),
    glTexParameteri("eee"),
    glTexSubImage2D("eiiiiieep"),
    glTranslatef("fff"),
    glVertex2f("ff"),
    glVertex2fv("2"),
    glVertex3f("fff"),
    glVertex3fv("3"),
    glVertexPointer("ieiF"),
    glViewport("iiii");

    private static final Call[] ALL = values();
    private static final Map<String, Call> BY_NAME = new HashMap<>();

    static {
        for (Call call : ALL) {
            BY_NAME.put(call.name().toLowerCase(Locale.ROOT), call);
        }
    }

    private final String signature;

    Call(String signature) {
        this.signature = signature;
    }

    /** The call of that name, in any letter case; null if there is none. */
    static @Nullable Call named(String name) {
        return BY_NAME.get(name.toLowerCase(Locale.ROOT));
    }

    static Call ofCode(int code) {
        return ALL[code];
    }

    @SuppressWarnings("EnumOrdinal") // A code never leaves the process.
    int code() {
        return ordinal();
    }

    int parameterCount() {
        return signature.length();
    }

    Parameter parameter(int index) {
        return Parameter.ofLetter(signature.charAt(index));
    }

    /** Whether pixels may have changed once it returns. */
    boolean endsDraw() {
        return switch (this) {
            case glClear, glEnd, glDrawArrays, glDrawElements, glBitmap, glDrawPixels, glCopyPixels -> true;
            default -> false;
        };
    }

    /** False if it runs at once, even while a display list is being recorded. */
    boolean isListed() {
        return switch (this) {
            case glEnableClientState, glDisableClientState, glClientActiveTexture, glPixelStorei -> false;
            case glFlush, glFinish, glReadPixels, glIsEnabled, glNewList, glEndList -> false;
            default -> name().startsWith("gl") && !name().matches("glGe[nt].*|.*Pointer");
        };
    }

    /** Whether a display list takes in vertices or pixels with it, as the client's state then says. */
    boolean copiesClientData() {
        return this == glDrawArrays || this == glDrawElements || signature.endsWith("p");
    }

    /** How the call is written, for error messages. */
    String form() {
        List<String> words = new ArrayList<>(List.of(name()));
        for (int i = 0; i < parameterCount(); i++) {
            words.add(parameter(i).placeholder);
        }
        return String.join(" ", words);
    }
}
