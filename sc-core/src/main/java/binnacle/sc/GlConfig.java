package binnacle.sc;

import binnacle.sc.data.TileGrid;

/**
 * The sizes and choices of a context, all fixed when it is made. Each method that takes a value returns a changed
 * copy, and throws {@link IllegalArgumentException} for one out of range.
 *
 * <p>Threads, kernels, primitives and tile reuse change speed and memory, and never a pixel.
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

    private GlConfig copy() {
        GlConfig next = new GlConfig(width, height);
        next.threads = threads;
        next.kernels = kernels;
        next.strict = strict;
        next.reuseTiles = reuseTiles;
        next.textureBytes = textureBytes;
        next.listBytes = listBytes;
        next.primitives = primitives;
        return next;
    }

    private static int within(String what, int value, int least, int greatest) {
        if (value < least || value > greatest) {
            throw new IllegalArgumentException(what + " must be from " + least + " to " + greatest + ", not " + value);
        }
        return value;
    }
}
