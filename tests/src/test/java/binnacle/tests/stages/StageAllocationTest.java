package binnacle.tests.stages;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Outline;
import binnacle.sc.stages.AdaptiveQuad;
import binnacle.sc.stages.Assembly;
import binnacle.sc.stages.BlendMode;
import binnacle.sc.stages.Checkerboard;
import binnacle.sc.stages.Colours;
import binnacle.sc.stages.Pixels;
import binnacle.sc.stages.PrimitiveType;
import binnacle.sc.stages.Program;
import binnacle.tests.ChildJvm;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The interpreter removes no allocation, so a frame that is clean there does not rely on escape analysis. */
// [utest->req~stages-allocate-nothing~1]
class StageAllocationTest {
    @Test
    void aFrameWithEveryStageAllocatesNothing(@TempDir Path folder) throws Exception {
        assertThat(ChildJvm.run(folder, List.of("-Xint", Child.class.getName())))
                .containsExactly("0 bytes", "0 bytes");
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            for (int threads : new int[] {1, 3}) {
                GlConfig config = GlConfig.of(80, 32).kernels(Kernels.SCALAR).primitives(64);
                try (GlContext gl = new GlContext(config.threads(threads))) {
                    Scene scene = everyStage(gl);
                    long bytes = -1;
                    // Threads load their classes in whichever frame they first get a tile.
                    for (int frame = 0; frame < 20 && bytes != 0; frame++) {
                        long before = meter.getTotalThreadAllocatedBytes();
                        scene.draw(frame);
                        gl.finishFrame();
                        bytes = meter.getTotalThreadAllocatedBytes() - before;
                    }
                    System.out.println(gl.glGetError() == 0 ? bytes + " bytes" : "a GL error");
                }
            }
        }

        private static Scene everyStage(GlContext gl) {
            Scene tunnel = Showcase.TUNNEL.on(gl);
            Program shaded = Program.FIXED
                    .vertexShader(vertices -> vertices.varying(7)[0] = vertices.colour(0)[0])
                    .pixelShader(Child::askForEverything)
                    .coverageShader(Checkerboard.foveated(0))
                    .varyings(8)
                    .barycentrics(true);
            Program blended = Program.FIXED.blendShader(BlendMode.HUE);
            PrimitiveType quad = AdaptiveQuad.byNormals();
            Assembly grid = Assembly.grid(8);
            Outline outline = new Outline(2);
            return frame -> {
                gl.useProgram(shaded);
                gl.setUniform(2, 20f + frame);
                tunnel.draw(frame);
                gl.drawPrimitives(quad, grid, 8);
                gl.reconstruct();
                gl.copyToTexture(0, 0, 16, 16);
                gl.useProgram(blended);
                gl.glTranslatef(0, 0, -3);
                gl.fill(outline.clear().cubicTo(2, 1, -1, 1, 1, 0).quadraticTo(0, -1, 0, 0), Outline.Rule.NON_ZERO);
            };
        }

        private static void askForEverything(Pixels pixels, int[] colours) {
            Shaders.marble(pixels, colours);
            Colours.pack(pixels.dx(7), pixels.edgeDistance(0), pixels.window(2), pixels.count(), pixels.colours());
        }
    }
}
