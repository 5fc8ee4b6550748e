package binnacle.sc.geometry;

import static binnacle.sc.GL.GL_FLOAT;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.ClientLoops;
import binnacle.sc.data.Numbers;

/** One attribute's array, and the value that stands in while the array is off. */
public final class VertexArray {
    public final ClientData data = new ClientData();
    public final float[] current;
    public boolean enabled;
    public int size;
    public int type = GL_FLOAT;
    public int stride;

    VertexArray(int size, float[] current) {
        this.size = size;
        this.current = current;
    }

    public void describe(int newSize, int newType, int newStride) {
        size = newSize;
        type = newType;
        stride = newStride;
    }

    public int componentBytes() {
        return type == GL_FLOAT ? 4 : 1;
    }

    /** The bytes from one vertex to the next. */
    public int step() {
        return stride != 0 ? stride : size * componentBytes();
    }

    /** The bytes up to the end of a vertex. */
    public long bytesThrough(long vertex) {
        return vertex * step() + (long) size * componentBytes();
    }

    public float component(int vertex, int component) {
        long offset = (long) vertex * step();
        return type == GL_FLOAT
                ? Numbers.real(data.wordAt(offset + 4L * component))
                : data.byteAt(offset + component) / 255f;
    }

    /** Reads one component of the listed vertices. One that the array lacks is 0, or 1 if it is the fourth. */
    void gather(int component, int[] vertices, int count, float[] into) {
        if (!enabled || component >= size) {
            float value = enabled ? (component == 3 ? 1 : 0) : current[component];
            for (int i = 0; i < count; i++) {
                into[i] = value;
            }
        } else if (type == GL_FLOAT) {
            ClientLoops.gatherFloats(data, step(), component, vertices, count, into);
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = component(vertices[i], component);
            }
        }
    }

    /** Reads colours of four bytes as {@code 0xAARRGGBB}, or returns false if the array holds others. */
    boolean gatherByteColours(int[] vertices, int count, int[] into) {
        if (type == GL_FLOAT || size != 4) {
            return false;
        }
        ClientLoops.gatherColours(data, step(), vertices, count, into);
        return true;
    }
}
