package binnacle.flightdata.feed;

import static binnacle.flightdata.math.Units.*;

import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.decode.Decoder;
import binnacle.flightdata.decode.Detector;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.decode.Message;
import org.jspecify.annotations.Nullable;

/** Plays a file of a device's own bytes, on the clock of its messages. */
final class StreamReplay extends Replay {
    static final int DETECT_BYTES_MAX = 1 << 20;

    private static final int BLOCK_BYTES = 1 << 15;
    private static final int DETECT_BLOCK_BYTES = 1024;
    private static final int CONVINCING_MESSAGES = 8;
    /** A recording opens in the middle of a steady stream, so what comes this early need not prove itself again. */
    private static final long OPENING_NANOS = 2 * SECOND;

    private final byte[] block = new byte[BLOCK_BYTES];
    private final Message message = new Message();
    private final Intake intake;
    private final Decoder decoder;
    private final Pacer pacer;
    private int blockLength;
    private int blockOffset;
    private boolean finished;

    StreamReplay(Source source, RecordingFile file) throws SourceException {
        super(file);
        Detector detector = detect(source);
        decoder = detector.leadingDecoder();
        intake = new Intake(source.name(), source.options());
        intake.format = detector.leadingFormat();
        intake.decoder = decoder;
        // A .tlog has the recording computer's clock, which a vehicle's GPS does not set.
        pacer = new Pacer(intake.format == Format.MAVLINK_TLOG ? DAY : HOUR);
        rewind();
    }

    @Override
    public Intake[] intakes() {
        return new Intake[] {intake};
    }

    @Override
    void rewind() {
        decoder.reset();
        pacer.reset();
        intake.tracker.resetTrusting(OPENING_NANOS);
        intake.bytes = 0;
        blockLength = 0;
        blockOffset = 0;
        finished = false;
    }

    @Override
    void keepIn(Bookmark bookmark) {
        decoder.keepIn(bookmark);
        pacer.keepIn(bookmark);
        intake.tracker.keepIn(bookmark);
        finished = bookmark.keep(finished);
        // What is left of the block is read again.
        intake.bytes = bookmark.keep(intake.bytes - (blockLength - blockOffset));
        blockLength = 0;
        blockOffset = 0;
    }

    @Override
    long readNext() {
        while (!decoder.next(message)) {
            if (finished) {
                return NO_MORE;
            }
            if (blockOffset == blockLength) {
                blockOffset = 0;
                blockLength = file.read(intake.bytes, block, 0, block.length);
                intake.bytes += blockLength;
            }
            if (blockLength == 0) {
                finished = true;
                decoder.finish();
            }
            blockOffset += decoder.write(block, blockOffset, blockLength - blockOffset);
        }
        return pacer.timeOf(message);
    }

    @Override
    void applyHeld(long nanos) {
        intake.apply(message, nanos);
    }

    private Detector detect(Source source) throws SourceException {
        Format named = source.options().format();
        Detector detector = new Detector(candidates(named), source.options().mavlinkSystem());
        int position = 0;
        while (position < DETECT_BYTES_MAX && !detector.hasSeen(CONVINCING_MESSAGES)) {
            int length = file.read(position, block, 0, DETECT_BLOCK_BYTES);
            if (length == 0) {
                detector.finish();
                break;
            }
            detector.write(block, length);
            position += length;
        }
        if (position == 0) {
            throw new SourceException(source.name(), "it is empty");
        }
        // Much noise may hold one good checksum by chance.
        if (!detector.hasSeen(position > BLOCK_BYTES ? 2 : 1)) {
            if (source.isTerrain()) {
                throw new SourceException(source.name(), "this is a terrain tile, not a flight; only inspect reads it");
            }
            String cause = named == null
                    ? "it is not in a known format (" + Format.labels() + ")"
                    : "it holds no " + named.label() + " messages; leave out the format to have it detected";
            throw new SourceException(source.name(), cause);
        }
        return detector;
    }

    private static Format[] candidates(@Nullable Format named) {
        if (named == null) {
            return Format.values();
        }
        return named == Format.MAVLINK ? new Format[] {named, Format.MAVLINK_TLOG} : new Format[] {named};
    }
}
