package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.SIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

// [utest->req~queries~1]
class QueryTest {
    @RegisterExtension
    final Screen screen = Screen.strict();

    private final GlContext gl = screen.gl;
    private final float[] four = new float[4];
    private final int[] ints = new int[4];

    @Test
    void vertexStateStartsAsSpecified() {
        is(GL_CURRENT_COLOR, 1, 1, 1, 1);
        is(GL_CURRENT_NORMAL, 0, 0, 1);
        is(GL_CURRENT_TEXTURE_COORDS, 0, 0, 0, 1);
        is(GL_CURRENT_RASTER_COLOR, 1, 1, 1, 1);
        is(GL_CURRENT_RASTER_TEXTURE_COORDS, 0, 0, 0, 1);
        is(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
        is(GL_VIEWPORT, 0, 0, SIDE, SIDE);
        is(GL_DEPTH_RANGE, 0, 1);
        are(GL_MODELVIEW, GL_MATRIX_MODE);
        are(1, GL_MODELVIEW_STACK_DEPTH, GL_PROJECTION_STACK_DEPTH);
        are(4, GL_VERTEX_ARRAY_SIZE, GL_COLOR_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_SIZE);
        are(GL_FLOAT, GL_VERTEX_ARRAY_TYPE, GL_NORMAL_ARRAY_TYPE, GL_COLOR_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_TYPE);
        are(0, GL_VERTEX_ARRAY_STRIDE, GL_NORMAL_ARRAY_STRIDE, GL_COLOR_ARRAY_STRIDE, GL_TEXTURE_COORD_ARRAY_STRIDE);
        are(0, GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_LIST_BASE);
    }

    @Test
    void rasterAndFragmentStateStartsAsSpecified() {
        are(0, GL_ALPHA_TEST, GL_BLEND, GL_CULL_FACE, GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_TEXTURE_2D);
        are(0, GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_POINT_SMOOTH, GL_POLYGON_OFFSET_FILL, GL_POLYGON_STIPPLE);
        are(0, GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_OFFSET_UNITS, GL_ALPHA_TEST_REF, GL_STENCIL_REF, GL_BLEND_DST);
        are(0, GL_STENCIL_CLEAR_VALUE, GL_TEXTURE_BINDING_2D);
        are(1, GL_POINT_SIZE, GL_LINE_WIDTH, GL_LINE_STIPPLE_REPEAT, GL_BLEND_SRC, GL_DEPTH_WRITEMASK);
        are(GL_SMOOTH, GL_SHADE_MODEL);
        are(GL_CCW, GL_FRONT_FACE);
        are(GL_BACK, GL_CULL_FACE_MODE);
        are(0xFFFF, GL_LINE_STIPPLE_PATTERN);
        are(GL_ALWAYS, GL_ALPHA_TEST_FUNC, GL_STENCIL_FUNC);
        are(GL_KEEP, GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS);
        are(GL_LESS, GL_DEPTH_FUNC);
        are(4, GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT);
        are(GL_DONT_CARE, GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT);
        are(GL_TEXTURE0, GL_ACTIVE_TEXTURE, GL_CLIENT_ACTIVE_TEXTURE);
        is(GL_SCISSOR_BOX, 0, 0, SIDE, SIDE);
        is(GL_COLOR_WRITEMASK, 1, 1, 1, 1);
        is(GL_COLOR_CLEAR_VALUE, 0, 0, 0, 0);
        is(GL_DEPTH_CLEAR_VALUE, 1);
        assertThat(screen.integer(GL_STENCIL_VALUE_MASK) & screen.integer(GL_STENCIL_WRITEMASK) & 0xFF)
                .isEqualTo(0xFF);
        byte[] stipple = new byte[128];
        gl.glGetPolygonStipple(stipple);
        assertThat(stipple).containsOnly(-1);
    }

    @Test
    void lightingStartsAsSpecified() {
        are(0, GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_COLOR_MATERIAL, GL_NORMALIZE, GL_RESCALE_NORMAL);
        is(GL_LIGHT_MODEL_AMBIENT, 0.2f, 0.2f, 0.2f, 1);
        assertThat(material(GL_AMBIENT)).containsExactly(0.2f, 0.2f, 0.2f, 1);
        assertThat(material(GL_DIFFUSE)).containsExactly(0.8f, 0.8f, 0.8f, 1);
        assertThat(material(GL_SPECULAR)).containsExactly(0, 0, 0, 1);
        assertThat(material(GL_EMISSION)).containsExactly(0, 0, 0, 1);
        assertThat(material(GL_SHININESS)[0]).isZero();
        for (int name : new int[] {GL_DIFFUSE, GL_SPECULAR}) {
            assertThat(light(GL_LIGHT0, name)).containsExactly(1, 1, 1, 1);
            assertThat(light(GL_LIGHT1, name)).containsExactly(0, 0, 0, 1);
        }
        assertThat(light(GL_LIGHT0, GL_AMBIENT)).containsExactly(0, 0, 0, 1);
        assertThat(light(GL_LIGHT1, GL_POSITION)).containsExactly(0, 0, 1, 0);
    }

    @Test
    void eachTextureAndUnitStartsAsSpecifiedAndKeepsItsOwnState() {
        screen.useTexture(5);
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, new float[] {2, -1, 0.5f, 1});
        gl.glMultiTexCoord2fv(GL_TEXTURE1, new float[] {3, 4});
        gl.glActiveTexture(GL_TEXTURE1);
        are(0, GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D);
        is(GL_CURRENT_TEXTURE_COORDS, 3, 4, 0, 1);
        assertThat(parameter(GL_TEXTURE_MIN_FILTER)).isEqualTo(GL_NEAREST_MIPMAP_LINEAR);
        assertThat(parameter(GL_TEXTURE_MAG_FILTER)).isEqualTo(GL_LINEAR);
        assertThat(parameter(GL_TEXTURE_WRAP_S))
                .isEqualTo(parameter(GL_TEXTURE_WRAP_T))
                .isEqualTo(GL_REPEAT);
        gl.glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, ints);
        assertThat(ints[0]).isEqualTo(GL_MODULATE);
        gl.glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, four);
        assertThat(four).containsOnly(0);
        gl.glActiveTexture(GL_TEXTURE0);
        are(5, GL_TEXTURE_BINDING_2D);
        assertThat(parameter(GL_TEXTURE_MIN_FILTER)).isEqualTo(GL_NEAREST);
        gl.glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, four);
        assertThat(four).containsExactly(1, 0, 0.5f, 1);
    }

    @Test
    void limitsMeetTheProfile() {
        assertThat(screen.integer(GL_MAX_MODELVIEW_STACK_DEPTH)).isGreaterThanOrEqualTo(16);
        assertThat(screen.integer(GL_MAX_LIGHTS)).isGreaterThanOrEqualTo(2);
        assertThat(screen.integer(GL_MAX_LIST_NESTING)).isPositive();
        assertThat(screen.integer(GL_MAX_TEXTURE_SIZE)).isGreaterThanOrEqualTo(1024);
        assertThat(screen.integer(GL_MAX_VIEWPORT_DIMS)).isGreaterThanOrEqualTo(SIDE);
        are(8, GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS, GL_ALPHA_BITS, GL_STENCIL_BITS, GL_SUBPIXEL_BITS);
        are(24, GL_DEPTH_BITS);
        assertThat(gl.glGetString(GL_VERSION)).isEqualTo("OpenGL SC 1.0");
        assertThat(gl.glGetString(GL_EXTENSIONS)).contains("GL_EXT_paletted_texture", "GL_EXT_shared_texture_palette");
    }

    @Test
    void eachStackOverflowsAtItsStatedDepth() {
        for (int mode : new int[] {GL_MODELVIEW, GL_PROJECTION}) {
            boolean modelview = mode == GL_MODELVIEW;
            int most = screen.integer(modelview ? GL_MAX_MODELVIEW_STACK_DEPTH : GL_MAX_PROJECTION_STACK_DEPTH);
            gl.glMatrixMode(mode);
            for (int depth = 1; depth < most; depth++) {
                gl.glPushMatrix();
            }
            screen.assertError(GL_NO_ERROR);
            gl.glPushMatrix();
            screen.assertError(GL_STACK_OVERFLOW);
            are(most, modelview ? GL_MODELVIEW_STACK_DEPTH : GL_PROJECTION_STACK_DEPTH);
        }
    }

    @Test
    void valuesAreClampedOnlyWhereTheSpecificationSays() {
        gl.glColor4f(2, -1, 0.5f, 1);
        is(GL_CURRENT_COLOR, 2, -1, 0.5f, 1);
        gl.glLineWidth(1e6f);
        is(GL_LINE_WIDTH, 1e6f);
        gl.glClearColor(2, -1, 0.5f, 1);
        is(GL_COLOR_CLEAR_VALUE, 1, 0, 0.5f, 1);
        gl.glDepthRangef(7, -7);
        is(GL_DEPTH_RANGE, 1, 0);
        gl.glAlphaFunc(GL_LEQUAL, 3);
        is(GL_ALPHA_TEST_REF, 1);
        gl.glLineStipple(999, 0x1234);
        are(256, GL_LINE_STIPPLE_REPEAT);
        gl.glViewport(0, 0, Integer.MAX_VALUE, 5);
        is(GL_VIEWPORT, 0, 0, screen.floats(GL_MAX_VIEWPORT_DIMS, 2)[0], 5);
    }

    @Test
    void integersAreRoundedButColoursSpanTheWholeRange() {
        gl.glPointSize(2.6f);
        assertThat(screen.integer(GL_POINT_SIZE)).isEqualTo(3);
        gl.glColor4f(1, -1, 0.5f, 0);
        gl.glGetIntegerv(GL_CURRENT_COLOR, ints);
        assertThat(ints[0]).isEqualTo(Integer.MAX_VALUE);
        assertThat(ints[1]).isEqualTo(Integer.MIN_VALUE);
        assertThat(ints[2]).isCloseTo(1 << 30, within(1));
        assertThat(screen.integer(GL_DEPTH_CLEAR_VALUE)).isEqualTo(Integer.MAX_VALUE);
        boolean[] flags = new boolean[4];
        gl.glGetBooleanv(GL_CURRENT_COLOR, flags);
        assertThat(flags).containsExactly(true, true, true, false);
    }

    @Test
    void aLightKeepsTheModelviewOfItsCall() {
        gl.glRotatef(90, 0, 0, 1);
        gl.glLightfv(GL_LIGHT1, GL_POSITION, new float[] {2, 0, 0, 0});
        gl.glLoadIdentity();
        assertThat(light(GL_LIGHT1, GL_POSITION)).containsExactly(new float[] {0, 2, 0, 0}, within(1e-6f));
    }

    @Test
    void theMaterialFollowsTheColourFromTheMomentOfEnablingAndKeepsIt() {
        gl.glColor4f(0.1f, 0.2f, 0.3f, 0.4f);
        gl.glEnable(GL_COLOR_MATERIAL);
        gl.glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, new float[4]);
        assertThat(material(GL_DIFFUSE)).containsExactly(0.1f, 0.2f, 0.3f, 0.4f);
        gl.glColor4f(0.5f, 0.6f, 0.7f, 0.8f);
        gl.glDisable(GL_COLOR_MATERIAL);
        gl.glColor4f(0, 0, 0, 0);
        assertThat(material(GL_AMBIENT)).containsExactly(0.5f, 0.6f, 0.7f, 0.8f);
    }

    @Test
    void pointersAndTheStippleReadBack() {
        float[] normals = new float[3];
        gl.glNormalPointer(GL_FLOAT, 0, normals);
        assertThat(gl.glGetPointerv(GL_NORMAL_ARRAY_POINTER)).isSameAs(normals);
        byte[] stipple = new byte[128];
        new Random(1).nextBytes(stipple);
        gl.glPolygonStipple(stipple);
        byte[] padded = new byte[256];
        gl.glPixelStorei(GL_PACK_ALIGNMENT, 8);
        gl.glGetPolygonStipple(padded);
        for (int i = 0; i < stipple.length; i++) {
            assertThat(padded[i / 4 * 8 + i % 4]).isEqualTo(stipple[i]);
        }
    }

    @Test
    void theFirstErrorStaysUntilItIsReadAndAFailingQueryLeavesItsOutput() {
        int[] output = {7};
        gl.glGetIntegerv(0x0BD0, output);
        gl.glLineWidth(0);
        screen.assertError(GL_INVALID_ENUM);
        assertThat(output).containsExactly(7);
    }

    @Test
    void generatedTextureNamesAreNew() {
        gl.glBindTexture(GL_TEXTURE_2D, 2);
        gl.glGenTextures(4, ints);
        int[] more = new int[4];
        gl.glGenTextures(4, more);
        assertThat(ints).doesNotHaveDuplicates().doesNotContain(0, 2).doesNotContain(more);
    }

    private void is(int name, float... expected) {
        assertThat(screen.floats(name, expected.length)).as("0x%X", name).containsExactly(expected);
    }

    private void are(int expected, int... names) {
        for (int name : names) {
            is(name, (float) expected);
            assertThat(screen.integer(name)).as("0x%X", name).isEqualTo(expected);
        }
    }

    private float[] material(int name) {
        gl.glGetMaterialfv(GL_BACK, name, four);
        return four;
    }

    private float[] light(int light, int name) {
        gl.glGetLightfv(light, name, four);
        return four;
    }

    private int parameter(int name) {
        gl.glGetTexParameteriv(GL_TEXTURE_2D, name, ints);
        return ints[0];
    }
}
