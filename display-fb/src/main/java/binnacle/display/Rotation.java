package binnacle.display;

/** How far the picture is turned clockwise on its way to the screen. */
public enum Rotation {
    NONE,
    CLOCKWISE_90,
    UPSIDE_DOWN,
    CLOCKWISE_270;

    /**
     * The rotation by that angle.
     *
     * @throws IllegalArgumentException unless it is 0, 90, 180 or 270
     */
    public static Rotation ofDegrees(int degrees) {
        return switch (degrees) {
            case 0 -> NONE;
            case 90 -> CLOCKWISE_90;
            case 180 -> UPSIDE_DOWN;
            case 270 -> CLOCKWISE_270;
            default -> throw new IllegalArgumentException("a rotation is 0, 90, 180 or 270, not " + degrees);
        };
    }

    /** Whether the picture's width lies along the screen's height. */
    public boolean swapsAxes() {
        return this == CLOCKWISE_90 || this == CLOCKWISE_270;
    }

    /** The picture's column that shows at (x, y) on a screen of that size. */
    public int pictureX(int x, int y, int screenWidth, int screenHeight) {
        if (swapsAxes()) {
            return this == CLOCKWISE_90 ? y : screenHeight - 1 - y;
        }
        return this == NONE ? x : screenWidth - 1 - x;
    }

    /** The picture's row that shows at (x, y) on a screen of that size. */
    public int pictureY(int x, int y, int screenWidth, int screenHeight) {
        if (swapsAxes()) {
            return this == CLOCKWISE_90 ? screenWidth - 1 - x : x;
        }
        return this == NONE ? y : screenHeight - 1 - y;
    }

    Rotation inverse() {
        if (swapsAxes()) {
            return this == CLOCKWISE_90 ? CLOCKWISE_270 : CLOCKWISE_90;
        }
        return this;
    }
}
