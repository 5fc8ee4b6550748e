package binnacle.sc.data;

/** The way from geometry to the tiles. */
public interface SceneQueue {
    /** Whether a pixel may be sampled away from its centre. */
    boolean isAntiAliased();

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
