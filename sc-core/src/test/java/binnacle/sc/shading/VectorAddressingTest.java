package binnacle.sc.shading;

import static binnacle.sc.GL.GL_LINEAR;
import static binnacle.sc.GL.GL_LINEAR_MIPMAP_LINEAR;
import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.UnitState;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

// [utest->req~vector-twins~1]
class VectorAddressingTest {
    private static final int PIXELS = 64;

    /** A picture seldom has more levels in one chunk than a vector has lanes, and no rehearsal's texture has so many. */
    @Test
    void aChunkMaySpanAnyLevelsOfTheLargestTexture() {
        Random random = new Random(1);
        Sampler sampler = largest();
        for (int finest = 0; finest < UnitState.MAX_LEVELS; finest++) {
            int[] spans = floats(random, 2 * finest, 2 * UnitState.MAX_LEVELS);
            int[] s = floats(random, -3, 2);
            int[] t = floats(random, -3, 2);
            int[][] inWords = addresses(new ScalarTexturing(), sampler, spans, s, t);
            int[][] inBytes = addresses(new VectorTexturing(), sampler, spans, s, t);
            for (int step = 0; step < 2; step++) {
                assertThat(inBytes[step])
                        .as("step %d from level %d on", step, finest)
                        .isEqualTo(Arrays.stream(inWords[step])
                                .map(word -> Integer.BYTES * word)
                                .toArray());
            }
        }
    }

    private static Sampler largest() {
        DrawState state = new DrawState();
        int unit = DrawState.unit(0);
        state.set(unit + UnitState.MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        state.set(unit + UnitState.MAG_FILTER, GL_LINEAR);
        state.set(unit + UnitState.WIDTH_SHIFT, UnitState.MAX_LEVELS - 1);
        state.set(unit + UnitState.HEIGHT_SHIFT, 5);
        state.set(unit + UnitState.REPEAT_S, 1);
        for (int level = 0; level < UnitState.MAX_LEVELS; level++) {
            state.set(unit + UnitState.LEVEL_ORIGINS + level, (level + 1) << 20);
        }
        Sampler sampler = new Sampler();
        sampler.load(state, 0);
        return sampler;
    }

    /** The bits of floats whose exponents lie in a range. */
    private static int[] floats(Random random, int from, int to) {
        return IntStream.range(0, PIXELS)
                .map(i -> Numbers.bits(Math.scalb(random.nextFloat(1, 2), random.nextInt(from, to))))
                .toArray();
    }

    private static int[][] addresses(TextureKernels kernels, Sampler sampler, int[] spans, int[] s, int[] t) {
        Samples samples = new Samples(new int[0]);
        samples.count = PIXELS;
        int levels = kernels.chooseDetail(sampler, spans, samples);
        int[][] steps = new int[2][];
        for (int step = 0; step < steps.length; step++) {
            kernels.addressLevels(sampler, s, t, levels, step, samples);
            steps[step] = Arrays.copyOf(samples.lowers, PIXELS);
        }
        return steps;
    }
}
