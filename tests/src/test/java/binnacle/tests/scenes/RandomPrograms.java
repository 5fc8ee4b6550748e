package binnacle.tests.scenes;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;

/** Seeded random sequences of calls. */
public final class RandomPrograms {
    private static final int PASSAGES = 5;
    private static final int PALETTED = 9;

    private RandomPrograms() {}

    /** Triangles under mixes of state: nothing in which a correct OpenGL may differ much from another. */
    public static Scene.Maker portable(long seed) {
        return gl -> {
            Dice dice = new Dice(seed, 0);
            RandomState state = new RandomState(gl, dice);
            RandomDraws draws = new RandomDraws(gl, dice);
            state.makeTextures();
            return frame -> {
                draws.clear();
                for (int passage = 0; passage < PASSAGES; passage++) {
                    state.mix();
                    draws.polygons(1.3f);
                }
            };
        };
    }

    /**
     * Everything, and with every third seed also NaN, infinite and huge numbers. A frame differs from the one before in
     * one passage or none, so that some tiles can be reused.
     */
    public static Scene.Maker wild(long seed) {
        int hostileOneIn = seed % 3 == 0 ? 60 : 0;
        return gl -> {
            new RandomState(gl, new Dice(seed, 0)).makeTextures();
            return frame -> {
                startFrame(gl, new Dice(~seed, 0));
                for (int passage = 0; passage < PASSAGES; passage++) {
                    int variant = passage == (seed + frame / 2) % PASSAGES ? frame : 0;
                    passage(gl, new Dice((seed << 20) + (passage << 10) + variant, hostileOneIn), passage);
                }
            };
        };
    }

    private static void startFrame(GlContext gl, Dice dice) {
        gl.glDisable(GL_SCISSOR_TEST);
        gl.glColorMask(true, true, true, true);
        gl.glDepthMask(true);
        gl.glStencilMask(0xFF);
        gl.glClearColor(0.2f, 0.3f, 0.4f, 0.5f);
        int all = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
        gl.glClear(dice.pick(all, all, all, GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT));
    }

    private static void passage(GlContext gl, Dice dice, int number) {
        RandomState state = new RandomState(gl, dice);
        RandomDraws draws = new RandomDraws(gl, dice);
        boolean listed = dice.oneIn(5);
        if (listed) {
            gl.glNewList(1 + number, GL_COMPILE);
        }
        state.mix();
        switch (dice.below(16)) {
            case 0 -> draws.clear();
            case 1 -> changeTexels(gl, dice);
            case 2 -> usePalette(gl, dice, state);
            case 3 -> gl.glViewport(dice.below(30) - 15, dice.below(30) - 15, 40 + dice.below(90), 40 + dice.below(90));
            case 4 -> gl.glReadPixels(60, 60, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, new byte[256]);
            default -> {}
        }
        switch (dice.below(9)) {
            case 0, 1 -> draws.pointsOrLines(state);
            case 2 -> draws.pixels();
            case 3 -> draws.vertices(GL_TRIANGLE_STRIP, 40, 0.06f);
            case 4 -> draws.vertices(GL_QUADS, 4, dice.pick(1, 1000));
            default -> draws.polygons(dice.oneIn(2) ? 0.4f : 1.3f);
        }
        if (listed) {
            gl.glEndList();
            gl.glCallLists(1, GL_UNSIGNED_INT, new int[] {1 + number});
        }
    }

    private static void changeTexels(GlContext gl, Dice dice) {
        int texture = dice.below(RandomState.FORMATS.length);
        int format = RandomState.FORMATS[texture];
        gl.glBindTexture(GL_TEXTURE_2D, 1 + texture);
        gl.glTexSubImage2D(
                GL_TEXTURE_2D, 0, dice.below(3), dice.below(3), 5, 5, format, GL_UNSIGNED_BYTE, dice.bytes(128));
    }

    private static void usePalette(GlContext gl, Dice dice, RandomState state) {
        gl.glEnable(GL_TEXTURE_2D);
        gl.glBindTexture(GL_TEXTURE_2D, PALETTED);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, dice.pick(GL_NEAREST, GL_LINEAR));
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 8, 4, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, dice.bytes(32));
        int target = state.toggle(GL_SHARED_TEXTURE_PALETTE_EXT, 2) ? GL_SHARED_TEXTURE_PALETTE_EXT : GL_TEXTURE_2D;
        int format = dice.pick(RandomState.FORMATS);
        gl.glColorTableEXT(target, format, 16, format, GL_UNSIGNED_BYTE, dice.bytes(64));
        gl.glColorSubTableEXT(target, 3, 4, format, GL_UNSIGNED_BYTE, dice.bytes(16));
    }
}
