package binnacle.tests.faults;

import java.util.Arrays;

/** What a pilot would make of a flight display. */
enum Look {
    BLANK,
    /** Nothing but the red cross of a display that has stopped. */
    STOPPED,
    /** Instruments, but no horizon. */
    FLAGGED,
    FLYING;

    static Look of(int[] pixels) {
        int[] lit =
                Arrays.stream(pixels).filter(pixel -> (pixel & 0xFFFFFF) != 0).toArray();
        if (lit.length == 0) {
            return BLANK;
        }
        if (Arrays.stream(lit).allMatch(pixel -> (pixel & 0xFFFF) == 0)) {
            return STOPPED;
        }
        long sky = Arrays.stream(lit)
                .filter(pixel -> (pixel & 0xFF) > (pixel >> 16 & 0xFF) + 80)
                .count();
        return sky > pixels.length / 8 ? FLYING : FLAGGED;
    }
}
