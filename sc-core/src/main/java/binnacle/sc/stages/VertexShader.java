package binnacle.sc.stages;

/** Edits vertices before they are transformed, lit and clipped. It runs on the caller's thread, within the draw. */
@FunctionalInterface
public interface VertexShader {
    /** Changes any of the batch's arrays in place. What it leaves alone is as OpenGL would have it. */
    void shade(Vertices vertices);
}
