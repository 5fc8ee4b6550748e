package binnacle.sc.state;

import static binnacle.sc.GL.GL_FLOAT;

import binnacle.sc.data.ClientData;
import binnacle.sc.data.Numbers;
import binnacle.sc.geometry.Indices;
import binnacle.sc.geometry.VertexArray;
import binnacle.sc.geometry.VertexSource;

/**
 * glDrawArrays and glDrawElements, from the client's arrays or from the copy that a display list keeps. That copy is the
 * number of vertices, each attribute's size, the attributes as floats, and then any indices as words.
 */
final class ArrayDraws {
    private static final int COPY_HEADER = 1 + VertexSource.ATTRIBUTES;

    private final Errors errors;
    private final ClientArrays arrays;
    private final Drawing drawing;
    private final VertexSource listed;
    private final Indices indices = new Indices();
    private final ClientData listedIndices = new ClientData();
    private int copyVertices;

    ArrayDraws(Errors errors, ClientArrays arrays, Drawing drawing, float[][] current) {
        this.errors = errors;
        this.arrays = arrays;
        this.drawing = drawing;
        listed = new VertexSource(current, false);
    }

    void execute(Call call) {
        boolean valid = drawing.checkMode(call.integer(0))
                && (call.op == Op.DRAW_ARRAYS
                        ? errors.checkSize(call.integer(1), call.integer(2))
                        : CallData.checkIndexType(errors, call.integer(2)) && errors.checkSize(call.integer(1), 0));
        if (valid && (call.listed ? openCopy(call) : arrays.checkedReach(call, indices) > 0)) {
            drawing.begin();
            drawing.draw(call.integer(0), call.listed ? listed : arrays.source, indices);
        }
    }

    /** The words that {@link #copy} will write for a draw, or -1 after an error. */
    long measureCopy(Call call) {
        long reach = arrays.checkedReach(call, indices);
        if (reach <= 0) {
            return reach;
        }
        copyVertices = indices.isRange() ? indices.count() : (int) reach;
        long words = COPY_HEADER + (indices.isRange() ? 0L : indices.count());
        for (VertexArray array : arrays.source.arrays) {
            words += array.enabled ? (long) array.size * copyVertices : 0;
        }
        return words;
    }

    /** Copies the draw that was measured last. */
    void copy(int[] words, int origin) {
        int first = indices.isRange() ? indices.vertexAt(0) : 0;
        int at = origin + COPY_HEADER;
        words[origin] = copyVertices;
        for (int attribute = 0; attribute < VertexSource.ATTRIBUTES; attribute++) {
            VertexArray array = arrays.source.arrays[attribute];
            int size = array.enabled ? array.size : 0;
            words[origin + 1 + attribute] = size;
            for (int i = 0; i < size * copyVertices; i++) {
                words[at++] = Numbers.bits(array.component(first + i / size, i % size));
            }
        }
        for (int place = 0; place < indices.count() && !indices.isRange(); place++) {
            words[at++] = indices.vertexAt(place);
        }
    }

    private boolean openCopy(Call call) {
        if (call.data.byteLength() == 0 || !(call.data.holder() instanceof int[] words)) {
            return false;
        }
        int origin = call.data.start();
        int vertices = words[origin];
        int at = origin + COPY_HEADER;
        for (int attribute = 0; attribute < VertexSource.ATTRIBUTES; attribute++) {
            VertexArray array = listed.arrays[attribute];
            int size = words[origin + 1 + attribute];
            array.enabled = size > 0;
            array.describe(size, GL_FLOAT, 0);
            array.data.pointAtWords(words, at, 4L * size * vertices);
            at += size * vertices;
        }
        if (call.op == Op.DRAW_ARRAYS) {
            indices.setRange(0, vertices);
        } else {
            listedIndices.pointAtWords(words, at, 4L * call.integer(1));
            indices.setArray(listedIndices, 4, call.integer(1));
            indices.setBounds(0, vertices);
        }
        return true;
    }
}
