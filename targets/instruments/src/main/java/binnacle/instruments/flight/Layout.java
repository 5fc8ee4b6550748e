package binnacle.instruments.flight;

import binnacle.instruments.symbols.Field;

/** Where the parts of the flight display go on a screen of any shape. Lengths are from the centre of the attitude. */
final class Layout {
    static final double SPEED_WIDTH = 78;
    static final double ALTITUDE_WIDTH = 98;
    static final double CLIMB_WIDTH = 34;

    private static final double MARGIN = 4;
    /** The heading box, above the card. */
    private static final double READOUT_HEIGHT = 41;

    /** The centre of the attitude, from the centre of the screen. */
    double centerX;

    double centerY;
    /** The distance to the farthest corner. */
    double reach;
    /** The distance to the inner edge of either tape. */
    double inner;

    double tapeHalfHeight;
    double rollRadius;
    /** The distance to the top of the screen, and to the top of the heading box. */
    double above;

    double below;
    double cardRadius;
    double cardY;
    boolean fullCard;

    /** Type grows more slowly than the screen: a small one needs it legible, and a large one has better use for room. */
    static double scale(double widthPixels, double heightPixels) {
        double size = Math.min(widthPixels / 640, heightPixels / 480);
        return Math.min(0.36 + 0.64 * size, Math.min(widthPixels / 450, heightPixels / 330));
    }

    void arrange(double width, double height) {
        double tapes = SPEED_WIDTH + ALTITUDE_WIDTH + CLIMB_WIDTH;
        inner = Math.min((width - tapes) / 2 - MARGIN, height * 0.52);
        centerX = Math.min(0, width / 2 - MARGIN - CLIMB_WIDTH - ALTITUDE_WIDTH - inner);
        fullCard = height > 1.2 * width;
        cardRadius = fullCard ? Math.min(width * 0.36, height * 0.19) : 2 * (height * 0.265 - READOUT_HEIGHT);
        double compass = READOUT_HEIGHT + (fullCard ? 2 * cardRadius + 30 : cardRadius / 2);
        above = (height - compass) * (fullCard ? 0.52 : 0.565);
        below = height - compass - above;
        centerY = above - height / 2;
        cardY = below + READOUT_HEIGHT + cardRadius;
        tapeHalfHeight = Math.min(above - Field.HEIGHT - 3 * MARGIN, Math.min(below + 4, 240));
        rollRadius = Math.min(above - 23, (inner - 18) / 0.87);
        double farX = width / 2 - centerX;
        double farY = height - above;
        reach = Math.sqrt(farX * farX + farY * farY) + 2;
    }

    /** How far the ladder shows: short of the slip bar above, and of the deviation scale below. */
    double ladderWindow() {
        return Math.min(rollRadius - 30, below - 20);
    }
}
