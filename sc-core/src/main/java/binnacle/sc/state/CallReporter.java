package binnacle.sc.state;

import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_TEXTURE0;

import binnacle.sc.Argument;
import binnacle.sc.CallListener;
import binnacle.sc.data.ClientData;
import binnacle.sc.data.ClientLoops;
import binnacle.sc.geometry.Indices;
import binnacle.sc.geometry.VertexArray;
import binnacle.sc.geometry.VertexSource;
import java.util.ArrayList;
import java.util.List;

/** Tells a {@link CallListener} of calls, with copies of their data. This is the one part of a context that allocates. */
// [impl->req~recorded-calls~1]
final class CallReporter {
    private final CallListener listener;
    private final Machine machine;
    private final Indices indices = new Indices();

    CallReporter(CallListener listener, Machine machine) {
        this.listener = listener;
        this.machine = machine;
    }

    void frameFinished() {
        listener.frameFinished();
    }

    void report(Call call) {
        if (call.op.group == Op.Group.QUERY || call.op.group == Op.Group.POINTER) {
            return;
        }
        int first = 0;
        if (call.op == Op.DRAW_ARRAYS || call.op == Op.DRAW_ELEMENTS) {
            long reach = machine.arrays.reach(call, indices);
            if (reach < 0 || machine.immediate.isInPrimitive()) {
                return;
            }
            first = reach > 0 ? lowestVertex() : 0;
            reportArrays(first, (int) reach - first);
        }
        List<Argument> arguments = new ArrayList<>();
        for (int i = 0; i < call.op.signature.length(); i++) {
            arguments.add(
                    switch (call.op.signature.charAt(i)) {
                        case 'e' -> new Argument.Token(call.integer(i));
                        case 'm' -> new Argument.Bits(call.integer(i));
                        case 'f' -> new Argument.Real(call.real(i));
                        case 'v' -> new Argument.Reals(vector(call));
                        case 'p' -> pointer(call, first);
                        default -> new Argument.Whole(call.integer(i));
                    });
        }
        if (call.op == Op.DRAW_ARRAYS) {
            arguments.set(1, new Argument.Whole(call.integer(1) - first));
        }
        listener.called(call.op.glName, arguments);
    }

    private int lowestVertex() {
        int lowest = indices.vertexAt(0);
        for (int place = 1; place < indices.count() && !indices.isRange(); place++) {
            lowest = Math.min(lowest, indices.vertexAt(place));
        }
        return lowest;
    }

    private void reportArrays(int first, int vertices) {
        for (int attribute = 0; attribute < VertexSource.ATTRIBUTES && vertices > 0; attribute++) {
            VertexArray array = machine.arrays.source.arrays[attribute];
            if (!array.enabled) {
                continue;
            }
            int unit = attribute - VertexSource.TEXTURE;
            boolean otherUnit = unit >= 0 && unit != machine.arrays.activeUnit;
            if (otherUnit) {
                reportClientUnit(unit);
            }
            reportArray(attribute, array, first, vertices);
            if (otherUnit) {
                reportClientUnit(machine.arrays.activeUnit);
            }
        }
    }

    /** Reports the array packed, whatever its stride. */
    private void reportArray(int attribute, VertexArray array, int first, int vertices) {
        Op op = switch (attribute) {
            case VertexSource.POSITION -> Op.VERTEX_POINTER;
            case VertexSource.NORMAL -> Op.NORMAL_POINTER;
            case VertexSource.COLOUR -> Op.COLOR_POINTER;
            default -> Op.TEX_COORD_POINTER;
        };
        float[] floats = new float[array.size * vertices];
        byte[] bytes = new byte[floats.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = array.component(first + i / array.size, i % array.size);
            bytes[i] = (byte) Math.round(floats[i] * 255);
        }
        List<Argument> arguments = List.of(
                new Argument.Whole(array.size),
                new Argument.Token(array.type),
                new Argument.Whole(0),
                array.type == GL_FLOAT ? new Argument.Floats(floats) : new Argument.Bytes(bytes));
        listener.called(op.glName, op == Op.NORMAL_POINTER ? arguments.subList(1, 4) : arguments);
    }

    private void reportClientUnit(int unit) {
        listener.called(Op.CLIENT_ACTIVE_TEXTURE.glName, List.of(new Argument.Token(GL_TEXTURE0 + unit)));
    }

    /** A call that reads nothing, as it will be refused, is given one zero so that it can be written down. */
    private static float[] vector(Call call) {
        float[] values = new float[(int) CallData.bytes(call) / 4];
        call.data.readFloats(values);
        return values.length > 0 ? values : new float[1];
    }

    /** Indices are counted from the first vertex that was reported. */
    private static Argument pointer(Call call, int first) {
        ClientData data = call.data;
        int each = CallData.elementBytes(call);
        int count = Math.toIntExact(CallData.bytes(call) / each);
        if (count == 0) {
            return new Argument.NoData();
        }
        if (each == 1) {
            byte[] bytes = new byte[count];
            ClientLoops.readBytes(data, 0, bytes, count);
            for (int i = 0; i < count; i++) {
                bytes[i] = (byte) (bytes[i] - first);
            }
            return new Argument.Bytes(bytes);
        }
        int[] ints = new int[count];
        short[] shorts = new short[count];
        for (int i = 0; i < count; i++) {
            ints[i] = data.integerAt(i, each) - first;
            shorts[i] = (short) ints[i];
        }
        return each == 2 ? new Argument.Shorts(shorts) : new Argument.Ints(ints);
    }
}
