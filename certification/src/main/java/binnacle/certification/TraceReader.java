package binnacle.certification;

import static binnacle.sc.GL.GL_AMBIENT;
import static binnacle.sc.GL.GL_AMBIENT_AND_DIFFUSE;
import static binnacle.sc.GL.GL_DIFFUSE;
import static binnacle.sc.GL.GL_EMISSION;
import static binnacle.sc.GL.GL_FLOAT;
import static binnacle.sc.GL.GL_FOG_COLOR;
import static binnacle.sc.GL.GL_LIGHT_MODEL_AMBIENT;
import static binnacle.sc.GL.GL_POSITION;
import static binnacle.sc.GL.GL_SPECULAR;
import static binnacle.sc.GL.GL_TEXTURE_ENV_COLOR;

import binnacle.display.WholeFile;
import binnacle.sc.GlConfig;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns the text of a trace into calls. It checks how they are written; what they mean is for the context to judge. */
// [impl->req~saved-text~1]
// [impl->req~any-input~1]
final class TraceReader {
    static final String VERSION_LINE = "trace 1";

    private static final String SIZE_FORM = "size WIDTH HEIGHT";

    private final Path file;
    private final Words words;
    private final DataTable data;
    private final CallList calls = new CallList();
    private final List<Integer> frameStarts = new ArrayList<>();
    private @Nullable GlConfig target;

    private TraceReader(Path file, InputStream bytes) throws IOException {
        this.file = file;
        this.words = new Words(file, bytes);
        this.data = new DataTable(words, file);
    }

    static Trace read(Path file) throws TraceException {
        try (InputStream bytes = Files.newInputStream(file)) {
            if (Files.size(file) > Words.FILE_CHARS_MAX) {
                throw new TraceException(file + ": a trace may be at most " + (Words.FILE_CHARS_MAX >> 20) + " MB");
            }
            return new TraceReader(file, bytes).readAll();
        } catch (TraceException e) {
            throw e;
        } catch (IOException e) {
            throw new TraceException(file + ": cannot read: " + WholeFile.cause(e));
        } catch (OutOfMemoryError e) {
            throw new TraceException(file + ": too large for this Java heap; raise it with JAVA_TOOL_OPTIONS=-Xmx...");
        }
    }

    private Trace readAll() throws IOException {
        readVersion();
        for (String first = words.firstOfNextLine(); first != null; first = words.firstOfNextLine()) {
            try {
                readLine(first);
            } catch (NumberFormatException e) {
                throw words.error(first + ": " + e.getMessage());
            }
        }
        if (target == null) {
            throw new TraceException(file + ": no size; add a line such as 'size 800 480'");
        }
        if (frameStarts.isEmpty()) {
            throw new TraceException(file + ": no frame; put a line 'frame' before the calls that draw");
        }
        frameStarts.add(calls.end());
        int[] starts = new int[frameStarts.size()];
        for (int frame = 0; frame < starts.length; frame++) {
            starts[frame] = frameStarts.get(frame);
        }
        return new Trace(target, calls, starts);
    }

    private void readVersion() throws IOException {
        String first = words.firstOfNextLine();
        if (first == null) {
            throw new TraceException(file + ": the file is empty; a trace starts with '" + VERSION_LINE + "'");
        }
        if (!first.equalsIgnoreCase("trace")) {
            throw words.error("a trace starts with '" + VERSION_LINE + "', not " + Words.quote(first));
        }
        String version = words.require(VERSION_LINE);
        if (!version.equals("1")) {
            throw words.error("the trace has version " + Words.quote(version) + ", and this Binnacle reads version 1");
        }
        words.requireEnd(VERSION_LINE);
    }

    private void readLine(String first) throws IOException {
        Call call = Call.named(first);
        if (call != null) {
            readCall(call);
            return;
        }
        switch (first.toLowerCase(Locale.ROOT)) {
            case "size" -> readSize();
            case "data" -> data.define();
            case "frame" -> {
                words.requireEnd("frame");
                frameStarts.add(calls.end());
            }
            case "trace" -> throw words.error("a second 'trace' line; a file holds one trace");
            default ->
                throw words.error("unknown call " + Words.quote(first)
                        + (first.contains("(") ? "; write a call without brackets or commas" : ""));
        }
    }

    private void readSize() throws IOException {
        if (target != null) {
            throw words.error("a second 'size' line; a trace has one size");
        }
        int width = (int) Numbers.inRange(words.require(SIZE_FORM), 1, GlConfig.MAX_SIDE);
        int height = (int) Numbers.inRange(words.require(SIZE_FORM), 1, GlConfig.MAX_SIDE);
        words.requireEnd(SIZE_FORM);
        target = GlConfig.of(width, height);
    }

    private void readCall(Call call) throws IOException {
        calls.add(call.code());
        calls.add(words.line());
        int lastEnum = 0;
        for (int i = 0; i < call.parameterCount(); i++) {
            switch (call.parameter(i)) {
                case FLOAT -> calls.add(Float.floatToRawIntBits(Numbers.real(argument(call))));
                case BYTES -> calls.addArray(data.resolve(argument(call), DataType.U8));
                case FLOATS -> calls.addArray(data.resolve(argument(call), DataType.F32));
                case COLOURS ->
                    calls.addArray(data.resolve(argument(call), lastEnum == GL_FLOAT ? DataType.F32 : DataType.U8));
                case INDICES -> calls.addArray(data.resolve(argument(call), DataType.ofIndices(lastEnum)));
                case VECTOR_2 -> calls.addArray(readFloats(call, 2, 2));
                case VECTOR_3 -> calls.addArray(readFloats(call, 3, 3));
                case VECTOR_4 -> calls.addArray(readFloats(call, 4, 4));
                case MATRIX -> calls.addArray(readFloats(call, 16, 16));
                case VALUES -> calls.addArray(readFloats(call, takesFourValues(lastEnum) ? 4 : 1, 4));
                case INTEGER, BOOLEAN, MODE, FACTOR, BUFFER_BITS -> calls.add(Numbers.integer(argument(call)));
                case ENUM -> {
                    lastEnum = Numbers.integer(argument(call));
                    calls.add(lastEnum);
                }
            }
        }
        String extra = words.next();
        if (extra != null) {
            throw words.error("too many arguments from " + Words.quote(extra) + " on; write: " + call.form());
        }
    }

    private String argument(Call call) throws IOException {
        String word = words.next();
        if (word == null) {
            throw words.error("too few arguments; write: " + call.form());
        }
        return word;
    }

    private float[] readFloats(Call call, int least, int most) throws IOException {
        float[] floats = new float[most];
        for (int count = 0; count < most; count++) {
            String word = words.next();
            if (word == null && count < least) {
                throw words.error("too few arguments: " + call + " needs " + least + " floats here, not " + count);
            }
            floats[count] = word == null ? 0 : Numbers.real(word);
        }
        return floats;
    }

    static boolean takesFourValues(int name) {
        return switch (name) {
            case GL_AMBIENT,
                    GL_DIFFUSE,
                    GL_SPECULAR,
                    GL_POSITION,
                    GL_EMISSION,
                    GL_AMBIENT_AND_DIFFUSE,
                    GL_LIGHT_MODEL_AMBIENT,
                    GL_TEXTURE_ENV_COLOR,
                    GL_FOG_COLOR -> true;
            default -> false;
        };
    }
}
