package binnacle.sc.state;

import static binnacle.sc.GL.GL_ADD;
import static binnacle.sc.GL.GL_BLEND;
import static binnacle.sc.GL.GL_CLAMP;
import static binnacle.sc.GL.GL_CLAMP_TO_EDGE;
import static binnacle.sc.GL.GL_COLOR_INDEX;
import static binnacle.sc.GL.GL_DECAL;
import static binnacle.sc.GL.GL_LINEAR;
import static binnacle.sc.GL.GL_LINEAR_MIPMAP_LINEAR;
import static binnacle.sc.GL.GL_MODULATE;
import static binnacle.sc.GL.GL_NEAREST;
import static binnacle.sc.GL.GL_NEAREST_MIPMAP_NEAREST;
import static binnacle.sc.GL.GL_REPEAT;
import static binnacle.sc.GL.GL_REPLACE;
import static binnacle.sc.GL.GL_TEXTURE0;
import static binnacle.sc.GL.GL_TEXTURE_2D;
import static binnacle.sc.GL.GL_TEXTURE_ENV;
import static binnacle.sc.GL.GL_TEXTURE_ENV_COLOR;
import static binnacle.sc.GL.GL_TEXTURE_ENV_MODE;
import static binnacle.sc.GL.GL_TEXTURE_MAG_FILTER;
import static binnacle.sc.GL.GL_TEXTURE_MIN_FILTER;
import static binnacle.sc.GL.GL_TEXTURE_WRAP_S;
import static binnacle.sc.GL.GL_TEXTURE_WRAP_T;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.UnitState;

/** The texture units: what is bound to each, how it is sampled, and how it joins the colour. */
final class TextureUnits {
    /** One unit. */
    static final class Unit {
        final float[] colour = new float[4];
        Texture texture;
        boolean enabled;
        int mode = GL_MODULATE;

        Unit(Texture texture) {
            this.texture = texture;
        }
    }

    int activeUnit;
    private final Errors errors;
    private final TextureStore store;
    private final Unit[] units = new Unit[DrawState.TEXTURE_UNITS];

    TextureUnits(Errors errors, TextureStore store) {
        this.errors = errors;
        this.store = store;
        for (int unit = 0; unit < units.length; unit++) {
            units[unit] = new Unit(store.defaultTexture());
        }
    }

    static boolean checkUnit(Errors errors, int name) {
        return (name >= GL_TEXTURE0 && name < GL_TEXTURE0 + DrawState.TEXTURE_UNITS)
                || errors.invalidEnum("no such texture unit");
    }

    Unit active() {
        return units[activeUnit];
    }

    boolean checkTarget(int target) {
        return target == GL_TEXTURE_2D || errors.invalidEnum("the target must be GL_TEXTURE_2D");
    }

    void activate(int name) {
        if (checkUnit(errors, name)) {
            activeUnit = name - GL_TEXTURE0;
        }
    }

    void bind(int target, int name) {
        if (checkTarget(target)) {
            active().texture = store.named(name, active().texture);
        }
    }

    void setParameter(int target, int name, int value) {
        if (!checkTarget(target)) {
            return;
        }
        Texture texture = active().texture;
        boolean plainFilter = value == GL_NEAREST || value == GL_LINEAR;
        boolean wrap = value == GL_REPEAT || value == GL_CLAMP_TO_EDGE || (value == GL_CLAMP && !errors.strict);
        if (name == GL_TEXTURE_MAG_FILTER && plainFilter) {
            texture.magFilter = value;
        } else if (name == GL_TEXTURE_MIN_FILTER
                && (plainFilter || (value >= GL_NEAREST_MIPMAP_NEAREST && value <= GL_LINEAR_MIPMAP_LINEAR))) {
            texture.minFilter = value;
        } else if (name == GL_TEXTURE_WRAP_S && wrap) {
            texture.wrapS = value;
        } else if (name == GL_TEXTURE_WRAP_T && wrap) {
            texture.wrapT = value;
        } else {
            errors.invalidEnum("no such texture parameter, or no such value for it");
        }
    }

    void getParameter(int target, int name, ClientData output) {
        Texture texture = active().texture;
        if (checkTarget(target)
                && ((name >= GL_TEXTURE_MAG_FILTER && name <= GL_TEXTURE_WRAP_T)
                        || errors.invalidEnum("no such texture parameter"))
                && errors.checkOutput(output, 4)) {
            output.putWord(
                    0,
                    switch (name) {
                        case GL_TEXTURE_MAG_FILTER -> texture.magFilter;
                        case GL_TEXTURE_MIN_FILTER -> texture.minFilter;
                        case GL_TEXTURE_WRAP_S -> texture.wrapS;
                        default -> texture.wrapT;
                    });
        }
    }

