package binnacle.sc.shading;

import static binnacle.sc.GL.GL_DST_ALPHA;
import static binnacle.sc.GL.GL_DST_COLOR;
import static binnacle.sc.GL.GL_ONE;
import static binnacle.sc.GL.GL_ONE_MINUS_DST_ALPHA;
import static binnacle.sc.GL.GL_ONE_MINUS_DST_COLOR;
import static binnacle.sc.GL.GL_ONE_MINUS_SRC_ALPHA;
import static binnacle.sc.GL.GL_ONE_MINUS_SRC_COLOR;
import static binnacle.sc.GL.GL_SRC_ALPHA;
import static binnacle.sc.GL.GL_SRC_ALPHA_SATURATE;
import static binnacle.sc.GL.GL_SRC_COLOR;

/**
 * What a colour is multiplied by, as masks that pick its channels from the source and the destination, so that one
 * kernel serves every blend function and texture environment without a branch.
 */
public final class Factor {
    static final int RGB = 0x00FFFFFF;
    static final int ALPHA = 0xFF000000;

    /** Multiplies one byte into all four. */
    static final int SPLAT = 0x01010101;

    int source;
    int sourceAlpha;
    int destination;
    int destinationAlpha;

    /** The lesser of the source's alpha and one minus the destination's. */
    int saturation;

    /** The channels that are then taken from one. */
    int inverted;

    void set(int fromSource, int fromSourceAlpha, int fromOne) {
        source = fromSource;
        sourceAlpha = fromSourceAlpha;
        destination = 0;
        destinationAlpha = 0;
        saturation = 0;
        inverted = fromOne;
    }

    void setBlend(int name) {
        source = name == GL_SRC_COLOR || name == GL_ONE_MINUS_SRC_COLOR ? -1 : 0;
        sourceAlpha = name == GL_SRC_ALPHA || name == GL_ONE_MINUS_SRC_ALPHA ? -1 : 0;
        destination = name == GL_DST_COLOR || name == GL_ONE_MINUS_DST_COLOR ? -1 : 0;
        destinationAlpha = name == GL_DST_ALPHA || name == GL_ONE_MINUS_DST_ALPHA ? -1 : 0;
        saturation = name == GL_SRC_ALPHA_SATURATE ? RGB : 0;
        inverted = switch (name) {
            case GL_ONE,
                    GL_ONE_MINUS_SRC_COLOR,
                    GL_ONE_MINUS_SRC_ALPHA,
                    GL_ONE_MINUS_DST_COLOR,
                    GL_ONE_MINUS_DST_ALPHA -> -1;
            case GL_SRC_ALPHA_SATURATE -> ALPHA;
            default -> 0;
        };
    }

    boolean isOne() {
        return inverted == -1 && sourceAlpha == 0 && needsOnlySourceAlpha();
    }

    boolean isSourceAlpha() {
        return sourceAlpha == -1 && inverted == 0;
    }

    /** Whether it is zero, one, the source's alpha or one minus that. */
    boolean needsOnlySourceAlpha() {
        return (source | destination | destinationAlpha | saturation) == 0;
    }
}
