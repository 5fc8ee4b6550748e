package binnacle.sc.state;

import static binnacle.sc.GL.GL_ALWAYS;
import static binnacle.sc.GL.GL_DECR;
import static binnacle.sc.GL.GL_INVERT;
import static binnacle.sc.GL.GL_KEEP;
import static binnacle.sc.GL.GL_LEQUAL;
import static binnacle.sc.GL.GL_LESS;
import static binnacle.sc.GL.GL_NEVER;
import static binnacle.sc.GL.GL_ONE;
import static binnacle.sc.GL.GL_ONE_MINUS_SRC_ALPHA;
import static binnacle.sc.GL.GL_SRC_ALPHA;
import static binnacle.sc.GL.GL_SRC_ALPHA_SATURATE;
import static binnacle.sc.GL.GL_SRC_COLOR;
import static binnacle.sc.GL.GL_ZERO;

import binnacle.sc.data.Numbers;
import binnacle.sc.data.TileGrid;

/** The tests that a fragment must pass, how it is blended and masked, and what a clear writes. */
final class FragmentState {
    final int[] scissor;
    final float[] clearColour = new float[4];
    float clearDepth = 1;
    int clearStencil;
    int alphaFunction = GL_ALWAYS;
    float alphaReference;
    int stencilFunction = GL_ALWAYS;
    int stencilReference;
    int stencilValueMask = -1;
    int stencilWriteMask = -1;
    int stencilFail = GL_KEEP;
    int stencilDepthFail = GL_KEEP;
    int stencilPass = GL_KEEP;
    int depthFunction = GL_LESS;
    boolean depthWrite = true;
    int blendSource = GL_ONE;
    int blendDestination = GL_ZERO;

    /** The bits of {@code 0xAARRGGBB} that may be written. */
    int colourMask = -1;

    private final Errors errors;

    FragmentState(Errors errors, TileGrid grid) {
        this.errors = errors;
        scissor = new int[] {0, 0, grid.width, grid.height};
    }

    void execute(Call call) {
        int first = call.integer(0);
        switch (call.op) {
            case SCISSOR -> {
                if (errors.checkSize(call.integer(2), call.integer(3))) {
                    System.arraycopy(call.arguments, 0, scissor, 0, 4);
                }
            }
            case ALPHA_FUNC -> {
                if (checkComparison(first, first == GL_LEQUAL || first == GL_ALWAYS)) {
                    alphaFunction = first;
                    alphaReference = Numbers.unit(call.real(1));
                }
            }
            case STENCIL_FUNC -> {
                if (checkComparison(first, true)) {
                    stencilFunction = first;
                    stencilReference = Numbers.clamp(call.integer(1), 0, 255);
                    stencilValueMask = call.integer(2);
                }
            }
            case DEPTH_FUNC -> {
                if (checkComparison(first, first == GL_LESS || first == GL_LEQUAL || first == GL_ALWAYS)) {
                    depthFunction = first;
                }
            }
            case STENCIL_OP -> setStencilOperations(first, call.integer(1), call.integer(2));
            case STENCIL_MASK -> stencilWriteMask = first;
            case DEPTH_MASK -> depthWrite = call.flag(0);
            case BLEND_FUNC -> setBlend(first, call.integer(1));
            case COLOR_MASK ->
                colourMask = 0xFF * (first << 16 | call.integer(1) << 8 | call.integer(2) | call.integer(3) << 24);
            case CLEAR_COLOR -> {
                for (int channel = 0; channel < 4; channel++) {
                    clearColour[channel] = Numbers.unit(call.real(channel));
                }
            }
            case CLEAR_DEPTHF -> clearDepth = Numbers.unit(call.real(0));
            default -> clearStencil = first;
        }
    }

    private boolean checkComparison(int function, boolean inProfile) {
        if (function < GL_NEVER || function > GL_ALWAYS) {
            return errors.invalidEnum("no such comparison");
        }
        return inProfile || !errors.strict || errors.invalidEnum("OpenGL SC lacks this comparison here");
    }

    private void setStencilOperations(int fail, int depthFail, int pass) {
        if (isStencilOperation(fail) && isStencilOperation(depthFail) && isStencilOperation(pass)) {
            stencilFail = fail;
            stencilDepthFail = depthFail;
            stencilPass = pass;
        } else {
            errors.invalidEnum("no such stencil operation");
        }
    }

    private void setBlend(int source, int destination) {
        boolean inProfile = (source == GL_SRC_ALPHA && destination == GL_ONE_MINUS_SRC_ALPHA)
                || (source == GL_SRC_ALPHA_SATURATE && destination == GL_ONE)
                || (source == GL_ONE && destination == GL_ZERO);
        if (!isFactor(source) || !isFactor(destination) || destination == GL_SRC_ALPHA_SATURATE) {
            errors.invalidEnum("no such blend factor");
        } else if (errors.strict && !inProfile) {
            errors.invalidEnum("OpenGL SC lacks this pair of blend factors");
        } else {
            blendSource = source;
            blendDestination = destination;
        }
    }

    private static boolean isStencilOperation(int name) {
        return name == GL_ZERO || name == GL_INVERT || (name >= GL_KEEP && name <= GL_DECR);
    }

    private static boolean isFactor(int name) {
        return name == GL_ZERO || name == GL_ONE || (name >= GL_SRC_COLOR && name <= GL_SRC_ALPHA_SATURATE);
    }
}