    void setEnvironmentMode(int target, int name, int mode) {
        boolean known =
                mode == GL_MODULATE || mode == GL_REPLACE || mode == GL_DECAL || mode == GL_BLEND || mode == GL_ADD;
        if (checkEnvironment(target, name == GL_TEXTURE_ENV_MODE && known)) {
            active().mode = mode;
        }
    }

    void setEnvironment(int target, int name, ClientData values) {
        if (name == GL_TEXTURE_ENV_MODE && !errors.strict) {
            setEnvironmentMode(target, name, (int) values.floatAt(0));
        } else if (checkEnvironment(target, name == GL_TEXTURE_ENV_COLOR)) {
            for (int channel = 0; channel < 4; channel++) {
                active().colour[channel] = Numbers.unit(values.floatAt(channel));
            }
        }
    }

    void getEnvironmentMode(int target, int name, ClientData output) {
        if (checkEnvironment(target, name == GL_TEXTURE_ENV_MODE) && errors.checkOutput(output, 4)) {
            output.putWord(0, active().mode);
        }
    }

    void getEnvironmentColour(int target, int name, ClientData output) {
        if (checkEnvironment(target, name == GL_TEXTURE_ENV_COLOR) && errors.checkOutput(output, 16)) {
            for (int channel = 0; channel < 4; channel++) {
                output.putWord(channel, Numbers.bits(active().colour[channel]));
            }
        }
    }

    /** Writes the units that are on, and whose textures are complete, into a state. */
    void describe(DrawState state, boolean sharesPalette) {
        for (int unit = 0; unit < units.length; unit++) {
            if (units[unit].enabled && units[unit].texture.isComplete()) {
                describe(state, DrawState.unit(unit), units[unit], sharesPalette ? store.shared : units[unit].texture);
            }
        }
    }

    /** Notes that a scene draws with the textures of a state. */
    void markUsed(DrawState state, long scene) {
        for (int unit = 0; unit < units.length; unit++) {
            if (state.textures(unit)) {
                units[unit].texture.lastScene = scene;
                store.shared.lastScene = scene;
            }
        }
    }

    private void describe(DrawState state, int words, Unit unit, Texture palette) {
        Texture texture = unit.texture;
        int format = texture.formats[0];
        long revision = texture.revision;
        if (format == GL_COLOR_INDEX) {
            boolean defined = palette.paletteLength > 0;
            format = palette.paletteFormat;
            revision = Math.max(revision, palette.revision);
            state.set(words + UnitState.PALETTE_LENGTH, defined ? palette.paletteLength : 1);
            state.set(
                    words + UnitState.PALETTE_ORIGIN,
                    defined ? store.heap.origin(palette.handle(Texture.PALETTE)) : TextureStore.WHITE_ORIGIN);
        }
        state.set(words + UnitState.ENVIRONMENT, unit.mode);
        state.set(words + UnitState.ENVIRONMENT_COLOUR, unit.mode == GL_BLEND ? Numbers.argb(unit.colour) : 0);
        state.set(words + UnitState.CHANNELS, PixelRows.channels(format));
        state.set(words + UnitState.PACKED_CHANNELS, TextureImages.packedChannels(texture.formats[0]));
        state.set(words + UnitState.MIN_FILTER, texture.minFilter);
        state.set(words + UnitState.MAG_FILTER, texture.magFilter);
        state.setFlag(words + UnitState.REPEAT_S, texture.wrapS == GL_REPEAT);
        state.setFlag(words + UnitState.REPEAT_T, texture.wrapT == GL_REPEAT);
        state.set(words + UnitState.WIDTH_SHIFT, Integer.numberOfTrailingZeros(texture.widths[0]));
        state.set(words + UnitState.HEIGHT_SHIFT, Integer.numberOfTrailingZeros(texture.heights[0]));
        state.set(words + UnitState.REVISION, (int) revision);
        state.set(words + UnitState.REVISION + 1, (int) (revision >> 32));
        for (int level = texture.lastLevel(); level >= 0; level--) {
            state.set(words + UnitState.LEVEL_ORIGINS + level, store.heap.origin(texture.handle(level)));
        }
    }

    private boolean checkEnvironment(int target, boolean known) {
        return (target == GL_TEXTURE_ENV && known)
                || errors.invalidEnum("no such target, name or value for a texture environment");
    }
}
