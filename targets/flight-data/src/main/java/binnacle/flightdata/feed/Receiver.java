package binnacle.flightdata.feed;

import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.decode.Decoder;
import binnacle.flightdata.decode.Detector;
import binnacle.flightdata.decode.Format;
import binnacle.flightdata.decode.Message;
import binnacle.flightdata.link.Chunk;
import binnacle.flightdata.math.Units;
import org.jspecify.annotations.Nullable;

/** Decodes the timed chunks of one link, live or from a log, detecting the format if none is named. */
final class Receiver {
    private static final int CONVINCING_MESSAGES = 2;
    /** After this much without a message, another device has been plugged in. */
    private static final int UNDECODED_BYTES_MAX = 4096;
    /** Detection runs every decoder, so it looks at no more than this in each period. */
    private static final int SAMPLE_BYTES = 8192;

    private static final long SAMPLE_PERIOD_NANOS = 100 * Units.MILLISECOND;

    final Intake intake;
    private final @Nullable Detector detector;
    private final Message message = new Message();
    private final byte[] sample = new byte[SAMPLE_BYTES];
    private int sampleLength;
    private long sampleStartNanos;
    private int undecodedBytes;

    Receiver(String name, Options options) {
        intake = new Intake(name, options);
        Format named = options.format();
        detector = named == null ? new Detector(Format.values(), options.mavlinkSystem()) : null;
        intake.format = named;
        intake.decoder = named == null ? null : named.newDecoder(options.mavlinkSystem());
    }

    void reset() {
        intake.tracker.reset();
        intake.bytes = 0;
        if (intake.decoder != null) {
            intake.decoder.reset();
        }
        detectAnew(0);
    }

    void keepIn(Bookmark bookmark) {
        intake.tracker.keepIn(bookmark);
        intake.bytes = bookmark.keep(intake.bytes);
        bookmark.keep(sample);
        sampleLength = bookmark.keep(sampleLength);
        sampleStartNanos = bookmark.keep(sampleStartNanos);
        undecodedBytes = bookmark.keep(undecodedBytes);
        if (detector != null) {
            detector.keepIn(bookmark);
            boolean detected = bookmark.keep(intake.decoder != null);
            intake.decoder = detected ? detector.leadingDecoder() : null;
            intake.format = detected ? detector.leadingFormat() : null;
        } else if (intake.decoder != null) {
            intake.decoder.keepIn(bookmark);
        }
    }

    void accept(Chunk chunk) {
        intake.bytes += chunk.length;
        Decoder decoder = intake.decoder;
        if (decoder != null && chunk.length == 0) {
            decoder.reconnect();
        } else if (decoder != null) {
            decode(decoder, chunk.bytes, chunk.length, chunk.timeNanos);
        } else if (detector != null) {
            detect(detector, chunk);
        }
    }

    private void decode(Decoder decoder, byte[] bytes, int length, long timeNanos) {
        undecodedBytes += length;
        for (int done = 0; done < length; ) {
            done += decoder.write(bytes, done, length - done);
            while (decoder.next(message)) {
                intake.apply(message, timeNanos);
                undecodedBytes = 0;
            }
        }
        if (undecodedBytes > UNDECODED_BYTES_MAX) {
            detectAnew(timeNanos);
        }
    }

    private void detect(Detector detector, Chunk chunk) {
        if (sampleLength + chunk.length > SAMPLE_BYTES) {
            if (chunk.timeNanos - sampleStartNanos < SAMPLE_PERIOD_NANOS) {
                return;
            }
            detectAnew(chunk.timeNanos);
        }
        System.arraycopy(chunk.bytes, 0, sample, sampleLength, chunk.length);
        sampleLength += chunk.length;
        detector.write(chunk.bytes, chunk.length);
        if (detector.hasSeen(CONVINCING_MESSAGES)) {
            Decoder decoder = detector.leadingDecoder();
            decoder.reset();
            intake.decoder = decoder;
            intake.format = detector.leadingFormat();
            decode(decoder, sample, sampleLength, chunk.timeNanos);
        }
    }

    private void detectAnew(long timeNanos) {
        undecodedBytes = 0;
        if (detector != null) {
            detector.reset();
            intake.decoder = null;
            intake.format = null;
            sampleLength = 0;
            sampleStartNanos = timeNanos;
        }
    }
}
