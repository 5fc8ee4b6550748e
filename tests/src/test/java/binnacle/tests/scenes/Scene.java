package binnacle.tests.scenes;

import binnacle.sc.GlContext;

/** A program of OpenGL calls, bound to its context, on which it has made its textures and lists. */
@FunctionalInterface
public interface Scene {
    /** Issues a frame's calls, without finishing the frame. */
    void draw(int frame);

    /** Sets a scene up on a new context. */
    @FunctionalInterface
    interface Maker {
        Scene on(GlContext gl);
    }
}
