package binnacle.sc.reference;

import java.util.List;

/** A triangle that is met by a ray through each pixel, so that it needs no clipping, even where it is behind the eye. */
public final class Triangle {
    public final List<double[]> corners;

    private final Camera camera;
    private final double[][] clip = new double[3][];

    /** The inverse of the matrix whose columns are each corner's clip x, y and w. */
    private final double[][] inverse = new double[3][];

    private final double determinant;

    public Triangle(Camera camera, double[] a, double[] b, double[] c) {
        this.camera = camera;
        corners = List.of(a, b, c);
        for (int i = 0; i < 3; i++) {
            clip[i] = camera.toClip(corners.get(i));
        }
        for (int i = 0; i < 3; i++) {
            double[] p = clip[(i + 1) % 3];
            double[] q = clip[(i + 2) % 3];
            inverse[i] = new double[] {p[1] * q[3] - p[3] * q[1], p[3] * q[0] - p[0] * q[3], p[0] * q[1] - p[1] * q[0]};
        }
        determinant = clip[0][0] * inverse[0][0] + clip[0][1] * inverse[0][1] + clip[0][3] * inverse[0][2];
    }

    public boolean isAnticlockwise() {
        return determinant > 0;
    }

    /** Whether it shows at a window position: the ray meets it within the view volume. */
    public boolean covers(double x, double y) {
        return weight(0, x, y) >= 0
                && weight(1, x, y) >= 0
                && weight(2, x, y) >= 0
                && Math.abs(camera.deviceX(x)) <= 1
                && Math.abs(camera.deviceY(y)) <= 1
                && Math.abs(deviceZ(x, y)) <= 1;
    }

    public double depth(double x, double y) {
        return camera.depth(deviceZ(x, y));
    }

    /** The values of a {@link Corner} at the point where the ray meets its plane. */
    public double[] values(double x, double y) {
        double a = weight(0, x, y);
        double b = weight(1, x, y);
        double c = weight(2, x, y);
        return Camera.mix(Camera.mix(corners.get(0), corners.get(1), b / (a + b)), corners.get(2), c / (a + b + c));
    }

    private double deviceZ(double x, double y) {
        return weight(0, x, y) * clip[0][2] + weight(1, x, y) * clip[1][2] + weight(2, x, y) * clip[2][2];
    }

    /** A corner's share of the point, divided by the point's w. */
    private double weight(int corner, double x, double y) {
        double[] row = inverse[corner];
        return (row[0] * camera.deviceX(x) + row[1] * camera.deviceY(y) + row[2]) / determinant;
    }
}
