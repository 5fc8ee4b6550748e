package binnacle.sc.geometry;

import binnacle.sc.data.ClientData;

/** Which vertices a draw takes: consecutive ones, or those that an array of indices names. */
public final class Indices {
    private final ClientData data = new ClientData();
    private int indexBytes;
    private int first;
    private int count;

    public void setRange(int firstVertex, int vertexCount) {
        data.point(null);
        indexBytes = 0;
        first = firstVertex;
        count = vertexCount;
    }

    public void setArray(ClientData indices, int bytesEach, int indexCount) {
        data.pointLike(indices);
        indexBytes = bytesEach;
        first = 0;
        count = indexCount;
    }

    public int count() {
        return count;
    }

    public boolean isRange() {
        return indexBytes == 0;
    }

    public int vertexAt(int place) {
        return isRange() ? first + place : data.integerAt(place, indexBytes);
    }

    /** The highest vertex that is taken; an index of 2^31 or more gives one that no array holds. */
    public long highest() {
        if (isRange()) {
            return (long) first + count - 1;
        }
        int highest = 0;
        int allBits = 0;
        int start = data.start();
        if (indexBytes == 4 && data.holder() instanceof int[] ints) {
            for (int i = start; i < start + count; i++) {
                highest = Math.max(highest, ints[i]);
                allBits |= ints[i];
            }
        } else if (indexBytes == 2 && data.holder() instanceof short[] shorts) {
            for (int i = start; i < start + count; i++) {
                highest = Math.max(highest, shorts[i] & 0xFFFF);
            }
        } else {
            for (int i = 0; i < count; i++) {
                highest = Math.max(highest, vertexAt(i));
                allBits |= vertexAt(i);
            }
        }
        return allBits < 0 ? 1L << 31 : highest;
    }

    /** Lists the vertices at consecutive places in the draw. */
    void read(int from, int length, int[] into) {
        if (indexBytes == 4 && data.holder() instanceof int[] ints) {
            System.arraycopy(ints, data.start() + from, into, 0, length);
        } else if (indexBytes == 2 && data.holder() instanceof short[] shorts) {
            int start = data.start() + from;
            for (int i = 0; i < length; i++) {
                into[i] = shorts[start + i] & 0xFFFF;
            }
        } else {
            for (int i = 0; i < length; i++) {
                into[i] = vertexAt(from + i);
            }
        }
    }

    /** Replaces places in the draw by the vertices that stand there. */
    void translate(int[] places, int length) {
        for (int i = 0; i < length; i++) {
            places[i] = vertexAt(places[i]);
        }
    }
}
