package binnacle.sc.shading;

import static binnacle.sc.GL.GL_ADD;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_DECAL;
import static binnacle.sc.shading.Factor.ALPHA;
import static binnacle.sc.shading.Factor.RGB;

/**
 * A texture environment as {@code colour * ofColour + addend * ofAddend}. The texel is the factors' source, and the
 * addend is {@code texel & addendMask | addendColour}.
 */
public final class Environment {
    final Factor ofColour = new Factor();
    final Factor ofAddend = new Factor();
    int addendMask;
    int addendColour;

    /** For every mode but GL_MODULATE, which has a kernel of its own. */
    void load(int mode, int channels, int colour) {
        int rgb = channels & RGB;
        addendMask = mode == GL_BLEND ? 0 : -1;
        addendColour = mode == GL_BLEND ? colour : 0;
        switch (mode) {
            case GL_BLEND -> {
                ofColour.set(rgb | ALPHA, 0, RGB);
                ofAddend.set(rgb, 0, 0);
            }
            case GL_DECAL -> {
                ofColour.set(0, rgb, -1);
                ofAddend.set(0, rgb, 0);
            }
            case GL_ADD -> {
                ofColour.set(ALPHA, 0, RGB);
                ofAddend.set(0, 0, rgb);
            }
            default -> {
                ofColour.set(0, 0, ~channels);
                ofAddend.set(0, 0, channels);
            }
        }
    }
}
