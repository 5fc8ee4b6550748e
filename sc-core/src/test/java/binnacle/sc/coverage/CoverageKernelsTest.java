package binnacle.sc.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Planes;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The kernels' 32-bit arithmetic against the half-space rule in 64 bits, out to the edge of the guard band. */
// [utest->req~triangle-coverage~1]
class CoverageKernelsTest {
    private static final int[] REACHES = {1 << 9, 1 << 12, 1 << 15, 1 << 19, (1 << 22) - (1 << 14)};

    /** Widths and heights in pixels. */
    private static final int[][] BOUNDS = {
        {1, 2}, {3, 5}, {9, 12}, {20, 33}, {107, 107}, {40, 247}, {1, 723}, {130, 130}
    };

    @Test
    void aTriangleCoversExactlyTheCentresInsideIt() {
        check(new ScalarCoverage());
        checkSmall(new ScalarCoverage(), 400);
    }

    @Test
    @Tag("slow")
    void theVectorKernelsCoverTheSameCentres() {
        check(new VectorCoverage());
        checkSmall(new VectorCoverage(), 1000);
    }

    private static void check(CoverageKernels kernels) {
        int[] edges = new int[Edges.WORDS];
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            int[][] corners = anticlockwiseTriangle(random);
            put(corners, 0, edges);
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

    /** Runs of triangles up to the greatest compact ones and a little beyond, square and thin, under a clip rectangle. */
    private static void checkSmall(CoverageKernels kernels, int leastTaken) {
        int[] edges = new int[Edges.WORDS];
        float[] planes = new float[Planes.AREA + Planes.ROW];
        Sides sides = new Sides();
        int taken = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int[][][] triangles = new int[1 + random.nextInt(40)][][];
            for (int i = 0; i < triangles.length; i++) {
                triangles[i] = boundedTriangle(random);
                put(triangles[i], i, edges);
            }
            int left = seed % 2 * random.nextInt(8);
            int bottom = seed % 2 * random.nextInt(8);
            int columns = Block.PER_ROW - left - seed % 2 * random.nextInt(8);
            int rows = Block.PER_ROW - bottom - seed % 2 * random.nextInt(8);
            kernels.setUpEdges(edges, triangles.length);
            kernels.setUpSpans(edges, triangles.length, Edges.X, 4 * left, 4 * (left + columns), Edges.LEFT);
            kernels.setUpSpans(edges, triangles.length, Edges.Y, 4 * bottom, 4 * (bottom + rows), Edges.BOTTOM);
            kernels.setUpSmall(edges, triangles.length, planes, sides);
            for (int from = 0, end; from < triangles.length; from = Math.max(end, from + 1)) {
                BlockList blocks = new BlockList(Block.PER_TILE);
                end = kernels.coverSmall(blocks, edges, sides, from, triangles.length, Block.PER_TILE);
                assertThat(blocks.count).isLessThanOrEqualTo(Block.PER_TILE);
                assertThat(end > from || Edges.blocksInBounds(edges, from) > 0).isTrue();
                int entry = 0;
                for (int i = from; i < end; i++, taken++) {
                    BlockList own = new BlockList(Block.PER_TILE);
                    for (; entry < blocks.count && BlockList.primitive(blocks.owners[entry]) == i; entry++) {
                        own.add(BlockList.block(blocks.owners[entry]), blocks.masks[entry]);
                    }
                    assertThat(drain(own))
                            .as("triangle %d, seed %d", i, seed)
                            .isEqualTo(within(exactMasks(triangles[i]), bottom * Block.PER_ROW + left, columns, rows));
                }
                assertThat(entry).as("entries in order, seed %d", seed).isEqualTo(blocks.count);
            }
        }
        assertThat(taken).isGreaterThan(leastTaken);
    }

    private static void put(int[][] corners, int triangle, int[] edges) {
        for (int corner = 0; corner < 3; corner++) {
            edges[Edges.X + corner * Planes.ROW + triangle] = corners[corner][0];
            edges[Edges.Y + corner * Planes.ROW + triangle] = corners[corner][1];
        }
    }

    /** Its corners lie on the sides of its bounds, often on centres or one step beside them. */
    private static int[][] boundedTriangle(Random random) {
        int[] size = BOUNDS[random.nextInt(BOUNDS.length)];
        int turn = random.nextInt(2);
        int width = 256 * size[turn];
        int height = 256 * size[1 - turn];
        int x = random.nextInt(-width, 1 << 14);
        int y = random.nextInt(-height, 1 << 14);
        int grid = random.nextBoolean() ? -256 : -1;
        int[][] corners = {
            {x, y + random.nextInt(2) * random.nextInt(height)},
            {x + width, y + random.nextInt(2) * height},
            {x + random.nextInt(2) * random.nextInt(width), y + random.nextInt(2) * height}
        };
        for (int[] corner : corners) {
            corner[0] = (corner[0] & grid) + random.nextInt(4) / 3;
            corner[1] = (corner[1] & grid) + random.nextInt(4) / 3;
        }
        long area = side(corners[0], corners[1], corners[2][0], corners[2][1]);
        if (area == 0) {
            return boundedTriangle(random);
        }
        return area > 0 ? corners : new int[][] {corners[1], corners[0], corners[2]};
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
