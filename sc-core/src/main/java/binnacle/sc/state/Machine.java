package binnacle.sc.state;

import binnacle.sc.GlConfig;
import binnacle.sc.binning.Binner;
import binnacle.sc.data.Limits;
import binnacle.sc.data.SceneQueue;
import binnacle.sc.data.StageState;
import binnacle.sc.data.Tally;
import binnacle.sc.geometry.Assembler;
import binnacle.sc.geometry.GeometryChoice;
import binnacle.sc.geometry.Lighting;
import binnacle.sc.geometry.StagedAssembler;
import binnacle.sc.geometry.VertexSource;
import binnacle.sc.geometry.VertexStage;
import binnacle.sc.geometry.View;
import binnacle.sc.output.Target;

/** The parts of one context's GL state machine, wired together. */
public final class Machine {
    public final GeometryChoice geometry = new GeometryChoice();

    /** The current position, normal, colour and texture coordinates. */
    final float[][] current = {{0, 0, 0, 1}, {0, 0, 1, 1}, {1, 1, 1, 1}, {0, 0, 0, 1}, {0, 0, 0, 1}};

    final PixelRows rows = new PixelRows();
    final View view = new View();
    final StageState stages = new StageState();
    final int nestingLimit;
    final Target target;
    final SceneQueue queue;
    final Errors errors;
    final Transforms transforms;
    final Lighting lighting;
    final LightingState lightingState;
    final RasterState raster;
    final FragmentState fragment;
    final FogState fog;
    final TextureStore textures;
    final TextureUnits units;
    final TextureImages images;
    final Palettes palettes;
    final Capabilities capabilities;
    final Snapshots snapshots;
    final Drawing drawing;
    final ClientArrays arrays;
    final ArrayDraws arrayDraws;
    final ImmediateMode immediate;
    final RasterPosition rasterPosition;
    final PixelRectangles rectangles;
    final DisplayLists lists;
    int listBase;

    public Machine(GlConfig config, Limits limits, SceneQueue queue, Tally tally, Target target, int[] textureMemory) {
        this.queue = queue;
        this.target = target;
        nestingLimit = config.strict() ? 1 : 64;
        errors = new Errors(config.strict());
        transforms = new Transforms(errors, view);
        lighting = new Lighting(view);
        lightingState = new LightingState(errors, lighting, view, current[VertexSource.COLOUR]);
        raster = new RasterState(errors, view, target.grid);
        fragment = new FragmentState(errors, target.grid);
        fog = new FogState(errors);
        textures = new TextureStore(errors, queue, textureMemory, limits.textures());
        units = new TextureUnits(errors, textures);
        images = new TextureImages(errors, textures, units, rows);
        palettes = new Palettes(errors, textures, units, rows);
        capabilities = new Capabilities(errors, lighting, lightingState, units);
        snapshots = new Snapshots(target.grid, capabilities, raster, fragment, fog, units, stages, queue);

        Binner binner = new Binner(queue, target.grid, tally);
        VertexStage stage = new VertexStage(view, lighting, geometry);
        Assembler assembler = new Assembler(view, stage, binner, queue, tally);
        StagedAssembler staged = new StagedAssembler(view, lighting, assembler, binner, tally, stages);
        drawing = new Drawing(errors, transforms, lighting, units, snapshots, assembler, staged, binner, queue);
        arrays = new ClientArrays(errors, current, geometry);
        arrayDraws = new ArrayDraws(errors, arrays, drawing, current);
        immediate = new ImmediateMode(errors, lighting, lightingState, drawing, current);
        rasterPosition = new RasterPosition(drawing, stage, lighting, current);
        rectangles = new PixelRectangles(errors, rasterPosition, rows, snapshots, units, binner, queue, target);
        lists = new DisplayLists(errors, arrayDraws, config.listBytes(), limits.lists());
    }

    /** The most texture memory that was ever in use. */
    public int textureBytesUsed() {
        return 4 * (textures.heap.highWater() - TextureStore.RESERVED_WORDS);
    }

    /** The most list memory that was ever in use. */
    public int listBytesUsed() {
        return 4 * lists.heap.highWater();
    }

    /** Memory in which a context's textures can take this many bytes. */
    public static int[] textureMemory(int bytes) {
        return new int[bytes / 4 + TextureStore.RESERVED_WORDS];
    }
}
