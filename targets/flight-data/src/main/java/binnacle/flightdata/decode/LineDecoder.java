package binnacle.flightdata.decode;

/**
 * The base of the text formats. They are all ASCII, so leaving out zero bytes, and whatever is not ASCII before a line's
 * first character, reads UTF-16 and byte-order marks too. CR and LF each end a line; blank lines do not count.
 */
// [impl->req~stream-damage~1]
// [impl->req~saved-text~1]
abstract class LineDecoder extends Decoder {
    final Line line = new Line();
    private final int lineStart;

    LineDecoder() {
        this(-1);
    }

    /** For a format with a character that can only begin a line, even if the line before it never ended. */
    LineDecoder(int lineStart) {
        this.lineStart = lineStart;
    }

    /** Decodes {@link #line}, and says whether it gave a message. */
    abstract boolean decodeLine(Message message);

    @Override
    public final boolean next(Message message) {
        while (available() > 0) {
            int character = take();
            boolean ends = character == '\n' || character == '\r' || character == lineStart;
            boolean decoded = ends && endLine(message);
            boolean kept = line.length() == 0 ? character > ' ' && character < 0x7F : character != 0;
            if (kept && line.length() < Line.CAPACITY) {
                line.append(character);
            }
            if (decoded) {
                return true;
            }
        }
        return isFinished() && endLine(message);
    }

    @Override
    void restartStream() {
        line.clear();
    }

    @Override
    void keepStreamIn(Bookmark bookmark) {
        line.keepIn(bookmark);
    }

    /** Checks and counts the sum that ends a Garmin or Dynon line. */
    final boolean checkSum() {
        boolean good = line.endsWithItsSum();
        if (!good) {
            countBadChecksum();
        }
        return good;
    }

    private boolean endLine(Message message) {
        line.trimEnd();
        boolean decoded = line.length() > 0 && decodeLine(message);
        line.clear();
        if (decoded) {
            addEvidence(CHECKED_MESSAGE);
        }
        return decoded;
    }
}
