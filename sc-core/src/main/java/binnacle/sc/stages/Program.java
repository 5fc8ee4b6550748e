package binnacle.sc.stages;

import org.jspecify.annotations.Nullable;

/**
 * A choice of stages. It cannot change: each method that takes a value returns a changed copy, so make programs at
 * start-up. One program can serve many contexts.
 */
public final class Program {
    /** The number of uniforms that a context has. */
    public static final int UNIFORMS = 64;

    /** The number of varyings that a vertex has. */
    public static final int MAX_VARYINGS = 16;

    /** No stage at all: plain OpenGL SC, with which a context starts, and from which other programs are made. */
    public static final Program FIXED = new Program();

    private @Nullable VertexShader vertexShader;
    private @Nullable PixelShader pixelShader;
    private @Nullable BlendShader blendShader;
    private @Nullable CoverageShader coverageShader;
    private int varyings = 4;
    private boolean discards;
    private boolean barycentrics;

    private Program() {}

    /** Edits each vertex; null for none. */
    public Program vertexShader(@Nullable VertexShader shader) {
        Program next = copy();
        next.vertexShader = shader;
        return next;
    }

    /** See {@link #vertexShader(VertexShader)}. */
    public @Nullable VertexShader vertexShader() {
        return vertexShader;
    }

    /** Colours each pixel; null for OpenGL's texturing and fog. */
    public Program pixelShader(@Nullable PixelShader shader) {
        Program next = copy();
        next.pixelShader = shader;
        return next;
    }

    /** See {@link #pixelShader(PixelShader)}. */
    public @Nullable PixelShader pixelShader() {
        return pixelShader;
    }

    /** Blends each pixel, also of bitmaps and images; null for OpenGL's blending. */
    public Program blendShader(@Nullable BlendShader shader) {
        Program next = copy();
        next.blendShader = shader;
        return next;
    }

    /** See {@link #blendShader(BlendShader)}. */
    public @Nullable BlendShader blendShader() {
        return blendShader;
    }

    /** Edits each block's mask, also of bitmaps and images; null for none. */
    public Program coverageShader(@Nullable CoverageShader shader) {
        Program next = copy();
        next.coverageShader = shader;
        return next;
    }

    /** See {@link #coverageShader(CoverageShader)}. */
    public @Nullable CoverageShader coverageShader() {
        return coverageShader;
    }

    /** How many varyings reach the pixel shader: 0 to {@link #MAX_VARYINGS}, and 4 by default. Up to 6 are fastest. */
    public Program varyings(int count) {
        Program next = copy();
        next.varyings = within("the number of varyings", count, MAX_VARYINGS);
        return next;
    }

    /** See {@link #varyings(int)}. */
    public int varyings() {
        return varyings;
    }

    /** Whether the pixel shader may discard. Hidden pixels are then shaded too, as with an alpha test. */
    public Program discards(boolean on) {
        Program next = copy();
        next.discards = on;
        return next;
    }

    /** See {@link #discards(boolean)}. */
    public boolean discards() {
        return discards;
    }

    /** Whether the pixel shader may ask for barycentrics and edge distances. It costs three vertices a triangle. */
    public Program barycentrics(boolean on) {
        Program next = copy();
        next.barycentrics = on;
        return next;
    }

    /** See {@link #barycentrics(boolean)}. */
    public boolean barycentrics() {
        return barycentrics;
    }

    private Program copy() {
        Program next = new Program();
        next.vertexShader = vertexShader;
        next.pixelShader = pixelShader;
        next.blendShader = blendShader;
        next.coverageShader = coverageShader;
        next.varyings = varyings;
        next.discards = discards;
        next.barycentrics = barycentrics;
        return next;
    }

    static int within(String what, int value, int greatest) {
        if (value < 0 || value > greatest) {
            throw new IllegalArgumentException(what + " must be from 0 to " + greatest + ", not " + value);
        }
        return value;
    }
}
