package binnacle.sc.shading;

import binnacle.sc.data.Block;
import binnacle.sc.data.Run;

/**
 * The shading buffers: a value for each pixel of each slot. A pixel that no fragment covers keeps what an earlier run
 * left there. It is shaded with the rest, harmlessly, since every address is wrapped, and then never written out.
 */
final class Varyings {
    private static final int PIXELS = Run.MAX_ORDERED_BLOCKS * Block.PIXELS;

    final int[] colours = new int[PIXELS];
    final int[] s = new int[PIXELS];
    final int[] t = new int[PIXELS];
    final int[] spans = new int[PIXELS];
    final float[] areas = new float[PIXELS];
    final Parts parts = new Parts();
}
