package binnacle.sc.data;

/**
 * Consecutive primitives of one state in one tile. Each stage after binning is a loop over a whole run, so that its
 * cost is per block and not per primitive.
 */
public final class Run {
    public static final int MAX_PRIMITIVES = 1024;
    public static final int MAX_BLOCKS = 4096;

    /** Where every fragment must be shaded, each block needs its own place in the shading buffers. */
    public static final int MAX_ORDERED_BLOCKS = 512;

    /** The bits that stand for a tile's buffers. */
    public static final int COLOUR = 1;

    public static final int DEPTH = 2;
    public static final int STENCIL = 4;

    private static final int MAX_EDGES = 1024;

    public final BlockList blocks = new BlockList(MAX_BLOCKS);
    public final float[] planes = new float[Planes.FLOATS];

    /** Each primitive's offset in the scene; not kept for triangles. */
    public final int[] sources = new int[MAX_PRIMITIVES];

    public final WholeBlocks whole = new WholeBlocks();
    public final Outlines outlines = new Outlines(MAX_PRIMITIVES, MAX_EDGES);
    public int primitiveCount;

    /** The primitives whose blocks are listed. Triangles may have more blocks than fit, and then take several turns. */
    public int first;

    public int end;

    /** Whether the blocks are, so far, just those of one triangle that fills the tile, and all in the list. */
    public boolean fillsTile;

    /** Each primitive's vertices A, B and C, a row each. Only a triangle has a C; elsewhere B stands in, unweighted. */
    public final int[] corners = new int[3 * Planes.ROW];

    /** After {@link VertexRows#gather}: the colours of vertices C, A and B, a row each. Flat shading takes the first. */
    public final int[] colours = new int[3 * Planes.ROW];

    /** The bits in which the colours of any one primitive differ, those that every C has, and those that some C has. */
    public int colourDifferences;

    public int commonColour = -1;
    public int unitedColour;

    /** Whether each primitive has one w, as in any 2D drawing. */
    public boolean allAffine = true;

    /** How many primitives have their planes of depth. */
    public int depthsSetUp;

    public Scene scene;
    public DrawState state;
    public int shape;

    public int tile;

    /** The window position of the tile's first pixel. */
    public int tileX;

    public int tileY;

    /** The tile's pixels that the state may touch; the right and top bounds are exclusive. */
    public int clipLeft;

    public int clipBottom;
    public int clipRight;
    public int clipTop;

    /** The part of the tile that lies on the target: its columns, and its lowest row. */
    public int tileWidth;

    public int tileFirstRow;
    private int blockLimit;
    /** How many primitives have been through {@link VertexRows#gather}. */
    int gathered;

    public Run(Scene scene) {
        this.scene = scene;
        state = scene.states[0];
    }

    public void setTile(TileGrid grid, int number) {
        tile = number;
        tileX = grid.left(number % grid.columns);
        tileY = grid.bottom(number / grid.columns);
        tileWidth = Math.min(Block.TILE_SIDE, grid.width - tileX);
        tileFirstRow = Math.max(-tileY, 0);
    }

    public void takeTileOf(Run other) {
        scene = other.scene;
        tile = other.tile;
        tileX = other.tileX;
        tileY = other.tileY;
        tileWidth = other.tileWidth;
        tileFirstRow = other.tileFirstRow;
    }

    public void setState(DrawState next) {
        state = next;
        shape = next.get(DrawState.SHAPE);
        clipLeft = Math.max(next.get(DrawState.CLIP_LEFT) - tileX, 0);
        clipBottom = Math.max(next.get(DrawState.CLIP_BOTTOM) - tileY, 0);
        clipRight = Math.min(next.get(DrawState.CLIP_RIGHT) - tileX, Block.TILE_SIDE);
        clipTop = Math.min(next.get(DrawState.CLIP_TOP) - tileY, Block.TILE_SIDE);
        blockLimit = isOpaque() ? MAX_BLOCKS : MAX_ORDERED_BLOCKS;
    }

    /** Whether the state may touch every pixel of the tile. */
    public boolean isUnclipped() {
        return (clipLeft | clipBottom) == 0 && Math.min(clipRight, clipTop) == Block.TILE_SIDE;
    }

    /** Whether the clip rectangle cuts through no block. */
    public boolean clipsBetweenBlocks() {
        return ((clipLeft | clipBottom | clipRight | clipTop) & (Block.SIDE - 1)) == 0;
    }

    /** Whether the state may touch all of the tile that lies on the target. */
    public boolean reachesAllPixels() {
        return clipLeft == 0 && clipBottom <= tileFirstRow && clipRight >= tileWidth && clipTop == Block.TILE_SIDE;
    }

