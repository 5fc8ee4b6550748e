package binnacle.tests.scenes;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;

/** Sets a random mix of all the state whose effect on a triangle the specification fixes. */
public record RandomState(GlContext gl, Dice dice) {
    static final int[] FORMATS = {GL_RGBA, GL_RGB, GL_LUMINANCE_ALPHA, GL_LUMINANCE, GL_ALPHA};
    static final int TEXTURE_SIZE = 8;

    /** Texture n has the n-th of {@link #FORMATS}, from 1. */
    public void makeTextures() {
        for (int i = 0; i < FORMATS.length; i++) {
            float[] phases = dice.floats(4, 0, 1);
            gl.glBindTexture(GL_TEXTURE_2D, 1 + i);
            Textures.upload(
                    gl, FORMATS[i], TEXTURE_SIZE, (u, v, c) -> 0.6 + 0.4 * Textures.wave(u + c * v + phases[c]));
        }
    }

    public void mix() {
        view();
        lighting();
        textureUnit(GL_TEXTURE1, 4);
        textureUnit(GL_TEXTURE0, 2);
        polygons();
        tests();
        writes();
    }

    /** Enables a feature one time in so many, and otherwise disables it. */
    public boolean toggle(int feature, int oneIn) {
        boolean on = dice.oneIn(oneIn);
        if (on) {
            gl.glEnable(feature);
        } else {
            gl.glDisable(feature);
        }
        return on;
    }

    private void view() {
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadIdentity();
        if (dice.oneIn(2)) {
            gl.glFrustumf(-0.5f, 0.5f, -0.5f, 0.5f, 1, 3.2f);
        } else {
            gl.glOrthof(-1, 1, -1, 1, 1, 3.2f);
        }
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glLoadIdentity();
        gl.glTranslatef(0, 0, -2);
        gl.glRotatef(dice.between(-40, 40), dice.unit(), dice.unit(), 1);
        gl.glScalef(dice.between(0.7f, 1.3f), 1, 1);
        boolean narrowed = dice.oneIn(4);
        gl.glDepthRangef(narrowed ? dice.unit() : 0, narrowed ? dice.unit() : 1);
        if (toggle(GL_FOG, 6)) {
            gl.glFogi(GL_FOG_MODE, dice.pick(GL_LINEAR, GL_EXP, GL_EXP2));
            gl.glFogf(GL_FOG_DENSITY, dice.between(0, 0.6f));
            gl.glFogf(GL_FOG_END, dice.between(2.5f, 6));
            gl.glFogfv(GL_FOG_COLOR, dice.floats(4, 0, 1));
        }
    }

    private void lighting() {
        gl.glShadeModel(dice.pick(GL_SMOOTH, GL_SMOOTH, GL_FLAT));
        if (!toggle(GL_LIGHTING, 4)) {
            return;
        }
        toggle(GL_COLOR_MATERIAL, 2);
        toggle(GL_NORMALIZE, 2);
        for (int light = GL_LIGHT0; light <= GL_LIGHT1; light++) {
            toggle(light, 1 + light - GL_LIGHT0);
            gl.glLightfv(light, GL_POSITION, new float[] {dice.between(-1, 1), dice.between(-1, 1), 1, 0});
            gl.glLightfv(light, dice.pick(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR), dice.floats(4, 0, 0.8f));
        }
        gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, dice.floats(4, 0, 0.5f));
        gl.glMaterialfv(GL_FRONT_AND_BACK, dice.pick(GL_SPECULAR, GL_EMISSION), dice.floats(4, 0, 0.5f));
        gl.glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, dice.between(1, 10));
    }

    private void textureUnit(int unit, int oneIn) {
        gl.glActiveTexture(unit);
        if (!toggle(GL_TEXTURE_2D, oneIn)) {
            return;
        }
        int texture = dice.below(FORMATS.length);
        gl.glBindTexture(GL_TEXTURE_2D, 1 + texture);
        int filter = dice.pick(GL_NEAREST, GL_LINEAR);
        int mipmapped = filter == GL_NEAREST
                ? dice.pick(GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR)
                : dice.pick(GL_LINEAR_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, dice.pick(filter, mipmapped));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, dice.pick(GL_REPEAT, GL_CLAMP_TO_EDGE));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, dice.pick(GL_REPEAT, GL_CLAMP_TO_EDGE));
        int decal = Textures.components(FORMATS[texture]) > 2 ? GL_DECAL : GL_MODULATE;
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, dice.pick(GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD, decal));
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, dice.floats(4, 0, 1));
    }

    private void polygons() {
        toggle(GL_CULL_FACE, 5);
        gl.glCullFace(dice.pick(GL_FRONT, GL_BACK));
        gl.glFrontFace(dice.pick(GL_CW, GL_CCW));
        toggle(GL_POLYGON_OFFSET_FILL, 6);
        gl.glPolygonOffset(dice.between(-2, 2), dice.between(-100, 100));
        if (toggle(GL_POLYGON_STIPPLE, 8)) {
            gl.glPolygonStipple(dice.bytes(256));
        }
    }

    private void tests() {
        toggle(GL_SCISSOR_TEST, 5);
        gl.glScissor(dice.below(40) - 8, dice.below(40) - 8, 20 + dice.below(80), 20 + dice.below(80));
        toggle(GL_ALPHA_TEST, 6);
        gl.glAlphaFunc(dice.pick(GL_LESS, GL_LEQUAL, GL_GREATER, GL_GEQUAL, GL_ALWAYS), dice.between(0.3f, 0.7f));
        toggle(GL_DEPTH_TEST, 2);
        gl.glDepthFunc(dice.pick(GL_LESS, GL_LESS, GL_LEQUAL, GL_NEVER + dice.below(8)));
        toggle(GL_STENCIL_TEST, 4);
        gl.glStencilFunc(GL_NEVER + dice.below(8), dice.below(3), dice.pick(0xFF, 1, 3));
        int[] operations = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT};
        gl.glStencilOp(dice.pick(operations), dice.pick(operations), dice.pick(operations));
    }

    private void writes() {
        toggle(GL_BLEND, 2);
        if (dice.oneIn(2)) {
            gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        } else {
            gl.glBlendFunc(
                    dice.pick(GL_ONE, GL_SRC_COLOR + dice.below(9), GL_SRC_COLOR + dice.below(9)),
                    dice.pick(GL_ZERO, GL_ONE, GL_SRC_COLOR + dice.below(8), GL_SRC_COLOR + dice.below(8)));
        }
        gl.glColorMask(!dice.oneIn(12), !dice.oneIn(12), !dice.oneIn(12), !dice.oneIn(12));
        gl.glDepthMask(!dice.oneIn(5));
        gl.glStencilMask(dice.pick(0xFF, 0xFF, 5));
    }
}
