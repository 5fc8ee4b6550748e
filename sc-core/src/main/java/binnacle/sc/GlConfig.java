package binnacle.sc;

import binnacle.sc.data.TileGrid;

/**
 * The sizes and choices of a context, all fixed when it is made. Each method that takes a value returns a changed
 * copy, and throws {@link IllegalArgumentException} for one out of range.
 *
 * <p>Threads, kernels, primitives, tile reuse and the monitor change speed and memory, and never a pixel.
 */
public final class GlConfig {
    /** The greatest width or height, in pixels. */
    public static final int MAX_SIDE = TileGrid.MAX_SIDE;

    /** The most threads that a context can draw on. */
    public static final int MAX_THREADS = 64;

    private final int width;
    private final int height;
    private int threads = 1;
    private Kernels kernels = Kernels.AUTO;
    private boolean strict;
    private boolean reuseTiles;
    private int textureBytes = 16 << 20;
    private int listBytes = 1 << 20;
    private int primitives = 1 << 16;
    private int samples = 1;
    private int sampleBudget = 1 << 23;
    private int retainedTriangles = 3 << 16;
    private boolean findEdges = true;
    private boolean monitor;

    private GlConfig(int width, int height) {
        this.width = within("the width", width, 1, MAX_SIDE);
        this.height = within("the height", height, 1, MAX_SIDE);
    }

    /** A target of this many pixels, with 8 bits each of red, green, blue, alpha and stencil, and 24 of depth. */
    public static GlConfig of(int width, int height) {
        return new GlConfig(width, height);
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** The threads that draw, the caller's included. 1, the default, does everything in order on the caller's. */
    public GlConfig threads(int count) {
        GlConfig next = copy();
        next.threads = within("the number of threads", count, 1, MAX_THREADS);
        return next;
    }

    /** See {@link #threads(int)}. */
    public int threads() {
        return threads;
    }

    /** The inner loops to draw with; {@link Kernels#AUTO} by default. */
    public GlConfig kernels(Kernels choice) {
        GlConfig next = copy();
        next.kernels = choice;
        return next;
    }

    /** See {@link #kernels(Kernels)}. */
    public Kernels kernels() {
        return kernels;
    }

    /** Whether to accept exactly the OpenGL SC 1.0.1 profile. By default the common parts of OpenGL 1.3 work too. */
    public GlConfig strict(boolean on) {
        GlConfig next = copy();
        next.strict = on;
        return next;
    }

    /** See {@link #strict(boolean)}. */
    public boolean strict() {
        return strict;
    }

    /**
     * Whether to skip a tile whose commands are those of the frame before; off by default. It works where a frame
     * starts with a clear and fits in {@link #primitives(int)}.
     */
    public GlConfig reuseTiles(boolean on) {
        GlConfig next = copy();
        next.reuseTiles = on;
        return next;
    }

    /** See {@link #reuseTiles(boolean)}. */
    public boolean reuseTiles() {
        return reuseTiles;
    }

    /**
     * The memory for textures; 16 MiB by default. In every format a level takes {@code 4 * (width + 1) * (height + 1) +
     * 8} bytes, and a palette {@code 4 * entries + 8}.
     */
    public GlConfig textureBytes(int bytes) {
        GlConfig next = copy();
        next.textureBytes = within("the texture memory", bytes, 0, Integer.MAX_VALUE);
        return next;
    }

    /** See {@link #textureBytes(int)}. */
    public int textureBytes() {
        return textureBytes;
    }

    /**
     * The memory for display lists; 1 MiB by default. A list takes 8 bytes, and a call 8, 4 for each argument, and its
     * data rounded up to 4. A draw's data is 24 bytes, and 4 for each index and each component of each vertex up to the
     * highest that it uses. A list that is being replaced keeps its memory until {@code glEndList}.
     */
    public GlConfig listBytes(int bytes) {
        GlConfig next = copy();
        next.listBytes = within("the list memory", bytes, 0, Integer.MAX_VALUE);
        return next;
    }

    /** See {@link #listBytes(int)}. */
    public int listBytes() {
        return listBytes;
    }

    /** The primitives that are gathered before tiles are drawn; 65,536 by default. A larger frame is drawn in batches. */
    public GlConfig primitives(int count) {
        GlConfig next = copy();
        next.primitives = within("the number of primitives", count, 1, 1 << 20);
        return next;
    }

    /** See {@link #primitives(int)}. */
    public int primitives() {
        return primitives;
    }

    /** The samples in each important pixel: 4, 8 or 16 for adaptive anti-aliasing, or 1, the default, for none. */
    public GlConfig samples(int count) {
        if (count != 1 && count != 4 && count != 8 && count != 16) {
            throw new IllegalArgumentException("the number of samples must be 1, 4, 8 or 16, not " + count);
        }
        GlConfig next = copy();
        next.samples = count;
        return next;
    }

    /** See {@link #samples(int)}. */
    public int samples() {
        return samples;
    }

    /**
     * The most work that anti-aliasing does in a frame; 8,388,608 by default. A unit is one important pixel tested
     * against one primitive. Pixels past the budget keep one sample, so it is an input of the picture.
     */
    public GlConfig sampleBudget(int work) {
        GlConfig next = copy();
        next.sampleBudget = within("the sample budget", work, 0, Integer.MAX_VALUE);
        return next;
    }

    /** See {@link #sampleBudget(int)}. */
    public int sampleBudget() {
        return sampleBudget;
    }

    /**
     * The primitives that anti-aliasing can keep until it resolves them, at about 250 bytes each; 196,608 by default.
     * With more than one sample it takes the place of {@link #primitives(int)}. Tiles that a primitive past it touches
     * keep one sample, so it is an input of the picture.
     */
    public GlConfig retainedTriangles(int count) {
        GlConfig next = copy();
        next.retainedTriangles = within("the number of retained triangles", count, 1, 1 << 22);
        return next;
    }

    /** See {@link #retainedTriangles(int)}. */
    public int retainedTriangles() {
        return retainedTriangles;
    }

    /**
     * Whether anti-aliasing finds silhouettes, and where surfaces cut through each other, as it does by default. If
     * not, only the draws and regions that the program marks are important.
     */
    public GlConfig findEdges(boolean on) {
        GlConfig next = copy();
        next.findEdges = on;
        return next;
    }

    /** See {@link #findEdges(boolean)}. */
    public boolean findEdges() {
        return findEdges;
    }

    /**
     * Whether one tile of each frame is drawn again with the scalar kernels and compared, every tile in turn; off by
     * default. After a mismatch, which {@link Statistics} counts, the context stays scalar.
     */
    public GlConfig monitor(boolean on) {
        GlConfig next = copy();
        next.monitor = on;
        return next;
    }

    /** See {@link #monitor(boolean)}. */
    public boolean monitor() {
        return monitor;
    }

    private GlConfig copy() {
        GlConfig next = new GlConfig(width, height);
        next.threads = threads;
        next.kernels = kernels;
        next.strict = strict;
        next.reuseTiles = reuseTiles;
        next.textureBytes = textureBytes;
        next.listBytes = listBytes;
        next.primitives = primitives;
        next.samples = samples;
        next.sampleBudget = sampleBudget;
        next.retainedTriangles = retainedTriangles;
        next.findEdges = findEdges;
        next.monitor = monitor;
        return next;
    }

    private static int within(String what, int value, int least, int greatest) {
        if (value < least || value > greatest) {
            throw new IllegalArgumentException(what + " must be from " + least + " to " + greatest + ", not " + value);
        }
        return value;
    }
}
