package binnacle.certification;

import binnacle.sc.Argument;
import binnacle.sc.CallListener;
import binnacle.sc.GlConfig;
import binnacle.sc.GlContext;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes a context's calls as a trace, in one file, that replays to the same pictures. */
// [impl->req~recorded-calls~1]
public final class TraceRecorder {
    private TraceRecorder() {}

    /**
     * Starts to record a context on which no call has been made yet. Each {@link GlContext#finishFrame} writes and
     * flushes a whole frame, and throws {@link UncheckedIOException} if it cannot. The stream stays the caller's.
     * A call of the programmable stages throws {@link UnsupportedOperationException}, and takes no effect.
     */
    public static void attach(GlContext gl, OutputStream out) {
        gl.setCallListener(new Listener(gl.config(), out));
    }

    private static final class Listener implements CallListener {
        /** What comes before the first of these, outside a list, is set-up. Pointers are heard just before a draw. */
        private static final Set<Call> DRAWING = EnumSet.of(
                Call.glClear,
                Call.glBegin,
                Call.glVertexPointer,
                Call.glRasterPos3f,
                Call.glBitmap,
                Call.glDrawPixels,
                Call.glCopyPixels,
                Call.glCallList,
                Call.glCallLists);

        private final OutputStream out;
        private final StringBuilder text = new StringBuilder(TraceReader.VERSION_LINE + "\n");
        private final MessageDigest digest = FrameHash.sha256();
        private final Map<String, String> dataNamesByHash = new HashMap<>();
        private boolean inSetUp = true;
        private boolean inList;

        Listener(GlConfig config, OutputStream out) {
            this.out = out;
            text.append("size " + config.width() + " " + config.height() + "\n");
            text.append(config.strict() ? "# Recorded in a strict context.\n" : "");
        }

        @Override
        public void called(String name, List<Argument> arguments) {
            Call call = Objects.requireNonNull(Call.named(name), name);
            inList = call == Call.glNewList || (inList && call != Call.glEndList);
            if (!inList && DRAWING.contains(call)) {
                endSetUp();
            }
            StringBuilder line = new StringBuilder(name);
            for (int i = 0; i < arguments.size(); i++) {
                line.append(' ').append(word(call.parameter(i), arguments.get(i)));
            }
            text.append(line).append('\n');
        }

        @Override
        public void frameFinished() {
            endSetUp();
            try {
                out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
                out.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            text.setLength(0);
            text.append("\nframe\n");
        }

        @Override
        public void stageUsed(String name) {
            throw new UnsupportedOperationException(
                    name + " cannot be recorded: a trace holds OpenGL SC calls alone, and no programmable stage");
        }

        private void endSetUp() {
            text.append(inSetUp ? "\nframe\n" : "");
            inSetUp = false;
        }

        private String word(Parameter parameter, Argument argument) {
            return switch (argument) {
                case Argument.Token(int value) -> parameter.word(value);
                case Argument.Whole(int value) ->
                    parameter == Parameter.ENUM ? GlEnums.nameOf(value) : Integer.toString(value);
                case Argument.Bits(int value) -> Parameter.BUFFER_BITS.word(value);
                case Argument.Real(float value) -> Numbers.word(value);
                case Argument.Reals(float[] values) -> DataType.F32.words(bytesOf(values));
                case Argument.Floats(float[] values) -> data(DataType.F32, bytesOf(values));
                case Argument.Bytes(byte[] values) -> data(DataType.U8, ByteBuffer.wrap(values));
                case Argument.Shorts(short[] values) -> {
                    ByteBuffer bytes = room(DataType.U16, values.length);
                    bytes.asShortBuffer().put(values);
                    yield data(DataType.U16, bytes);
                }
                case Argument.Ints(int[] values) -> {
                    ByteBuffer bytes = room(DataType.U32, values.length);
                    bytes.asIntBuffer().put(values);
                    yield data(DataType.U32, bytes);
                }
                case Argument.NoData() -> "null";
            };
        }

        /** A pointer to the values, after a data line unless the same were written before. */
        private String data(DataType type, ByteBuffer bytes) {
            digest.update(bytes.duplicate());
            String hash = type + HexFormat.of().formatHex(digest.digest());
            String name = dataNamesByHash.get(hash);
            if (name == null) {
                name = "d" + dataNamesByHash.size();
                dataNamesByHash.put(hash, name);
                text.append("data " + name + " " + type.word() + " " + type.words(bytes) + "\n");
            }
            return "@" + name;
        }

        private static ByteBuffer bytesOf(float[] values) {
            ByteBuffer bytes = room(DataType.F32, values.length);
            bytes.asFloatBuffer().put(values);
            return bytes;
        }

        private static ByteBuffer room(DataType type, int count) {
            return ByteBuffer.allocate(type.bytes * count).order(ByteOrder.LITTLE_ENDIAN);
        }
    }
}
