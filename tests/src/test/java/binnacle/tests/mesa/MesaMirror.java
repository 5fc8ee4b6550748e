package binnacle.tests.mesa;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import binnacle.sc.Argument;
import binnacle.sc.CallListener;
import binnacle.sc.GlContext;
import binnacle.sc.Picture;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the calls that are made on a context, frame by frame, and repeats them on Mesa. */
final class MesaMirror implements CallListener, AutoCloseable {
    /** Desktop OpenGL has these without the f, and with doubles. */
    private static final Set<String> SINGLE_PRECISION =
            Set.of("glOrthof", "glFrustumf", "glClearDepthf", "glDepthRangef");

    private final OsMesa mesa;
    private final List<List<MethodHandle>> frames = new ArrayList<>();
    /** A program draws from the same arrays again and again; copies would cost Mesa its caches. */
    private final Map<Integer, MemorySegment> copiesByHash = new HashMap<>();

    private List<MethodHandle> calls = new ArrayList<>();

    MesaMirror(GlContext gl) {
        mesa = new OsMesa(gl.config().width(), gl.config().height());
        gl.setCallListener(this);
    }

    @Override
    public void called(String name, List<Argument> arguments) {
        Object[] values = arguments.stream().map(this::inC).toArray();
        if (SINGLE_PRECISION.contains(name)) {
            Arrays.setAll(values, i -> ((Float) values[i]).doubleValue());
            calls.add(OsMesa.bind(name.substring(0, name.length() - 1), values));
        } else {
            calls.add(OsMesa.bind(name, values));
        }
    }

    @Override
    public void frameFinished() {
        calls.add(OsMesa.bind("glFinish"));
        frames.add(calls);
        calls = new ArrayList<>();
    }

    int frameCount() {
        return frames.size();
    }

    void play(int frame) {
        frames.get(frame).forEach(OsMesa::run);
    }

    /** Plays every frame, and returns the last. */
    Picture playAll() {
        for (int frame = 0; frame < frames.size(); frame++) {
            play(frame);
        }
        return mesa.picture();
    }

    @Override
    public void close() {
        mesa.close();
    }

    private Object inC(Argument argument) {
        return switch (argument) {
            case Argument.Token(int value) -> value;
            case Argument.Bits(int value) -> value;
            case Argument.Whole(int value) -> value;
            case Argument.Real(float value) -> value;
            case Argument.Reals(float[] values) -> mesa.arena.allocateFrom(JAVA_FLOAT, values);
            case Argument.Floats(float[] values) -> copy(Arrays.hashCode(values), MemorySegment.ofArray(values));
            case Argument.Bytes(byte[] values) -> copy(Arrays.hashCode(values), MemorySegment.ofArray(values));
            case Argument.Shorts(short[] values) -> copy(Arrays.hashCode(values), MemorySegment.ofArray(values));
            case Argument.Ints(int[] values) -> copy(Arrays.hashCode(values), MemorySegment.ofArray(values));
            case Argument.NoData() -> MemorySegment.NULL;
        };
    }

    private MemorySegment copy(int hash, MemorySegment data) {
        return copiesByHash.compute(
                hash,
                (key, known) -> known != null && known.mismatch(data) < 0
                        ? known
                        : mesa.arena.allocate(data.byteSize(), Long.BYTES).copyFrom(data));
    }
}
