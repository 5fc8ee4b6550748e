package binnacle.sc;

import static binnacle.sc.GL.*;

import binnacle.sc.reference.Formula;
import binnacle.sc.stages.Program;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** However vertices are passed, they draw what their primitives draw when those are sent one by one. */
// [utest->req~assembly~1]
class AssemblyTest {
    private static final int VERTICES = 40_000;

    /** Each does what OpenGL does. The second has wide vertices, and shares none. */
    private static final List<Program> PROGRAMS = List.of(
            Program.FIXED.vertexShader(vertices -> {}),
            Program.FIXED.pixelShader(StagedScene.COLOURED).varyings(16).barycentrics(true));

    @RegisterExtension
    final Screen screen = new Screen(config -> config.primitives(300));

    private final GlContext gl = screen.gl;
    private final Random random = new Random(1);

    @BeforeEach
    void letEveryPrimitiveShow() {
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        gl.glEnable(GL_CULL_FACE);
    }

    @Test
    void eachModeJoinsItsVerticesAsSpecifiedAndDropsWhatIsLeftOver() {
        for (int mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
            for (int count : new int[] {0, 1, 2, 3, 4, 7, 10, 11}) {
                checkMode(mode, count, GL_SMOOTH);
                checkMode(mode, count, GL_FLAT);
            }
        }
    }

    @Test
    void aDrawOfMoreVerticesThanAnyBufferHoldsHasNoSeam() {
        for (int mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
            checkMode(mode, 801, GL_FLAT);
        }
    }

