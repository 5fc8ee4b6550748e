package binnacle.sc.stages;

/**
 * Draws only the pixels whose window x and y have an even sum, which halves the shading. {@link
 * binnacle.sc.GlContext#reconstruct} then fills in the others.
 */
public final class Checkerboard implements CoverageShader {
    /** Skips every other pixel everywhere. */
    public static final Checkerboard EVERYWHERE = new Checkerboard(-1);

    private static final int EVEN = 0xA5A5;
    private static final int ALL = 0xFFFF;

    private final int gaze;

    private Checkerboard(int gaze) {
        this.gaze = gaze;
    }

    /**
     * Draws every pixel of the blocks whose centres lie within a circle, and a checkerboard outside. Three uniforms from
     * this one on hold the circle's window x and y, and its radius in pixels.
     */
    public static Checkerboard foveated(int uniform) {
        return new Checkerboard(Program.within("the circle's first uniform", uniform, Program.UNIFORMS - 3));
    }

    @Override
    public void cover(Batch blocks, int[] x, int[] y, int[] masks) {
        int count = blocks.count();
        if (gaze < 0) {
            for (int i = 0; i < count; i++) {
                masks[i] &= pattern(y[i]);
            }
            return;
        }
        float left = blocks.uniform(gaze) - 2;
        float bottom = blocks.uniform(gaze + 1) - 2;
        float radius = Math.max(blocks.uniform(gaze + 2), 0);
        for (int i = 0; i < count; i++) {
            float across = x[i] - left;
            float up = y[i] - bottom;
            masks[i] &= across * across + up * up < radius * radius ? ALL : pattern(y[i]);
        }
    }

    /** A block's x is always even. */
    private static int pattern(int y) {
        return EVEN ^ -(y & 1);
    }
}
