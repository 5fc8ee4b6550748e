package binnacle.sc.stages;

/**
 * Joins new colours with those of the picture, in place of {@code glBlendFunc} and whether or not {@code GL_BLEND} is on.
 * No pixel is twice in a batch, and batches come in drawing order. It runs as a {@link PixelShader} does.
 */
@FunctionalInterface
public interface BlendShader {
    /** Replaces each colour of {@code destination} by the result. All are {@code 0xAARRGGBB}, not premultiplied. */
    void blend(Batch batch, int[] source, int[] destination);
}
