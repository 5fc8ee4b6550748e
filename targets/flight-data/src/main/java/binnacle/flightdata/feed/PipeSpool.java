package binnacle.flightdata.feed;

import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.link.Chunk;
import binnacle.flightdata.link.Link;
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
    /** Time for the program at the other end to start. */
    private static final long FIRST_BYTES_NANOS = 2 * SECOND;
    /** More than the record that says that the link was opened. */
    private static final int FIRST_BYTES = 16;

    private static final long PERIOD_NANOS = 500 * MILLISECOND;
    private static final int POURED_BYTES_A_PERIOD = 1 << 15;
    private static final long BYTES_MAX = 512L << 20;

    private final Link link;
    private final Source source;
    private long takenMark;

    private PipeSpool(Link link, Source source) {
        this.link = link;
        this.source = source;
    }

    /** The recording, or null if the stream is live. A live stream loses only a backlog that had filled the pipe. */
    static @Nullable Timeline recordingIn(Link link, Source source) throws SourceException {
        PipeSpool pipe = new PipeSpool(link, source);
        if (!pipe.brings(FIRST_BYTES, FIRST_BYTES_NANOS) || !pipe.isPouring()) {
            return null;
        }
        try {
            Path spool = Files.createTempFile("binnacle-", ".pipe");
            try {
                return pipe.copyToItsEnd(spool) ? pipe.replay(spool) : null;
            } finally {
                Files.delete(spool);
            }
        } catch (SourceException e) {
            throw e;
        } catch (IOException e) {
            throw new SourceException(source.name(), "it cannot be copied to the temporary folder: " + e.getMessage());
        }
    }

    /** False if the pouring stops before the end. */
    private boolean copyToItsEnd(Path spool) throws IOException {
        Chunk chunk = new Chunk();
        boolean formatChecked = false;
        try (OutputStream out = Files.newOutputStream(spool)) {
            while (takenMark <= BYTES_MAX) {
                boolean ended = link.hasEnded();
                takenMark = link.inbox().mark();
                while (link.inbox().poll(chunk, takenMark)) {
                    out.write(chunk.bytes, 0, chunk.length);
                }
                if (ended || !isPouring()) {
                    return ended;
                }
                // Endless rubbish is refused now, not when the disk is full of it.
                if (!formatChecked && takenMark > 2 * StreamReplay.DETECT_BYTES_MAX) {
                    formatChecked = true;
                    replay(spool).close();
                }
            }
        }
        throw new SourceException(
                source.name(), "more than " + (BYTES_MAX >> 20) + " MB came through the pipe; name the file instead");
    }

    private boolean isPouring() {
        return brings(POURED_BYTES_A_PERIOD, PERIOD_NANOS);
    }

    /** Whether this much more, or the end, comes within the time. It takes nothing. */
    private boolean brings(int bytes, long withinNanos) {
        long start = System.nanoTime();
        while (!link.hasEnded() && link.inbox().mark() - takenMark < bytes) {
            if (System.nanoTime() - start > withinNanos) {
                return false;
            }
            LockSupport.parkNanos(MILLISECOND / 10);
        }
        return true;
    }

    private Timeline replay(Path spool) throws SourceException {
        return Replay.of(source, new RecordingFile(source.name(), spool));
    }
}
