package binnacle.instruments.canvas;

/** Arithmetic on {@code 0xAARRGGBB} colours. */
public final class Colors {
    private Colors() {}

    /** The colour with its opacity multiplied by a share from 0 to 1. */
    public static int fade(int color, double share) {
        return mix(color & 0xFFFFFF, color, share);
    }

    /** The colour that lies a share, from 0 to 1, of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int weight = Math.clamp(Math.round(share * 256), 0, 256);
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            mixed |= (((from >>> shift & 255) * (256 - weight) + (to >>> shift & 255) * weight + 128) >> 8) << shift;
        }
        return mixed;
    }
}
