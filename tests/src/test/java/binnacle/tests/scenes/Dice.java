package binnacle.tests.scenes;

import java.util.SplittableRandom;

/** Seeded choices for a random program. */
public final class Dice {
    private static final float[] HOSTILE = {
        Float.NaN,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.MAX_VALUE,
        Float.MIN_VALUE,
        -1e20f,
        3e9f,
        -70_000,
        1e-20f,
        0,
        -0f
    };

    private final SplittableRandom random;
    private final int hostileOneIn;

    /** One float in {@code hostileOneIn} is NaN, infinite, huge or tiny; none is if that is 0. */
    public Dice(long seed, int hostileOneIn) {
        this.random = new SplittableRandom(seed);
        this.hostileOneIn = hostileOneIn;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int times) {
        return below(times) == 0;
    }

    public int pick(int... choices) {
        return choices[below(choices.length)];
    }

    public float between(float least, float most) {
        return hostileOneIn > 0 && oneIn(hostileOneIn)
                ? HOSTILE[below(HOSTILE.length)]
                : least + (most - least) * random.nextFloat();
    }

    public float unit() {
        return between(0, 1);
    }

    public float[] floats(int count, float least, float most) {
        float[] floats = new float[count];
        for (int i = 0; i < count; i++) {
            floats[i] = between(least, most);
        }
        return floats;
    }

    public byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }
}
