package binnacle.tests;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.sc.Kernels;
import binnacle.sc.Statistics;
import binnacle.tests.scenes.Frames;
import binnacle.tests.scenes.RandomPrograms;
import binnacle.tests.scenes.Scene;
import binnacle.tests.scenes.Showcase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A picture depends on the calls alone: not on threads, capacities, tile reuse, kernels or their width. */
class SameBitsTest {
    private static final int SEEDS = Integer.getInteger("sameBits.seeds", 2000);
    private static final int FRAMES = 4;

    // [utest->req~threads-and-capacities~1]
    @Test
    void threadsCapacitiesAndTileReuseChangeNothing() {
        long tilesReused = 0;
        long flushes = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            try (GlContext gl = new GlContext(varied(seed))) {
                assertThat(Frames.hashes(RandomPrograms.wild(seed), gl, FRAMES))
                        .as("seed %d", seed)
                        .isEqualTo(hashes(RandomPrograms.wild(seed), plain(seed)));
                tilesReused += gl.statistics().count(Statistics.Counter.TILES_REUSED);
                flushes += gl.statistics().count(Statistics.Counter.FLUSHES);
            }
        }
        assertThat(tilesReused).as("tiles reused").isGreaterThan(SEEDS / 10);
        assertThat(flushes).as("early flushes").isGreaterThan(SEEDS / 10);
    }

    /** The child starts in the interpreter and ends in compiled code. A processor that lacks a width uses its widest. */
    // [utest->req~vector-twins~1]
    @ParameterizedTest
    @ValueSource(ints = {128, 256, 512})
    void vectorKernelsGiveTheScalarBits(int bits, @TempDir Path folder) throws Exception {
        int seeds = SEEDS / 4;
        int firstSeed = bits * SEEDS;
        List<String> lines = ChildJvm.run(
                folder,
                List.of(
                        "-XX:MaxVectorSize=" + bits / 8,
                        "-XX:-PrintWarnings",
                        Child.class.getName(),
                        "" + firstSeed,
                        "" + seeds));
        assertThat(Integer.parseInt(lines.getFirst())).as("the width in use").isBetween(128, bits);
        List<String> expected = report(firstSeed, seeds, false);
        for (int i = 0; i < expected.size(); i++) {
            assertThat(lines.get(1 + i)).isEqualTo(expected.get(i));
        }
    }

    /** Prints the vector width, and then the report of the seeds that it is given. */
    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            try (GlContext gl = new GlContext(plain(0).kernels(Kernels.VECTOR))) {
                System.out.println(gl.kernelStatus().vectorBits());
            }
            report(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]), true)
                    .forEach(System.out::println);
        }
    }

    private static List<String> report(int firstSeed, int seeds, boolean vector) {
        List<String> lines = new ArrayList<>();
        for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
            GlConfig config = vector ? varied(seed).kernels(Kernels.VECTOR) : plain(seed);
            lines.add("seed " + seed + hashes(RandomPrograms.wild(seed), config));
        }
        for (int seed = firstSeed; seed < firstSeed + seeds / 4; seed++) {
            GlConfig config = (vector ? varied(seed).kernels(Kernels.VECTOR) : plain(seed))
                    .samples(4 << (seed % 3))
                    .sampleBudget(seed % 2 == 0 ? 5000 : 1 << 20)
                    .retainedTriangles(seed % 5 == 0 ? 20 : 1024);
            lines.add("anti-aliased seed " + seed + hashes(RandomPrograms.wild(seed), config));
        }
        GlConfig config = Frames.plain(200, 150);
        for (Showcase scene : Showcase.values()) {
            lines.add(scene.label()
                    + hashes(scene, vector ? config.kernels(Kernels.VECTOR).threads(5) : config));
        }
        return lines;
    }

    /** Up to two tiles each way, and seldom a whole number of blocks. */
    private static GlConfig plain(int seed) {
        return Frames.plain(50 + seed % 47, 50 + seed % 31);
    }

    private static GlConfig varied(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return plain(seed)
                .threads(new int[] {1, 2, 2, 5}[random.nextInt(4)])
                .primitives(new int[] {1, 7, 40, 1024, 1024}[random.nextInt(5)])
                .reuseTiles(random.nextBoolean());
    }

    private static List<String> hashes(Scene.Maker scene, GlConfig config) {
        try (GlContext gl = new GlContext(config)) {
            return Frames.hashes(scene, gl, FRAMES);
        }
    }
}
