package binnacle.flightdata.decode;

/** Finds and checks the frames of GDL 90; {@link Gdl90Messages} reads them. */
// [impl->req~stream-damage~1]
final class Gdl90Decoder extends Decoder {
    private static final int FLAG = 0x7E;
    private static final int ESCAPE = 0x7D;
    private static final int CRC_BYTES = 2;
    private static final int[] CRC_TABLE = crcTable();

    /** The longest message, a weather uplink, has 436 bytes. */
    private final byte[] frame = new byte[1024];

    private final Gdl90Messages messages = new Gdl90Messages(frame);
    private int length;
    private boolean inFrame;
    private boolean escaped;

    @Override
    void restartStream() {
        inFrame = false;
        length = 0;
        escaped = false;
    }

    @Override
    void forgetSource() {
        messages.reset();
    }

    @Override
    void keepStreamIn(Bookmark bookmark) {
        bookmark.keep(frame);
        length = bookmark.keep(length);
        inFrame = bookmark.keep(inFrame);
        escaped = bookmark.keep(escaped);
    }

    @Override
    void keepSourceIn(Bookmark bookmark) {
        messages.keepIn(bookmark);
    }

    @Override
    public boolean next(Message message) {
        while (available() > 0) {
            int octet = take();
            if (octet == FLAG) {
                boolean decoded = inFrame && endFrame(message);
                restartStream();
                inFrame = true;
                if (decoded) {
                    return true;
                }
            } else if (octet == ESCAPE && !escaped) {
                escaped = true;
            } else if (length < frame.length) {
                frame[length++] = (byte) (escaped ? octet ^ 0x20 : octet);
                escaped = false;
            }
        }
        return false;
    }

    private boolean endFrame(Message message) {
        int dataLength = length - CRC_BYTES;
        if (dataLength < 1) {
            return false;
        }
        int crc = 0;
        for (int i = 0; i < dataLength; i++) {
            // Unlike XMODEM's CRC, the byte is no part of the table's index.
            crc = (CRC_TABLE[crc >> 8] ^ (crc << 8) ^ (frame[i] & 0xFF)) & 0xFFFF;
        }
        if (crc != ((frame[dataLength] & 0xFF) | (frame[dataLength + 1] & 0xFF) << 8)) {
            countBadChecksum();
            return false;
        }
        if (messages.decode(dataLength, message)) {
            addEvidence(CHECKED_MESSAGE);
        }
        return true;
    }

    private static int[] crcTable() {
        int[] table = new int[256];
        for (int i = 0; i < table.length; i++) {
            int crc = i << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021);
            }
            table[i] = crc & 0xFFFF;
        }
        return table;
    }
}