    /** Whether the state may touch the tile's pixel (x, y). */
    public boolean reaches(int x, int y) {
        return x >= clipLeft && x < clipRight && y >= clipBottom && y < clipTop;
    }

    /** The buffers on whose contents the state's drawing depends. */
    public int buffersRead() {
        return Shape.hasVertices(shape)
                ? buffers(true, state.has(DrawState.DEPTH_FUNCTION), state.has(DrawState.STENCIL_FUNCTION))
                : 0;
    }

    /** The buffers that the state clears in every bit of the tile. */
    public int buffersCleared() {
        return shape == Shape.CLEAR && reachesAllPixels()
                ? buffers(
                        state.get(DrawState.COLOUR_MASK) == -1,
                        state.has(DrawState.DEPTH_WRITE),
                        state.get(DrawState.STENCIL_WRITE_MASK) == 0xFF)
                : 0;
    }

    /** Whether shading can still drop a fragment, so that depth and stencil must wait for it. */
    public boolean testsLate() {
        return state.has(DrawState.ALPHA_FUNCTION) || Shape.isSmooth(shape);
    }

    /** Whether only the last fragment that passes depth and stencil shows at each pixel. */
    public boolean isOpaque() {
        return !state.blends() && !testsLate();
    }

    /** Whether the blocks of any one more primitive fit. */
    public boolean hasRoomForBlocks() {
        return roomForBlocks() >= Block.PER_TILE;
    }

    /** How many more blocks fit. */
    public int roomForBlocks() {
        return blockLimit - blocks.count;
    }

    /** Whether any one more primitive fits, with its blocks. */
    public boolean hasRoom() {
        return primitiveCount < MAX_PRIMITIVES && hasRoomForBlocks() && outlines.hasRoomForLine();
    }

    /**
     * Adds a primitive that is no triangle, and returns its number in the run.
     *
     * @param weightDx how the weight of its vertex B grows per pixel
     */
    public int add(int source, float weightDx, float weightDy) {
        int primitive = primitiveCount++;
        int a = scene.primitives[source + Scene.A];
        end = primitiveCount;
        sources[primitive] = source;
        corners[primitive] = a;
        corners[Planes.ROW + primitive] = scene.primitives[source + Scene.B];
        corners[2 * Planes.ROW + primitive] = scene.primitives[source + Scene.B];
        planes[Planes.OFFSET_X + primitive] = (originX() - scene.vertices[a + Vertex.X]) * (1f / Vertex.SUBPIXELS);
        planes[Planes.OFFSET_Y + primitive] = (originY() - scene.vertices[a + Vertex.Y]) * (1f / Vertex.SUBPIXELS);
        planes[Planes.B_DX + primitive] = weightDx;
        planes[Planes.B_DY + primitive] = weightDy;
        planes[Planes.C_DX + primitive] = 0;
        planes[Planes.C_DY + primitive] = 0;
        return primitive;
    }

    /** Adds one triangle, for shading alone, and returns its number in the run. */
    public int addTriangle(int source) {
        int[] vertices = scene.vertices;
        int a = scene.primitives[source + Scene.A];
        int b = scene.primitives[source + Scene.B];
        int c = scene.primitives[source + Scene.C];
        int x = vertices[a + Vertex.X];
        int y = vertices[a + Vertex.Y];
        float scale = Vertex.SUBPIXELS / Numbers.real(scene.primitives[source + Scene.AREA]);
        int primitive = add(source, (vertices[c + Vertex.Y] - y) * scale, (x - vertices[c + Vertex.X]) * scale);
        corners[2 * Planes.ROW + primitive] = c;
        planes[Planes.C_DX + primitive] = (y - vertices[b + Vertex.Y]) * scale;
        planes[Planes.C_DY + primitive] = (vertices[b + Vertex.X] - x) * scale;
        return primitive;
    }

    /** The centre of the tile's first pixel, in 1/256 pixel. */
    public int originX() {
        return tileX * Vertex.SUBPIXELS + Vertex.HALF_PIXEL;
    }

    public int originY() {
        return tileY * Vertex.SUBPIXELS + Vertex.HALF_PIXEL;
    }

    /** Forgets the listed blocks, to make room for those of the next primitives. */
    public void endTurn() {
        first = end;
        fillsTile = false;
        blocks.count = 0;
        whole.triangles = 0;
    }

    public void reset() {
        primitiveCount = 0;
        end = 0;
        endTurn();
        gathered = 0;
        depthsSetUp = 0;
        colourDifferences = 0;
        commonColour = -1;
        unitedColour = 0;
        allAffine = true;
        outlines.reset();
    }

    private static int buffers(boolean colour, boolean depth, boolean stencil) {
        return (colour ? COLOUR : 0) | (depth ? DEPTH : 0) | (stencil ? STENCIL : 0);
    }
}
