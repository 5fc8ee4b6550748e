package binnacle.sc.data;

/** The most that any scene of a context has held. */
public final class HighWater {
    public int primitives;
    public int vertices;
    public int states;
    public int binWords;
    public int patchWords;

    public void note(Scene scene) {
        primitives = Math.max(primitives, scene.primitiveEnd / Scene.PRIMITIVE_WORDS);
        vertices = Math.max(vertices, scene.vertexEnd / Vertex.WORDS);
        states = Math.max(states, scene.stateCount);
        binWords = Math.max(binWords, scene.chunkEnd);
        patchWords = Math.max(patchWords, scene.patchEnd);
    }
}
