package binnacle.tests.fuzz;

import static binnacle.flightdata.testing.Wire.hex;
import static binnacle.flightdata.testing.Wire.join;
import static binnacle.sc.GL.*;

import binnacle.sc.GL;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import binnacle.tests.scenes.RandomPrograms;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Sequences of calls. None may throw, and two contexts that should agree must give the same pictures and errors. */
record GlFuzz(GlConfig one, GlConfig other) implements FuzzTarget {
    private static final List<Method> COMMANDS = Arrays.stream(GlContext.class.getMethods())
            .filter(method -> method.getName().startsWith("gl"))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    private static final List<Integer> ENUMS = enums();
    private static final List<Integer> COMMON_ENUMS = List.of(
            GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE, GL_FLOAT, GL_COLOR, GL_COMPILE, GL_FRONT_AND_BACK, GL_LIGHT0);

    // The kinds of step, as a byte's remainder. Any other is one call.
    private static final int KINDS = 16;
    private static final int PRIMITIVE = 1;
    private static final int PROGRAM = 2;
    private static final int END_FRAME = 3;

    private static final byte[] TRIANGLE = join(
            new byte[] {PRIMITIVE, GL_TRIANGLES, 3},
            hex("FF 80 70 70 38 40 70 10 FF B0 70 A9 4B 60 80 40 70 B0 75 AC 90"));
    private static final int PROGRAMS_MAX = 2;
    private static final int STEPS_MAX = 64;

    /** For each command, a call that it accepts and then a primitive; long mixes of those calls; whole programs. */
    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        List<byte[]> calls = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(1);
        try (GlContext gl = new GlContext(one)) {
            for (int command = 0; command < COMMANDS.size(); command++) {
                calls.add(acceptedCall(gl, command, random));
                seeds.add(join(new byte[1], calls.getLast(), TRIANGLE));
            }
        }
        for (byte program = 0; program < 12; program++) {
            byte[] seed = {program, PROGRAM, 0, program, END_FRAME};
            seeds.add(seed);
            for (int step = 0; step < 40; step++) {
                seed = join(seed, step % 5 == 4 ? TRIANGLE : calls.get(random.nextInt(calls.size())));
            }
            seeds.add(seed);
        }
        return seeds;
    }

    @Override
    public boolean watchesComparisons() {
        return false;
    }

    @Override
    public List<String> bystanders() {
        return List.of();
    }

    @Override
    public void test(byte[] input) {
        if (!play(one, input).equals(play(other, input))) {
            throw new AssertionError("two contexts that should agree do not");
        }
    }

    /** Returns the hash of each frame, and each error. */
    private static List<Integer> play(GlConfig config, byte[] input) {
        Choices choices = new Choices(input);
        List<Integer> results = new ArrayList<>();
        try (GlContext gl = new GlContext(config.strict(choices.below(8) == 7))) {
            gl.setDebugListener((call, error, reason) -> results.add(error));
            int programs = 0;
            for (int step = 0; step < STEPS_MAX && choices.remain(); step++) {
                int kind = choices.below(KINDS);
                if (kind == PRIMITIVE) {
                    primitive(gl, choices);
                } else if (kind == PROGRAM && programs++ < PROGRAMS_MAX) {
                    RandomPrograms.wild(choices.below(1 << 16)).on(gl).draw(0);
                } else if (kind == END_FRAME) {
                    results.add(Arrays.hashCode(gl.finishFrame().pixels()));
                } else {
                    call(gl, choices);
                }
            }
            results.add(Arrays.hashCode(gl.finishFrame().pixels()));
        }
        return results;
    }

    private static void primitive(GlContext gl, Choices choices) {
        gl.glBegin(choices.below(GL_POLYGON + 1));
        for (int vertices = choices.below(7); vertices > 0; vertices--) {
            gl.glColor4ub(choices.octet(), 90, 200, choices.octet());
            gl.glMultiTexCoord2f(GL_TEXTURE0, choices.real(), choices.real());
            gl.glVertex3f(choices.real(), choices.real(), choices.real());
        }
        gl.glEnd();
    }

    private static void call(GlContext gl, Choices choices) {
        Method command = COMMANDS.get(choices.below(1 << 16) % COMMANDS.size());
        try {
            command.invoke(
                    gl,
                    Arrays.stream(command.getParameterTypes())
                            .map(type -> argument(type, choices))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(command.getName() + " threw", e.getCause());
        }
    }

    private static Object argument(Class<?> type, Choices choices) {
        if (type == int.class) {
            int kind = choices.below(4);
            return kind < 2 ? choices.integer() : choices.among(kind == 2 ? ENUMS : COMMON_ENUMS);
        }
        if (type == float.class) {
            return choices.real();
        }
        return type == boolean.class ? choices.yes() : memory(type, choices);
    }

    /** Up to eight chosen values, repeated; or null. */
    private static Object memory(Class<?> type, Choices choices) {
        int length = choices.among(List.of(0, 1, 3, 4, 16, 48, 1024, 1024));
        int chosen = 1 + choices.below(8);
        float[] floats = new float[length];
        int[] ints = new int[length];
        short[] shorts = new short[length];
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            floats[i] = i < chosen ? choices.real() : floats[i - chosen];
            ints[i] = (int) (floats[i] * 64);
            shorts[i] = (short) ints[i];
            bytes[i] = (byte) ints[i];
        }
        return List.of(
                        floats,
                        ints,
                        shorts,
                        bytes,
                        new boolean[length],
                        ByteBuffer.wrap(bytes),
                        MemorySegment.ofArray(floats))
                .stream()
                .filter(holder -> type.isInstance(holder) && length > 0)
                .findFirst()
                .orElse(null);
    }

    private static byte[] acceptedCall(GlContext gl, int command, SplittableRandom random) {
        byte[] bytes = new byte[80];
        Choices choices;
        int attempts = 0;
        do {
            random.nextBytes(bytes);
            ByteBuffer.wrap(bytes).putShort((short) command);
            choices = new Choices(bytes);
            call(gl, choices);
        } while (gl.glGetError() != GL_NO_ERROR && ++attempts < 400);
        gl.glEnd();
        gl.glEndList();
        gl.glGetError();
        byte[] step = new byte[1 + choices.position()];
        System.arraycopy(bytes, 0, step, 1, choices.position());
        return step;
    }

    private static List<Integer> enums() {
        TreeSet<Integer> values = new TreeSet<>();
        for (Field constant : GL.class.getFields()) {
            try {
                values.add(constant.get(null) instanceof Integer value ? value : 0);
            } catch (IllegalAccessException e) {
                throw new LinkageError(constant.getName(), e);
            }
        }
        return List.copyOf(values);
    }
}
