package binnacle.sc.shading;

import static binnacle.sc.GL.GL_ONE_MINUS_SRC_ALPHA;
import static binnacle.sc.GL.GL_SRC_ALPHA;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Comparison;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Patch;
import binnacle.sc.data.Run;
import binnacle.sc.data.Scene;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Tally;
import binnacle.sc.data.Vertex;

/** One thread's shading stage: chooses the loops that a run's state needs, and runs them in OpenGL's order. */
public final class Shading {
    private final Run run;
    private final Tally tally;
    private final Visibility visibility = new Visibility();
    private final Varyings varyings = new Varyings();
    private final Gradients gradients;
    private final Texturing texturing;
    private final Fog fog = new Fog();
    private final Factor ofSource = new Factor();
    private final Factor ofDestination = new Factor();
    private ShadingKernels kernels;

    public Shading(Run run, int[] textureMemory, Tally tally, ShadingKernels kernels) {
        this.run = run;
        this.tally = tally;
        this.kernels = kernels;
        gradients = new Gradients(run, visibility);
        texturing = new Texturing(textureMemory, varyings);
    }

    public void use(ShadingKernels next) {
        kernels = next;
    }

    /** Shades a run whose depth and stencil tests are done, into the tile. */
    public void draw(int[] tile) {
        DrawState state = run.state;
        if (!run.isOpaque()) {
            visibility.keepAll(run.blocks);
        } else {
            visibility.keepLast(run.blocks);
            if (!state.textures(0)
                    && !state.textures(1)
                    && !state.has(DrawState.FOG_MODE)
                    && state.get(DrawState.COLOUR_MASK) == -1) {
                tally.add(Tally.PIXELS_SHADED, (long) visibility.fragments.count * Block.PIXELS);
                gradients.surveyColours();
                primaryColours(tile);
                return;
            }
            visibility.pack();
        }
        shadeSlots();
        merge(visibility.slots, tile);
    }

    /** Shades every fragment of a run that is tested late, and returns them. {@link #merge} takes what passes. */
    public BlockList shadeAll() {
        visibility.keepAll(run.blocks);
        shadeSlots();
        return visibility.fragments;
    }

    /** Where the areas that {@link #applyAreas} uses are to be put. */
    public float[] areas() {
        return varyings.areas;
    }

    public void applyAreas(BlockList fragments) {
        kernels.colouring().applyAreas(fragments, varyings.areas, varyings.colours);
    }

    public void testAlpha(BlockList fragments) {
        int function = run.state.get(DrawState.ALPHA_FUNCTION);
        int shift = Comparison.shift(function) - run.state.get(DrawState.ALPHA_REFERENCE);
        kernels.colouring().testAlpha(fragments, varyings.colours, shift, Comparison.limit(function));
    }

    /** Writes or blends shaded blocks into the tile. */
    public void merge(BlockList blocks, int[] tile) {
        int channels = run.state.get(DrawState.COLOUR_MASK);
        int source = run.state.get(DrawState.BLEND_SOURCE);
        int destination = run.state.get(DrawState.BLEND_DESTINATION);
        if (!run.state.blends()) {
            kernels.colouring().write(blocks, varyings.colours, channels, tile);
        } else if (source == GL_SRC_ALPHA && destination == GL_ONE_MINUS_SRC_ALPHA) {
            kernels.colouring().blendOver(blocks, varyings.colours, channels, tile);
        } else {
            ofSource.setBlend(source);
            ofDestination.setBlend(destination);
            kernels.colouring().blend(blocks, varyings.colours, ofSource, ofDestination, channels, tile);
        }
    }

    private void shadeSlots() {
        DrawState state = run.state;
        BlockList fragments = visibility.fragments;
        int pixels = visibility.slots.count * Block.PIXELS;
        tally.add(Tally.PIXELS_SHADED, pixels);
        gradients.surveyColours();
        boolean white = gradients.allWhite && state.get(DrawState.SHAPE) != Shape.IMAGE;
        boolean replaced = Texturing.replaces(state, state.textures(0) ? 0 : 1, white);
        if (!replaced) {
            primaryColours(varyings.colours);
        }
        for (int unit = 0; unit < DrawState.TEXTURE_UNITS; unit++) {
            if (state.textures(unit)) {
                gradients.setUp(Vertex.TEXTURE + 2 * unit, 2);
                texturing.apply(kernels, state, unit, fragments, gradients.table, pixels, replaced);
                replaced = false;
            }
        }
        if (state.has(DrawState.FOG_MODE)) {
            // The kernel for two coordinates serves for one: the second is a spare word, always zero.
            gradients.setUp(Vertex.EYE_Z, 2);
            kernels.interpolation().coordinates(fragments, gradients.table, varyings.s, varyings.t);
            fog.apply(kernels.texturing(), state, varyings.s, pixels, varyings.colours);
        }
    }

    private void primaryColours(int[] colours) {
        if (run.state.get(DrawState.SHAPE) == Shape.IMAGE) {
            imageColours(visibility.fragments, colours);
        } else if (gradients.allFlat) {
            kernels.interpolation().flatColours(visibility.fragments, gradients.flatColours, colours);
        } else {
            gradients.setUp(Vertex.RED, 4);
            kernels.interpolation().smoothColours(visibility.fragments, gradients.table, colours);
        }
    }

    private void imageColours(BlockList fragments, int[] colours) {
        int[] patches = run.scene.patches;
        for (int entry = 0; entry < fragments.count; entry++) {
            int owner = fragments.owners[entry];
            int patch = run.scene.primitives[run.sources[BlockList.primitive(owner)] + Scene.C];
            int width = patches[patch + Patch.WIDTH];
            int x = run.tileX + Block.left(owner) - patches[patch + Patch.X];
            int y = run.tileY + Block.bottom(owner) - patches[patch + Patch.Y];
            int first = patch + Patch.ROWS + y * width + x;
            for (int rest = fragments.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest);
                colours[fragments.offsets[entry] + pixel] = patches[first + (pixel >> 2) * width + (pixel & 3)];
            }
        }
    }
}
