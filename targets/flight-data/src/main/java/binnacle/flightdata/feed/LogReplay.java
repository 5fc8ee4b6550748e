package binnacle.flightdata.feed;

import static binnacle.flightdata.feed.LogFormat.*;

import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.link.Chunk;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** Plays a log through the same receivers that its links fed. */
// [impl->req~logs~1]
final class LogReplay extends Replay {
    private final byte[] block = new byte[1 << 15];
    private final ByteBuffer numbers = ByteBuffer.wrap(block);
    private final CRC32 crc = new CRC32();
    private final Chunk chunk = new Chunk();
    private final Receiver[] receivers;
    private final long[] lastNanos;
    private long filePosition = FIRST_RECORD;
    private long fileEnd;
    private int start;
    private int end;

    /** The options of {@code source} override the recorded ones. */
    LogReplay(Source source, RecordingFile file) throws SourceException {
        super(file);
        if (file.read(SIGNATURE.length, block, 0, 1) == 1 && block[0] != VERSION) {
            throw new SourceException(
                    source.name(), "this log has version " + (block[0] & 0xFF) + "; it needs a newer Binnacle");
        }
        List<Receiver> found = new ArrayList<>();
        // The names come first. Searching a huge damaged file for them would take minutes.
        fileEnd = StreamReplay.DETECT_BYTES_MAX;
        while (found.size() < Feed.SOURCES_MAX && readNext() != NO_MORE && chunk.source == TAG_SOURCE) {
            String text = new String(chunk.bytes, 0, chunk.length, StandardCharsets.UTF_8);
            int lineEnd = Math.max(0, text.indexOf('\n'));
            Options options = Options.NONE.withAll(source.name(), text.substring(0, lineEnd) + source.options());
            found.add(new Receiver(text.substring(lineEnd).strip(), options));
        }
        if (found.isEmpty()) {
            throw new SourceException(source.name(), "the start of this log is damaged: it names no source");
        }
        fileEnd = Long.MAX_VALUE;
        receivers = found.toArray(new Receiver[0]);
        lastNanos = new long[receivers.length];
        rewind();
    }

    @Override
    public Intake[] intakes() {
        Intake[] intakes = new Intake[receivers.length];
        for (int i = 0; i < intakes.length; i++) {
            intakes[i] = receivers[i].intake;
        }
        return intakes;
    }

    @Override
    void rewind() {
        filePosition = FIRST_RECORD;
        start = 0;
        end = 0;
        for (int i = 0; i < receivers.length; i++) {
            receivers[i].reset();
            lastNanos[i] = 0;
        }
    }

    @Override
    void keepIn(Bookmark bookmark) {
        for (Receiver receiver : receivers) {
            receiver.keepIn(bookmark);
        }
        bookmark.keep(lastNanos);
        // What is left of the block is read again.
        filePosition = bookmark.keep(filePosition - (end - start));
        start = 0;
        end = 0;
    }

    @Override
    long readNext() {
        for (; has(HEADER_BYTES + CRC_BYTES); start++) {
            int length = numbers.getShort(start + LENGTH_OFFSET);
            boolean whole = numbers.getShort(start) == SYNC
                    && length >= 0
                    && length <= Chunk.CAPACITY
                    && has(HEADER_BYTES + length + CRC_BYTES);
            if (whole && hasGoodCrc(HEADER_BYTES + length)) {
                chunk.source = block[start + TAG_OFFSET] & 0xFF;
                chunk.timeNanos = Math.clamp(numbers.getLong(start + TIME_OFFSET), 0, Feed.TIME_MAX_NANOS);
                chunk.length = length;
                System.arraycopy(block, start + HEADER_BYTES, chunk.bytes, 0, length);
                start += HEADER_BYTES + length + CRC_BYTES;
                return chunk.timeNanos;
            }
        }
        return NO_MORE;
    }

    @Override
    void applyHeld(long nanos) {
        // Logs that were joined end to end would turn time back.
        if (chunk.source < receivers.length && nanos >= lastNanos[chunk.source]) {
            lastNanos[chunk.source] = nanos;
            receivers[chunk.source].accept(chunk);
        }
    }

    private boolean hasGoodCrc(int length) {
        crc.reset();
        crc.update(block, start, length);
        return (int) crc.getValue() == numbers.getInt(start + length);
    }

    /** Whether this many bytes are there, after reading on if need be. */
    private boolean has(int length) {
        if (end - start < length && filePosition < fileEnd) {
            System.arraycopy(block, start, block, 0, end - start);
            end -= start;
            start = 0;
            int read = file.read(filePosition, block, end, block.length - end);
            filePosition += read;
            end += read;
        }
        return end - start >= length;
    }
}
