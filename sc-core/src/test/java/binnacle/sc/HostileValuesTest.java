package binnacle.sc;

import static binnacle.sc.GL.*;
import static binnacle.sc.Screen.GREEN;
import static binnacle.sc.Screen.SIDE;
import static binnacle.sc.Screen.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** No number, however wrong, throws, hangs or reaches a pixel that it should not. */
// [utest->req~hostile-values~1]
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class HostileValuesTest {
    private static final float[] FLOATS = {
        Float.NaN,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.MAX_VALUE,
        -Float.MAX_VALUE,
        Float.MIN_VALUE,
        1e20f,
        -3e9f,
        1e6f,
        -70_000,
        1e-20f,
        0,
        0.5f,
        1,
        -1,
        7,
        20,
        33,
        50
    };
    private static final int[] INTS = {
        Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE - 8, -1, -40, 1 << 16, 1 << 30, 0, 0, 1, 2, 3, 4, 8, 40
    };
    private static final int[] FEATURES = {
        GL_LINE_SMOOTH,
        GL_POINT_SMOOTH,
        GL_LINE_STIPPLE,
        GL_LIGHTING,
        GL_LIGHT0,
        GL_NORMALIZE,
        GL_RESCALE_NORMAL,
        GL_TEXTURE_2D,
        GL_FOG,
        GL_DEPTH_TEST,
        GL_POLYGON_OFFSET_FILL,
        GL_BLEND
    };

    private final Random random = new Random(1);

    @Test
    void hostileGeometryStaysInsideTheScissorBoxAndLeavesTheContextWorking() {
        try (Screen screen = new Screen(config -> config.threads(2))) {
            GlContext gl = screen.gl;
            for (int level = 0; level < 3; level++) {
                int side = 4 >> level;
                gl.glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes(64));
            }
            gl.glScissor(9, 0, 40, SIDE);
            gl.glEnable(GL_SCISSOR_TEST);
            for (int round = 0; round < 4000; round++) {
                drawSomethingHostile(gl);
            }
            int[] pixels = screen.pixels();
            assertThat(IntStream.range(0, pixels.length)
                            .filter(i -> pixels[i] != 0)
                            .map(i -> i % SIDE)
                            .distinct())
                    .hasSize(40)
                    .allMatch(x -> x >= 9 && x < 49);
            Arrays.stream(FEATURES).forEach(gl::glDisable);
            gl.glDisable(GL_SCISSOR_TEST);
            gl.glLoadIdentity();
            screen.colour(GREEN);
            screen.fill();
            assertThat(screen.pixels()).containsOnly(GREEN);
        }
    }

    @Test
    void aTriangleFarLargerThanTheScreenStillCoversIt() {
        try (Screen screen = new Screen()) {
            for (float reach : new float[] {1e3f, 1e5f, 1e7f, 1e9f, 1e12f}) {
                screen.shape(GL_TRIANGLES, -reach, -reach, reach, -reach, 0, reach);
                assertThat(screen.pixelsThenClear()).as("%g", reach).containsOnly(WHITE);
            }
        }
    }

    @Test
    void aBadVertexTakesOnlyItsOwnTriangleAlong() {
        try (Screen screen = new Screen()) {
            screen.shape(GL_TRIANGLES, 1, 1, 30, 2, 9, 40);
            int[] alone = screen.pixelsThenClear();
            screen.shape(GL_TRIANGLES, 40, 40, Float.NaN, 50, 50, 60, 1, 1, 30, 2, 9, 40);
            assertThat(screen.pixels()).isEqualTo(alone);
        }
    }

    @Test
    void anyCommandTakesAnyArguments() throws ReflectiveOperationException {
        List<Method> commands = Arrays.stream(GlContext.class.getMethods())
                .filter(method -> method.getName().startsWith("gl"))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
        for (int round = 0; round < 20; round++) {
            boolean strict = round % 4 == 0;
            try (Screen screen = new Screen(config -> config.strict(strict))) {
                Fuzzer fuzzer = new Fuzzer(screen.gl);
                for (int call = 0; call < 3000; call++) {
                    fuzzer.callUntilAccepted(commands.get(random.nextInt(commands.size())));
                }
                screen.gl.glEndList();
                screen.gl.glEnd();
                screen.gl.glDisable(GL_SCISSOR_TEST);
                screen.gl.glColorMask(true, true, true, true);
                screen.gl.glClearColor(0, 1, 0, 1);
                screen.gl.glClear(GL_COLOR_BUFFER_BIT);
                assertThat(screen.pixels()).containsOnly(GREEN);
            }
        }
    }

    private void drawSomethingHostile(GlContext gl) {
        gl.glEnable(FEATURES[random.nextInt(FEATURES.length)]);
        gl.glDisable(FEATURES[random.nextInt(FEATURES.length)]);
        gl.glLoadIdentity();
        switch (random.nextInt(8)) {
            case 0 -> gl.glLoadMatrixf(floats(16));
            case 1 -> gl.glScalef(real(), real(), 0);
            case 2 -> gl.glRotatef(real(), real(), real(), real());
            default -> gl.glPolygonOffset(real(), real());
        }
        gl.glLineWidth(real());
        gl.glPointSize(real());
        gl.glBegin(random.nextInt(GL_QUADS + 1));
        for (int vertex = 0; vertex < 4; vertex++) {
            gl.glColor4fv(floats(4));
            gl.glNormal3fv(floats(3));
            gl.glTexCoord2f(real(), real());
            gl.glVertex3f(real(), real(), random.nextBoolean() ? 0 : real());
        }
        gl.glEnd();
        gl.glRasterPos3f(real(), real(), 0);
        gl.glBitmap(8, 8, real(), real(), real(), real(), bytes(32));
        gl.glDrawPixels(4, 4, GL_RGBA, GL_UNSIGNED_BYTE, bytes(64));
    }

    private float real() {
        return FLOATS[random.nextInt(FLOATS.length)];
    }

    private float[] floats(int count) {
        float[] floats = new float[count];
        for (int i = 0; i < count; i++) {
            floats[i] = real();
        }
        return floats;
    }

    private byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    /** Random enums seldom fit, so it tries again until they do. */
    private final class Fuzzer {
        private static final int[] LIKELY = {
            GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, GL_FLOAT, GL_COLOR, GL_COMPILE, GL_FRONT_AND_BACK, GL_LIGHT0
        };
        private static final int[] ENUMS = Arrays.stream(GL.class.getFields())
                .mapToInt(Fuzzer::valueOf)
                .sorted()
                .toArray();

        private final GlContext gl;
        private int error;

        Fuzzer(GlContext gl) {
            this.gl = gl;
            gl.setDebugListener((call, raised, reason) -> error = raised);
        }

        void callUntilAccepted(Method command) throws ReflectiveOperationException {
            Class<?>[] types = command.getParameterTypes();
            Object[] arguments = Arrays.stream(types).map(this::argument).toArray();
            for (int attempt = 0; attempt < 300 && (attempt == 0 || error == GL_INVALID_ENUM); attempt++) {
                error = GL_NO_ERROR;
                command.invoke(gl, arguments);
                Arrays.setAll(arguments, i -> types[i] == int.class ? argument(int.class) : arguments[i]);
            }
            if (random.nextInt(4) == 0) {
                gl.glEnd();
            }
            if (random.nextInt(8) == 0) {
                gl.glEndList();
            }
        }

        private Object argument(Class<?> type) {
            if (type == int.class) {
                int[] pool = new int[][] {INTS, INTS, LIKELY, ENUMS}[random.nextInt(4)];
                return pool[random.nextInt(pool.length)];
            }
            if (type == float.class) {
                return real();
            }
            if (type == boolean.class) {
                return random.nextBoolean();
            }
            int length = random.nextBoolean() ? random.nextInt(20) : 300;
            Object[] holders = {
                floats(length),
                bytes(length),
                new short[length],
                new int[length],
                new boolean[length],
                ByteBuffer.wrap(bytes(length)),
                MemorySegment.ofArray(floats(length))
            };
            return Arrays.stream(holders)
                    .filter(holder -> type.isInstance(holder) && length > 0)
                    .findFirst()
                    .orElse(null);
        }

        private static int valueOf(Field constant) {
            try {
                return constant.get(null) instanceof Integer value ? value : 0;
            } catch (IllegalAccessException e) {
                throw new LinkageError(constant.getName(), e);
            }
        }
    }
}
