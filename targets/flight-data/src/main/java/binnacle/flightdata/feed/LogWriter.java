package binnacle.flightdata.feed;

import static binnacle.flightdata.feed.LogFormat.*;
import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.link.Chunk;
import binnacle.flightdata.link.ChunkQueue;
import binnacle.flightdata.link.Quietly;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Records what the links brought, on a thread of its own, so that a slow card never holds up a frame. What cannot be
 * written waits in memory, and is tried again.
 */
// [impl->req~logs~1]
// [impl->req~threads-outlive-errors~1]
// [impl->req~full-disk~1]
final class LogWriter {
    /** Minutes of any real link. */
    private static final int QUEUE_BYTES = 1 << 21;

    private static final long WRITE_EVERY_NANOS = 100 * MILLISECOND;
    private static final long SYNC_EVERY_NANOS = SECOND;
    private static final long CLOSE_MILLIS = 5000;

    private final Path path;
    private final Consumer<String> notices;
    private final ChunkQueue queue = new ChunkQueue(QUEUE_BYTES);
    private final Chunk chunk = new Chunk();
    private final byte[] block = new byte[1 << 16];
    private final ByteBuffer buffer = ByteBuffer.wrap(block);
    private final CRC32 crc = new CRC32();
    private final Thread thread;
    private @Nullable RandomAccessFile file;
    private long writtenBytes;
    private volatile boolean failing;
    private volatile boolean overflowed;
    private volatile long shownNanos;
    private volatile boolean closed;

    LogWriter(Path path, List<Source> sources, Consumer<String> notices) throws SourceException {
        this.path = path;
        this.notices = notices;
        putHeader(sources);
        try {
            flush().getFD().sync();
        } catch (SourceException e) {
            throw e;
        } catch (IOException e) {
            fail(e);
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

    boolean isFailing() {
        return failing;
    }

    void close() {
        closed = true;
        LockSupport.unpark(thread);
        Quietly.join(thread, CLOSE_MILLIS);
    }

    private void putHeader(List<Source> sources) {
        buffer.put(SIGNATURE).put((byte) VERSION);
        for (Source source : sources) {
            byte[] text = (source.options() + "\n" + source.name()).getBytes(StandardCharsets.UTF_8);
            putRecord(TAG_SOURCE, 0, text, Math.min(text.length, Chunk.CAPACITY));
        }
    }

    private void keepWriting() {
        long syncedNanoTime = System.nanoTime();
        boolean overflowNoticed = false;
        for (boolean last = false; !last; ) {
            // A stray interrupt would make every park return at once.
            Thread.interrupted();
            LockSupport.parkNanos(failing ? SYNC_EVERY_NANOS : WRITE_EVERY_NANOS);
            last = closed;
            boolean syncDue = last || failing || System.nanoTime() - syncedNanoTime >= SYNC_EVERY_NANOS;
            tryToWrite(syncDue);
            syncedNanoTime = syncDue ? System.nanoTime() : syncedNanoTime;
            if (overflowed && !overflowNoticed) {
                overflowNoticed = true;
                notices.accept(path + ": the disk cannot keep up, so the log has gaps");
            }
        }
        Quietly.close(file);
    }

    private void tryToWrite(boolean sync) {
        try {
            writeQueued(sync);
            if (failing) {
                failing = false;
                notices.accept(path + ": the log is being written again");
            }
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
    }

    private void fail(Throwable cause) {
        if (!failing) {
            failing = true;
            notices.accept(path + ": the log cannot be written: "
                    + (cause instanceof IOException ? cause.getMessage() : cause) + "; trying again");
        }
    }

    private void writeQueued(boolean sync) throws IOException {
        // A time record must not be later than the chunks that follow it, so it is read before them.
        long shown = shownNanos;
        long mark = queue.mark();
        for (makeRoom(); queue.poll(chunk, mark); makeRoom()) {
            putRecord(chunk.source, chunk.timeNanos, chunk.bytes, chunk.length);
        }
        if (sync) {
            putRecord(TAG_TIME, shown, chunk.bytes, 0);
        }
        RandomAccessFile written = flush();
        if (sync) {
            written.getFD().sync();
        }
    }

    private void makeRoom() throws IOException {
        if (buffer.remaining() < RECORD_BYTES_MAX) {
            flush();
        }
    }

    private void putRecord(int tag, long timeNanos, byte[] bytes, int length) {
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

    /** A write that failed may have left part of the block, so each begins at a known place. */
    private RandomAccessFile flush() throws IOException {
        if (file == null) {
            file = LogFile.create(path, notices);
        }
        file.seek(writtenBytes);
        file.write(block, 0, buffer.position());
        writtenBytes += buffer.position();
        buffer.clear();
        return file;
    }
}
