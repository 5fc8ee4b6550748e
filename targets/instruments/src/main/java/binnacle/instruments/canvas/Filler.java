package binnacle.instruments.canvas;

/** Fills areas: plain triangles up to half a pixel inside the outline, and from there out one side of a nib. */
final class Filler {
    /** Smaller areas go with the ink around them, which spares a change of state. */
    private static final double LARGE_AREA_PIXELS = 1500;
    /** Beyond a turn with this cosine, a corner's fringe is cut off square, or its halo would end in a spike. */
    private static final double SHARP_TURN = -0.2;

    private static final double NIB_WIDTH = 2;
    private static final float SOLID = Nib.along(-1);

    private final Mesh mesh;
    private final Nibs nibs;
    private final Edges edges;
    private final Triangulator triangulator = new Triangulator();

    Filler(Mesh mesh, Nibs nibs, Edges edges) {
        this.mesh = mesh;
        this.nibs = nibs;
        this.edges = edges;
    }

    void fill(Path path, Clip clip, int color, boolean halo) {
        double area = Triangulator.doubleArea(path.close()) / 2;
        if (area == 0) {
            return;
        }
        Nib nib = nibs.nearest(NIB_WIDTH, halo);
        double winding = Math.signum(area);
        edges.measure(path, true);
        mesh.use(paintFor(Math.abs(area), color), clip, color);
        interior(path, winding, -0.5 * winding, nib.across(0));
        mesh.use(Paint.INK, clip, color);
        for (int i = 0; i < path.count; i++) {
            fringe(path, i, winding, nib);
        }
    }

    /** Fills a box of whole pixels, which needs no fringe. */
    void box(double left, double top, double right, double bottom, Clip clip, int color) {
        float solid = nibs.nearest(NIB_WIDTH, false).across(0);
        mesh.use(paintFor(Math.abs((right - left) * (bottom - top)), color), clip, color);
        mesh.box(left, top, right, bottom, solid, SOLID);
    }

    /** Adds the path to those that the stencil buffer counts. Its triangles are clear, so they leave no colour. */
    void enterClip(Path path, Clip clip) {
        mesh.use(Paint.ENTER_CLIP, clip, 0);
        double area = Triangulator.doubleArea(path.close());
        if (area != 0) {
            edges.measure(path, true);
            interior(path, Math.signum(area), 0, 0);
        }
    }

    void leaveClips(Clip restored) {
        mesh.use(Paint.LEAVE_CLIP, restored, 0);
        mesh.box(restored.left, restored.top, restored.right, restored.bottom, 0, 0);
    }

    private static Paint paintFor(double areaPixels, int color) {
        return areaPixels < LARGE_AREA_PIXELS ? Paint.INK : Paint.forArea(color);
    }

    private void interior(Path path, double winding, double offset, float s) {
        int corners = triangulator.cut(path, winding);
        for (int i = 0; i < corners; i += 3) {
            mesh.startTriangle();
            mitre(path, triangulator.corners[i], offset, s);
            mitre(path, triangulator.corners[i + 1], offset, s);
            mitre(path, triangulator.corners[i + 2], offset, s);
        }
    }

    private void fringe(Path path, int edge, double winding, Nib nib) {
        int before = edge == 0 ? path.count - 1 : edge - 1;
        int after = edge + 1 == path.count ? 0 : edge + 1;
        float inside = nib.across(NIB_WIDTH / 2 - 0.5);
        float outside = nib.across(NIB_WIDTH / 2 + nib.margin);
        double outwards = nib.margin * winding;
        mesh.startQuad();
        if (isSharp(before, edge, winding)) {
            squaredOff(path, edge, edge, -nib.margin, outwards, outside);
        } else {
            mitre(path, edge, outwards, outside);
        }
        mitre(path, edge, -0.5 * winding, inside);
        boolean sharpEnd = isSharp(edge, after, winding);
        if (sharpEnd) {
            squaredOff(path, after, edge, nib.margin, outwards, outside);
        } else {
            mitre(path, after, outwards, outside);
        }
        mesh.endQuad(mitreX(path, after, -0.5 * winding), mitreY(path, after, -0.5 * winding), inside, SOLID);
        if (sharpEnd) {
            mesh.startTriangle();
            mitre(path, after, -0.5 * winding, inside);
            squaredOff(path, after, edge, nib.margin, outwards, outside);
            squaredOff(path, after, after, -nib.margin, outwards, outside);
        }
    }

    private boolean isSharp(int in, int out, double winding) {
        return edges.turnCosine(in, out) < SHARP_TURN && edges.turnSine(in, out) * winding > 0;
    }

    private void squaredOff(Path path, int point, int edge, double along, double left, float s) {
        mesh.vertex(
                path.xs[point] + edges.alongX[edge] * along + edges.alongY[edge] * left,
                path.ys[point] + edges.alongY[edge] * along - edges.alongX[edge] * left,
                s,
                SOLID);
    }

    private void mitre(Path path, int point, double left, float s) {
        mesh.vertex(mitreX(path, point, left), mitreY(path, point, left), s, SOLID);
    }

    private double mitreX(Path path, int point, double left) {
        return path.xs[point] + edges.mitreX[point] * left;
    }

    private double mitreY(Path path, int point, double left) {
        return path.ys[point] + edges.mitreY[point] * left;
    }
}
