package binnacle.instruments.vision;

import binnacle.instruments.canvas.Canvas;
import binnacle.instruments.canvas.Path;

/** Brings a convex shape in the world to the canvas, cut to a little more than the view. */
final class Shapes {
    /** Four corners, and one more for each cut. */
    private static final int POINTS = 9;

    private static final double MARGIN = 0.05;

    private final Camera camera;
    private double[] points = new double[3 * POINTS];
    private double[] kept = new double[3 * POINTS];
    private int length;

    Shapes(Camera camera) {
        this.camera = camera;
    }

    void addCorner(double east, double north, double up) {
        points[length++] = camera.x(east, north, up);
        points[length++] = camera.y(east, north, up);
        points[length++] = camera.z(east, north, up);
    }

    /** The canvas's path, through the corners added since the last one. It is empty if none of the shape is in view. */
    Path toPath(Canvas canvas) {
        cut(0, 0, 1, -Camera.NEAR_METRES);
        cut(1, 0, MARGIN - camera.left, 0);
        cut(-1, 0, MARGIN + camera.right, 0);
        cut(0, 1, MARGIN - camera.top, 0);
        cut(0, -1, MARGIN + camera.bottom, 0);
        Path path = canvas.path();
        for (int at = 0; at < length; at += 3) {
            path.to(camera.focal * points[at] / points[at + 2], camera.focal * points[at + 1] / points[at + 2]);
        }
        length = 0;
        return path.close();
    }

    /** Keeps the side of a plane on which its equation is positive. */
    private void cut(double perX, double perY, double perZ, double constant) {
        int count = 0;
        for (int at = 0; at < length; at += 3) {
            int next = (at + 3) % length;
            double here = perX * points[at] + perY * points[at + 1] + perZ * points[at + 2] + constant;
            double there = perX * points[next] + perY * points[next + 1] + perZ * points[next + 2] + constant;
            for (int axis = 0; axis < 3 && here >= 0 && count < kept.length; axis++) {
                kept[count++] = points[at + axis];
            }
            for (int axis = 0; axis < 3 && here >= 0 != there >= 0 && count < kept.length; axis++) {
                kept[count++] = points[at + axis] + (points[next + axis] - points[at + axis]) * here / (here - there);
            }
        }
        double[] spare = points;
        points = kept;
        kept = spare;
        length = count;
    }
}
