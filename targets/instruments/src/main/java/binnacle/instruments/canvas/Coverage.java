package binnacle.instruments.canvas;

/**
 * Finds the exact share of each texel that lies inside a polygon. Each edge leaves in a cell how much it changes the
 * coverage from the cell before, so the coverage is the running sum along a row.
 */
final class Coverage {
    static final int SIDE = 128;

    private final float[] changes = new float[SIDE * SIDE];
    private double startX;
    private double startY;
    private double lastX;
    private double lastY;
    private boolean open;

    /** Starts or continues a contour, which must stay a texel inside the left and right sides. */
    void point(double x, double y) {
        if (open) {
            edge(lastX, lastY, x, y);
        } else {
            startX = x;
            startY = y;
            open = true;
        }
        lastX = x;
        lastY = y;
    }

    void close() {
        edge(lastX, lastY, startX, startY);
        open = false;
    }

    /** Reads a row out, and leaves it empty for the next polygon. */
    void takeRow(int row, int width, float[] shares) {
        float sum = 0;
        for (int x = 0, cell = row * SIDE; x < width; x++, cell++) {
            sum += changes[cell];
            changes[cell] = 0;
            float share = sum < 0 ? -sum : sum;
            shares[x] = share > 1 ? 1 : share;
        }
        changes[row * SIDE + width] = 0;
    }

    private void edge(double x0, double y0, double x1, double y1) {
        if (y0 == y1) {
            return;
        }
        double slope = (x1 - x0) / (y1 - y0);
        double sign = y1 > y0 ? 1 : -1;
        double bottom = Math.max(y0, y1);
        double y = Math.min(y0, y1);
        for (int row = (int) y; y < bottom; row++) {
            double next = Math.min(row + 1, bottom);
            double a = x0 + (y - y0) * slope;
            double b = x0 + (next - y0) * slope;
            crossRow(row * SIDE, Math.min(a, b), Math.max(a, b), sign * (next - y));
            y = next;
        }
    }

    private void crossRow(int rowStart, double left, double right, double height) {
        double x = left;
        int column = (int) left;
        do {
            double next = Math.min(column + 1, right);
            double part = right > left ? height * (next - x) / (right - left) : height;
            double middle = (x + next) / 2 - column;
            changes[rowStart + column] += (float) (part * (1 - middle));
            changes[rowStart + column + 1] += (float) (part * middle);
            x = next;
            column++;
        } while (x < right);
    }
}
