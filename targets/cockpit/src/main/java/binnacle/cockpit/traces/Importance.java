package binnacle.cockpit.traces;

import binnacle.sc.Picture;
import binnacle.sc.Statistics;

/** Shows which pixels anti-aliasing chose: those are yellow, and the others a quarter as bright as in the frame. */
final class Importance {
    private static final int CHOSEN = 0xFFFF_FF00;

    private Importance() {}

    static Picture of(Picture frame, Statistics statistics) {
        int[] pixels = new int[frame.pixels().length];
        for (int i = 0; i < pixels.length; i++) {
            boolean chosen = statistics.important(i % frame.width(), i / frame.width());
            pixels[i] = chosen ? CHOSEN : (frame.pixels()[i] >> 2) & 0x3F3F3F;
        }
        return Picture.of(frame.width(), frame.height(), pixels);
    }
}
