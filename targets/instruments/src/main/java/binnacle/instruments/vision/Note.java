package binnacle.instruments.vision;

import binnacle.instruments.Frame;
import binnacle.instruments.Palette;
import binnacle.instruments.canvas.Align;
import binnacle.instruments.canvas.Canvas;

/** What the pilot must know about the picture of the ground, or why there is none. */
enum Note {
    SVS_OFF("SVS OFF"),
    NO_POSITION("NO POSITION"),
    NO_ALTITUDE("NO ALTITUDE"),
    NO_HEADING("NO HEADING"),
    NO_VARIATION("NO VARIATION"),
    STEEP("ATTITUDE"),
    NO_TERRAIN("NO TERRAIN"),
    LOADING("LOADING"),
    BELOW_GROUND("BELOW GROUND"),
    STRICT("STRICT GL"),
    GAPS("TERRAIN GAPS"),
    ON_BARO("BARO HEIGHT"),
    ON_TRACK("VIEW ON TRK"),
    NO_TRAFFIC("NO TRAFFIC"),
    GENERATED("DEMO TERRAIN");

    private static final Note[] ALL = values();
    private static final double SIZE = 11.5;
    private static final double HEIGHT = 16;

    private final String text;

    Note(String text) {
        this.text = text;
    }

    /** Its member of a set of notes. */
    int bit() {
        int bit = 1;
        for (int i = 0; ALL[i] != this; i++) {
            bit <<= 1;
        }
        return bit;
    }

    /** Draws a set of notes, one below the other from a corner. */
    static void draw(Canvas canvas, Frame frame, int notes, double left, double top) {
        double y = top;
        for (int i = 0; i < ALL.length; i++) {
            if ((notes >> i & 1) != 0) {
                int color = ALL[i] == GENERATED ? frame.palette().white : frame.palette().amber;
                canvas.box(left, y, canvas.textWidth(ALL[i].text, SIZE) + 8, HEIGHT, Palette.BLACK);
                canvas.text(ALL[i].text, left + 4, y + HEIGHT / 2, SIZE, Align.LEFT, color);
                y += HEIGHT;
            }
        }
    }
}
