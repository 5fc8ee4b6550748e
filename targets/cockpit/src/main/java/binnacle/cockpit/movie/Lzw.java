package binnacle.cockpit.movie;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** GIF's compression of 8-bit indices: codes of 9 to 12 bits, lowest bit first, in blocks of up to 255 bytes. */
final class Lzw {
    private static final int INDEX_BITS = 8;
    private static final int CLEAR = 1 << INDEX_BITS;
    private static final int END = CLEAR + 1;
    private static final int CODES_MAX = 1 << 12;
    private static final int SLOT_BITS = 14;
    private static final int EMPTY = -1;

    private final OutputStream out;
    // An open-addressed table from a string, as its prefix's code and its last index, to its own code.
    private final int[] strings = new int[1 << SLOT_BITS];
    private final int[] codes = new int[1 << SLOT_BITS];
    private final byte[] block = new byte[255];
    private int blockLength;
    private int nextCode = END + 1;
    private int pendingBits;
    private int pendingCount;

    private Lzw(OutputStream out) {
        this.out = out;
    }

    static void compress(byte[] indices, OutputStream out) throws IOException {
        out.write(INDEX_BITS);
        new Lzw(out).compress(indices);
        out.write(0);
    }

    private void compress(byte[] indices) throws IOException {
        clear();
        int prefix = indices[0] & 0xFF;
        for (int i = 1; i < indices.length; i++) {
            int index = indices[i] & 0xFF;
            int string = (prefix << INDEX_BITS) | index;
            int slot = slotOf(string);
            if (strings[slot] == string) {
                prefix = codes[slot];
                continue;
            }
            emit(prefix);
            prefix = index;
            strings[slot] = string;
            codes[slot] = nextCode++;
            if (nextCode == CODES_MAX) {
                clear();
            }
        }
        emit(prefix);
        // The decoder counts one more string after the last code too, which may widen the next.
        nextCode++;
        emit(END);
        put(0, 7);
        flushBlock();
    }

    private int slotOf(int string) {
        int slot = (string * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        while (strings[slot] != EMPTY && strings[slot] != string) {
            slot = (slot + 1) & (strings.length - 1);
        }
        return slot;
    }

    private void clear() throws IOException {
        emit(CLEAR);
        Arrays.fill(strings, EMPTY);
        nextCode = END + 1;
    }

    private void emit(int code) throws IOException {
        put(code, Integer.SIZE - Integer.numberOfLeadingZeros(nextCode - 1));
    }

    private void put(int bits, int count) throws IOException {
        pendingBits |= bits << pendingCount;
        for (pendingCount += count; pendingCount >= Byte.SIZE; pendingCount -= Byte.SIZE) {
            block[blockLength++] = (byte) pendingBits;
            pendingBits >>>= Byte.SIZE;
            if (blockLength == block.length) {
                flushBlock();
            }
        }
    }

    private void flushBlock() throws IOException {
        if (blockLength > 0) {
            out.write(blockLength);
            out.write(block, 0, blockLength);
            blockLength = 0;
        }
    }
}
