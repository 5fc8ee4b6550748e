package binnacle.certification;

import binnacle.display.WholeFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code data} lines, and knows what each name stands for at the line being read. */
// [impl->req~limits-refused-quickly~1]
final class DataTable {
    static final long BYTES_MAX = 512L << 20;

    private static final String FORM = "data NAME TYPE VALUES..., or data NAME TYPE file PATH";

    /** As in C, a call reads the bytes as the type that it names, whichever type they were written in. */
    private record Data(ByteBuffer bytes, Map<DataType, Object> arrays) {}

    private final Words words;
    private final Path folder;
    private final Map<String, Data> byName = new HashMap<>();
    private final Map<String, Data> byLowerCaseName = new HashMap<>();
    private long bytesHeld;

    DataTable(Words words, Path trace) {
        this.words = words;
        this.folder = trace.toAbsolutePath().resolveSibling(".");
    }

    /** Reads the rest of a {@code data} line. */
    void define() throws IOException {
        String name = words.require(FORM);
        DataType type = typeNamed(words.require(FORM));
        String first = words.next();
        ByteBuffer bytes = "file".equalsIgnoreCase(first) ? readFile(type) : readValues(type, first);
        Data data = new Data(bytes.order(ByteOrder.LITTLE_ENDIAN), new EnumMap<>(DataType.class));
        byName.put(name, data);
        byLowerCaseName.put(name.toLowerCase(Locale.ROOT), data);
    }

    /** The Java array that a pointer argument stands for, or null for {@code null}. */
    @Nullable
    Object resolve(String pointer, DataType type) throws TraceException {
        if (pointer.equalsIgnoreCase("null")) {
            return null;
        }
        if (!pointer.startsWith("@")) {
            throw words.error(Words.quote(pointer) + " is not a pointer; write @NAME or null");
        }
        String name = pointer.substring(1);
        Data data = byName.containsKey(name) ? byName.get(name) : byLowerCaseName.get(name.toLowerCase(Locale.ROOT));
        if (data == null) {
            throw words.error("no data line before this one defines " + Words.quote(name));
        }
        if (!data.arrays.containsKey(type)) {
            data.arrays.put(type, type.toArray(data.bytes));
        }
        return data.arrays.get(type);
    }

    private DataType typeNamed(String word) throws TraceException {
        for (DataType type : DataType.values()) {
            if (type.name().equalsIgnoreCase(word)) {
                return type;
            }
        }
        throw words.error("unknown data type " + Words.quote(word) + "; the types are f32, u8, u16 and u32");
    }

    private ByteBuffer readValues(DataType type, @Nullable String first) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        for (String word = first; word != null; word = words.next()) {
            bytes = withRoom(bytes, type);
            type.put(bytes, word);
            // Bytes are the data that comes by the hundred million, so they are spared a string each.
            for (int value; type == DataType.U8 && (value = words.nextByte()) >= 0; ) {
                bytes = withRoom(bytes, type).put((byte) value);
            }
        }
        return bytes.flip();
    }

    private ByteBuffer withRoom(ByteBuffer bytes, DataType type) throws TraceException {
        account(type.bytes);
        return bytes.hasRemaining()
                ? bytes
                : ByteBuffer.allocate(2 * bytes.capacity())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(bytes.flip());
    }

    private ByteBuffer readFile(DataType type) throws IOException {
        String name = words.require(FORM);
        words.requireEnd(FORM);
        try {
            Path file = locate(name);
            long size = Files.size(file);
            account(size);
            if (size % type.bytes != 0) {
                throw words.error(Words.quote(name) + " has " + size + " bytes, which is no whole number of "
                        + type.word() + " values");
            }
            return ByteBuffer.wrap(Files.readAllBytes(file));
        } catch (TraceException e) {
            throw e;
        } catch (IOException e) {
            throw words.error("cannot read " + Words.quote(name) + ": " + WholeFile.cause(e));
        } catch (InvalidPathException e) {
            throw words.error("cannot read " + Words.quote(name) + ": " + e.getReason());
        }
    }

    /** Traces are passed around, so none may show its reader's other files as a texture, by name or by link. */
    private Path locate(String name) throws IOException {
        Path home = folder.toRealPath();
        Path file = home.resolve(name.replace('\\', '/')).normalize();
        if (!file.startsWith(home) || !file.toRealPath().startsWith(home)) {
            throw words.error(Words.quote(name) + " is outside the trace's folder; put the file beside the trace");
        }
        if (!Files.isRegularFile(file)) {
            throw words.error(Words.quote(name) + " is not a plain file");
        }
        return file;
    }

    private void account(long bytes) throws TraceException {
        bytesHeld += bytes;
        if (bytesHeld > BYTES_MAX) {
            throw words.error("a trace may hold at most " + (BYTES_MAX >> 20) + " MB of data");
        }
    }
}
