package binnacle.instruments.vision;

import binnacle.instruments.canvas.Angles;
import binnacle.instruments.canvas.Canvas;
import java.util.Arrays;

/** Looks from the aircraft, along its nose or straight down, with the canvas's origin as the middle of the view. */
final class Camera {
    static final double NEAR_METRES = 2;

    private static final double FAR_METRES = 100_000;
    /** The map takes in all heights this far above and below the aircraft. */
    private static final double MAP_DEPTH_METRES = 40_000;

    /** From metres east, north and up to OpenGL's clip coordinates, column by column. */
    final float[] matrix = new float[16];

    /** The canvas's units across one radian, in the middle of the view. */
    double focal;

    double focalPixels;
    double headingDeg;

    /** The directions, from the heading, between which all that is in view lies; at most a right angle each way. */
    double leftDeg;

    double rightDeg;

    /** The edges of the view on the canvas, over the focal length. */
    double left;

    double right;
    double top;
    double bottom;

    private final double[] toRight = new double[3];
    private final double[] toTop = new double[3];
    private final double[] toFront = new double[3];

    /** In perspective. Call {@link #frame} next. */
    void aim(Canvas canvas, double focalLength, double heading, double pitch, double roll) {
        focal = focalLength;
        focalPixels = focal / canvas.pixel();
        turn(heading, pitch, roll);
        project(canvas, focalPixels, 1, 0);
        setRow(2, toFront, (FAR_METRES + NEAR_METRES) / (FAR_METRES - NEAR_METRES), toFront, 0);
        matrix[14] = (float) (-2 * FAR_METRES * NEAR_METRES / (FAR_METRES - NEAR_METRES));
    }

    /** From above, with a direction at the top. */
    void lookDown(Canvas canvas, double unitsPerMetre, double upDeg) {
        turn(upDeg, -90, 0);
        project(canvas, unitsPerMetre / canvas.pixel(), 0, 1);
        setRow(2, toFront, 1 / MAP_DEPTH_METRES, toFront, 0);
    }

    /** Sets what is in view, in the canvas's units. */
    void frame(double leftEdge, double topEdge, double width, double height) {
        left = leftEdge / focal;
        right = (leftEdge + width) / focal;
        top = topEdge / focal;
        bottom = (topEdge + height) / focal;
        leftDeg = 0;
        rightDeg = 0;
        for (int corner = 0; corner < 4; corner++) {
            double x = (corner & 1) == 0 ? left : right;
            double y = corner < 2 ? top : bottom;
            double bearing = Angles.direction(
                    toFront[0] + x * toRight[0] - y * toTop[0], toFront[1] + x * toRight[1] - y * toTop[1]);
            double off = Math.clamp(Angles.signed(bearing - headingDeg), -90, 90);
            leftDeg = Math.min(leftDeg, off);
            rightDeg = Math.max(rightDeg, off);
        }
    }

    /** Where a point that is ahead lies on the canvas. */
    double canvasX(double east, double north, double up) {
        return focal * x(east, north, up) / z(east, north, up);
    }

    double canvasY(double east, double north, double up) {
        return focal * y(east, north, up) / z(east, north, up);
    }

    /** A point's distance to the right, down and ahead. */
    double x(double east, double north, double up) {
        return toRight[0] * east + toRight[1] * north + toRight[2] * up;
    }

    double y(double east, double north, double up) {
        return -(toTop[0] * east + toTop[1] * north + toTop[2] * up);
    }

    double z(double east, double north, double up) {
        return toFront[0] * east + toFront[1] * north + toFront[2] * up;
    }

    /** How high a point is on the screen, from -1 at its foot to 1. A triangle with a corner behind may reach the top. */
    double screenReach(float[] points, int at) {
        float y = matrix[1] * points[at] + matrix[5] * points[at + 1] + matrix[9] * points[at + 2];
        float w = matrix[3] * points[at] + matrix[7] * points[at + 1] + matrix[11] * points[at + 2];
        return w > 0 ? y / w : 1;
    }

    /** A bit for each edge of the view that a point lies beyond. */
    int outside(double east, double north, double up) {
        double x = x(east, north, up);
        double y = y(east, north, up);
        double z = z(east, north, up);
        return (x < left * z ? 1 : 0) | (x > right * z ? 2 : 0) | (y < top * z ? 4 : 0) | (y > bottom * z ? 8 : 0);
    }

    private void turn(double heading, double pitch, double roll) {
        headingDeg = heading;
        double east = Angles.sin(heading);
        double north = Angles.cos(heading);
        double rise = Angles.sin(pitch);
        double level = Angles.cos(pitch);
        double sin = Angles.sin(roll);
        double cos = Angles.cos(roll);
        set(toFront, east * level, north * level, rise);
        set(toRight, north * cos + east * rise * sin, -east * cos + north * rise * sin, -level * sin);
        set(toTop, north * sin - east * rise * cos, -east * sin - north * rise * cos, level * cos);
    }

    /** Fills in clip x, y and w, where w is so much of the distance ahead and a constant. */
    private void project(Canvas canvas, double pixels, double perspective, double constant) {
        double middleX = 2 * canvas.screenX(0, 0) / canvas.width() - 1;
        double middleY = 1 - 2 * canvas.screenY(0, 0) / canvas.height();
        Arrays.fill(matrix, 0);
        setRow(0, toRight, 2 * pixels / canvas.width(), toFront, middleX * perspective);
        setRow(1, toTop, 2 * pixels / canvas.height(), toFront, middleY * perspective);
        setRow(3, toFront, perspective, toFront, 0);
        matrix[12] = (float) (middleX * constant);
        matrix[13] = (float) (middleY * constant);
        matrix[15] = (float) constant;
    }

    private void setRow(int row, double[] one, double ofOne, double[] other, double ofOther) {
        for (int axis = 0; axis < 3; axis++) {
            matrix[4 * axis + row] = (float) (one[axis] * ofOne + other[axis] * ofOther);
        }
    }

    private static void set(double[] vector, double east, double north, double up) {
        vector[0] = east;
        vector[1] = north;
        vector[2] = up;
    }
}
