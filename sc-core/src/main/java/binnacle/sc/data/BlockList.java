package binnacle.sc.data;

/** Blocks of one tile in drawing order, each with the primitive that touches it and the pixels that it covers. */
public final class BlockList {
    public static final int PRIMITIVE_SHIFT = 8;
    private static final BlockList WHOLE_TILE = new BlockList(Block.PER_TILE);

    static {
        for (int block = 0; block < Block.PER_TILE; block++) {
            WHOLE_TILE.offsets[block] = Block.offset(block);
            WHOLE_TILE.add(block, Block.FULL);
        }
    }

    /** The primitive's number in its run, and the block; see {@link #owner}. */
    public final int[] owners;

    public final int[] masks;

    /** Where the block's 16 values lie in the shading buffers. */
    public final int[] offsets;

    public int count;

    public BlockList(int capacity) {
        // Branch-free loops write up to a row of blocks ahead.
        owners = new int[capacity + Block.PER_ROW];
        masks = new int[capacity + Block.PER_ROW];
        offsets = new int[capacity + Block.PER_ROW];
    }

    /** Joins both numbers in one word, which {@link Block}'s methods take as a block. */
    public static int owner(int primitive, int block) {
        return primitive << PRIMITIVE_SHIFT | block;
    }

    public static int primitive(int owner) {
        return owner >>> PRIMITIVE_SHIFT;
    }

    public static int block(int owner) {
        return owner & (Block.PER_TILE - 1);
    }

    /** Becomes every block of the tile, in its own place, filled by the run's first primitive. */
    public void setWholeTile() {
        count = Block.PER_TILE;
        System.arraycopy(WHOLE_TILE.owners, 0, owners, 0, count);
        System.arraycopy(WHOLE_TILE.masks, 0, masks, 0, count);
        System.arraycopy(WHOLE_TILE.offsets, 0, offsets, 0, count);
    }

    /** Appends a block unless its mask is empty. */
    public void add(int owner, int mask) {
        owners[count] = owner;
        masks[count] = mask;
        count += Block.any(mask);
    }
}
