package binnacle.sc;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

// [utest->req~all-commands~1]
class EntryPointsTest {
    private static final String OPENGL_SC = """
            ActiveTexture AlphaFunc Begin BindTexture Bitmap BlendFunc CallLists Clear ClearColor
            ClearDepthf ClearStencil ClientActiveTexture Color4f Color4fv Color4ub ColorMask
            ColorPointer ColorSubTableEXT ColorTableEXT CopyPixels CullFace DepthFunc DepthMask
            DepthRangef Disable DisableClientState DrawArrays DrawElements DrawPixels Enable
            EnableClientState End EndList Finish Flush FrontFace Frustumf GenLists GenTextures
            GetBooleanv GetColorTableEXT GetColorTableParameterivEXT GetError GetFloatv GetIntegerv
            GetLightfv GetMaterialfv GetPointerv GetPolygonStipple GetString GetTexEnvfv GetTexEnviv
            GetTexParameteriv Hint IsEnabled LightModelfv Lightfv LineStipple LineWidth ListBase
            LoadIdentity LoadMatrixf Materialf Materialfv MatrixMode MultMatrixf MultiTexCoord2f
            MultiTexCoord2fv NewList Normal3f Normal3fv NormalPointer Orthof PixelStorei PointSize
            PolygonOffset PolygonStipple PopMatrix PushMatrix RasterPos3f ReadPixels Rotatef Scalef
            Scissor ShadeModel StencilFunc StencilMask StencilOp TexCoordPointer TexEnvfv TexEnvi
            TexImage2D TexParameteri TexSubImage2D Translatef Vertex2f Vertex2fv Vertex3f Vertex3fv
            VertexPointer Viewport
            """;
    private static final String BEYOND = "TexCoord2f Color3f CallList Fogf Fogfv Fogi";

    private final List<String> methods =
            Arrays.stream(GlContext.class.getMethods()).map(Method::getName).toList();

    @Test
    void theContextHasEveryCommandOfOpenGlSc() {
        assertThat(commands(OPENGL_SC)).hasSize(101).doesNotHaveDuplicates().isSubsetOf(methods);
    }

    @Test
    void theContextHasTheCommandsThatOpenGlProgramsCommonlyUse() {
        assertThat(methods).containsAll(commands(BEYOND));
    }

    private static List<String> commands(String names) {
        return Arrays.stream(names.strip().split("\\s+"))
                .map(name -> "gl" + name)
                .toList();
    }
}
