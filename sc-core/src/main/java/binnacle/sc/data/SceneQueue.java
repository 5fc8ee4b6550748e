package binnacle.sc.data;

import org.jspecify.annotations.Nullable;

/** The way from geometry to the tiles. */
public interface SceneQueue {
    /** Whether a pixel may be sampled away from its centre. */
    boolean isAntiAliased();

    /** The worker that can run an errand, or null if none is to. */
    @Nullable
    Thread helper();

    /** Gives the helper its errand, once and before it starts. */
    void enlist(Errand errand);

    /** Tells the helper that its errand has work. */
    void wakeHelper();

    /** The scene that is being filled. */
    Scene current();

    /** Hands the current scene to the tiles, and makes an empty one current. */
    void submit();

    /** Submits the current scene if it holds anything and another thread could draw it meanwhile. */
    void flush();

    /** Draws all that was submitted and the current scene, and waits until the picture holds it. */
    void drain();

    /** Changes whenever another scene becomes current. */
    long sceneNumber();

    /** Whether the scene with that number, or an earlier one, may still be read by a tile. */
    boolean isPending(long sceneNumber);
}
