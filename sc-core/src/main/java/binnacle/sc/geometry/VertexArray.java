package binnacle.sc.geometry;

import static binnacle.sc.GL.GL_FLOAT;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.Numbers;
import binnacle.sc.data.Vertex;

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
        } else if (type == GL_FLOAT && (stride & 3) == 0 && data.holder() instanceof float[] floats) {
            int first = data.start() + component;
            int step = step() >> 2;
            for (int i = 0; i < count; i++) {
                into[i] = floats[first + vertices[i] * step];
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = component(vertices[i], component);
            }
        }
    }

    /** Copies colours of four bytes straight into finished vertices, or returns false if the array holds others. */
    boolean gatherByteColours(int[] vertices, int count, int[] into, int first) {
        if (type == GL_FLOAT || size != 4 || !(data.holder() instanceof byte[] bytes)) {
            return false;
        }
        int step = step();
        for (int i = 0; i < count; i++) {
            int at = vertices[i] * step;
            into[first + i * Vertex.WORDS] = bytes[at + 3] << 24
                    | (bytes[at] & 0xFF) << 16
                    | (bytes[at + 1] & 0xFF) << 8
                    | (bytes[at + 2] & 0xFF);
        }
        return true;
    }
}
