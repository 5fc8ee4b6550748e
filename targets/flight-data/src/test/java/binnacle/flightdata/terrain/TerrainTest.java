package binnacle.flightdata.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.IntBinaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainTest {
    private static final int VOID = -32768;

    private final List<String> reports = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    /** Four tiles about a corner hold one plane, so each post's height tells whether it stands in the right place. */
    // [utest->req~terrain-in-fixed-memory~1]
    @ParameterizedTest
    @CsvSource({"43, 2, 1", "0, 0, 3", "-34, -71, 3", "-17, 180, 3", "60, -150, 3", "69, 19, 3", "-79, 166, 3"})
    void everyPostAboutACornerOfFourTilesIsOnTheGround(int latitude, int longitude, int lastArcSeconds)
            throws IOException {
        for (int corner = 0; corner < 4; corner++) {
            int south = corner / 2 - 1;
            int west = corner % 2 - 1;
            int step = corner == 3 ? lastArcSeconds : 3;
            byte[] bytes = tile(step, (row, column) -> 3600 * (south + 1) - step * row - 3600 * west - step * column);
            String name = TileName.containing(latitude + south, longitude + west) + ".hgt";
            if (corner == 1) {
                zip(name.toLowerCase(Locale.ROOT) + ".zip", name, bytes);
            } else {
                Files.write(folder.resolve(name), bytes);
            }
        }
        try (Terrain terrain = Terrain.open(folder, reports::add)) {
            assertThat(terrain.moveTo(latitude + 0.001, longitude - 0.001, true))
                    .isTrue();
            for (int level = 0; level <= Lattice.TOP; level++) {
                int cornerRow = (latitude + 90) * Lattice.rowsPerDegree(level);
                int cornerColumn = (longitude + 180) * terrain.columnsPerDegree(level);
                double worst = 0;
                for (int row = -24; row < 24; row++) {
                    for (int column = -24; column < 24; column++) {
                        long post = terrain.post(level, cornerRow + row, cornerColumn + column);
                        double north = (row + Post.north(post)) * 3600.0 / Lattice.rowsPerDegree(level);
                        double east = (column + Post.east(post)) * 3600.0 / terrain.columnsPerDegree(level);
                        worst = Math.max(
                                worst, post == Post.UNKNOWN ? 1e9 : Math.abs(Post.metres(post) - north + east));
                    }
                }
                assertThat(worst).as("metres, on level %d", level).isLessThan(0.3);
            }
        }
        assertThat(reports).isEmpty();
    }

    // [utest->req~summits-kept~1]
    @Test
    void aSummitKeepsItsHeightAndPlaceOnEveryLevel() throws IOException {
        write(
                "N10E020.hgt",
                (row, column) -> Math.max(100, 2000 - 70 * (Math.abs(row - 603) + Math.abs(column - 597))));
        double latitude = 11 - 603 / 1200.0;
        double longitude = 20 + 597 / 1200.0;
        try (Terrain terrain = Terrain.open(folder, reports::add)) {
            terrain.moveTo(latitude + 1e-9, longitude + 1e-9, true);
            for (int level = 0; level <= Lattice.TOP; level++) {
                long post = under(terrain, level);
                assertThat(Post.metres(post)).isEqualTo(2000);
                assertThat(Math.abs(Post.north(post) - terrain.row(level) % 1)).isLessThan(0.001);
                assertThat(Math.abs(Post.east(post) - terrain.column(level) % 1))
                        .isLessThan(0.001);
            }
        }
    }

    // [utest->req~voids-filled~1]
    @Test
    void aVoidIsFilledFromItsRimButTheMiddleOfAHugeOneStaysUnknown() throws IOException {
        write("N00E000.hgt", (row, column) -> {
            boolean small = Math.abs(row - 120) < 12 && Math.abs(column - 120) < 30;
            boolean huge = Math.abs(row - 900) < 100 && Math.abs(column - 900) < 100;
            return small || huge || column == 0 ? VOID : 500 + row + 2 * column;
        });
        try (Terrain terrain = Terrain.open(folder, reports::add)) {
            assertThat(Post.metres(postAt(terrain, 0.9, 0.1))).isEqualTo(500 + 120 + 240);
            assertThat(Post.metres(postAt(terrain, 0.25, 0.675))).isEqualTo(500 + 900 + 2 * 810);
            assertThat(Post.metres(postAt(terrain, 0.5, 0))).isEqualTo(500 + 600 + 2);
            assertThat(postAt(terrain, 0.25, 0.75)).isEqualTo(Post.UNKNOWN);
        }
    }

    // [utest->req~unknown-terrain~1]
    @Test
    void aMissingOrDamagedTileIsUnknownAndNeverTheSea() throws IOException {
        write("N00E000.hgt", (row, column) -> 0);
        Files.write(folder.resolve("N00E001.hgt"), new byte[1000]);
        Files.writeString(folder.resolve("N01E000.hgt.zip"), "<html>Please log in</html>");
        zip("N01E001.zip", "N05E005.hgt", tile(3, (row, column) -> 7));
        try (Terrain terrain = Terrain.open(folder, reports::add)) {
            for (int pass = 0; pass < 2; pass++) {
                assertThat(Post.isWater(postAt(terrain, 0.99, 0.99))).isTrue();
                assertThat(List.of(postAt(terrain, 0.99, 1.01), postAt(terrain, 1.01, 0.99)))
                        .containsOnly(Post.UNKNOWN);
                assertThat(List.of(postAt(terrain, 1.01, 1.01), postAt(terrain, -40, -40)))
                        .containsOnly(Post.UNKNOWN);
            }
        }
        assertThat(reports)
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("N00E001.hgt: it has 1000 bytes", "shown as unknown"),
                        line -> assertThat(line).contains("N01E000.hgt.zip: the archive is damaged"),
                        line -> assertThat(line).contains("N01E001.zip: it holds the tile N05E005"));
    }

    @Test
    void tilesAreFoundInSubfoldersAndAFolderWithoutAnyIsRefused() throws IOException {
        Files.writeString(folder.resolve("._N00E000.hgt"), "a Mac's twin");
        assertThatThrownBy(() -> Terrain.open(folder, reports::add)).hasMessageContaining("holds no terrain tile");
        assertThatThrownBy(() -> Terrain.open(folder.resolve("x"), reports::add))
                .hasMessageEndingWith("no such folder");
        Files.createDirectory(folder.resolve("Africa"));
        write("Africa/n00e000.HGT", (row, column) -> 12);
        try (Terrain terrain = Terrain.open(folder, reports::add)) {
            assertThat(Post.metres(postAt(terrain, 0.5, 0.5))).isEqualTo(12);
        }
    }

    // [utest->req~terrain-in-fixed-memory~1]
    @Test
    void aLiveFrameNeverWaitsForASlowCardAndOneThatFailsGivesUnknownGround() {
        Semaphore card = new Semaphore(0);
        Ground failing = new Ground() {
            @Override
            public boolean isAtHand(Page page) {
                return false;
            }

            @Override
            public void fill(Page page) {
                card.acquireUninterruptibly();
                throw new IllegalStateException("gone");
            }
        };
        try (Terrain terrain = new Terrain(failing, reports::add)) {
            assertThat(terrain.moveTo(10, 10, false)).isFalse();
            assertThat(terrain.moveTo(50, 50, false)).isFalse();
            card.release(1000);
            assertThat(postAt(terrain, 50, 50)).isEqualTo(Post.UNKNOWN);
        }
        assertThat(reports).singleElement().asString().contains("gone");
    }

    // [utest->req~terrain-in-fixed-memory~1]
    @Test
    void followingTheAircraftOverBordersAllocatesNothingOnItsThread() throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        write("N00E000.hgt", (row, column) -> row);
        write("S01W001.hgt", (row, column) -> column);
        try (Terrain terrain = Terrain.open(folder, reports::add)) {
            // The JVM makes a class's string constants when it first compiles it well. What allocates does so each
            // time.
            long least = Long.MAX_VALUE;
            for (int pass = 0; pass < 4 && least > 0; pass++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int step = -20; step < 20; step++) {
                    terrain.moveTo(step / 100.0, step / 100.0, true);
                }
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(least).isZero();
        }
    }

    private static long postAt(Terrain terrain, double latitude, double longitude) {
        assertThat(terrain.moveTo(latitude + 1e-9, longitude + 1e-9, true)).isTrue();
        return under(terrain, 0);
    }

    private static long under(Terrain terrain, int level) {
        return terrain.post(level, (int) terrain.row(level), (int) terrain.column(level));
    }

    private void write(String name, IntBinaryOperator height) throws IOException {
        Files.write(folder.resolve(name), tile(3, height));
    }

    private void zip(String name, String entry, byte[] bytes) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(bytes);
        }
    }

    private static byte[] tile(int arcSeconds, IntBinaryOperator height) {
        return TileTest.samples(3600 / arcSeconds + 1, ByteOrder.BIG_ENDIAN, height);
    }
}
