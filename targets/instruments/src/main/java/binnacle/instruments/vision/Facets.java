package binnacle.instruments.vision;

import static binnacle.instruments.vision.TerrainColors.CLEAR;
import static binnacle.instruments.vision.TerrainColors.GRIDDED;
import static binnacle.instruments.vision.TerrainColors.RED;
import static binnacle.instruments.vision.TerrainColors.YELLOW;

import org.jspecify.annotations.Nullable;

/** One picture's vertices and triangles of the ground, in arrays for OpenGL. Positions are in metres from the eye. */
final class Facets {
    /** Enough for the half of the world that lies ahead, where cells are narrowest. */
    static final int VERTICES = Short.MAX_VALUE;

    private static final int UNKNOWN = 16;
    private static final int OUTSIDE_SHIFT = 5;
    private static final int GRID_LINES_PER_DEGREE = 60;
    /** Half a line's width, in grid squares for each metre of distance, where the ground is not seen too flat. */
    private static final float GRID_MARGIN = 2e-6f;

    final float[] positions = new float[3 * VERTICES];
    /** In minutes of longitude and latitude. */
    final float[] grid = new float[2 * VERTICES];

    /**
     * The triangles that face the eye, by what they cost: most need only their vertices' colours, some have a line of the
     * grid, and few the edge of red or yellow.
     */
    final Triangles plain = new Triangles();

    final Triangles gridded = new Triangles();
    final Triangles banded = new Triangles();
    final Triangles unknown = new Triangles();
    final Triangles facingAway = new Triangles();
    final TerrainColors colors;
    int vertexCount;

    private final int[] flags = new int[VERTICES];
    /** A byte each for the grid square a little to a vertex's west and south, and then to its east and north. */
    private final int[] squares = new int[VERTICES];

    private Viewpoint viewpoint = new Viewpoint();
    private @Nullable Camera camera;
    private double gridEast;
    private double gridNorth;

    Facets(TerrainColors colors) {
        this.colors = colors;
    }

    /** Without a camera they are for a map: flat, and all in view. */
    void begin(Viewpoint from, @Nullable Camera through) {
        viewpoint = from;
        camera = through;
        gridEast = from.longitudeDeg * GRID_LINES_PER_DEGREE % 1;
        gridNorth = from.latitudeDeg * GRID_LINES_PER_DEGREE % 1;
        vertexCount = 0;
        plain.length = 0;
        gridded.length = 0;
        banded.length = 0;
        unknown.length = 0;
        facingAway.length = 0;
    }

    boolean isAllUnknown() {
        return plain.length + gridded.length + banded.length == 0 && unknown.length > 0;
    }

    int addVertex(Spot spot) {
        int vertex = vertexCount++;
        double east = viewpoint.east(spot.northDeg, spot.eastDeg);
        double north = viewpoint.north(spot.northDeg, spot.eastDeg);
        double up = camera == null ? spot.metres : viewpoint.up(spot.metres, east, north);
        float distance = camera == null ? 0 : (float) Math.sqrt(east * east + north * north);
        positions[3 * vertex] = (float) east;
        positions[3 * vertex + 1] = (float) north;
        positions[3 * vertex + 2] = (float) up;
        flags[vertex] = (camera == null ? 0 : camera.outside(east, north, up)) << OUTSIDE_SHIFT
                | (spot.known ? 0 : UNKNOWN)
                | colors.paint(vertex, spot, distance);
        placeOnGrid(vertex, spot, distance * GRID_MARGIN);
        return vertex;
    }

    /**
     * Cuts a quad along its higher diagonal, so that an edge runs along a ridge and not across it. The choice changes
     * only when the quad is flat, so it never makes the surface jump. The corners go anticlockwise.
     */
    // [impl->req~ridges-followed~1]
    void addQuad(int a, int b, int c, int d) {
        if ((flags[a] & flags[b] & flags[c] & flags[d]) >> OUTSIDE_SHIFT != 0) {
            return;
        }
        if (above(a, b, c, d) > 0) {
            addTriangle(a, b, d);
            addTriangle(b, c, d);
        } else {
            addTriangle(a, b, c);
            addTriangle(a, c, d);
        }
    }

    /** Positive if the last vertex lies above the plane of the anticlockwise triangle before it. */
    float above(int a, int b, int c, int other) {
        return above(a, b, c, positions[3 * other], positions[3 * other + 1], positions[3 * other + 2]);
    }

    private float above(int a, int b, int c, float x, float y, float z) {
        float ax = positions[3 * a];
        float ay = positions[3 * a + 1];
        float az = positions[3 * a + 2];
        float bx = positions[3 * b] - ax;
        float by = positions[3 * b + 1] - ay;
        float bz = positions[3 * b + 2] - az;
        float cx = positions[3 * c] - ax;
        float cy = positions[3 * c + 1] - ay;
        float cz = positions[3 * c + 2] - az;
        return (by * cz - bz * cy) * (x - ax) + (bz * cx - bx * cz) * (y - ay) + (bx * cy - by * cx) * (z - az);
    }

    private void placeOnGrid(int vertex, Spot spot, float margin) {
        float east = (float) (gridEast + spot.eastDeg * GRID_LINES_PER_DEGREE);
        float north = (float) (gridNorth + spot.northDeg * GRID_LINES_PER_DEGREE);
        grid[2 * vertex] = east;
        grid[2 * vertex + 1] = north;
        squares[vertex] = square(east - margin, north - margin) << 16 | square(east + margin, north + margin);
    }

    private static int square(float east, float north) {
        return ((int) (east + 512) & 255) << 8 | ((int) (north + 512) & 255);
    }

    private void addTriangle(int a, int b, int c) {
        if (a == b || b == c || c == a) {
            return;
        }
        int any = flags[a] | flags[b] | flags[c];
        int square = squares[a];
        if (camera != null && above(a, b, c, 0, 0, 0) <= 0) {
            facingAway.add(a, b, c);
        } else if ((any & UNKNOWN) != 0) {
            unknown.add(a, b, c);
        } else if (Integer.bitCount(any & (CLEAR | YELLOW | RED)) > 1) {
            banded.add(a, b, c);
        } else if ((any & GRIDDED) != 0
                && (square != squares[b] || square != squares[c] || square >>> 16 != (square & 0xFFFF))) {
            gridded.add(a, b, c);
        } else {
            plain.add(a, b, c);
        }
    }
}
