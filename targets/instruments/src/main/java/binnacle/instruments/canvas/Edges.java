package binnacle.instruments.canvas;

/** The directions of a path's edges, and the mitres at its corners. Edge i leaves point i. */
final class Edges {
    private static final double LONGEST_MITRE = 4;

    final double[] alongX = new double[Path.CAPACITY];
    final double[] alongY = new double[Path.CAPACITY];
    final double[] lengths = new double[Path.CAPACITY];
    /** From each point to where the edges meet once both are moved one pixel to their left, as seen on the screen. */
    final double[] mitreX = new double[Path.CAPACITY];

    final double[] mitreY = new double[Path.CAPACITY];

    void measure(Path path, boolean closed) {
        int count = path.count;
        int edges = closed ? count : count - 1;
        for (int i = 0; i < edges; i++) {
            int next = i + 1 == count ? 0 : i + 1;
            double dx = path.xs[next] - path.xs[i];
            double dy = path.ys[next] - path.ys[i];
            lengths[i] = Math.max(Path.length(dx, dy), Double.MIN_NORMAL);
            alongX[i] = dx / lengths[i];
            alongY[i] = dy / lengths[i];
        }
        for (int i = 0; i < count; i++) {
            int in = i > 0 ? i - 1 : closed ? count - 1 : 0;
            int out = Math.min(i, edges - 1);
            double stretch = 1 / Math.max(1 + turnCosine(in, out), 2 / (LONGEST_MITRE * LONGEST_MITRE));
            mitreX[i] = (alongY[in] + alongY[out]) * stretch;
            mitreY[i] = -(alongX[in] + alongX[out]) * stretch;
        }
    }

    double turnCosine(int in, int out) {
        return alongX[in] * alongX[out] + alongY[in] * alongY[out];
    }

    /** Positive for a clockwise turn. */
    double turnSine(int in, int out) {
        return alongX[in] * alongY[out] - alongY[in] * alongX[out];
    }
}
