package binnacle.sc.reference;

import static binnacle.sc.GL.*;

import binnacle.sc.GlContext;
import java.util.Arrays;
import java.util.Random;

/** A random view in perspective, in whose matrices no element is zero. It sees the unit cube and a little more. */
public final class Camera {
    public final float[] modelView = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -2.5f, 1};

    private final float[] projection = {2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -5 / 3f, -1, 0, 0, -8 / 3f, 0};
    private int left;
    private int bottom;
    private int width;
    private int height;
    private final float near;
    private final float far;

    /** Sets the view on a context. The viewport may reach past any side of the target. */
    public Camera(GlContext gl, Random random) {
        for (int i = 0; i < 16; i++) {
            boolean lastRow = i % 4 == 3;
            modelView[i] += lastRow ? 0 : random.nextFloat(-0.3f, 0.3f);
            projection[i] += random.nextFloat(-0.1f, 0.1f);
        }
        left = random.nextInt(-10, 20);
        bottom = random.nextInt(-10, 15);
        width = Math.max(gl.config().width() - left + random.nextInt(-20, 10), 1);
        height = Math.max(gl.config().height() - bottom + random.nextInt(-15, 10), 1);
        near = random.nextFloat(0.3f);
        far = 1 - random.nextFloat(0.3f);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadMatrixf(projection);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glLoadMatrixf(modelView);
        gl.glViewport(left, bottom, width, height);
        gl.glDepthRangef(near, far);
    }

    /** Makes the viewport all of the target. */
    public void fillTarget(GlContext gl) {
        left = 0;
        bottom = 0;
        width = gl.config().width();
        height = gl.config().height();
        gl.glViewport(left, bottom, width, height);
    }

    /** Turns the object's x axis round, so that the modelview's determinant is negative. */
    public void mirror(GlContext gl) {
        for (int row = 0; row < 3; row++) {
            modelView[row] = -modelView[row];
        }
        gl.glLoadMatrixf(modelView);
    }

    /** Moves a {@link Corner} to where it is seen at these device coordinates, with a clip w of its own w. */
    public void place(double[] corner, double x, double y, double z) {
        double[][] columns = new double[4][];
        for (int axis = 0; axis < 4; axis++) {
            double[] unit = new double[4];
            unit[axis] = 1;
            columns[axis] = toClip(unit);
        }
        double w = corner[3];
        double[] position = solve(columns, x * w, y * w, z * w, w);
        for (int axis = 0; axis < 4; axis++) {
            corner[axis] = (float) position[axis];
        }
    }

    /** The weights that make a vector of some columns, by elimination. The diagonal must be well away from zero. */
    public static double[] solve(double[][] columns, double... vector) {
        int size = vector.length;
        double[][] rows = new double[size][size + 1];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= size; column++) {
                rows[row][column] = column < size ? columns[column][row] : vector[row];
            }
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = 0; row < size; row++) {
                double share = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (int column = 0; column <= size; column++) {
                    rows[row][column] -= share * rows[pivot][column];
                }
            }
        }
        double[] weights = new double[size];
        Arrays.setAll(weights, row -> rows[row][size] / rows[row][row]);
        return weights;
    }

    public double[] toEye(double[] position) {
        return times(modelView, position);
    }

    public double[] toClip(double[] position) {
        return times(projection, toEye(position));
    }

    /** Window x, y and depth. */
    public double[] toWindow(double[] clip) {
        return new double[] {
            left + (clip[0] / clip[3] + 1) * width / 2,
            bottom + (clip[1] / clip[3] + 1) * height / 2,
            depth(clip[2] / clip[3])
        };
    }

    /** The shares of the way between two clip positions at which it enters and leaves the view volume. */
    public static double[] visibleStretch(double[] from, double[] to) {
        double[] stretch = {0, 1};
        for (int plane = 0; plane < 6; plane++) {
            int sign = plane % 2 * 2 - 1;
            double start = from[3] + sign * from[plane / 2];
            double end = to[3] + sign * to[plane / 2];
            if (start < end) {
                stretch[0] = Math.max(stretch[0], start / (start - end));
            } else {
                stretch[1] = Math.min(stretch[1], start / (start - end));
            }
        }
        return stretch;
    }

    public static double[] mix(double[] from, double[] to, double share) {
        double[] mixed = new double[from.length];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = from[i] + share * (to[i] - from[i]);
        }
        return mixed;
    }

    double deviceX(double windowX) {
        return (windowX - left) * 2 / width - 1;
    }

    double deviceY(double windowY) {
        return (windowY - bottom) * 2 / height - 1;
    }

    double depth(double deviceZ) {
        return near + (deviceZ + 1) * (far - near) / 2;
    }

    private static double[] times(float[] columns, double[] vector) {
        double[] product = new double[4];
        for (int i = 0; i < 16; i++) {
            product[i % 4] += columns[i] * vector[i / 4];
        }
        return product;
    }
}
