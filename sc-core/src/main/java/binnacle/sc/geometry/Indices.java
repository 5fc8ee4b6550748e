package binnacle.sc.geometry;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.ClientLoops;

/** Which vertices a draw takes: consecutive ones, or those that an array of indices names. */
public final class Indices {
    private final ClientData data = new ClientData();
    private final int[] chunk = new int[2048];
    private int indexBytes;
    private int first;
    private int count;
    private int lowest;
    private int spanned;

    public void setRange(int firstVertex, int vertexCount) {
        data.point(null);
        indexBytes = 0;
        first = firstVertex;
        count = vertexCount;
        setBounds(firstVertex, vertexCount);
    }

    public void setArray(ClientData indices, int bytesEach, int indexCount) {
        data.pointLike(indices);
        indexBytes = bytesEach;
        first = 0;
        count = indexCount;
        setBounds(0, 0);
    }

    /** Notes that the draw takes no vertex but some consecutive ones, all of which its arrays hold. */
    public void setBounds(int lowestVertex, int vertexCount) {
        lowest = lowestVertex;
        spanned = vertexCount;
    }

    int lowest() {
        return lowest;
    }

    /** How many vertices lie within the bounds; none while those are not known. */
    int spanned() {
        return spanned;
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

    /** Finds the bounds, and returns the highest vertex that is taken. An index of 2^31 or more gives one that no array holds. */
    public long highest(GeometryChoice choice) {
        if (isRange()) {
            return (long) first + count - 1;
        }
        int highest = 0;
        int least = Integer.MAX_VALUE;
        for (int done = 0, length; done < count; done += length) {
            length = Math.min(count - done, chunk.length);
            read(done, length, chunk);
            long range = choice.forBatchOf(length).range(chunk, length);
            highest = Math.max(highest, (int) (range >> Integer.SIZE));
            least = Math.min(least, (int) range);
        }
        setBounds(least, highest - least + 1);
        return least < 0 ? 1L << 31 : highest;
    }

    /** Lists the vertices at consecutive places in the draw. */
    void read(int from, int length, int[] into) {
        if (isRange()) {
            for (int i = 0; i < length; i++) {
                into[i] = first + from + i;
            }
        } else {
            ClientLoops.readIntegers(data, from, indexBytes, into, length);
        }
    }

    /** Replaces places in the draw by the vertices that stand there. */
    void translate(int[] places, int length) {
        for (int i = 0; i < length; i++) {
            places[i] = vertexAt(places[i]);
        }
    }
}
