package binnacle.sc.stages;

/**
 * Colours the pixels of triangles, lines and points, in place of texturing and fog. The alpha, stencil and depth tests
 * and blending still apply.
 *
 * <p>It runs after the draw has returned, on several threads at once. So it writes to no field, and takes what changes
 * from uniforms: anything else that it reads must stay as it is until the frame is finished.
 */
@FunctionalInterface
public interface PixelShader {
    /** Writes each pixel's {@code 0xAARRGGBB} to {@code colours}, which start as 0. */
    void shade(Pixels pixels, int[] colours);
}
