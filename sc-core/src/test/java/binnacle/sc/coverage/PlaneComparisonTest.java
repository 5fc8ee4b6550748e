package binnacle.sc.coverage;

import static binnacle.sc.GL.GL_LESS;
import static binnacle.sc.GL.GL_NEVER;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.Block;
import binnacle.sc.data.Planes;
import binnacle.sc.data.WholeBlocks;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

// [utest->req~fragment-operations~1]
class PlaneComparisonTest {
    private static final int CASES = 3000;

    private final PlaneComparison comparison = new PlaneComparison();
    private final float[] table = new float[Planes.TABLES];

    private record Plane(float x, float y, float z, float perX, float perY) {
        float at(int column, int row) {
            return Math.clamp(z + perX * (x + column) + perY * (y + row), 0, 1);
        }

        /** The same plane but for rounding, measured from another point. */
        Plane from(float otherX, float otherY) {
            return new Plane(otherX, otherY, z + perX * (x - otherX) + perY * (y - otherY), perX, perY);
        }

        Plane tilted(float moreZ, float morePerX, float morePerY) {
            return new Plane(x, y, z + moreZ - morePerX * x - morePerY * y, perX + morePerX, perY + morePerY);
        }
    }

    @Test
    void aBlockIsDecidedOnlyAsAllItsPixelsWouldBe() {
        Random random = new Random(1);
        int decided = 0;
        for (int round = 0; round < CASES; round++) {
            // From planes that leave [0, 1] within the tile, to ones that differ in their last bits.
            float gap = Math.scalb(1f, -random.nextInt(4, 32));
            Plane stored = plane(random, Math.scalb(1f, -random.nextInt(4, 24)));
            Plane incoming = stored.from(offset(random), offset(random))
                    .tilted(40 * slope(random, gap), slope(random, gap), slope(random, gap));
            int function = GL_NEVER + random.nextInt(8);
            sort(incoming, function, stored);
            BitSet passing = BitSet.valueOf(comparison.passing);
            BitSet failing = BitSet.valueOf(comparison.failing);
            assertThat(passing.intersects(blocksWithAny(false, incoming, function, stored)))
                    .as("round %d passes a pixel that fails", round)
                    .isFalse();
            assertThat(failing.intersects(blocksWithAny(true, incoming, function, stored)))
                    .as("round %d fails a pixel that passes", round)
                    .isFalse();
            decided += passing.cardinality() + failing.cardinality();
        }
        assertThat(decided).isGreaterThan(CASES * Block.PER_TILE / 2);
    }

    @Test
    void ofPlanesThatCrossOnlyTheBlocksOnTheirLineAreLeft() {
        Plane stored = new Plane(0, 0, 0.5f, 0.001f, -0.002f);
        for (int degrees = 0; degrees < 360; degrees += 15) {
            float perX = Math.round(64 * Math.cos(Math.toRadians(degrees))) * 0x1p-16f;
            float perY = Math.round(64 * Math.sin(Math.toRadians(degrees))) * 0x1p-16f;
            Plane incoming = stored.tilted(-21 * perX - 37 * perY + 0x1p-17f, perX, perY);
            sort(incoming, GL_LESS, stored);
            BitSet passing = blocksWithAny(false, incoming, GL_LESS, stored);
            BitSet failing = blocksWithAny(true, incoming, GL_LESS, stored);
            passing.flip(0, Block.PER_TILE);
            failing.flip(0, Block.PER_TILE);
            assertThat(BitSet.valueOf(comparison.passing)).as("%d°", degrees).isEqualTo(passing);
            assertThat(BitSet.valueOf(comparison.failing)).as("%d°", degrees).isEqualTo(failing);
        }
    }

    private void sort(Plane incoming, int function, Plane stored) {
        table[Planes.OFFSET_X] = incoming.x();
        table[Planes.OFFSET_Y] = incoming.y();
        table[Planes.Z] = incoming.z();
        table[Planes.Z_DX] = incoming.perX();
        table[Planes.Z_DY] = incoming.perY();
        long[] all = new long[WholeBlocks.SET_WORDS];
        WholeBlocks.fill(all, 0, -1);
        comparison.take(table, 0, function, false);
        comparison.sort(new float[] {stored.x(), stored.y(), stored.z(), stored.perX(), stored.perY()}, 0, all);
    }

    private static BitSet blocksWithAny(boolean outcome, Plane incoming, int function, Plane stored) {
        BitSet blocks = new BitSet();
        for (int y = 0; y < Block.TILE_SIDE; y++) {
            for (int x = 0; x < Block.TILE_SIDE; x++) {
                // A function's three low bits pass the less, the equal and the greater.
                int order = Float.compare(incoming.at(x, y), stored.at(x, y));
                boolean passes = (function & 1 << (order + 1)) != 0;
                if (passes == outcome) {
                    blocks.set(Block.at(x, y));
                }
            }
        }
        return blocks;
    }

    private static Plane plane(Random random, float steepest) {
        float z = random.nextBoolean() ? random.nextFloat() : random.nextInt(2);
        return new Plane(0, 0, z, slope(random, steepest), slope(random, steepest))
                .from(offset(random), offset(random));
    }

    private static float slope(Random random, float steepest) {
        return random.nextInt(5) == 0 ? 0 : random.nextFloat(-steepest, steepest);
    }

    private static float offset(Random random) {
        int reach = 1 << random.nextInt(8, 23);
        return random.nextInt(-reach, reach) / 256f;
    }
}
