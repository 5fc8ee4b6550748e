package binnacle.tests.techniques;

import java.util.Random;

/** Korkala: the level of detail, ⌊log2 ρ⌋, from ρ², for a million pixels. */
enum MipLevel {
    LOGARITHM {
        @Override
        int of(float squaredScale) {
            return (int) Math.floor(StrictMath.log(Math.sqrt(squaredScale)) / LOG_OF_2);
        }
    },
    EXPONENT {
        @Override
        int of(float squaredScale) {
            return ((Float.floatToRawIntBits(squaredScale) >> 23) - 127) >> 1;
        }
    };

    private static final double LOG_OF_2 = StrictMath.log(2);
    private static final int PIXELS = 1024;
    private static final int ROUNDS = 1024;

    abstract int of(float squaredScale);

    Trial trial() {
        Random random = new Random(1);
        float[] scales = new float[PIXELS];
        for (int i = 0; i < PIXELS; i++) {
            scales[i] = (float) StrictMath.pow(2, random.nextDouble(-4, 20));
        }
        int[] levels = new int[PIXELS];
        return () -> {
            for (int round = 0; round < ROUNDS; round++) {
                findLevels(scales, levels);
            }
            return levels;
        };
    }

    private void findLevels(float[] scales, int[] levels) {
        for (int i = 0; i < PIXELS; i++) {
            levels[i] = of(scales[i]);
        }
    }
}
