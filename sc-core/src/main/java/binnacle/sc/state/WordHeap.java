package binnacle.sc.state;

import java.util.Arrays;

/** Fixed memory, handed out in blocks that are known by a handle. Blocks are moved together when space runs short. */
// [impl->req~out-of-memory~1]
final class WordHeap {
    /** Before each block: its handle, and its size. */
    static final int HEADER = 2;

    private static final int NONE = -1;

    final int[] words;
    private final int[] origins;
    private int top;
    private int used;
    private int highWater;

    WordHeap(int[] words, int handles) {
        this.words = words;
        origins = new int[handles];
        Arrays.fill(origins, NONE);
    }

    /** The most words that were ever in use. */
    int highWater() {
        return highWater;
    }

    boolean holds(int handle) {
        return origins[handle] != NONE;
    }

    int origin(int handle) {
        return origins[handle];
    }

    int size(int handle) {
        return holds(handle) ? words[origins[handle] - 1] : 0;
    }

    /** Whether a block of this size could take the place of the handle's present one. */
    boolean fits(int handle, long size) {
        return used - (holds(handle) ? size(handle) + HEADER : 0) + size + HEADER <= words.length;
    }

    /** Whether {@link #allocate} would move other blocks. */
    boolean mustMove(int size) {
        return size + HEADER > words.length - top;
    }

    /** Gives a handle a new block that {@link #fits}, in place of any that it had. */
    int allocate(int handle, int size) {
        free(handle);
        if (mustMove(size)) {
            compact();
        }
        words[top] = handle;
        words[top + 1] = size;
        origins[handle] = top + HEADER;
        top += size + HEADER;
        used += size + HEADER;
        highWater = Math.max(highWater, used);
        return origins[handle];
    }

    /** Lengthens the block that was allocated last, and returns where its new words start, or -1 if they do not fit. */
    int extendLast(int handle, long extra) {
        if (extra > words.length - used) {
            return NONE;
        }
        if (extra > words.length - top) {
            compact();
        }
        words[origins[handle] - 1] += (int) extra;
        used += (int) extra;
        highWater = Math.max(highWater, used);
        top += (int) extra;
        return top - (int) extra;
    }

    /** Hands a block to another handle, whose own is freed. */
    void transfer(int from, int to) {
        free(to);
        origins[to] = origins[from];
        origins[from] = NONE;
        words[origins[to] - HEADER] = to;
    }

    void free(int handle) {
        if (holds(handle)) {
            used -= size(handle) + HEADER;
            words[origins[handle] - HEADER] = NONE;
            origins[handle] = NONE;
        }
    }

    private void compact() {
        int end = top;
        top = 0;
        for (int block = 0; block < end; ) {
            int handle = words[block];
            int length = words[block + 1] + HEADER;
            if (handle != NONE) {
                System.arraycopy(words, block, words, top, length);
                origins[handle] = top + HEADER;
                top += length;
            }
            block += length;
        }
    }
}
