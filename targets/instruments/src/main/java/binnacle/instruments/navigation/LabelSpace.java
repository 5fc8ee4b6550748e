package binnacle.instruments.navigation;

/** The rectangles of a picture that are taken, each given by its centre and half its sides. */
public final class LabelSpace {
    private final double[] taken;
    private int end;

    public LabelSpace(int capacity) {
        taken = new double[4 * capacity];
    }

    public void clear() {
        end = 0;
    }

    public void take(double x, double y, double halfWidth, double halfHeight) {
        taken[end++] = x;
        taken[end++] = y;
        taken[end++] = halfWidth;
        taken[end++] = halfHeight;
    }

    public boolean isFree(double x, double y, double halfWidth, double halfHeight) {
        for (int i = 0; i < end; i += 4) {
            if (Math.abs(x - taken[i]) < halfWidth + taken[i + 2]
                    && Math.abs(y - taken[i + 1]) < halfHeight + taken[i + 3]) {
                return false;
            }
        }
        return true;
    }
}
