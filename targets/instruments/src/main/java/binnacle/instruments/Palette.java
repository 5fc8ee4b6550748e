package binnacle.instruments;

import binnacle.instruments.canvas.Colors;

/** The colours, by what they mean. Night keeps every hue, and darkens large areas more than symbols. */
public final class Palette {
    public static final Palette DAY = new Palette(1, 1);
    public static final Palette NIGHT = new Palette(0.68, 0.36);

    public static final int BLACK = 0xFF000000;
    /** Darkens what lies behind a tape or a compass card. */
    public static final int SHADE = 0x68060A12;

    /** Scales and present values. */
    public final int white;
    /** Units, names and dividers. */
    public final int grey;
    /** What the pilot selected. */
    public final int cyan;
    /** Trends, and what comes from GPS. */
    public final int magenta;

    public final int green;
    public final int amber;
    public final int red;
    /** The aircraft symbol. */
    public final int yellow;
    /** The face of a gauge. */
    public final int face;
    /** A gauge's rim, and the empty part of a scale. */
    public final int rim;

    public final int sky;
    public final int skyAtHorizon;
    public final int ground;
    public final int groundAtHorizon;

    private final double terrain;

    private Palette(double symbols, double areas) {
        terrain = (symbols + areas) / 2;
        white = dim(0xFFFFFFFF, symbols);
        grey = dim(0xFFB4BDC9, symbols);
        cyan = dim(0xFF2EE6FF, symbols);
        magenta = dim(0xFFFF52F0, symbols);
        green = dim(0xFF22D24A, symbols);
        amber = dim(0xFFFFBE14, symbols);
        red = dim(0xFFF5222A, (1 + symbols) / 2);
        yellow = dim(0xFFFFE81A, symbols);
        face = dim(0xFF12151B, symbols);
        rim = dim(0xFF444B57, symbols);
        sky = dim(0xFF0F4FC4, areas);
        skyAtHorizon = dim(0xFF4F9AF2, areas);
        ground = dim(0xFF4F2F10, areas);
        groundAtHorizon = dim(0xFF8F5C24, areas);
    }

    /** The share of its daylight colour that terrain keeps: more than plain ground, or its relief would be lost. */
    public double terrainShare() {
        return terrain;
    }

    /** White, amber or red. */
    public int of(Severity severity) {
        return severity == Severity.WARNING ? red : severity == Severity.CAUTION ? amber : white;
    }

    private static int dim(int color, double share) {
        return Colors.mix(BLACK, color, share);
    }
}
