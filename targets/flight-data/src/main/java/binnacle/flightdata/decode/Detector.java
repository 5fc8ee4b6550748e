package binnacle.flightdata.decode;

/** Tells a stream's format by letting a decoder of each candidate read it. */
// [impl->req~format-detection~1]
public final class Detector {
    private final Format[] formats;
    private final Decoder[] decoders;
    private final Message scratch = new Message();
    private int leader;

    public Detector(Format[] candidates, int mavlinkSystem) {
        formats = candidates.clone();
        decoders = new Decoder[formats.length];
        for (int i = 0; i < formats.length; i++) {
            decoders[i] = formats[i].newDecoder(mavlinkSystem);
        }
    }

    public void reset() {
        for (Decoder decoder : decoders) {
            decoder.reset();
        }
        leader = 0;
    }

    public void keepIn(Bookmark bookmark) {
        for (Decoder decoder : decoders) {
            decoder.keepIn(bookmark);
        }
        leader = bookmark.keep(leader);
    }

    public void write(byte[] bytes, int length) {
        for (Decoder decoder : decoders) {
            for (int done = 0; done < length; ) {
                done += decoder.write(bytes, done, length - done);
                drain(decoder);
            }
        }
        elect();
    }

    public void finish() {
        for (Decoder decoder : decoders) {
            decoder.finish();
            drain(decoder);
        }
        elect();
    }

    /** Whether the leading format has been seen in at least this many good messages. */
    public boolean hasSeen(int messages) {
        return decoders[leader].evidence() >= (long) messages * Decoder.CHECKED_MESSAGE;
    }

    public Format leadingFormat() {
        return formats[leader];
    }

    /** Reset it before use: it has read the stream so far. */
    public Decoder leadingDecoder() {
        return decoders[leader];
    }

    private void drain(Decoder decoder) {
        while (decoder.next(scratch)) {
            // Only the evidence that the decoder gathers matters.
        }
    }

    private void elect() {
        leader = 0;
        for (int i = 1; i < decoders.length; i++) {
            leader = decoders[i].evidence() > decoders[leader].evidence() ? i : leader;
        }
    }
}