    @Test
    void indicesOfEachTypeAndHolderPickTheirVerticesHoweverOften() {
        float[] positions = new float[2 * VERTICES];
        byte[] colours = new byte[4 * VERTICES];
        // Vertices 4096 apart are those that a cache is most likely to confuse.
        int[] indices = random.ints(1200, 0, 90).map(i -> i % 9 + i / 9 * 4096).toArray();
        for (int vertex : indices) {
            System.arraycopy(position(vertex), 0, positions, 2 * vertex, 2);
            ByteBuffer.wrap(colours).putInt(4 * vertex, Integer.rotateLeft(colour(vertex), 8));
        }
        immediate(GL_TRIANGLES, indices);
        int[] expected = screen.pixelsThenClear();
        int[] ints = new int[indices.length + 5];
        short[] shorts = new short[ints.length];
        for (int i = 0; i < indices.length; i++) {
            ints[i] = indices[i];
            shorts[i] = (short) indices[i];
        }
        ints[indices.length] = VERTICES;
        shorts[indices.length] = (short) VERTICES;
        arrays(positions, colours);
        List<Runnable> draws = List.of(
                () -> gl.glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_INT, ints),
                () -> gl.glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_SHORT, shorts),
                () -> gl.glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_INT, IntBuffer.wrap(ints)),
                () -> gl.glDrawElements(GL_TRIANGLES, indices.length, GL_UNSIGNED_SHORT, ShortBuffer.wrap(shorts)));
        for (Runnable draw : draws) {
            draw.run();
            screen.assertShows("draw " + draws.indexOf(draw), expected);
        }
        screen.stage(true);
        draws.getFirst().run();
        screen.assertShows("through a vertex shader", expected);
        gl.glDrawElements(GL_POINTS, indices.length + 1, GL_UNSIGNED_INT, ints);
        screen.assertError(GL_INVALID_OPERATION);
        gl.glDrawElements(GL_POINTS, indices.length + 1, GL_UNSIGNED_SHORT, shorts);
        screen.assertError(GL_INVALID_OPERATION);
        gl.glDrawElements(GL_POINTS, 2, GL_UNSIGNED_INT, IntBuffer.wrap(new int[] {-1, 0}));
        screen.assertError(GL_INVALID_OPERATION);
    }

    @Test
    void coloursOfAnySizeTypeAndStrideAreReadAlike() {
        gl.glDisable(GL_CULL_FACE);
        for (int round = 0; round < 16; round++) {
            int size = 3 + round % 2;
            boolean floats = round / 2 % 2 == 0;
            int bytes = floats ? 4 : 1;
            int stride = size * bytes + round / 4 % 2 * 3;
            ByteBuffer colours = ByteBuffer.allocate(6 * stride).order(ByteOrder.LITTLE_ENDIAN);
            float[] positions = new float[12];
            gl.glBegin(GL_TRIANGLES);
            for (int vertex = 0; vertex < 6; vertex++) {
                for (int c = 0; c < size; c++) {
                    int value = Formula.channel(colour(vertex), c);
                    if (floats) {
                        colours.putFloat(vertex * stride + 4 * c, value / 255f);
                    } else {
                        colours.put(vertex * stride + c, (byte) value);
                    }
                }
                System.arraycopy(position(vertex), 0, positions, 2 * vertex, 2);
                screen.colour(colour(vertex) | (size == 3 ? 0xFF00_0000 : 0));
                gl.glVertex2fv(position(vertex));
            }
            gl.glEnd();
            int[] expected = screen.pixelsThenClear();
            arrays(positions, new byte[0]);
            if (round < 8) {
                gl.glColorPointer(size, floats ? GL_FLOAT : GL_UNSIGNED_BYTE, stride, colours);
            } else {
                gl.glColorPointer(size, floats ? GL_FLOAT : GL_UNSIGNED_BYTE, stride, colours.array());
            }
            gl.glDrawArrays(GL_TRIANGLES, 0, 6);
            screen.assertShows("round " + round, expected);
        }
    }

    private void checkMode(int mode, int count, int shading) {
        String what = "mode " + mode + ", " + count + " vertices, shading " + shading;
        gl.glShadeModel(shading);
        int first = 3;
        int kind = mode == GL_POINTS ? GL_POINTS : mode <= GL_LINE_STRIP ? GL_LINES : GL_TRIANGLES;
        for (int n = 0; n < count; n++) {
            int[] corners = corners(mode, n, count, shading == GL_FLAT);
            if (Arrays.stream(corners).allMatch(corner -> corner < count)) {
                immediate(
                        kind,
                        Arrays.stream(corners).map(corner -> first + corner).toArray());
            }
        }
        int[] expected = screen.pixelsThenClear();
        int[] vertices = IntStream.range(first, first + count).toArray();
        immediate(mode, vertices);
        screen.assertShows(what + ", between glBegin and glEnd", expected);

        FloatBuffer positions = FloatBuffer.allocate(2 * (first + count));
        ByteBuffer colours = ByteBuffer.allocate(4 * (first + count));
        for (int vertex = 0; vertex < first + count; vertex++) {
            positions.put(position(vertex));
            colours.putInt(Integer.rotateLeft(colour(vertex), 8));
        }
        arrays(positions.array(), colours.array());
        gl.glDrawArrays(mode, first, count);
        screen.assertShows(what + ", from arrays", expected);
        for (Program program : PROGRAMS) {
            gl.useProgram(program);
            gl.glDrawArrays(mode, first, count);
            screen.assertShows(what + ", through program " + PROGRAMS.indexOf(program), expected);
        }
        gl.useProgram(Program.FIXED);
        gl.glNewList(1, GL_COMPILE);
        gl.glDrawElements(mode, count, GL_UNSIGNED_INT, vertices);
        gl.glEndList();
        gl.glCallList(1);
        screen.assertShows(what + ", by indices in a list", expected);
    }

    /** The corners of the n-th primitive; those of a quad's two triangles. The last gives the flat colour. */
    private static int[] corners(int mode, int n, int count, boolean flat) {
        int q = 4 * n;
        return switch (mode) {
            case GL_POINTS -> new int[] {n};
            case GL_LINES -> new int[] {2 * n, 2 * n + 1};
            case GL_LINE_LOOP -> new int[] {n, count == 1 ? 1 : (n + 1) % count};
            case GL_LINE_STRIP -> new int[] {n, n + 1};
            case GL_TRIANGLES -> new int[] {3 * n, 3 * n + 1, 3 * n + 2};
            case GL_TRIANGLE_STRIP -> n % 2 == 0 ? new int[] {n, n + 1, n + 2} : new int[] {n + 1, n, n + 2};
            case GL_TRIANGLE_FAN -> new int[] {0, n + 1, n + 2};
            case GL_QUADS ->
                flat ? new int[] {q, q + 1, q + 3, q + 1, q + 2, q + 3} : new int[] {q, q + 1, q + 2, q, q + 2, q + 3};
            case GL_QUAD_STRIP -> new int[] {2 * n, 2 * n + 1, 2 * n + 3, 2 * n + 2, 2 * n, 2 * n + 3};
            default -> new int[] {n + 1, n + 2, 0};
        };
    }

    private void immediate(int mode, int[] vertices) {
        gl.glBegin(mode);
        for (int vertex : vertices) {
            screen.colour(colour(vertex));
            gl.glVertex2fv(position(vertex));
        }
        gl.glEnd();
    }

    private void arrays(float[] positions, byte[] colours) {
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        gl.glVertexPointer(2, GL_FLOAT, 0, positions);
        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, colours);
    }

    /** Neighbours lie close together on a wandering path, so that later primitives do not bury the earlier ones. */
    private static float[] position(int vertex) {
        int noise = colour(vertex);
        return new float[] {
            3 + vertex / 6 % 12 * 4 + (noise & 7) * 1.3f, 3 + vertex / 72 % 12 * 4 + (noise >> 8 & 7) * 1.3f
        };
    }

    private static int colour(int vertex) {
        int noise = (vertex + 1) * 0x9E3779B1;
        return ((noise ^ (noise >>> 15)) * 0x85EBCA6B & 0x3FFF_FFFF) | 0x2000_0000;
    }
}
