package binnacle.flightdata.feed;

import static binnacle.flightdata.math.Units.MILLISECOND;

import binnacle.flightdata.link.Chunk;
import binnacle.flightdata.link.Link;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Tells a recording that is poured into a pipe from a live stream. The first comes faster than any instrument sends, and
 * ends; it is copied to a temporary file, so that it can be paced and sought like any other.
 */
final class PipeSpool {
    private static final long PERIOD_NANOS = 500 * MILLISECOND;
    private static final int POURED_BYTES_A_PERIOD = 1 << 15;
    private static final long BYTES_MAX = 512L << 20;

    private PipeSpool() {}

    /** The recording, or null if the stream is live; then its backlog, which is old news, has been dropped. */
    static @Nullable RecordingFile recordingIn(Link link, String name) throws SourceException {
        try {
            Path spool = Files.createTempFile("binnacle-", ".pipe");
            try {
                return copyWhilePoured(link, name, spool) ? new RecordingFile(name, spool) : null;
            } finally {
                Files.delete(spool);
            }
        } catch (SourceException e) {
            throw e;
        } catch (IOException e) {
            throw new SourceException(name, "it cannot be copied to the temporary folder: " + e.getMessage());
        }
    }

    private static boolean copyWhilePoured(Link link, String name, Path spool) throws IOException {
        Chunk chunk = new Chunk();
        long total = 0;
        long totalAtPeriodStart = 0;
        long periodStart = System.nanoTime();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(spool))) {
            while (total <= BYTES_MAX) {
                boolean ended = link.hasEnded();
                boolean periodOver = System.nanoTime() - periodStart >= PERIOD_NANOS;
                long mark = link.inbox().mark();
                while (link.inbox().poll(chunk, mark)) {
                    out.write(chunk.bytes, 0, chunk.length);
                    total += chunk.length;
                }
                if (ended || (periodOver && total - totalAtPeriodStart < POURED_BYTES_A_PERIOD)) {
                    return ended;
                }
                if (periodOver) {
                    totalAtPeriodStart = total;
                    periodStart = System.nanoTime();
                }
                LockSupport.parkNanos(MILLISECOND / 10);
            }
        }
        throw new SourceException(
                name, "more than " + (BYTES_MAX >> 20) + " MB came through the pipe; name the file instead");
    }
}
