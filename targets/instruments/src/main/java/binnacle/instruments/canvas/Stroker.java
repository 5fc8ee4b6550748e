package binnacle.instruments.canvas;

/** Lays a nib along a path: one quad an edge, or three side by side for a line wider than any nib. */
final class Stroker {
    private static final float MIDWAY = Nib.along(-1);

    private final Mesh mesh;
    private final Nibs nibs;
    private final Edges edges;

    Stroker(Mesh mesh, Nibs nibs, Edges edges) {
        this.mesh = mesh;
        this.nibs = nibs;
        this.edges = edges;
    }

    void stroke(Path path, Clip clip, double width, int color, boolean halo) {
        if (path.count < 2 || !(width > 0)) {
            return;
        }
        Nib nib = nibs.nearest(width, halo);
        // Below a pixel, a line grows fainter instead of thinner.
        mesh.use(Paint.INK, clip, width < 1 ? Colors.fade(color, width) : color);
        boolean closed = path.closed && path.count > 2;
        edges.measure(path, closed);
        double side = nib.width / 2 + nib.margin;
        if (width <= Nibs.WIDEST) {
            ribbon(path, closed, nib.margin, -side, nib.across(-side), side, nib.across(side));
        } else {
            double core = (width - nib.width) / 2;
            ribbon(path, closed, nib.margin, -core - side, nib.across(-side), -core, nib.across(0));
            ribbon(path, closed, nib.margin, -core, nib.across(0), core, nib.across(0));
            ribbon(path, closed, nib.margin, core, nib.across(0), core + side, nib.across(side));
        }
    }

    /** The band between two distances from the path, each with its place across the nib. */
    private void ribbon(Path path, boolean closed, double margin, double near, float nearS, double far, float farS) {
        int last = closed ? path.count - 1 : path.count - 2;
        float tip = Nib.along(margin);
        for (int i = 0; i <= last; i++) {
            int next = i + 1 == path.count ? 0 : i + 1;
            double before = !closed && i == 0 ? margin : 0;
            double after = !closed && i == last ? margin : 0;
            double x0 = path.xs[i] - edges.alongX[i] * before;
            double y0 = path.ys[i] - edges.alongY[i] * before;
            double x1 = path.xs[next] + edges.alongX[i] * after;
            double y1 = path.ys[next] + edges.alongY[i] * after;
            if (before > 0 && after > 0) {
                // A lone edge has two ends and the nib only one, so each half is drawn from the middle.
                float middle = Nib.along(-edges.lengths[i] / 2);
                quad(i, x0, y0, tip, i, (x0 + x1) / 2, (y0 + y1) / 2, middle, near, nearS, far, farS);
                quad(i, (x0 + x1) / 2, (y0 + y1) / 2, middle, i, x1, y1, tip, near, nearS, far, farS);
            } else {
                float inner = before + after > 0 ? Nib.along(-edges.lengths[i]) : MIDWAY;
                quad(
                        i,
                        x0,
                        y0,
                        before > 0 ? tip : inner,
                        next,
                        x1,
                        y1,
                        after > 0 ? tip : inner,
                        near,
                        nearS,
                        far,
                        farS);
            }
        }
    }

    private void quad(
            int from,
            double x0,
            double y0,
            float t0,
            int to,
            double x1,
            double y1,
            float t1,
            double near,
            float nearS,
            double far,
            float farS) {
        mesh.startQuad();
        mesh.vertex(x0 + edges.mitreX[from] * near, y0 + edges.mitreY[from] * near, nearS, t0);
        mesh.vertex(x0 + edges.mitreX[from] * far, y0 + edges.mitreY[from] * far, farS, t0);
        mesh.vertex(x1 + edges.mitreX[to] * near, y1 + edges.mitreY[to] * near, nearS, t1);
        mesh.endQuad(x1 + edges.mitreX[to] * far, y1 + edges.mitreY[to] * far, farS, t1);
    }
}
