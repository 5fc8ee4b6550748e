package binnacle.tests.techniques;

import static binnacle.tests.techniques.Traversal.LANES;
import static binnacle.tests.techniques.Triangle.SCREEN;
import static jdk.incubator.vector.IntVector.SPECIES_128;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** Colour and depth, drawn in blocks of 4 × 4. No two triangles share a depth, so their order changes nothing. */
final class Surface {
    static final int BLOCK = 4;
    static final int TILE = 64;
    static final int TILES_ACROSS = SCREEN / TILE;
    static final int TILES = TILES_ACROSS * TILES_ACROSS;

    private static final int SCRAMBLE = 0x9E3779B1;

    final int[] colour;
    private final int[] depth;

    Surface(int pixels) {
        colour = new int[pixels];
        depth = new int[pixels];
    }

    void clear(int from, int to) {
        Arrays.fill(colour, from, to, 0);
        Arrays.fill(depth, from, to, Integer.MAX_VALUE);
    }

    /** Draws the block at (x, y), whose rows start at {@code at} and lie {@code pitch} apart. */
    void drawBlock(Triangle t, int x, int y, int at, int pitch) {
        IntVector e0 = LANES.mul(t.a0).add(t.a0 * x + t.c0);
        IntVector e1 = LANES.mul(t.a1).add(t.a1 * x + t.c1);
        IntVector e2 = LANES.mul(t.a2).add(t.a2 * x + t.c2);
        int z = t.id * SCRAMBLE;
        for (int row = 0; row < BLOCK; row++) {
            IntVector weight = e0.add(t.b0 * (y + row));
            IntVector signs = weight.or(e1.add(t.b1 * (y + row))).or(e2.add(t.b2 * (y + row)));
            int place = at + row * pitch;
            IntVector stored = IntVector.fromArray(SPECIES_128, depth, place);
            VectorMask<Integer> wins = signs.compare(VectorOperators.GE, 0).and(stored.compare(VectorOperators.GT, z));
            stored.blend(z, wins).intoArray(depth, place);
            IntVector.fromArray(SPECIES_128, colour, place).blend(weight, wins).intoArray(colour, place);
        }
    }
}
