package binnacle.sc.state;

import static binnacle.sc.GL.GL_COLOR_ARRAY;
import static binnacle.sc.GL.GL_COLOR_ARRAY_POINTER;
import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_NORMAL_ARRAY;
import static binnacle.sc.GL.GL_NORMAL_ARRAY_POINTER;
import static binnacle.sc.GL.GL_TEXTURE0;
import static binnacle.sc.GL.GL_TEXTURE_COORD_ARRAY;
import static binnacle.sc.GL.GL_TEXTURE_COORD_ARRAY_POINTER;
import static binnacle.sc.GL.GL_UNSIGNED_BYTE;
import static binnacle.sc.GL.GL_VERTEX_ARRAY;
import static binnacle.sc.GL.GL_VERTEX_ARRAY_POINTER;

import binnacle.sc.geometry.GeometryChoice;
import binnacle.sc.geometry.Indices;
import binnacle.sc.geometry.VertexArray;
import binnacle.sc.geometry.VertexSource;
import org.jspecify.annotations.Nullable;

/** The client's vertex arrays. */
final class ClientArrays {
    final VertexSource source;
    int activeUnit;
    private final Errors errors;
    private final GeometryChoice geometry;

    ClientArrays(Errors errors, float[][] current, GeometryChoice geometry) {
        this.geometry = geometry;
        this.errors = errors;
        source = new VertexSource(current, false);
    }

    /** The array that glEnableClientState knows by this name, if any. */
    @Nullable
    VertexArray named(int name) {
        return switch (name) {
            case GL_VERTEX_ARRAY -> source.arrays[VertexSource.POSITION];
            case GL_NORMAL_ARRAY -> source.arrays[VertexSource.NORMAL];
            case GL_COLOR_ARRAY -> source.arrays[VertexSource.COLOUR];
            case GL_TEXTURE_COORD_ARRAY -> coordinates();
            default -> null;
        };
    }

    VertexArray coordinates() {
        return source.arrays[VertexSource.TEXTURE + activeUnit];
    }

    void enable(int name, boolean on) {
        VertexArray array = named(name);
        if (array == null) {
            errors.invalidEnum("no such array");
        } else {
            array.enabled = on;
        }
    }

    void activate(int unit) {
        if (TextureUnits.checkUnit(errors, unit)) {
            activeUnit = unit - GL_TEXTURE0;
        }
    }

    void point(Call call) {
        switch (call.op) {
            case VERTEX_POINTER -> point(call, source.arrays[VertexSource.POSITION], 2, errors.strict ? 3 : 4);
            case NORMAL_POINTER -> point(call, source.arrays[VertexSource.NORMAL], 3, 3);
            case COLOR_POINTER -> point(call, source.arrays[VertexSource.COLOUR], 3, 4);
            default -> point(call, coordinates(), errors.strict ? 2 : 1, errors.strict ? 2 : 3);
        }
    }

    @Nullable
    Object pointer(int name) {
        VertexArray array = named(
                switch (name) {
                    case GL_VERTEX_ARRAY_POINTER -> GL_VERTEX_ARRAY;
                    case GL_NORMAL_ARRAY_POINTER -> GL_NORMAL_ARRAY;
                    case GL_COLOR_ARRAY_POINTER -> GL_COLOR_ARRAY;
                    case GL_TEXTURE_COORD_ARRAY_POINTER -> GL_TEXTURE_COORD_ARRAY;
                    default -> 0;
                });
        if (array == null) {
            errors.invalidEnum("no such pointer");
            return null;
        }
        return array.data.holder();
    }

    /**
     * Works out which vertices a draw call takes, and returns how many of each array it reaches: 0 if it draws
     * nothing, also for arguments that it will refuse, and -1 if an enabled array is too short.
     */
    long reach(Call draw, Indices indices) {
        if (draw.op == Op.DRAW_ARRAYS) {
            indices.setRange(draw.integer(1), draw.integer(1) < 0 ? 0 : draw.integer(2));
        } else {
            int bytes = CallData.indexBytes(draw.integer(2));
            indices.setArray(draw.data, bytes, bytes == 0 ? 0 : draw.integer(1));
        }
        if (indices.count() <= 0 || !source.arrays[VertexSource.POSITION].enabled) {
            return 0;
        }
        long highest = indices.highest(geometry);
        for (VertexArray array : source.arrays) {
            if (array.enabled
                    && (highest >= Integer.MAX_VALUE || array.bytesThrough(highest) > array.data.byteLength())) {
                return -1;
            }
        }
        return highest + 1;
    }

    /** As {@link #reach}, and raises the error. */
    long checkedReach(Call draw, Indices indices) {
        long vertices = reach(draw, indices);
        if (vertices < 0) {
            errors.invalidOperation("a vertex lies outside an enabled array");
        }
        return vertices;
    }

    /** The number of vertices that every enabled array holds. */
    int commonLength() {
        long length = Integer.MAX_VALUE;
        for (VertexArray array : source.arrays) {
            if (array.enabled) {
                length = Math.min(
                        length, Math.floorDiv(array.data.byteLength() - array.bytesThrough(0), array.step()) + 1);
            }
        }
        return (int) Math.max(length, 0);
    }

    private void point(Call call, VertexArray array, int leastSize, int greatestSize) {
        int size = call.op == Op.NORMAL_POINTER ? 3 : call.integer(0);
        int type = call.integer(call.count - 2);
        int stride = call.integer(call.count - 1);
        if (type != GL_FLOAT && !(type == GL_UNSIGNED_BYTE && call.op == Op.COLOR_POINTER)) {
            errors.invalidEnum("the type must be GL_FLOAT, or for colours GL_UNSIGNED_BYTE");
        } else if (size < leastSize || size > greatestSize) {
            errors.invalidValue("this array cannot have that many components");
        } else if (stride < 0 || (errors.strict && stride != 0)) {
            errors.invalidValue("the stride is negative or, in OpenGL SC, not 0");
        } else {
            array.describe(size, type, stride);
            array.data.pointLike(call.data);
        }
    }
}
