package binnacle.sc.shading;

/** The shading stage's inner loops, all scalar or all vector. */
public record ShadingKernels(
        VisibilityKernels visibility,
        SetUpKernels setUp,
        InterpolationKernels interpolation,
        TextureKernels texturing,
        ColourKernels colouring) {}
