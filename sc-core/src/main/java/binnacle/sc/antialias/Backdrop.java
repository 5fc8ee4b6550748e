package binnacle.sc.antialias;

import binnacle.sc.data.Block;
import binnacle.sc.data.Run;
import binnacle.sc.tile.PlainPass;

/** What a tile held before the plain pass, as far as its commands read it. All samples of a pixel start from it. */
// [impl->req~resolve-on-read~1]
final class Backdrop {
    final int[] colours = new int[Block.TILE_PIXELS];
    final int[] depths = new int[Block.TILE_PIXELS];
    final int[] stencils = new int[Block.TILE_PIXELS];
    private int buffers;

    /** @param read the buffers, as {@link Run#buffersRead} gives them, that are read before they are cleared */
    void keep(PlainPass plain, int read) {
        buffers = read;
        if (holds(Run.COLOUR)) {
            System.arraycopy(plain.buffer.colours(), 0, colours, 0, Block.TILE_PIXELS);
        }
        if (holds(Run.DEPTH)) {
            plain.tests.copyDepths(depths);
        }
        if (holds(Run.STENCIL)) {
            plain.buffer.copyStencils(stencils);
        }
    }

    boolean holds(int buffer) {
        return (buffers & buffer) != 0;
    }
}
