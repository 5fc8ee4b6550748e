package binnacle.sc.shading;

import static binnacle.sc.GL.GL_ONE_MINUS_SRC_ALPHA;
import static binnacle.sc.GL.GL_SRC_ALPHA;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Comparison;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Run;
import binnacle.sc.data.Shape;
import binnacle.sc.data.Tally;
import binnacle.sc.data.Vertex;
import java.util.Arrays;

/** One thread's shading stage: chooses the loops that a run's state needs, and runs them in OpenGL's order. */
// [impl->req~like-mesa~1]
public final class Shading {
    /** With more blocks than this to a triangle, looking for strips among them pays. */
    private static final int BLOCKS_OF_LARGE = 32;

    private final Run run;
    private final Tally tally;
    private final Visibility visibility = new Visibility();
    private final Varyings varyings = new Varyings();
    private final Gradients gradients;
    private final Texturing texturing;
    private final Fog fog = new Fog();
    private final Factor ofSource = new Factor();
    private final Factor ofDestination = new Factor();
    private final Interleaving interleaving = new Interleaving();
    private final PixelStage pixelStage;
    private final BlendStage blendStage = new BlendStage();
    private final CoverageStage coverageStage = new CoverageStage(Run.MAX_ORDERED_BLOCKS);
    private ShadingKernels kernels;

    /** Whether the run's fragments hide what is under them, and whether they are shaded right in the tile. */
    private boolean hides;

    private boolean inPlace;

    /** Whether the run is of flat colours that are blended over the tile, which one kernel does at once. */
    private boolean tints;
    /** The blocks to write or blend into the tile, unless they are shaded in place. */
    private BlockList merged = visibility.slots;

    /** How many blocks are shaded in place, counting one again for each primitive in it. */
    private int shown;

    public Shading(Run run, int[] textureMemory, Tally tally, ShadingKernels kernels) {
        this.run = run;
        this.tally = tally;
        this.kernels = kernels;
        gradients = new Gradients(run, kernels.setUp());
        texturing = new Texturing(textureMemory, varyings);
        pixelStage = new PixelStage(new PixelBatch(run, gradients, texturing, varyings, visibility.strips, kernels));
    }

    public void use(ShadingKernels next) {
        kernels = next;
        gradients.kernels = next.setUp();
    }

    /** Lets the state's coverage shader, if it has one, narrow the masks of the run's blocks. */
    public void editCoverage() {
        if (run.state.has(DrawState.COVERAGE_SHADER)) {
            coverageStage.narrow(run);
        }
    }

    /** Whether {@link #select} will be able to take the run's whole blocks as sets. */
    public boolean takesWholeBlocks() {
        return !run.state.has(DrawState.COVERAGE_SHADER) && surveyHiding();
    }

    /**
     * Picks the fragments that show, of a run whose depth and stencil tests are done. Returns whether they will replace
     * every pixel of the tile.
     */
    public boolean select() {
        DrawState state = run.state;
        visibility.strips.count = 0;
        merged = visibility.slots;
        gradients.insideTriangles = run.shape == Shape.TRIANGLE;
        boolean usersColours = state.has(DrawState.PIXEL_SHADER);
        boolean textured = state.textures(0) || state.textures(1) || usersColours;
        hides = surveyHiding();
        // A pixel shader may fail, and must then leave the tile as it was.
        boolean unmasked = state.get(DrawState.COLOUR_MASK) == -1 && !usersColours;
        boolean plain = unmasked && !textured && !state.has(DrawState.FOG_MODE) && run.shape != Shape.IMAGE;
        tints = plain && !hides && blendsOver() && gradients.allFlat;
        if (tints) {
            return false;
        }
        if (run.fillsTile) {
            visibility.keepWholeTile(suitsStrips(run.blocks));
            shown = Block.PER_TILE;
            inPlace = hides && unmasked;
            return inPlace;
        }
        if (!hides) {
            merged = suitsStrips(run.blocks) ? keepInStrips() : keepEveryFragment();
            inPlace = false;
            return false;
        }
        visibility.keepLast(kernels.visibility(), run.blocks, run.whole);
        shown = visibility.fragments.count + visibility.blocksInStrips;
        boolean replacesTile = unmasked && shown >= Block.PER_TILE && visibility.coversTile(kernels.visibility());
        inPlace = replacesTile || plain;
        if (!inPlace) {
            visibility.pack();
        }
        return replacesTile;
    }

