package binnacle.sc.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.BlockList;
import binnacle.sc.data.Planes;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.SparsePixels;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Samples against edge functions in 64 bits, with many corners and edges right on a sample. */
class SampleKernelsTest {
    private static final int SIDE = 6;
    private static final int TRIANGLE = 3;

    private final SamplePattern pattern = new SamplePattern(16);
    private final SparsePixels pixels = new SparsePixels();
    private final Random random = new Random(7);

    @Test
    void aSampleIsCoveredAsTheFillRuleSays() {
        long[] map = new long[64];
        Arrays.fill(map, (1L << SIDE) - 1);
        int[] edges = new int[Edges.WORDS];
        BlockList list = new BlockList(SIDE * SIDE);
        for (int round = 0; round < 1500; round++) {
            int[][] corners = anticlockwiseTriangle();
            for (int corner = 0; corner < 3; corner++) {
                edges[Edges.X + corner * Planes.ROW + TRIANGLE] = corners[corner][0];
                edges[Edges.Y + corner * Planes.ROW + TRIANGLE] = corners[corner][1];
            }
            new ScalarCoverage().setUpEdges(edges, TRIANGLE + 1);
            pixels.take(map, 0, SIDE);
            list.count = 0;
            new ScalarSamples().coverSamples(list, edges, TRIANGLE, 0, pixels.count, new SampleLayout(pattern, pixels));
            int[] masks = new int[pixels.count];
            for (int entry = 0; entry < list.count; entry++) {
                masks[BlockList.block(list.owners[entry])] = list.masks[entry];
            }
            assertMasks(corners, masks);
        }
    }

    private void assertMasks(int[][] corners, int[] masks) {
        int[] expected = new int[pixels.count];
        int[] misleading = new int[pixels.count];
        for (int pixel = 0; pixel < pixels.count; pixel++) {
            int x = 256 * pixels.xs[pixel];
            int y = 256 * pixels.ys[pixel];
            for (int sample = 0; sample < pattern.count; sample++) {
                boolean covered = covers(corners, x + 2 * pattern.stepsX[sample], y + 2 * pattern.stepsY[sample]);
                expected[pixel] |= covered ? 1 << sample : 0;
            }
            misleading[pixel] = expected[pixel] == 0 && covers(corners, x, y) ? 1 : 0;
        }
        assertThat(masks).as(Arrays.deepToString(corners)).isEqualTo(expected);
        assertThat(Arrays.copyOf(pixels.misleading, pixels.count)).isEqualTo(misleading);
    }

    /** Its first corner is on a sample or a centre; the others are near or far, and often level or upright from it. */
    private int[][] anticlockwiseTriangle() {
        while (true) {
            int sample = random.nextInt(pattern.count);
            int away = 2 * Math.min(random.nextInt(5), 1);
            int x = 256 * random.nextInt(SIDE) + away * pattern.stepsX[sample];
            int y = 256 * random.nextInt(SIDE) + away * pattern.stepsY[sample];
            int reach = new int[] {6, 40, 900, 3_000_000}[random.nextInt(4)];
            int[][] corners = {{x, y}, {x, y}, {x, y}};
            for (int axis = 0; axis < 4; axis++) {
                corners[1 + axis / 2][axis % 2] += random.nextInt(4) == 0 ? 0 : random.nextInt(-reach, reach);
            }
            if (side(corners[0], corners[1], corners[2][0], corners[2][1]) > 0) {
                int turn = random.nextInt(3);
                return new int[][] {corners[turn], corners[(turn + 1) % 3], corners[(turn + 2) % 3]};
            }
        }
    }

    private static boolean covers(int[][] corners, int x, int y) {
        for (int corner = 0; corner < 3; corner++) {
            int[] from = corners[corner];
            int[] to = corners[(corner + 1) % 3];
            boolean leftOrLower = to[1] < from[1] || (to[1] == from[1] && to[0] > from[0]);
            if (side(from, to, x, y) < (leftOrLower ? 0 : 1)) {
                return false;
            }
        }
        return true;
    }

    private static long side(int[] from, int[] to, int x, int y) {
        return (long) (to[0] - from[0]) * (y - from[1]) - (long) (to[1] - from[1]) * (x - from[0]);
    }
}
