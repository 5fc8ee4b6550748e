package binnacle.flightdata.feed;

import static binnacle.flightdata.feed.LogFormat.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.link.Chunk;
import binnacle.flightdata.link.ChunkQueue;
import binnacle.flightdata.link.Quietly;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/** Records what the links brought, on a thread of its own, so that a slow card never holds up a frame. */
// [impl->req~logs~1]
final class LogWriter {
    /** Minutes of any real link. */
    private static final int QUEUE_BYTES = 1 << 21;

    private static final long WRITE_EVERY_NANOS = 100 * MILLISECOND;
    private static final long SYNC_EVERY_NANOS = SECOND;
    private static final long CLOSE_MILLIS = 5000;

    private final Path path;
    private final Consumer<String> notices;
    private final FileOutputStream out;
    private final ChunkQueue queue = new ChunkQueue(QUEUE_BYTES);
    private final Chunk chunk = new Chunk();
    private final byte[] block = new byte[1 << 16];
    private final ByteBuffer buffer = ByteBuffer.wrap(block);
    private final CRC32 crc = new CRC32();
    private final Thread thread;
    private volatile boolean overflowed;
    private volatile long shownNanos;
    private volatile boolean closed;

    LogWriter(Path path, List<Source> sources, Consumer<String> notices) throws SourceException {
        this.path = path;
        this.notices = notices;
        try {
            out = LogFile.create(path, notices);
            writeHeader(sources);
        } catch (SourceException e) {
            throw e;
        } catch (IOException e) {
            throw new SourceException(path, "the log cannot be written: " + e.getMessage());
        }
        thread = Thread.ofPlatform().daemon().name("log").start(this::keepWriting);
    }

    void append(int source, Chunk received) {
        if (!queue.offer(source, received.timeNanos, received.bytes, 0, received.length)) {
            overflowed = true;
        }
    }

    /** Notes the time of a frame, so that a silence at the end is recorded too. */
    void shown(long nanos) {
        shownNanos = nanos;
    }

    void close() {
        closed = true;
        LockSupport.unpark(thread);
        Quietly.join(thread, CLOSE_MILLIS);
    }

    private void writeHeader(List<Source> sources) throws IOException {
        buffer.put(SIGNATURE).put((byte) VERSION);
        for (Source source : sources) {
            byte[] text = (source.options() + "\n" + source.name()).getBytes(StandardCharsets.UTF_8);
            putRecord(TAG_SOURCE, 0, text, Math.min(text.length, Chunk.CAPACITY));
        }
        flush();
        out.getFD().sync();
    }

    private void keepWriting() {
        long syncedNanoTime = System.nanoTime();
        boolean overflowNoticed = false;
        try (out) {
            for (boolean last = false; !last; ) {
                LockSupport.parkNanos(WRITE_EVERY_NANOS);
                last = closed;
                boolean syncDue = last || System.nanoTime() - syncedNanoTime >= SYNC_EVERY_NANOS;
                writeQueued(syncDue);
                syncedNanoTime = syncDue ? System.nanoTime() : syncedNanoTime;
                if (overflowed && !overflowNoticed) {
                    overflowNoticed = true;
                    notices.accept(path + ": the disk cannot keep up, so the log has gaps");
                }
            }
        } catch (IOException e) {
            notices.accept(path + ": the log ends here, and the display goes on: " + e.getMessage());
        }
    }

    private void writeQueued(boolean sync) throws IOException {
        // A time record must not be later than the chunks that follow it, so it is read before them.
        long shown = shownNanos;
        long mark = queue.mark();
        while (queue.poll(chunk, mark)) {
            putRecord(chunk.source, chunk.timeNanos, chunk.bytes, chunk.length);
        }
        if (sync) {
            putRecord(TAG_TIME, shown, chunk.bytes, 0);
        }
        flush();
        if (sync) {
            out.getFD().sync();
        }
    }

    private void putRecord(int tag, long timeNanos, byte[] bytes, int length) throws IOException {
        if (buffer.remaining() < RECORD_BYTES_MAX) {
            flush();
        }
        int start = buffer.position();
        buffer.putShort(SYNC)
                .put((byte) tag)
                .putShort((short) length)
                .putLong(timeNanos)
                .put(bytes, 0, length);
        crc.reset();
        crc.update(block, start, buffer.position() - start);
        buffer.putInt((int) crc.getValue());
    }

    private void flush() throws IOException {
        out.write(block, 0, buffer.position());
        buffer.clear();
    }
}
