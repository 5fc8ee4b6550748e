package binnacle.sc.state;

import static binnacle.sc.GL.GL_EXP;
import static binnacle.sc.GL.GL_EXP2;
import static binnacle.sc.GL.GL_FOG_COLOR;
import static binnacle.sc.GL.GL_FOG_DENSITY;
import static binnacle.sc.GL.GL_FOG_END;
import static binnacle.sc.GL.GL_FOG_MODE;
import static binnacle.sc.GL.GL_FOG_START;
import static binnacle.sc.GL.GL_LINEAR;

import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;

/** Fog, which OpenGL SC lacks and a default context has. */
final class FogState {
    /** Keeps the fog's argument finite at any eye depth. */
    private static final float LIMIT = 0x1p60f;

    final float[] colour = new float[4];
    int mode = GL_EXP;
    float density = 1;
    float start;
    float end = 1;

    private final Errors errors;

    FogState(Errors errors) {
        this.errors = errors;
    }

    void execute(Call call) {
        int name = call.integer(0);
        if (call.op == Op.FOGFV && name == GL_FOG_COLOR) {
            for (int channel = 0; channel < 4; channel++) {
                colour[channel] = Numbers.unit(call.data.floatAt(channel));
            }
        } else if (name < GL_FOG_DENSITY || name > GL_FOG_MODE) {
            errors.invalidEnum("no such property of fog");
        } else {
            set(
                    name,
                    call.op == Op.FOGFV
                            ? call.data.floatAt(0)
                            : call.op == Op.FOGF ? call.real(1) : (float) call.integer(1));
        }
    }

    void describe(DrawState state) {
        float scale = mode != GL_LINEAR ? density : end == start ? LIMIT / 0x1p30f : 1 / (end - start);
        state.set(DrawState.FOG_MODE, mode);
        state.set(DrawState.FOG_COLOUR, Numbers.argb(colour));
        state.setReal(DrawState.FOG_SCALE, Numbers.bounded(scale, LIMIT));
        state.setReal(DrawState.FOG_BIAS, mode == GL_LINEAR ? Numbers.bounded(-start * scale, LIMIT) : 0);
    }

    private void set(int name, float value) {
        if (name == GL_FOG_START) {
            start = value;
        } else if (name == GL_FOG_END) {
            end = value;
        } else if (name == GL_FOG_DENSITY) {
            density = value >= 0 || errors.invalidValue("the density is negative") ? value : density;
        } else if (value == GL_LINEAR || value == GL_EXP || value == GL_EXP2) {
            mode = (int) value;
        } else {
            errors.invalidEnum("no such fog mode");
        }
    }
}
