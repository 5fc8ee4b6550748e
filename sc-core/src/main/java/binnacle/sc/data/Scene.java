package binnacle.sc.data;

/** A batch of primitives, sorted into a bin for each tile. Geometry fills it; then tiles read it and nothing writes. */
// [impl->req~renderer-allocates-nothing~1]
public final class Scene {
    /** The words of a primitive, which is known by the offset of its first. {@link Shape} says what A to C hold. */
    public static final int PRIMITIVE_WORDS = 5;

    public static final int A = 0;
    public static final int B = 1;
    public static final int C = 2;
    public static final int STATE = 3;

    /** Twice a triangle's area in squared subpixels, as a float. */
    public static final int AREA = 4;

    /** The most vertices that geometry adds at once. */
    public static final int VERTEX_BATCH = 768;

    /** The most vertices, and the most triangles, that clipping makes of one triangle. */
    public static final int CLIP_GROWTH = 12;

    /** A bin is a chain of chunks, whose last word holds the offset of the next. */
    public static final int CHUNK_WORDS = 32;

    public final Limits limits;
    public final int[] vertices;
    public final int[] primitives;
    public final DrawState[] states;
    public final int[] patches;
    public final int[] bins;

    /** For each tile, where its next primitive goes in {@link #bins}. */
    public final int[] binEnds;

    /**
     * Whether clipped primitives are shaded from unrounded colours. Else theirs are rounded before clipping and after,
     * which between smooth edges would be the picture's largest error.
     */
    public final boolean hasFineColours;

    public int vertexEnd;
    public int primitiveEnd;
    public int stateCount;
    public int patchEnd;
    public int chunkEnd;

    /** @param retains whether it is to hold whole frames, and so must not fill up long before its primitives do */
    public Scene(TileGrid grid, int primitiveCapacity, boolean retains, Limits limits) {
        this.limits = limits;
        hasFineColours = retains;
        vertices = new int[((retains ? 3 : 2) * primitiveCapacity + VERTEX_BATCH + CLIP_GROWTH) * Vertex.WORDS];
        states = new DrawState[Math.max(limits.states(), retains ? primitiveCapacity / 32 : 0)];
        patches = new int[Math.max(limits.patchWords(), retains ? 4 * primitiveCapacity : 0)];
        primitives = new int[(primitiveCapacity + CLIP_GROWTH) * PRIMITIVE_WORDS];
        // A first chunk for each tile, a spare one for each, and room for every primitive to touch four tiles.
        bins = new int[3 * grid.count * CHUNK_WORDS + 4 * primitiveCapacity];
        binEnds = new int[grid.count];
        for (int state = 0; state < states.length; state++) {
            states[state] = new DrawState();
        }
        reset();
    }

    public void reset() {
        vertexEnd = 0;
        primitiveEnd = 0;
        stateCount = 0;
        patchEnd = 0;
        for (int tile = 0; tile < binEnds.length; tile++) {
            binEnds[tile] = binStart(tile);
        }
        chunkEnd = binEnds.length * CHUNK_WORDS;
    }

    public static int binStart(int tile) {
        return tile * CHUNK_WORDS;
    }

    public boolean isBinEmpty(int tile) {
        return binEnds[tile] == binStart(tile);
    }

    /** The place in {@link #bins} after this one. A bin has ended when that is its {@link #binEnds}. */
    public int nextInBin(int place) {
        return isLink(place + 1) ? bins[place + 1] : place + 1;
    }

    /**
     * Brings the primitives of one state, from a place in a bin on, into the cache with their vertices. Here the processor
     * waits for many at once; while it covers them, for one at a time.
     */
    public int touchVertices(int start, int end) {
        int state = primitives[bins[start] + STATE];
        int bits = 0;
        for (int place = start; place != end && primitives[bins[place] + STATE] == state; place = nextInBin(place)) {
            bits |= vertices[primitives[bins[place] + A]] | vertices[primitives[bins[place] + B]];
        }
        return bits;
    }

    public static boolean isLink(int place) {
        return (place & (CHUNK_WORDS - 1)) == CHUNK_WORDS - 1;
    }
}
