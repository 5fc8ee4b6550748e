package binnacle.sc.reference;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;

/**
 * The three buffers, and what a fragment does to them under a random state that a context is given too. Each buffer
 * holds all pixels of the first sample, then all of the second, and so on.
 */
public final class Fragments {
    private static final int[] OPERATIONS = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT};

    /** Depths closer than this, and not equal, may be rounded either way. */
    private static final double DEPTH_DOUBT = 2e-6;

    public final int[] stencils;

    /** The pixels at which a depth test was too close to call. */
    public final boolean[] doubtful;

    /** The pixels that scissor and stipple leave open to fragments. */
    public IntPredicate open = pixel -> true;

    private final GlContext gl;
    private final int pixels;
    private final int[] colours;
    private final double[] depths;
    private int alphaFunction;
    private int alphaReference;
    private boolean testsDepth;
    private int depthFunction;
    private boolean writesDepth;
    private boolean testsStencil;
    private int stencilFunction;
    private int reference;
    private int valueMask;
    private int stencilMask;
    private int[] operations = {};
    private int colourMask;
    private boolean blends;

    public Fragments(GlContext gl) {
        this.gl = gl;
        pixels = gl.config().width() * gl.config().height();
        int length = pixels * gl.config().samples();
        colours = new int[length];
        stencils = new int[length];
        doubtful = new boolean[pixels];
        depths = new double[length];
        Arrays.fill(depths, 1);
    }

    public void shuffleState(Random random) {
        alphaFunction = enable(GL_ALPHA_TEST, random.nextInt(4) == 0) ? GL_NEVER + random.nextInt(8) : GL_ALWAYS;
        alphaReference = 85 * random.nextInt(4);
        gl.glAlphaFunc(alphaFunction, alphaReference / 255f);
        testsDepth = enable(GL_DEPTH_TEST, random.nextInt(4) > 0);
        depthFunction = random.nextInt(3) == 0 ? GL_LESS : GL_NEVER + random.nextInt(8);
        writesDepth = random.nextInt(4) > 0;
        gl.glDepthFunc(depthFunction);
        gl.glDepthMask(writesDepth);
        testsStencil = enable(GL_STENCIL_TEST, random.nextInt(3) == 0);
        stencilFunction = random.nextInt(3) == 0 ? GL_ALWAYS : GL_NEVER + random.nextInt(8);
        reference = random.nextInt(-1, 3) & 0xFF;
        valueMask = random.nextBoolean() ? 0xFF : random.nextInt(256);
        stencilMask = random.nextBoolean() ? 0xFF : random.nextInt(256);
        operations = random.ints(3, 0, 6).map(i -> OPERATIONS[i]).toArray();
        gl.glStencilFunc(stencilFunction, reference, valueMask);
        gl.glStencilOp(operations[0], operations[1], operations[2]);
        gl.glStencilMask(stencilMask);
        int channels = random.nextInt(3) > 0 ? 15 : random.nextInt(16);
        colourMask = ((channels & 1) | (channels & 2) << 7 | (channels & 4) << 14 | (channels & 8) << 21) * 0xFF;
        gl.glColorMask((channels & 4) != 0, (channels & 2) != 0, (channels & 1) != 0, (channels & 8) != 0);
        blends = enable(GL_BLEND, random.nextInt(3) == 0);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }

    /** A state in which only the depth test can fail, with or without a stencil test that passes. */
    public void testDepthOnly(int function, boolean withStencil) {
        alphaFunction = GL_ALWAYS;
        stencilFunction = GL_ALWAYS;
        colourMask = -1;
        operations = new int[] {GL_KEEP, GL_KEEP, GL_KEEP};
        testsStencil = enable(GL_STENCIL_TEST, withStencil);
        testsDepth = enable(GL_DEPTH_TEST, true);
        writesDepth = true;
        depthFunction = function;
        gl.glDepthFunc(function);
    }

    public void clear(int pixel, int buffers, int colour, double depth, int stencil) {
        for (int at = pixel; at < colours.length; at += pixels) {
            colours[at] = masked(colours[at], colour, (buffers & GL_COLOR_BUFFER_BIT) != 0 ? colourMask : 0);
            stencils[at] = masked(stencils[at], stencil, (buffers & GL_STENCIL_BUFFER_BIT) != 0 ? stencilMask : 0);
            depths[at] = writesDepth && (buffers & GL_DEPTH_BUFFER_BIT) != 0 ? depth : depths[at];
        }
    }

    /** Each pixel as the mean of its samples. */
    public int[] picture() {
        int samples = colours.length / pixels;
        int[] picture = Arrays.copyOf(colours, pixels);
        for (int pixel = 0; pixel < pixels && samples > 1; pixel++) {
            picture[pixel] = 0;
            for (int shift = 0; shift < 32; shift += 8) {
                int sum = samples / 2;
                for (int at = pixel; at < colours.length; at += pixels) {
                    sum += colours[at] >> shift & 0xFF;
                }
                picture[pixel] |= (sum / samples) << shift;
            }
        }
        return picture;
    }

    public void draw(int at, int colour, double depth) {
        if (!open.test(at % pixels) || !passes(alphaFunction, colour >>> 24, alphaReference)) {
            return;
        }
        if (testsStencil && !passes(stencilFunction, reference & valueMask, stencils[at] & valueMask)) {
            updateStencil(at, operations[0]);
            return;
        }
        if (testsDepth) {
            double gap = Math.abs(depth - depths[at]);
            doubtful[at % pixels] |= gap < DEPTH_DOUBT && (gap > 0 || depth * 4 % 1 != 0);
            if (!passes(depthFunction, depth, depths[at])) {
                updateStencil(at, operations[1]);
                return;
            }
            depths[at] = writesDepth ? depth : depths[at];
        }
        updateStencil(at, operations[2]);
        colours[at] = masked(colours[at], blends ? over(colour, colours[at]) : colour, colourMask);
    }

    private void updateStencil(int at, int operation) {
        int old = stencils[at];
        int updated = switch (operation) {
            case GL_ZERO -> 0;
            case GL_REPLACE -> reference;
            case GL_INCR -> Math.min(old + 1, 255);
            case GL_DECR -> Math.max(old - 1, 0);
            case GL_INVERT -> 255 - old;
            default -> old;
        };
        stencils[at] = masked(old, updated, testsStencil ? stencilMask : 0);
    }

    private static int over(int source, int destination) {
        double alpha = (source >>> 24) / 255.0;
        int blended = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            blended |= (int) ((source >> shift & 0xFF) * alpha + (destination >> shift & 0xFF) * (1 - alpha) + 0.5)
                    << shift;
        }
        return blended;
    }

    private static boolean passes(int function, double left, double right) {
        return switch (function) {
            case GL_LESS -> left < right;
            case GL_EQUAL -> left == right;
            case GL_LEQUAL -> left <= right;
            case GL_GREATER -> left > right;
            case GL_NOTEQUAL -> left != right;
            case GL_GEQUAL -> left >= right;
            default -> function == GL_ALWAYS;
        };
    }

    private static int masked(int old, int value, int mask) {
        return (old & ~mask) | (value & mask);
    }

    private boolean enable(int feature, boolean on) {
        if (on) {
            gl.glEnable(feature);
        } else {
            gl.glDisable(feature);
        }
        return on;
    }
}
