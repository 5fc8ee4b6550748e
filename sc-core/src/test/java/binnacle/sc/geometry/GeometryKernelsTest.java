package binnacle.sc.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.Scene;
import binnacle.sc.data.Vertex;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The vector kernels of geometry against the scalar ones, on values of every kind. */
// [utest->req~vector-twins~1]
class GeometryKernelsTest {
    private static final float[] ODD = {
        0,
        -0f,
        1,
        -1,
        0x1p-100f,
        0x1.000002p-100f,
        Float.MIN_VALUE,
        1e4f,
        1e30f,
        Float.MAX_VALUE,
        -Float.MAX_VALUE,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.NaN,
        Float.intBitsToFloat(-1),
        0.5f / 255
    };

    private final GeometryKernels scalar = new ScalarGeometry();
    private final GeometryKernels vector = new VectorGeometry();

    @Test
    void theRangeIsOfTheBatchAlone() {
        for (int count = GeometryChoice.LEAST_BATCH; count < 70; count++) {
            for (int place = 0; place < count; place += 5) {
                int[] values = new int[80];
                Arrays.fill(values, count, values.length, count % 2 == 0 ? 99 : -99);
                values[place] = -3;
                values[(place + count - 1) % count] = 7;
                assertThat(vector.range(values, count))
                        .isEqualTo(scalar.range(values, count))
                        .isEqualTo(0x7_FFFF_FFFDL);
            }
        }
    }

    @Test
    void bothProjectToTheSameVertices() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            View view = new View();
            view.setViewport(-3, 5, 800, 480);
            view.setDepthRange(0.1f, 0.9f);
            for (int i = 0; i < 16; i++) {
                view.modelViewProjection[i] = (i % 5 == 0 ? 1 : 0) + seed % 2 * random.nextFloat(-1, 1);
            }
            BatchRows rows = new BatchRows();
            fill(rows.positions, random);
            int count = GeometryChoice.LEAST_BATCH + random.nextInt(80);
            assertThat(project(vector, view, rows, count))
                    .as("seed %d", seed)
                    .isEqualTo(project(scalar, view, rows, count));
        }
    }

    /** The scalar kernel tells this from bits, so here it is in floats. */
    @Test
    void justTheVerticesWithoutAWindowPositionAreFlagged() {
        View view = new View();
        view.setViewport(-1, -1, 2, 2);
        float[] values = Arrays.copyOf(ODD, ODD.length + 2);
        values[ODD.length] = View.GUARD_FLAG;
        values[ODD.length + 1] = Math.nextDown(-View.GUARD_FLAG);
        int[] vertex = new int[Vertex.WORDS];
        for (int each = 0, n = values.length; each < n * n * n * n; each++) {
            float x = values[each % n];
            float y = values[each / n % n];
            float z = values[each / n / n % n];
            float w = values[each / n / n / n];
            boolean finite = Float.isFinite(x) && Float.isFinite(y) && Float.isFinite(z) && Float.isFinite(w);
            boolean placed = Math.abs(x * (1 / w)) <= View.GUARD_FLAG
                    && Math.abs(y * (1 / w)) <= View.GUARD_FLAG
                    && w > View.LEAST_W
                    && Float.isFinite(Math.abs(z) + w);
            view.project(x, y, z, w, vertex, 0);
            assertThat(vertex[Vertex.OUTCODE] & ~View.VOLUME)
                    .as("%s %s %s %s", x, y, z, w)
                    .isEqualTo(placed ? 0 : finite ? View.BEYOND_GUARD : View.UNUSABLE);
        }
    }

    @Test
    void bothPackTheSameColours() {
        float[][] channels = new float[4][Scene.VERTEX_BATCH];
        fill(channels, new Random(1));
        int[] expected = new int[Scene.VERTEX_BATCH];
        int[] packed = new Random(2).ints(Scene.VERTEX_BATCH).toArray();
        scalar.packColours(channels, Scene.VERTEX_BATCH, expected);
        vector.packColours(channels, Scene.VERTEX_BATCH, packed);
        assertThat(packed).isEqualTo(expected);
    }

    private static void fill(float[][] rows, Random random) {
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] = random.nextInt(5) == 0 ? ODD[random.nextInt(ODD.length)] : random.nextFloat(-1, 2);
            }
        }
    }

    /** The vertices, after one that must stay as it is, and then their clip coordinates. */
    private static int[] project(GeometryKernels kernels, View view, BatchRows rows, int count) {
        int words = (1 + count) * Vertex.WORDS;
        int[] result = new int[words + 4 * count];
        Arrays.fill(result, 0x55);
        ClipRows clip = new ClipRows(words);
        kernels.project(view, rows, count, result, Vertex.WORDS, clip);
        for (int i = 0; i < count; i++) {
            for (int axis = 0; axis < 4; axis++) {
                result[words + 4 * i + axis] = Float.floatToIntBits(clip.axes[axis][1 + i]);
            }
            // No stage reads a NaN, so its bits may differ.
            for (int word = (1 + i) * Vertex.WORDS + Vertex.Z, last = word + 1; word <= last; word++) {
                result[word] = Float.floatToIntBits(Float.intBitsToFloat(result[word]));
            }
        }
        return result;
    }
}