    /** Shades what {@link #select} picked, into the tile. */
    public void draw(int[] tile) {
        if (tints) {
            tally.add(Tally.PIXELS_SHADED, (long) run.blocks.count * Block.PIXELS);
            kernels.colouring().tint(run.blocks, run.colours, tile);
        } else if (inPlace) {
            findStrips();
            shade(tile, Math.min(shown, Block.PER_TILE));
        } else if (run.state.has(DrawState.COVERAGE_SHADER)) {
            interleaving.apply(visibility.fragments, visibility.slots);
            shade(varyings.colours, visibility.slots.count);
            merge(interleaving.blocks(visibility.slots), tile);
        } else {
            findStrips();
            shade(varyings.colours, visibility.slots.count);
            merge(merged, tile);
        }
    }

    /** Shades every fragment of a run that is tested late, and returns them. {@link #merge} takes what passes. */
    public BlockList shadeAll() {
        gradients.surveyColours();
        hides = !run.state.blends();
        visibility.strips.count = 0;
        // Anti-aliasing shades here too, at centres beyond an edge.
        gradients.insideTriangles = false;
        keepEveryFragment();
        shade(varyings.colours, visibility.slots.count);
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

    /** The shaded colours, at the offsets of their blocks. */
    public int[] shadedColours() {
        return varyings.colours;
    }

    /** As {@link #merge}, for colours that the caller has put in {@link #shadedColours}. */
    public void mergeShaded(BlockList blocks, int[] tile) {
        hides = !run.state.blends();
        merge(blocks, tile);
    }

    /** Writes or blends shaded blocks into the tile. */
    public void merge(BlockList blocks, int[] tile) {
        int channels = run.state.get(DrawState.COLOUR_MASK);

        if (hides) {
            kernels.colouring().write(blocks, varyings.colours, channels, tile);
        } else if (run.state.has(DrawState.BLEND_SHADER)) {
            blendStage.blend(run.state.stages, blocks, varyings.colours, channels, tile);
        } else if (blendsOver()) {
            kernels.colouring().blendOver(blocks, varyings.colours, channels, tile);
        } else {
            ofSource.setBlend(run.state.get(DrawState.BLEND_SOURCE));
            ofDestination.setBlend(run.state.get(DrawState.BLEND_DESTINATION));
            kernels.colouring().blend(blocks, varyings.colours, ofSource, ofDestination, channels, tile);
        }
    }

    private boolean blendsOver() {
        return run.state.get(DrawState.BLEND_SOURCE) == GL_SRC_ALPHA
                && run.state.get(DrawState.BLEND_DESTINATION) == GL_ONE_MINUS_SRC_ALPHA;
    }

    /** Returns the list that holds the slots. */
    private BlockList keepEveryFragment() {
        // A smooth shape's areas take the whole of its slot.
        if (shadesSlots() && !Shape.isSmooth(run.shape)) {
            visibility.keepAll(kernels.visibility(), run.blocks);
            return visibility.slots;
        }
        visibility.keepApart(kernels.visibility(), run.blocks);
        if (shadesSlots()) {
            visibility.listSlots();
        }
        return visibility.fragments;
    }

    /** The same for large triangles, too few of whose blocks could share a slot. */
    private BlockList keepInStrips() {
        visibility.keepApart(kernels.visibility(), run.blocks);
        visibility.listSlots();
        visibility.strips.takeFrom(kernels.visibility(), visibility.fragments);
        return visibility.slots;
    }

    /** Whether a stage works on whole slots, so that it pays for fragments to share them. */
    private boolean shadesSlots() {
        DrawState state = run.state;
        return state.textures(0)
                || state.textures(1)
                || state.has(DrawState.FOG_MODE)
                || state.has(DrawState.PIXEL_SHADER)
                || state.has(DrawState.COVERAGE_SHADER)
                || state.has(DrawState.BLEND_SHADER);
    }

    /** Surveys the run's colours, and returns whether only its last fragment shows at each pixel. */
    private boolean surveyHiding() {
        DrawState state = run.state;
        gradients.surveyColours();
        boolean ownColours = !state.textures(0)
                && !state.textures(1)
                && !state.has(DrawState.PIXEL_SHADER)
                && run.shape != Shape.IMAGE;
        // Blending a solid colour over another gives exactly the first, so it too hides what came before.
        return run.isOpaque() || (blendsOver() && gradients.allSolid && ownColours && !run.testsLate());
    }

    /** Large opaque triangles that were stencilled or scissored came as a list, but can still be shaded in strips. */
    private void findStrips() {
        if (hides && visibility.strips.count == 0 && suitsStrips(visibility.fragments)) {
            visibility.strips.takeFrom(kernels.visibility(), visibility.fragments);
        }
    }

    private boolean suitsStrips(BlockList blocks) {
        return blocks.count > BLOCKS_OF_LARGE * (run.end - run.first)
                && run.shape == Shape.TRIANGLE
                && !run.state.has(DrawState.PIXEL_SHADER)
                && !run.state.has(DrawState.COVERAGE_SHADER);
    }

    /** Whether the kernels for strips can do all that the run needs. */
    private boolean takesStrips() {
        Strips strips = visibility.strips;
        boolean takes = true;
        for (int strip = 0; !gradients.allFlat && strip < strips.count; strip = strips.endOfTriangle(strip)) {
            takes &= Gradients.staysInRange(run.planes, BlockList.primitive(strips.owners[strip]));
        }
        return takes;
    }

    private void shade(int[] colours, int slots) {
        DrawState state = run.state;
        BlockList fragments = visibility.fragments;
        int pixels = slots * Block.PIXELS;
        tally.add(Tally.PIXELS_SHADED, pixels);
        if (state.has(DrawState.PIXEL_SHADER)) {
            pixelStage.shade(kernels, fragments, visibility.slots, colours);
            return;
        }
        if (!gradients.allFlat || state.textures(0) || state.textures(1) || state.has(DrawState.FOG_MODE)) {
            gradients.setUpPerspective();
        }
        if (visibility.strips.count > 0 && !takesStrips()) {
            visibility.strips.moveTo(fragments);
        }
        varyings.parts.forget();
        boolean skipsPrimary =
                Texturing.needsNoColours(state, state.textures(0) ? 0 : 1, gradients.allAlike, run.commonColour);
        if (!skipsPrimary) {
            primaryColours(colours);
        }
        for (int unit = 0; unit < DrawState.TEXTURE_UNITS; unit++) {
            if (state.textures(unit)) {
                gradients.setUpCoordinates(Vertex.TEXTURE + 2 * unit);
                texturing.prepare(kernels.interpolation(), state, unit, fragments, run.planes, run.allAffine);
                texturing.prepareStrips(kernels.interpolation(), visibility.strips, run.planes);
                if (skipsPrimary) {
                    texturing.applyToOneColour(kernels, run.commonColour, colours, pixels);
                } else {
                    texturing.apply(kernels, colours, pixels);
                }
                skipsPrimary = false;
            }
        }
        if (state.has(DrawState.FOG_MODE)) {
            // The kernel for two coordinates serves for one: the second is a spare word, always zero.
            gradients.setUpCoordinates(Vertex.EYE_Z);
            kernels.interpolation().coordinates(fragments, run.planes, run.allAffine, varyings.s, varyings.t);
            visibility.strips.interpolate(kernels.interpolation(), run.planes, varyings);
            fog.apply(kernels.colouring(), state, varyings.s, pixels, colours);
        }
    }

    private void primaryColours(int[] colours) {
        Strips strips = visibility.strips;
        if (run.shape == Shape.IMAGE) {
            ImageColours.copy(run, visibility.fragments, colours);
        } else if (gradients.allFlat) {
            kernels.interpolation().flatColours(visibility.fragments, run.colours, colours);
            for (int strip = 0; strip < strips.count; strip++) {
                int colour = run.colours[BlockList.primitive(strips.owners[strip])];
                Arrays.fill(colours, strips.offsets[strip], strips.end(strip), colour);
            }
        } else {
            gradients.setUpColours();
            kernels.interpolation()
                    .smoothColours(
                            visibility.fragments,
                            varyings.parts,
                            run.planes,
                            run.colours,
                            gradients.alphaVaries,
                            run.allAffine,
                            gradients.insideTriangles,
                            colours);
            if (strips.count > 0) {
                kernels.interpolation().stripColours(strips, run.planes, run.colours, gradients.alphaVaries, colours);
            }
        }
    }
}
