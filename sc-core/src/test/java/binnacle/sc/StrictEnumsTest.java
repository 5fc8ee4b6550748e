package binnacle.sc;

import static binnacle.sc.GL.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Tries every number in every enum parameter of a strict context: exactly the profile's must pass. */
// [utest->req~strict-profile~1]
@Tag("slow")
class StrictEnumsTest {
    private static final int PAST_LAST_ENUM = 0x8600;
    private static final int[] MODES =
            IntStream.rangeClosed(GL_POINTS, GL_TRIANGLE_FAN).toArray();
    private static final int[] COMPARISONS =
            IntStream.rangeClosed(GL_NEVER, GL_ALWAYS).toArray();
    private static final int[] FORMATS = {GL_ALPHA, GL_RGB, GL_RGBA, GL_LUMINANCE, GL_LUMINANCE_ALPHA};
    private static final int[] PALETTES = {GL_TEXTURE_2D, GL_SHARED_TEXTURE_PALETTE_EXT};
    private static final int[] ARRAYS = {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY};
    private static final int[] SWITCHES = {
        GL_ALPHA_TEST,
        GL_BLEND,
        GL_COLOR_MATERIAL,
        GL_CULL_FACE,
        GL_DEPTH_TEST,
        GL_LIGHTING,
        GL_LIGHT0,
        GL_LIGHT1,
        GL_LINE_SMOOTH,
        GL_LINE_STIPPLE,
        GL_NORMALIZE,
        GL_POINT_SMOOTH,
        GL_POLYGON_OFFSET_FILL,
        GL_POLYGON_STIPPLE,
        GL_RESCALE_NORMAL,
        GL_SCISSOR_TEST,
        GL_STENCIL_TEST,
        GL_TEXTURE_2D,
        GL_SHARED_TEXTURE_PALETTE_EXT
    };
    private static final int RGBA = GL_RGBA;
    private static final int BYTES = GL_UNSIGNED_BYTE;
    private static final int TEXTURE = GL_TEXTURE_2D;

    private final List<DynamicTest> tests = new ArrayList<>();
    private final float[] floats = new float[16];
    private final int[] ints = new int[16];
    private final byte[] bytes = new byte[1024];

    @TestFactory
    List<DynamicTest> primitivesAndArrays() {
        only("Begin", StrictEnumsTest::beginAndEnd, MODES);
        only("DrawArrays", (gl, e) -> gl.glDrawArrays(e, 0, 0), MODES);
        only("DrawElements mode", (gl, e) -> gl.glDrawElements(e, 0, BYTES, bytes), MODES);
        only("DrawElements type", (gl, e) -> gl.glDrawElements(GL_LINES, 0, e, bytes), BYTES, GL_UNSIGNED_INT);
        only("VertexPointer", (gl, e) -> gl.glVertexPointer(2, e, 0, floats), GL_FLOAT);
        only("NormalPointer", (gl, e) -> gl.glNormalPointer(e, 0, floats), GL_FLOAT);
        only("TexCoordPointer", (gl, e) -> gl.glTexCoordPointer(2, e, 0, floats), GL_FLOAT);
        only("ColorPointer", (gl, e) -> gl.glColorPointer(4, e, 0, bytes), GL_FLOAT, BYTES);
        only("EnableClientState", GlContext::glEnableClientState, ARRAYS);
        only("DisableClientState", GlContext::glDisableClientState, ARRAYS);
        only("Enable", GlContext::glEnable, SWITCHES);
        only("Disable", GlContext::glDisable, SWITCHES);
        int[] both =
                IntStream.concat(Arrays.stream(SWITCHES), Arrays.stream(ARRAYS)).toArray();
        only("IsEnabled", GlContext::glIsEnabled, both);
        only("MatrixMode", GlContext::glMatrixMode, GL_MODELVIEW, GL_PROJECTION);
        return tests;
    }

