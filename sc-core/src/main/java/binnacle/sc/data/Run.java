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

    /** The floats of a primitive's plane. First, the centre of the tile's first pixel as seen from its vertex A. */
    public static final int PLANE_FLOATS = 16;

    public static final int OFFSET_X = 0;
    public static final int OFFSET_Y = 1;

    /** Depth is {@code (Z + Z_DX * x) + Z_DY * y}, with x and y measured from vertex A. */
    public static final int Z = 2;

    public static final int Z_DX = 3;
    public static final int Z_DY = 4;

    /** How the weights of vertices B and C grow per pixel. */
    public static final int B_DX = 5;

    public static final int B_DY = 6;
    public static final int C_DX = 7;
    public static final int C_DY = 8;

    /** The w of vertex A over those of B and C. */
    public static final int B_RATIO = 9;

    public static final int C_RATIO = 10;

    public final BlockList blocks = new BlockList(MAX_BLOCKS);
    public final float[] planes = new float[MAX_PRIMITIVES * PLANE_FLOATS];

    /** Each primitive's offset in the scene. */
    public final int[] sources = new int[MAX_PRIMITIVES];

    public final Outlines outlines = new Outlines();
    public int primitiveCount;

    public Scene scene;
    public DrawState state;
    public int shape;

    /** The window position of the tile's first pixel. */
    public int tileX;

    public int tileY;

    /** The tile's pixels that the state may touch; the right and top bounds are exclusive. */
    public int clipLeft;

    public int clipBottom;
    public int clipRight;
    public int clipTop;

    private int blockLimit;

    public Run(Scene scene) {
        this.scene = scene;
        state = scene.states[0];
    }

    public void setState(DrawState next) {
        state = next;
        shape = next.get(DrawState.SHAPE);
        clipLeft = Math.max(next.get(DrawState.CLIP_LEFT) - tileX, 0);
        clipBottom = Math.max(next.get(DrawState.CLIP_BOTTOM) - tileY, 0);
        clipRight = Math.min(next.get(DrawState.CLIP_RIGHT) - tileX, Block.TILE_SIDE);
        clipTop = Math.min(next.get(DrawState.CLIP_TOP) - tileY, Block.TILE_SIDE);
        blockLimit = (isOpaque() ? MAX_BLOCKS : MAX_ORDERED_BLOCKS) - Block.PER_TILE;
    }

    /** Whether shading can still drop a fragment, so that depth and stencil must wait for it. */
    public boolean testsLate() {
        return state.has(DrawState.ALPHA_FUNCTION) || Shape.isSmooth(shape);
    }

    /** Whether only the last fragment that passes depth and stencil shows at each pixel. */
    public boolean isOpaque() {
        return !state.blends() && !testsLate();
    }

    /** Whether any one more primitive fits. */
    public boolean hasRoom() {
        return primitiveCount < MAX_PRIMITIVES && blocks.count <= blockLimit && outlines.hasRoom();
    }

    /** Starts a primitive whose vertex A is at (x, y), in 1/256 pixel, and returns its number in the run. */
    public int begin(int source, int x, int y) {
        int plane = primitiveCount * PLANE_FLOATS;
        planes[plane + OFFSET_X] = (tileX * Vertex.SUBPIXELS + Vertex.HALF_PIXEL - x) * (1f / Vertex.SUBPIXELS);
        planes[plane + OFFSET_Y] = (tileY * Vertex.SUBPIXELS + Vertex.HALF_PIXEL - y) * (1f / Vertex.SUBPIXELS);
        sources[primitiveCount] = source;
        return primitiveCount++;
    }

    /** Sets how the weights of a primitive's vertices B and C grow per pixel. */
    public void setWeights(int primitive, float bDx, float bDy, float cDx, float cDy) {
        int plane = primitive * PLANE_FLOATS;
        planes[plane + B_DX] = bDx;
        planes[plane + B_DY] = bDy;
        planes[plane + C_DX] = cDx;
        planes[plane + C_DY] = cDy;
    }

    /** The word that names a primitive's vertex C. Only a triangle has one; elsewhere it has no weight, and B stands in. */
    public int thirdVertexWord() {
        return shape == Shape.TRIANGLE ? Scene.C : Scene.B;
    }

    public void reset() {
        primitiveCount = 0;
        blocks.count = 0;
        outlines.reset();
    }
}
