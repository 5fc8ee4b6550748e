package binnacle.sc.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Planes;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The kernels' 32-bit arithmetic against the half-space rule in 64 bits, out to the edge of the guard band. */
// [utest->req~triangle-coverage~1]
class CoverageKernelsTest {
    private static final int[] REACHES = {1 << 9, 1 << 12, 1 << 15, 1 << 19, (1 << 22) - (1 << 14)};

    @Test
    void aTriangleCoversExactlyTheCentresInsideIt() {
        check(new ScalarCoverage());
    }

    @Test
    @Tag("slow")
    void theVectorKernelsCoverTheSameCentres() {
        check(new VectorCoverage());
    }

    private static void check(CoverageKernels kernels) {
        int[] edges = new int[Edges.WORDS];
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            int[][] corners = anticlockwiseTriangle(random);
            for (int corner = 0; corner < 3; corner++) {
                edges[Edges.X + corner * Planes.ROW] = corners[corner][0];
                edges[Edges.Y + corner * Planes.ROW] = corners[corner][1];
            }
            kernels.setUpEdges(edges, 1);
            int[] exact = exactMasks(corners);
            BlockList blocks = new BlockList(Block.PER_TILE);
            kernels.coverLarge(blocks, edges, 0, Block.PER_ROW, Block.PER_ROW, true);
            assertThat(drain(blocks)).as("the tile, seed %d", seed).isEqualTo(exact);
            checkSorted(kernels, edges, exact, seed);

            int columns = 1 + random.nextInt(Block.PER_ROW);
            int rows = 1 + random.nextInt(6);
            int first = Block.at(
                    Block.SIDE * random.nextInt(Block.PER_ROW + 1 - columns),
                    Block.SIDE * random.nextInt(Block.PER_ROW + 1 - rows));
            kernels.coverLarge(blocks, edges, first, columns, rows, true);
            assertThat(drain(blocks)).as("large, seed %d", seed).isEqualTo(within(exact, first, columns, rows));
            kernels.coverBounds(blocks, edges, first, columns, rows);
            assertThat(drain(blocks)).as("bounds, seed %d", seed).isEqualTo(within(exact, first, columns, rows));
            checkSmall(kernels, edges, exact, seed);
        }
    }

    /** The filled blocks come as bits alone, and every listed block is marked as cut. */
    private static void checkSorted(CoverageKernels kernels, int[] edges, int[] exact, int seed) {
        Arrays.fill(edges, Edges.SORTED, Edges.SORTED + Block.PER_ROW, 0);
        BlockList blocks = new BlockList(Block.PER_TILE);
        kernels.coverLarge(blocks, edges, 0, Block.PER_ROW, Block.PER_ROW, false);
        int[] listed = drain(blocks);
        for (int block = 0; block < Block.PER_TILE; block++) {
            int bits = edges[Edges.SORTED + block / Block.PER_ROW] >>> (block % Block.PER_ROW);
            boolean filled = exact[block] == Block.FULL;
            assertThat((bits & 1) != 0).as("filled, seed %d", seed).isEqualTo(filled);
            assertThat(listed[block]).as("listed, seed %d", seed).isEqualTo(filled ? 0 : exact[block]);
            assertThat(listed[block] == 0 || (bits >>> Block.PER_ROW & 1) != 0)
                    .as("cut, seed %d", seed)
                    .isTrue();
        }
    }

    /** Takes a block that an edge cuts, as the first of bounds in each of the four small shapes. */
    private static void checkSmall(CoverageKernels kernels, int[] edges, int[] exact, int seed) {
        int first = IntStream.range(0, Block.PER_TILE)
                .filter(block -> exact[block] % Block.FULL != 0)
                .findFirst()
                .orElse(0);
        edges[Edges.LEFT] = first % Block.PER_ROW;
        edges[Edges.BOTTOM] = first / Block.PER_ROW;
        edges[Edges.MORE_COLUMNS] = Math.min(seed & 1, Block.PER_ROW - 1 - edges[Edges.LEFT]);
        edges[Edges.MORE_ROWS] = Math.min(seed >> 1 & 1, Block.PER_ROW - 1 - edges[Edges.BOTTOM]);
        edges[Edges.MORE_ROWS + 1] = seed % 3 == 0 ? -1 : 2;
        BlockList blocks = new BlockList(Block.PER_TILE);
        assertThat(kernels.coverSmall(blocks, edges, 0, 2))
                .as("stops at what is not small")
                .isEqualTo(1);
        assertThat(drain(blocks))
                .as("small, seed %d", seed)
                .isEqualTo(within(exact, first, edges[Edges.MORE_COLUMNS] + 1, edges[Edges.MORE_ROWS] + 1));
    }

    /** Empties a list, in which no block may be empty or come twice, into a mask for each block. */
    private static int[] drain(BlockList blocks) {
        int[] masks = new int[Block.PER_TILE];
        for (int entry = 0; entry < blocks.count; entry++) {
            assertThat(masks[blocks.owners[entry]]).isZero();
            assertThat(blocks.masks[entry]).isNotZero();
            masks[blocks.owners[entry]] = blocks.masks[entry];
        }
        blocks.count = 0;
        return masks;
    }

    private static int[] within(int[] masks, int first, int columns, int rows) {
        int[] kept = new int[masks.length];
        for (int row = 0; row < rows; row++) {
            int start = first + row * Block.PER_ROW;
            System.arraycopy(masks, start, kept, start, columns);
        }
        return kept;
    }

    /** One edge passes through the tile however long it is, and half of the triangles have their corners on centres. */
    private static int[][] anticlockwiseTriangle(Random random) {
        int reach = REACHES[random.nextInt(REACHES.length)];
        int grid = random.nextBoolean() ? -256 : -1;
        int x = random.nextInt(1 << 14);
        int y = random.nextInt(1 << 14);
        int dx = random.nextInt(-reach, reach);
        int dy = random.nextInt(4) == 0 ? 0 : random.nextInt(-reach, reach);
        int[] a = {(x - dx) & grid, (y - dy) & grid};
        int[] b = {(x + dx) & grid, (y + dy) & grid};
        int[] c = {(x + random.nextInt(-reach, reach)) & grid, (y + random.nextInt(-reach, reach)) & grid};
        return side(a, b, c[0], c[1]) > 0 ? new int[][] {a, b, c} : new int[][] {b, a, c};
    }

    private static int[] exactMasks(int[][] corners) {
        int[] masks = new int[Block.PER_TILE];
        for (int y = 0; y < Block.TILE_SIDE; y++) {
            for (int x = 0; x < Block.TILE_SIDE; x++) {
                boolean inside = true;
                for (int edge = 0; edge < 3; edge++) {
                    int[] from = corners[edge];
                    int[] to = corners[(edge + 1) % 3];
                    boolean leftOrLower = to[1] < from[1] || (to[1] == from[1] && to[0] > from[0]);
                    inside &= side(from, to, 256L * x, 256L * y) >= (leftOrLower ? 0 : 1);
                }
                masks[Block.at(x, y)] |= inside ? 1 << (4 * (y & 3) + (x & 3)) : 0;
            }
        }
        return masks;
    }

    private static long side(int[] from, int[] to, long x, long y) {
        return ((long) to[0] - from[0]) * (y - from[1]) - ((long) to[1] - from[1]) * (x - from[0]);
    }
}
