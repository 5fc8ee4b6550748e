package binnacle.flightdata.feed;

import binnacle.flightdata.link.Chunk;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The layout of a log: {@link #SIGNATURE}, a version byte, and records. Each record stands alone under its own CRC, so a
 * power cut or a bad block costs only the records that it touches. docs/sources.md has the table.
 */
final class LogFormat {
    static final byte[] SIGNATURE = "\211BINNACLE LOG\r\n".getBytes(StandardCharsets.ISO_8859_1);
    static final int VERSION = 1;
    static final int FIRST_RECORD = SIGNATURE.length + 1;

    static final short SYNC = (short) 0xB10C;
    static final int TAG_OFFSET = 2;
    static final int LENGTH_OFFSET = 3;
    static final int TIME_OFFSET = 5;
    static final int HEADER_BYTES = 13;
    static final int CRC_BYTES = 4;
    static final int RECORD_BYTES_MAX = HEADER_BYTES + Chunk.CAPACITY + CRC_BYTES;

    /** A tag below {@link Feed#SOURCES_MAX} is a source's number. This one describes the next source, in UTF-8. */
    static final int TAG_SOURCE = 0xFE;
    /** Says only that the display was still running. */
    static final int TAG_TIME = 0xFF;

    private LogFormat() {}

    static boolean isLog(RecordingFile file) {
        byte[] start = new byte[SIGNATURE.length];
        return file.read(0, start, 0, start.length) == start.length && Arrays.equals(start, SIGNATURE);
    }
}
