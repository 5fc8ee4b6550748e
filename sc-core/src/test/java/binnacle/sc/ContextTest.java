package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.GREEN;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ContextTest {
    private static final String LEGAL_INSIDE_BEGIN =
            "gl(Vertex\\d|Color\\d|Normal\\d|(Multi)?TexCoord\\d|Material|CallList).*|glEnd";
    /** The specification leaves it open whether these fail. */
    private static final String OPEN_INSIDE_BEGIN = "gl(\\w+Pointer|\\w+ClientState|PixelStorei|ClientActiveTexture)";

    @Test
    void betweenBeginAndEndOnlyVertexDataIsLegal() throws ReflectiveOperationException {
        for (Method command : GlContext.class.getMethods()) {
            String name = command.getName();
            if (!name.startsWith("gl") || name.matches(OPEN_INSIDE_BEGIN)) {
                continue;
            }
            try (Screen screen = new Screen()) {
                List<Integer> errors = new ArrayList<>();
                screen.gl.setDebugListener((call, error, reason) -> errors.add(error));
                screen.gl.glBegin(GL_TRIANGLES);
                command.invoke(
                        screen.gl,
                        Arrays.stream(command.getParameterTypes())
                                .map(ContextTest::harmless)
                                .toArray());
                assertThat(errors.contains(GL_INVALID_OPERATION)).as(name).isEqualTo(!name.matches(LEGAL_INSIDE_BEGIN));
            }
        }
    }

    // [utest->req~independent-contexts~1]
    @Test
    void contextsShareNeitherStateNorTexturesNorListsNorErrors() {
        try (Screen first = new Screen();
                Screen second = new Screen()) {
            var initial = StateDump.of(second.gl);
            first.useTexture(1);
            first.texImage(GL_RGBA, 1, 1, Screen.bytes(255, 0, 0, 255));
            first.gl.glNewList(1, GL_COMPILE);
            first.gl.glTranslatef(99, 0, 0);
            first.gl.glEndList();
            first.gl.glLineWidth(0);
            second.assertError(GL_NO_ERROR);
            assertThat(StateDump.of(second.gl)).isEqualTo(initial);
            second.useTexture(1);
            second.gl.glCallList(1);
            second.colour(GREEN);
            second.fill();
            assertThat(second.pixels()).containsOnly(GREEN);
            assertThat(first.pixels()).containsOnly(0);
        }
    }

    // [utest->req~independent-contexts~1]
    @Test
    void contextsOnSeveralThreadsDrawWhatEachDrawsAlone() throws Exception {
        try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
            List<Future<int[]>> together = IntStream.range(0, 4)
                    .mapToObj(seed -> threads.submit(() -> spiral(seed)))
                    .toList();
            for (int seed = 0; seed < together.size(); seed++) {
                assertThat(together.get(seed).get()).isEqualTo(spiral(seed));
            }
        }
    }

    private static int[] spiral(int seed) {
        try (Screen screen = new Screen(config -> config.threads(2))) {
            screen.gl.glEnable(GL_BLEND);
            screen.gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
            screen.gl.glEnable(GL_LINE_SMOOTH);
            screen.gl.glTranslatef(32, 32, 0);
            for (int i = 0; i < 2000; i++) {
                screen.colour((seed + i) * 0x9E3779B1);
                screen.gl.glRotatef(7f + seed, 0, 0, 1);
                screen.shape(i % 2 == 0 ? GL_TRIANGLES : GL_LINE_LOOP, 0, 3, 50, 0, 20, 9);
            }
            return screen.pixels();
        }
    }

    private static Object harmless(Class<?> type) {
        if (type.isPrimitive()) {
            return Array.get(Array.newInstance(type, 1), 0);
        }
        if (type.isArray()) {
            return Array.newInstance(type.componentType(), 256);
        }
        return type == MemorySegment.class ? MemorySegment.ofArray(new byte[256]) : ByteBuffer.allocate(256);
    }
}
