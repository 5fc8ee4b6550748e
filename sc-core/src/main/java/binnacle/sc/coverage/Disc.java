package binnacle.sc.coverage;

import binnacle.sc.data.Outlines;
import binnacle.sc.data.Series;
import binnacle.sc.data.Vertex;

/**
 * The shape of a smooth point around the origin: a regular polygon with the disc's area, and corners enough to stay within
 * 1/150 pixel of it. It is the same with x and y swapped or negated.
 */
final class Disc {
    /** An area as an integer has this many bits after the point. */
    static final int AREA_BITS = 20;

    private static final int MOST_CORNERS = 128;
    private static final int QUARTER = MOST_CORNERS / 4;

    /** The cosines of a turn and a quarter, which hold the sines too. */
    private final float[] cosines = new float[MOST_CORNERS + QUARTER + 1];

    /** For each corner of the first quadrant, from the left: its place, the area before it, and the slope after it. */
    private final double[] xs = new double[QUARTER + 1];

    private final double[] ys = new double[QUARTER + 1];
    private final double[] areas = new double[QUARTER + 1];
    private final double[] slopes = new double[QUARTER + 1];

    private final Outlines outline = new Outlines(1, MOST_CORNERS);
    private boolean isOutlined;
    private float size;
    private float reach;
    private int step;
    private int lastCorner;
    private int quadrantArea;

    Disc() {
        for (int corner = 0; corner < cosines.length; corner++) {
            cosines[corner] = (float) Series.cosDegrees(corner * 360.0 / MOST_CORNERS);
        }
    }

    void setSize(float diameter) {
        if (diameter == size) {
            return;
        }
        size = diameter;
        isOutlined = false;
        float radius = diameter / 2;
        step = radius <= 2 ? 4 : radius <= 8 ? 2 : 1;
        lastCorner = QUARTER / step;
        reach = radius * (float) Math.sqrt(2 * Math.PI * step / MOST_CORNERS / cosines[QUARTER - step]);
        ys[0] = reach;
        for (int corner = 1; corner <= lastCorner; corner++) {
            xs[corner] = reach * cosines[QUARTER - corner * step];
            ys[corner] = reach * cosines[corner * step];
            double width = xs[corner] - xs[corner - 1];
            areas[corner] = areas[corner - 1] + width * (ys[corner - 1] + ys[corner]) / 2;
            slopes[corner - 1] = (ys[corner] - ys[corner - 1]) / width;
        }
        quadrantArea = fixed(areas[lastCorner]);
    }

    /** In 1/256 pixel, at least how far it reaches from the origin. */
    int reach() {
        return (int) (reach * Vertex.SUBPIXELS) + 1;
    }

    int quadrantArea() {
        return quadrantArea;
    }

    /**
     * Cuts the first quadrant at an x in 1/256 pixel. Gives the area left of the cut, and the length of the cut in whole
     * 1/256 pixels, which is negative where it misses.
     */
    void cut(int subpixels, int[] areasLeft, int[] lengths, int at) {
        double x = subpixels * (1.0 / Vertex.SUBPIXELS);
        if (x >= reach) {
            areasLeft[at] = quadrantArea;
            lengths[at] = -1;
            return;
        }
        int corner = 0;
        for (int stride = lastCorner / 2; stride > 0; stride /= 2) {
            corner += stride & (int) (Double.doubleToRawLongBits(xs[corner + stride] - x) >> 63);
        }
        double width = x - xs[corner];
        double y = ys[corner] + width * slopes[corner];
        areasLeft[at] = fixed(areas[corner] + width * (ys[corner] + y) / 2);
        lengths[at] = (int) (y * Vertex.SUBPIXELS);
    }

    /** Its area in the pixel with its lower left corner at (x, y), summed edge by edge as a smooth line's is. */
    float areaByEdges(float x, float y) {
        if (!isOutlined) {
            isOutlined = true;
            outline.reset();
            for (int corner = 0; corner < MOST_CORNERS; corner += step) {
                outline.addEdge(
                        reach * cosines[corner],
                        -reach * cosines[corner + QUARTER],
                        reach * cosines[corner + step],
                        -reach * cosines[corner + step + QUARTER]);
            }
            outline.close(0);
        }
        float area = 0;
        for (int edge = 0; edge < outline.starts[1]; edge += Outlines.EDGE_FLOATS) {
            if (outline.crosses(edge, y, y + 1)) {
                area += outline.areaLeftOf(edge, x, y);
            }
        }
        return area;
    }

    private static int fixed(double area) {
        return (int) (area * (1 << AREA_BITS) + 0.5);
    }
}