    @TestFactory
    List<DynamicTest> lighting() {
        int[] material = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_SHININESS};
        int[] settable = IntStream.concat(Arrays.stream(material), IntStream.of(GL_AMBIENT_AND_DIFFUSE))
                .toArray();
        int[] light = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_POSITION};
        only("Materialfv face", (gl, e) -> gl.glMaterialfv(e, GL_AMBIENT, floats), GL_FRONT_AND_BACK);
        only("Materialfv name", (gl, e) -> gl.glMaterialfv(GL_FRONT_AND_BACK, e, floats), settable);
        only("Materialf face", (gl, e) -> gl.glMaterialf(e, GL_SHININESS, 1), GL_FRONT_AND_BACK);
        only("Materialf name", (gl, e) -> gl.glMaterialf(GL_FRONT_AND_BACK, e, 1), GL_SHININESS);
        only("GetMaterialfv face", (gl, e) -> gl.glGetMaterialfv(e, GL_AMBIENT, new float[4]), GL_FRONT, GL_BACK);
        only("GetMaterialfv name", (gl, e) -> gl.glGetMaterialfv(GL_FRONT, e, new float[4]), material);
        only("Lightfv light", (gl, e) -> gl.glLightfv(e, GL_AMBIENT, floats), GL_LIGHT0, GL_LIGHT1);
        only("Lightfv name", (gl, e) -> gl.glLightfv(GL_LIGHT0, e, floats), light);
        only("GetLightfv light", (gl, e) -> gl.glGetLightfv(e, GL_AMBIENT, new float[4]), GL_LIGHT0, GL_LIGHT1);
        only("GetLightfv name", (gl, e) -> gl.glGetLightfv(GL_LIGHT0, e, new float[4]), light);
        only("LightModelfv", (gl, e) -> gl.glLightModelfv(e, floats), GL_LIGHT_MODEL_AMBIENT);
        only("ShadeModel", GlContext::glShadeModel, GL_FLAT, GL_SMOOTH);
        only("FrontFace", GlContext::glFrontFace, GL_CW, GL_CCW);
        only("CullFace", GlContext::glCullFace, GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
        return tests;
    }

    @TestFactory
    List<DynamicTest> pixels() {
        only("PixelStorei", (gl, e) -> gl.glPixelStorei(e, 1), GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT);
        only("DrawPixels format", (gl, e) -> gl.glDrawPixels(1, 1, e, BYTES, bytes), RGBA);
        only("DrawPixels type", (gl, e) -> gl.glDrawPixels(1, 1, RGBA, e, bytes), BYTES);
        only("ReadPixels format", (gl, e) -> gl.glReadPixels(0, 0, 1, 1, e, BYTES, bytes), RGBA);
        only("ReadPixels type", (gl, e) -> gl.glReadPixels(0, 0, 1, 1, RGBA, e, bytes), BYTES);
        only("CopyPixels", (gl, e) -> gl.glCopyPixels(0, 0, 1, 1, e), GL_COLOR);
        return tests;
    }

    @TestFactory
    List<DynamicTest> textures() {
        int[] units = {GL_TEXTURE0, GL_TEXTURE1};
        only("ActiveTexture", GlContext::glActiveTexture, units);
        only("ClientActiveTexture", GlContext::glClientActiveTexture, units);
        only("MultiTexCoord2f", (gl, e) -> gl.glMultiTexCoord2f(e, 0, 0), units);
        only("MultiTexCoord2fv", (gl, e) -> gl.glMultiTexCoord2fv(e, floats), units);
        only("TexImage2D target", (gl, e) -> gl.glTexImage2D(e, 0, RGBA, 1, 1, 0, RGBA, BYTES, bytes), TEXTURE);
        only("TexImage2D type", (gl, e) -> gl.glTexImage2D(TEXTURE, 0, RGBA, 1, 1, 0, RGBA, e, bytes), BYTES);
        only("TexSubImage2D target", (gl, e) -> gl.glTexSubImage2D(e, 0, 0, 0, 1, 1, RGBA, BYTES, bytes), TEXTURE);
        only("TexSubImage2D type", (gl, e) -> gl.glTexSubImage2D(TEXTURE, 0, 0, 0, 1, 1, RGBA, e, bytes), BYTES);
        only("BindTexture", (gl, e) -> gl.glBindTexture(e, 1), TEXTURE);
        only("TexParameteri target", (gl, e) -> gl.glTexParameteri(e, GL_TEXTURE_WRAP_S, GL_REPEAT), TEXTURE);
        only(
                "TexParameteri name",
                (gl, e) -> gl.glTexParameteri(TEXTURE, e, GL_REPEAT),
                GL_TEXTURE_WRAP_S,
                GL_TEXTURE_WRAP_T);
        only("wrap", (gl, e) -> gl.glTexParameteri(TEXTURE, GL_TEXTURE_WRAP_T, e), GL_REPEAT, GL_CLAMP_TO_EDGE);
        only("magnification", (gl, e) -> gl.glTexParameteri(TEXTURE, GL_TEXTURE_MAG_FILTER, e), GL_NEAREST, GL_LINEAR);
        int[] filters = {
            GL_NEAREST,
            GL_LINEAR,
            GL_NEAREST_MIPMAP_NEAREST,
            GL_LINEAR_MIPMAP_NEAREST,
            GL_NEAREST_MIPMAP_LINEAR,
            GL_LINEAR_MIPMAP_LINEAR
        };
        only("minification", (gl, e) -> gl.glTexParameteri(TEXTURE, GL_TEXTURE_MIN_FILTER, e), filters);
        int[] parameters = {GL_TEXTURE_MAG_FILTER, GL_TEXTURE_MIN_FILTER, GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T};
        only("GetTexParameteriv target", (gl, e) -> gl.glGetTexParameteriv(e, GL_TEXTURE_WRAP_S, ints), TEXTURE);
        only("GetTexParameteriv name", (gl, e) -> gl.glGetTexParameteriv(TEXTURE, e, ints), parameters);
        return tests;
    }

    @TestFactory
    List<DynamicTest> textureEnvironment() {
        int[] modes = {GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD};
        only("TexEnvi target", (gl, e) -> gl.glTexEnvi(e, GL_TEXTURE_ENV_MODE, GL_ADD), GL_TEXTURE_ENV);
        only("TexEnvi name", (gl, e) -> gl.glTexEnvi(GL_TEXTURE_ENV, e, GL_ADD), GL_TEXTURE_ENV_MODE);
        only("TexEnvi mode", (gl, e) -> gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, e), modes);
        only("TexEnvfv target", (gl, e) -> gl.glTexEnvfv(e, GL_TEXTURE_ENV_COLOR, floats), GL_TEXTURE_ENV);
        only("TexEnvfv name", (gl, e) -> gl.glTexEnvfv(GL_TEXTURE_ENV, e, floats), GL_TEXTURE_ENV_COLOR);
        only("GetTexEnviv target", (gl, e) -> gl.glGetTexEnviv(e, GL_TEXTURE_ENV_MODE, ints), GL_TEXTURE_ENV);
        only("GetTexEnviv name", (gl, e) -> gl.glGetTexEnviv(GL_TEXTURE_ENV, e, ints), GL_TEXTURE_ENV_MODE);
        only("GetTexEnvfv target", (gl, e) -> gl.glGetTexEnvfv(e, GL_TEXTURE_ENV_COLOR, floats), GL_TEXTURE_ENV);
        only("GetTexEnvfv name", (gl, e) -> gl.glGetTexEnvfv(GL_TEXTURE_ENV, e, floats), GL_TEXTURE_ENV_COLOR);
        return tests;
    }

    @TestFactory
    List<DynamicTest> palettes() {
        int[] parameters = IntStream.rangeClosed(GL_COLOR_TABLE_FORMAT_EXT, GL_COLOR_TABLE_INTENSITY_SIZE_EXT)
                .toArray();
        only("ColorTable target", (gl, e) -> gl.glColorTableEXT(e, RGBA, 2, RGBA, BYTES, bytes), PALETTES);
        only("ColorTable formats", (gl, e) -> gl.glColorTableEXT(TEXTURE, e, 2, e, BYTES, bytes), FORMATS);
        only("ColorTable type", (gl, e) -> gl.glColorTableEXT(TEXTURE, RGBA, 2, RGBA, e, bytes), BYTES);
        only("ColorSubTable target", (gl, e) -> gl.glColorSubTableEXT(e, 0, 1, RGBA, BYTES, bytes), PALETTES);
        only("ColorSubTable type", (gl, e) -> gl.glColorSubTableEXT(TEXTURE, 0, 1, RGBA, e, bytes), BYTES);
        only("GetColorTable target", (gl, e) -> gl.glGetColorTableEXT(e, RGBA, BYTES, bytes), PALETTES);
        only("GetColorTable type", (gl, e) -> gl.glGetColorTableEXT(TEXTURE, RGBA, e, bytes), BYTES);
        only("parameter target", (gl, e) -> gl.glGetColorTableParameterivEXT(e, parameters[0], ints), PALETTES);
        only("parameter name", (gl, e) -> gl.glGetColorTableParameterivEXT(TEXTURE, e, ints), parameters);
        return tests;
    }

    @TestFactory
    List<DynamicTest> fragments() {
        int[] operations = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT};
        only("AlphaFunc", (gl, e) -> gl.glAlphaFunc(e, 0), GL_LEQUAL, GL_ALWAYS);
        only("DepthFunc", GlContext::glDepthFunc, GL_LESS, GL_LEQUAL, GL_ALWAYS);
        only("blend with ZERO", (gl, e) -> gl.glBlendFunc(e, GL_ZERO), GL_ONE);
        only("blend with ONE", (gl, e) -> gl.glBlendFunc(e, GL_ONE), GL_SRC_ALPHA_SATURATE);
        only("blend with 1 - alpha", (gl, e) -> gl.glBlendFunc(e, GL_ONE_MINUS_SRC_ALPHA), GL_SRC_ALPHA);
        only("blend ONE with", (gl, e) -> gl.glBlendFunc(GL_ONE, e), GL_ZERO);
        only("blend alpha with", (gl, e) -> gl.glBlendFunc(GL_SRC_ALPHA, e), GL_ONE_MINUS_SRC_ALPHA);
        only("blend saturate with", (gl, e) -> gl.glBlendFunc(GL_SRC_ALPHA_SATURATE, e), GL_ONE);
        only("StencilFunc", (gl, e) -> gl.glStencilFunc(e, 0, 1), COMPARISONS);
        only("stencil fails", (gl, e) -> gl.glStencilOp(e, GL_KEEP, GL_KEEP), operations);
        only("depth fails", (gl, e) -> gl.glStencilOp(GL_KEEP, e, GL_KEEP), operations);
        only("depth passes", (gl, e) -> gl.glStencilOp(GL_KEEP, GL_KEEP, e), operations);
        return tests;
    }

    @TestFactory
    List<DynamicTest> listsHintsAndQueries() {
        int[] hints = {GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT};
        int[] pointers = {
            GL_VERTEX_ARRAY_POINTER, GL_NORMAL_ARRAY_POINTER, GL_COLOR_ARRAY_POINTER, GL_TEXTURE_COORD_ARRAY_POINTER
        };
        only("NewList", StrictEnumsTest::newAndEndList, GL_COMPILE);
        only("CallLists", (gl, e) -> gl.glCallLists(1, e, bytes), BYTES, GL_UNSIGNED_INT);
        only("Hint target", (gl, e) -> gl.glHint(e, GL_NICEST), hints);
        only("Hint mode", (gl, e) -> gl.glHint(GL_LINE_SMOOTH_HINT, e), GL_FASTEST, GL_NICEST, GL_DONT_CARE);
        only("GetString", GlContext::glGetString, GL_VENDOR, GL_RENDERER, GL_VERSION, GL_EXTENSIONS);
        only("GetFloatv", (gl, e) -> gl.glGetFloatv(e, floats), StateDump.QUERIES);
        only("GetIntegerv", (gl, e) -> gl.glGetIntegerv(e, ints), StateDump.QUERIES);
        only("GetBooleanv", (gl, e) -> gl.glGetBooleanv(e, new boolean[16]), StateDump.QUERIES);
        only("GetPointerv", GlContext::glGetPointerv, pointers);
        return tests;
    }

    /** Only the first error is kept, so that of the closing call shows only if the opening one passed. */
    private static void beginAndEnd(GlContext gl, int mode) {
        gl.glBegin(mode);
        gl.glEnd();
    }

    private static void newAndEndList(GlContext gl, int mode) {
        gl.glNewList(1, mode);
        gl.glEndList();
    }

    private void only(String parameter, ObjIntConsumer<GlContext> call, int... profile) {
        tests.add(dynamicTest(parameter, () -> {
            try (Screen screen = Screen.strict()) {
                screen.texImage(RGBA, 1, 1, bytes);
                for (int palette : PALETTES) {
                    screen.gl.glColorTableEXT(palette, RGBA, 2, RGBA, BYTES, bytes);
                }
                List<String> outcomes = new ArrayList<>();
                for (int value = -1; value < PAST_LAST_ENUM; value++) {
                    call.accept(screen.gl, value);
                    int error = screen.gl.glGetError();
                    if (error != GL_INVALID_ENUM) {
                        outcomes.add(outcome(value, error));
                    }
                }
                assertThat(outcomes)
                        .as(parameter)
                        .containsExactlyInAnyOrderElementsOf(Arrays.stream(profile)
                                .mapToObj(value -> outcome(value, GL_NO_ERROR))
                                .toList());
            }
        }));
    }

    private static String outcome(int value, int error) {
        return "%X gives %X".formatted(value, error);
    }
}
