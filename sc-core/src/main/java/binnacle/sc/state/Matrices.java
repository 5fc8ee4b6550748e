package binnacle.sc.state;

import binnacle.sc.data.Series;

/** Matrices of 4 × 4 floats, column after column. */
final class Matrices {
    static final int FLOATS = 16;

    private Matrices() {}

    static void identity(float[] matrix) {
        for (int i = 0; i < FLOATS; i++) {
            matrix[i] = i % 5 == 0 ? 1 : 0;
        }
    }

    /** The product may be the left matrix itself. */
    static void multiply(float[] left, float[] right, float[] product) {
        for (int row = 0; row < 4; row++) {
            float a = left[row];
            float b = left[row + 4];
            float c = left[row + 8];
            float d = left[row + 12];
            for (int column = 0; column < FLOATS; column += 4) {
                product[column + row] =
                        a * right[column] + b * right[column + 1] + c * right[column + 2] + d * right[column + 3];
            }
        }
    }

    static void translate(float[] matrix, float x, float y, float z) {
        for (int row = 0; row < 4; row++) {
            matrix[row + 12] += matrix[row] * x + matrix[row + 4] * y + matrix[row + 8] * z;
        }
    }

    static void scale(float[] matrix, float x, float y, float z) {
        for (int row = 0; row < 4; row++) {
            matrix[row] *= x;
            matrix[row + 4] *= y;
            matrix[row + 8] *= z;
        }
    }

    /** An axis of no length gives the identity. */
    static void rotation(float[] matrix, float degrees, double axisX, double axisY, double axisZ) {
        identity(matrix);
        double length = Math.sqrt(axisX * axisX + axisY * axisY + axisZ * axisZ);
        if (length == 0) {
            return;
        }
        double x = axisX / length;
        double y = axisY / length;
        double z = axisZ / length;
        double sine = Series.sinDegrees(degrees);
        double cosine = Series.cosDegrees(degrees);
        double rest = 1 - cosine;
        matrix[0] = (float) (x * x + cosine * (1 - x * x));
        matrix[1] = (float) (x * y * rest + z * sine);
        matrix[2] = (float) (x * z * rest - y * sine);
        matrix[4] = (float) (x * y * rest - z * sine);
        matrix[5] = (float) (y * y + cosine * (1 - y * y));
        matrix[6] = (float) (y * z * rest + x * sine);
        matrix[8] = (float) (x * z * rest + y * sine);
        matrix[9] = (float) (y * z * rest - x * sine);
        matrix[10] = (float) (z * z + cosine * (1 - z * z));
    }

    static void frustum(float[] matrix, float left, float right, float bottom, float top, float near, float far) {
        identity(matrix);
        matrix[0] = 2 * near / (right - left);
        matrix[5] = 2 * near / (top - bottom);
        matrix[8] = (right + left) / (right - left);
        matrix[9] = (top + bottom) / (top - bottom);
        matrix[10] = -(far + near) / (far - near);
        matrix[11] = -1;
        matrix[14] = -(2 * far * near) / (far - near);
        matrix[15] = 0;
    }

    static void ortho(float[] matrix, float left, float right, float bottom, float top, float near, float far) {
        identity(matrix);
        matrix[0] = 2 / (right - left);
        matrix[5] = 2 / (top - bottom);
        matrix[10] = -2 / (far - near);
        matrix[12] = -(right + left) / (right - left);
        matrix[13] = -(top + bottom) / (top - bottom);
        matrix[14] = -(far + near) / (far - near);
    }
}
