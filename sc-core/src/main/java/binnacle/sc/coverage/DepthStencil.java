package binnacle.sc.coverage;

import static binnacle.sc.GL.GL_ALWAYS;
import static binnacle.sc.GL.GL_DECR;
import static binnacle.sc.GL.GL_INCR;
import static binnacle.sc.GL.GL_INVERT;
import static binnacle.sc.GL.GL_REPLACE;
import static binnacle.sc.GL.GL_ZERO;

import binnacle.sc.data.Comparison;
import binnacle.sc.data.DrawState;

/** The depth and stencil buffers of one tile, and a state's tests on them in the form that kernels use. */
public final class DepthStencil {

    final int[] depths;

    final int[] stencils;
    int tileOffset;
    int depthShift;
    int depthLimit;
    boolean writesDepth;
    int stencilShift;
    int stencilLimit;
    int maskedReference;
    int valueMask;
    int writeMask;

    /** An operation is three bytes that make {@code clamp((old & first ^ second) + third - 1)}. */
    int onStencilFail;

    int onDepthFail;
    int onPass;

    DepthStencil(int[] depths, int[] stencils) {
        this.depths = depths;
        this.stencils = stencils;
    }

    void load(DrawState state, int offset) {
        tileOffset = offset;
        depthShift = Comparison.shift(state.get(DrawState.DEPTH_FUNCTION));
        depthLimit = Comparison.limit(state.get(DrawState.DEPTH_FUNCTION));
        writesDepth = state.has(DrawState.DEPTH_WRITE);
        stencilShift = Comparison.shift(state.get(DrawState.STENCIL_FUNCTION));
        stencilLimit = Comparison.limit(state.get(DrawState.STENCIL_FUNCTION));
        int reference = state.get(DrawState.STENCIL_REFERENCE);
        valueMask = state.get(DrawState.STENCIL_VALUE_MASK);
        maskedReference = reference & valueMask;
        writeMask = state.get(DrawState.STENCIL_WRITE_MASK);
        onStencilFail = operation(state.get(DrawState.STENCIL_FAIL), reference);
        onDepthFail = operation(state.get(DrawState.STENCIL_DEPTH_FAIL), reference);
        onPass = operation(state.get(DrawState.STENCIL_PASS), reference);
    }

    /** Becomes a test that writes every depth. */
    void loadOverwrite(int offset) {
        tileOffset = offset;
        depthShift = Comparison.shift(GL_ALWAYS);
        depthLimit = Comparison.limit(GL_ALWAYS);
        writesDepth = true;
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
