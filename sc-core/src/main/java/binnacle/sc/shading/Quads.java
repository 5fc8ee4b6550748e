package binnacle.sc.shading;

/** The four texels around each pixel of a chunk, and the loops that fetch them from texture memory. */
public final class Quads {
    final int[] lowerLeft;
    final int[] lowerRight;
    final int[] upperLeft;
    final int[] upperRight;

    Quads(int pixels) {
        lowerLeft = new int[pixels];
        lowerRight = new int[pixels];
        upperLeft = new int[pixels];
        upperRight = new int[pixels];
    }

    void fetch(int[] memory, int origin, int pitch, int[] addresses, int count) {
        for (int i = 0; i < count; i++) {
            int at = origin + addresses[i];
            lowerLeft[i] = memory[at];
            lowerRight[i] = memory[at + 1];
            upperLeft[i] = memory[at + pitch];
            upperRight[i] = memory[at + pitch + 1];
        }
    }

    void fetchLevels(int[] memory, Sampler sampler, int[] addresses, int count) {
        int[] origins = sampler.origins;
        int[] pitches = sampler.pitches;
        for (int i = 0; i < count; i++) {
            int level = addresses[i] & 15;
            int lower = origins[level] + (addresses[i] >>> 4);
            int upper = lower + pitches[level];
            lowerLeft[i] = memory[lower];
            lowerRight[i] = memory[lower + 1];
            upperLeft[i] = memory[upper];
            upperRight[i] = memory[upper + 1];
        }
    }

    void lookUp(int[] memory, int palette, int length, int count) {
        lookUp(memory, palette, length, lowerLeft, 0, count);
        lookUp(memory, palette, length, lowerRight, 0, count);
        lookUp(memory, palette, length, upperLeft, 0, count);
        lookUp(memory, palette, length, upperRight, 0, count);
    }

    /** Replaces indices by their colours in a palette. */
    static void lookUp(int[] memory, int palette, int length, int[] texels, int from, int count) {
        for (int i = from; i < from + count; i++) {
            texels[i] = memory[palette + (texels[i] & (length - 1))];
        }
    }
}
