package binnacle.sc.state;

import static binnacle.sc.GL.GL_ALPHA_TEST;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_COLOR_MATERIAL;
import static binnacle.sc.GL.GL_CULL_FACE;
import static binnacle.sc.GL.GL_DEPTH_TEST;
import static binnacle.sc.GL.GL_DITHER;
import static binnacle.sc.GL.GL_FOG;
import static binnacle.sc.GL.GL_LIGHT0;
import static binnacle.sc.GL.GL_LIGHTING;
import static binnacle.sc.GL.GL_LINE_SMOOTH;
import static binnacle.sc.GL.GL_LINE_STIPPLE;
import static binnacle.sc.GL.GL_NORMALIZE;
import static binnacle.sc.GL.GL_POINT_SMOOTH;
import static binnacle.sc.GL.GL_POLYGON_OFFSET_FILL;
import static binnacle.sc.GL.GL_POLYGON_STIPPLE;
import static binnacle.sc.GL.GL_RESCALE_NORMAL;
import static binnacle.sc.GL.GL_SCISSOR_TEST;
import static binnacle.sc.GL.GL_SHARED_TEXTURE_PALETTE_EXT;
import static binnacle.sc.GL.GL_STENCIL_TEST;
import static binnacle.sc.GL.GL_TEXTURE_2D;

import binnacle.sc.geometry.Lighting;

/** What glEnable and glDisable switch. */
final class Capabilities {
    private static final int NONE = -1;

    /** The switches that are kept here; those from GL_FOG on are beyond the profile. */
    private static final int[] NAMES = {
        GL_BLEND,
        GL_DEPTH_TEST,
        GL_STENCIL_TEST,
        GL_SCISSOR_TEST,
        GL_ALPHA_TEST,
        GL_CULL_FACE,
        GL_LINE_SMOOTH,
        GL_LINE_STIPPLE,
        GL_POINT_SMOOTH,
        GL_POLYGON_OFFSET_FILL,
        GL_POLYGON_STIPPLE,
        GL_SHARED_TEXTURE_PALETTE_EXT,
        GL_LIGHTING,
        GL_COLOR_MATERIAL,
        GL_NORMALIZE,
        GL_RESCALE_NORMAL,
        GL_FOG,
        GL_DITHER
    };

    private final Errors errors;
    private final Lighting lighting;
    private final LightingState lightingState;
    private final TextureUnits units;
    private final boolean[] on = new boolean[NAMES.length];

    Capabilities(Errors errors, Lighting lighting, LightingState lightingState, TextureUnits units) {
        this.errors = errors;
        this.lighting = lighting;
        this.lightingState = lightingState;
        this.units = units;
    }

    boolean exists(int name) {
        return name == GL_TEXTURE_2D
                || lightingState.isLight(name)
                || (indexOf(name) != NONE && !(errors.strict && indexOf(name) >= indexOf(GL_FOG)));
    }

    /** Whether a capability that exists is on. */
    boolean isOn(int name) {
        if (name == GL_TEXTURE_2D) {
            return units.active().enabled;
        }
        return lightingState.isLight(name) ? lighting.lights[name - GL_LIGHT0].enabled : on[indexOf(name)];
    }

    void set(int name, boolean value) {
        if (!exists(name)) {
            errors.invalidEnum("no such capability");
        } else if (name == GL_TEXTURE_2D) {
            units.active().enabled = value;
        } else if (lightingState.isLight(name)) {
            lighting.lights[name - GL_LIGHT0].enabled = value;
        } else {
            on[indexOf(name)] = value;
            switch (name) {
                case GL_LIGHTING -> lighting.enabled = value;
                case GL_NORMALIZE -> lighting.normalises = value;
                case GL_RESCALE_NORMAL -> lighting.rescales = value;
                case GL_COLOR_MATERIAL -> {
                    lightingState.catchUpWithColour();
                    lighting.tracksColour = value;
                }
                default -> {}
            }
        }
    }

    private static int indexOf(int name) {
        for (int index = 0; index < NAMES.length; index++) {
            if (NAMES[index] == name) {
                return index;
            }
        }
        return NONE;
    }
}
