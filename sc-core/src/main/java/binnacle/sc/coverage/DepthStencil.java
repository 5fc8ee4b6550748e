package binnacle.sc.coverage;

import static binnacle.sc.GL.GL_ALWAYS;
import static binnacle.sc.GL.GL_DECR;
import static binnacle.sc.GL.GL_EQUAL;
import static binnacle.sc.GL.GL_INCR;
import static binnacle.sc.GL.GL_INVERT;
import static binnacle.sc.GL.GL_REPLACE;
import static binnacle.sc.GL.GL_ZERO;

import binnacle.sc.data.Block;
import binnacle.sc.data.Comparison;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Run;
import binnacle.sc.data.SamplePattern;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Vertex;

/** The depth and stencil buffers of one tile, and a state's tests on them in the form that kernels use. */
public final class DepthStencil {

    /** Depth's slopes are kept in one word: the upper halves of both floats, that along x above that along y. */
    static final int SLOPE_X = 0xFFFF0000;

    final int[] depths;

    final int[] stencils;
    int tileOffset;
    int depthShift;
    int depthLimit;
    boolean writesDepth;
    int stencilShift;
    int stencilLimit;
    int reference;
    int maskedReference;
    int valueMask;
    int writeMask;

    /** An operation is three bytes that make {@code clamp((old & first ^ second) + third - 1)}. */
    int onStencilFail;

    int onDepthFail;
    int onPass;

    boolean foundCuts;

    /** How far from the centre a crossing counts, in pixels. */
    float cutReach;

    /** The slopes of each primitive of the run, and those of the depth at each pixel of the tile. */
    final int[] slopes = new int[Run.MAX_PRIMITIVES];

    final int[] storedSlopes = new int[Block.TILE_PIXELS];

    /** For each block, the pixels with a cut. */
    final int[] cuts = new int[Block.PER_TILE];

    DepthStencil(int[] depths, int[] stencils) {
        this.depths = depths;
        this.stencils = stencils;
    }

    static int packSlopes(float perX, float perY) {
        return (Numbers.bits(perX) & SLOPE_X) | Numbers.bits(perY) >>> 16;
    }

    void load(DrawState state, int offset) {
        boolean isSurface = state.get(DrawState.SHAPE) == Shape.TRIANGLE;
        cutReach = isSurface ? (float) SamplePattern.REACH / Vertex.SUBPIXELS : 0;
        tileOffset = offset;
        depthShift = Comparison.shift(state.get(DrawState.DEPTH_FUNCTION));
        depthLimit = Comparison.limit(state.get(DrawState.DEPTH_FUNCTION));
        writesDepth = state.has(DrawState.DEPTH_WRITE);
        stencilShift = Comparison.shift(state.get(DrawState.STENCIL_FUNCTION));
        stencilLimit = Comparison.limit(state.get(DrawState.STENCIL_FUNCTION));
        reference = state.get(DrawState.STENCIL_REFERENCE);

        valueMask = state.get(DrawState.STENCIL_VALUE_MASK);
        maskedReference = reference & valueMask;
        writeMask = state.get(DrawState.STENCIL_WRITE_MASK);
        onStencilFail = operation(state.get(DrawState.STENCIL_FAIL), reference);
        onDepthFail = operation(state.get(DrawState.STENCIL_DEPTH_FAIL), reference);
        onPass = operation(state.get(DrawState.STENCIL_PASS), reference);
    }

    /** Whether the depth test is the usual one: GL_LESS or GL_LEQUAL. */
    boolean passesNearer() {
        return depthShift == 0 && depthLimit >>> 1 == 0;
    }

    /** Tests one pixel or sample, updates both buffers, and returns whether it passed. */
    boolean apply(int at, int depth) {
        boolean allowed = allows(at);
        boolean passes = allowed && depth - depths[at] + depthShift < depthLimit;
        if (passes && writesDepth) {
            depths[at] = depth;
        }
        update(at, passes ? onPass : allowed ? onDepthFail : onStencilFail);
        return passes;
    }

    /** Whether a pixel passes the stencil test. */
    boolean allows(int at) {
        return maskedReference - (stencils[at] & valueMask) + stencilShift < stencilLimit;
    }

    void update(int at, int operation) {
        int stencil = stencils[at];
        int updated =
                Numbers.clamp((((stencil & operation) ^ (operation >> 8)) & 0xFF) + (operation >> 16) - 1, 0, 255);
        stencils[at] = stencil ^ ((stencil ^ updated) & writeMask);
    }

    /** Whether a test without depth can change the stencil buffer. */
    boolean changesStencil() {
        int keep = operation(0xFF, 0, 0);
        boolean replacesByEqual =
                stencilLimit == Comparison.limit(GL_EQUAL) && (writeMask & ~valueMask) == 0 && replacesOnPass();
        return writeMask != 0 && ((onPass != keep && !replacesByEqual) || onStencilFail != keep);
    }

    /** Whether a test without depth just writes the whole {@link #reference}, as in drawing a mask. */
    boolean stamps() {
        return stencilShift == 0
                && stencilLimit == Comparison.limit(GL_ALWAYS)
                && replacesOnPass()
                && writeMask == 0xFF;
    }

    private boolean replacesOnPass() {
        return onPass == operation(GL_REPLACE, reference);
    }

    /** Notes a pixel if the gap between its stored depth and a new one closes within reach of its centre: a cut. */
    void noteCut(int at, int depth, int slope) {
        int pixel = at - tileOffset;
        float closing = Math.abs(Numbers.real(slope & SLOPE_X) - Numbers.real(storedSlopes[pixel] & SLOPE_X))
                + Math.abs(Numbers.real(slope << 16) - Numbers.real(storedSlopes[pixel] << 16));
        if (Math.abs(Numbers.real(depth) - Numbers.real(depths[at])) < closing * cutReach) {
            cuts[pixel / Block.PIXELS] |= 1 << (pixel % Block.PIXELS);
            foundCuts = true;
        }
    }

    private static int operation(int name, int reference) {
        return switch (name) {
            case GL_ZERO -> operation(0, 0, 0);
            case GL_REPLACE -> operation(0, reference, 0);
            case GL_INCR -> operation(0xFF, 0, 1);
            case GL_DECR -> operation(0xFF, 0, -1);
            case GL_INVERT -> operation(0xFF, 0xFF, 0);
            default -> operation(0xFF, 0, 0);
        };
    }

    private static int operation(int keep, int flip, int step) {
        return keep | flip << 8 | (step + 1) << 16;
    }
}
