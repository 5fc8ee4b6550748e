package binnacle.sc.antialias;

import binnacle.sc.data.Block;
import binnacle.sc.data.DrawState;
import binnacle.sc.data.Scene;
import binnacle.sc.data.SparsePixels;
import java.util.Arrays;

/**
 * What passed depth and stencil in a group of pixels, in drawing order: a primitive, a pixel and a mask of samples each.
 * Consecutive fragments of one state form a layer.
 */
final class Fragments {
    static final int CAPACITY = 1 << 14;

    /** What {@link #settle} finds of a pixel: its samples differ; something is blended or masked into it. */
    static final int MIXED = 1;

    static final int LAYERED = 2;

    final int[] sources = new int[CAPACITY + 1];
    final int[] pixels = new int[CAPACITY + 1];
    final int[] masks = new int[CAPACITY + 1];
    final int[] colours = new int[CAPACITY + 1];
    int count;

    /** Each layer's state, by its number in the scene, and its first fragment. One more start ends the last. */
    final int[] layerStates = new int[CAPACITY + 1];

    final int[] layerStarts = new int[CAPACITY + 2];
    int layers;

    /** For each pixel: the colour under all fragments; and after {@link #settle}, its kind. */
    final int[] ground = new int[SparsePixels.CAPACITY];

    final int[] kinds = new int[SparsePixels.CAPACITY];
    private final int[] hidden = new int[SparsePixels.CAPACITY];

    static boolean hides(DrawState state) {
        return !state.blends() && state.get(DrawState.COLOUR_MASK) == -1;
    }

    void reset() {
        count = 0;
        layers = 0;
    }

    /** Readies the list for this many more fragments of a state, and returns false if they do not fit. */
    boolean open(int state, int more) {
        if (layers > 0 && layerStarts[layers - 1] == count) {
            layers--;
        }
        if (layers == 0 || layerStates[layers - 1] != state) {
            layerStates[layers] = state;
            layerStarts[layers++] = count;
        }
        return count + more <= CAPACITY;
    }

    /** Appends a fragment unless its mask is empty. */
    void add(int source, int pixel, int mask, int colour) {
        sources[count] = source;
        pixels[count] = pixel;
        masks[count] = mask;
        colours[count] = colour;
        count += Block.any(mask);
    }

    /**
     * Drops what later fragments hide, and then every fragment of a pixel whose samples all came to the same ones: the
     * plain pass has its colour already. The kinds must hold {@link #MIXED} where that is not to be trusted.
     */
    void settle(Scene scene, int allSamples) {
        Arrays.fill(hidden, 0);
        layerStarts[layers] = count;
        for (int layer = layers - 1; layer >= 0; layer--) {
            hide(layerStarts[layer], layerStarts[layer + 1], hides(scene.states[layerStates[layer]]), allSamples);
        }
        int kept = 0;
        for (int layer = 0; layer < layers; layer++) {
            int from = layerStarts[layer];
            layerStarts[layer] = kept;
            kept = keepMixed(from, layerStarts[layer + 1], kept);
        }
        layerStarts[layers] = kept;
        count = kept;
    }

    private void hide(int from, int to, boolean hides, int allSamples) {
        int hiding = hides ? -1 : 0;
        for (int i = to - 1; i >= from; i--) {
            int pixel = pixels[i];
            int mask = masks[i] & ~hidden[pixel];
            masks[i] = mask;
            hidden[pixel] |= mask & hiding;
            kinds[pixel] |= -Block.any(mask) & (Block.any(mask ^ allSamples) * MIXED | (LAYERED & ~hiding));
        }
    }

    private int keepMixed(int from, int to, int first) {
        int kept = first;
        for (int i = from; i < to; i++) {
            int pixel = pixels[i];
            int mask = masks[i];
            sources[kept] = sources[i];
            pixels[kept] = pixel;
            masks[kept] = mask;
            colours[kept] = colours[i];
            kept += Block.any(mask) & kinds[pixel];
        }
        return kept;
    }
}
