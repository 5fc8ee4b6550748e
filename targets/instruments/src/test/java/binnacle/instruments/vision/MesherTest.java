package binnacle.instruments.vision;

import static org.assertj.core.api.Assertions.assertThat;

import binnacle.flightdata.terrain.Terrain;
import binnacle.instruments.Screen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MesherTest {
    private final Screen screen = new Screen(64, 64);
    private final Facets facets = new Facets(new TerrainColors());
    private final Viewpoint viewpoint = new Viewpoint();
    private final Camera camera = new Camera();

    private boolean coarse;

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        screen.close();
    }

    /** Over a tile's edge, and with the narrowest cells and the widest view, which also take the most memory. */
    // [utest->req~terrain-without-cracks-or-jumps~1]
    @ParameterizedTest
    @CsvSource({
        "0.9999, 0.0001, 0, false",
        "-45.3, -179.99, 270, false",
        "60.999, 10.5, 90, false",
        "61.0, 10.5, 200, false",
        "79.99, 15.5, 33, false",
        "61.0, 10.5, 130, true",
        "0.3, 0.6, 310, true"
    })
    void theOnlyOpenEdgesAreAtTheEndOfTheRangeAndBehind(
            double latitude, double longitude, double heading, boolean onCheckerboard) throws IOException {
        coarse = onCheckerboard;
        try (Terrain terrain = rough(latitude, longitude)) {
            mesh(terrain, new Mesher(terrain, facets), latitude, longitude, heading, 1e6);
        }
        int[] edges = triangles().stream()
                .flatMapToInt(at -> IntStream.of(at[0] << 16 | at[1], at[1] << 16 | at[2], at[2] << 16 | at[0]))
                .sorted()
                .toArray();
        assertThat(edges.length).isGreaterThan(15_000);
        for (int i = 0; i < edges.length; i++) {
            float east = facets.positions[3 * (edges[i] >> 16)];
            float north = facets.positions[3 * (edges[i] >> 16) + 1];
            double distance = Math.hypot(east, north);
            double ahead = east * Math.sin(Math.toRadians(heading)) + north * Math.cos(Math.toRadians(heading));
            boolean open = Arrays.binarySearch(edges, Integer.rotateLeft(edges[i], 16)) < 0;
            boolean doubled = i > 0 && edges[i] == edges[i - 1];
            if (doubled || (open && distance < 30 * 1852 && ahead > 0.02 * distance + 100)) {
                throw new AssertionError("a crack or overlap at " + east + " east, " + north + " north");
            }
        }
    }

    /** A level that switched at once would move such ground by tens of metres in one step. */
    // [utest->req~terrain-without-cracks-or-jumps~1]
    @Test
    void theSurfaceGlidesAsTheAircraftComesNearer() throws IOException {
        double[] before = null;
        double largest = 0;
        double moved = 0;
        try (Terrain terrain = rough(0.5, 0.5)) {
            Mesher mesher = new Mesher(terrain, facets);
            for (int step = 0; step < 150; step++) {
                mesh(terrain, mesher, 0.3 + step * 1e-4, 0.5, 0, 10);
                double[] heights = new double[40];
                List<int[]> triangles = triangles();
                for (int probe = 0; probe < heights.length; probe++) {
                    double north = viewpoint.northOf(0.35 + probe * 0.005, 0.5);
                    for (int[] triangle : triangles) {
                        heights[probe] = Math.max(heights[probe], heightIn(triangle, 30, north));
                    }
                }
                for (int probe = 0; before != null && probe < heights.length; probe++) {
                    largest = Math.max(largest, Math.abs(heights[probe] - before[probe]));
                    moved += Math.abs(heights[probe] - before[probe]);
                }
                before = heights;
            }
        }
        assertThat(moved).isGreaterThan(200);
        assertThat(largest).isLessThan(3);
    }

    // [utest->req~ridges-followed~1]
    @ParameterizedTest
    @CsvSource({"0, 2", "1, 3"})
    void aQuadIsCutAlongItsRidge(int one, int other) {
        viewpoint.moveTo(0, 0);
        facets.begin(viewpoint, null);
        Spot spot = new Spot();
        spot.known = true;
        for (int corner = 0; corner < 4; corner++) {
            spot.eastDeg = corner == 1 || corner == 2 ? 0.001 : 0;
            spot.northDeg = corner >= 2 ? 0.001 : 0;
            spot.metres = corner == one || corner == other ? 150 : 100;
            facets.addVertex(spot);
        }
        facets.addQuad(0, 1, 2, 3);
        assertThat(triangles())
                .hasSize(2)
                .allSatisfy(triangle -> assertThat(triangle).contains(one, other));
    }

    private Terrain rough(double latitude, double longitude) throws IOException {
        Tiles.write(
                folder,
                (int) Math.floor(latitude),
                (int) Math.floor(longitude),
                (y, x) -> 1500 + 600 * Math.sin(130 * y + 70 * x) + 200 * Math.sin(410 * y) * Math.sin(530 * x));
        return Terrain.open(folder, line -> {});
    }

    private void mesh(Terrain terrain, Mesher mesher, double latitude, double longitude, double heading, double width) {
        terrain.moveTo(latitude, longitude, true);
        viewpoint.moveTo(latitude, longitude);
        viewpoint.eyeMetres = 3000;
        camera.aim(screen.canvas, 100, heading, 0, 0);
        camera.frame(-width / 2, -1e6, width, 2e6);
        facets.begin(viewpoint, camera);
        mesher.meshView(viewpoint, camera, coarse);
    }

    private List<int[]> triangles() {
        List<int[]> all = new ArrayList<>();
        for (Triangles kind : List.of(facets.plain, facets.gridded, facets.banded, facets.unknown, facets.facingAway)) {
            for (int at = 0; at < kind.length; at += 3) {
                all.add(new int[] {kind.corners[at], kind.corners[at + 1], kind.corners[at + 2]});
            }
        }
        return all;
    }

    /** Above sea level, or 0 off the triangle. */
    private double heightIn(int[] triangle, double east, double north) {
        float[] at = facets.positions;
        double weights = 0;
        double sum = 0;
        for (int corner = 0; corner < 3; corner++) {
            int b = 3 * triangle[(corner + 1) % 3];
            int c = 3 * triangle[(corner + 2) % 3];
            double weight = (at[b] - east) * (at[c + 1] - north) - (at[c] - east) * (at[b + 1] - north);
            if (weight < 0) {
                return 0;
            }
            weights += weight;
            sum += weight * at[3 * triangle[corner] + 2];
        }
        return sum / weights - viewpoint.up(0, east, north);
    }
}
