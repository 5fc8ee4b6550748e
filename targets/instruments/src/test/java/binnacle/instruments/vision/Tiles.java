package binnacle.instruments.vision;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;

/** Terrain tiles for tests. */
final class Tiles {
    private Tiles() {}

    /** Writes a tile of 3 arc-seconds, from a height in metres for each latitude and longitude. */
    static Path write(Path folder, int south, int west, DoubleBinaryOperator height) throws IOException {
        ByteBuffer samples = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int row = 0; row <= 1200; row++) {
            for (int column = 0; column <= 1200; column++) {
                samples.putShort(
                        (short) Math.round(height.applyAsDouble(south + 1 - row / 1200.0, west + column / 1200.0)));
            }
        }
        String name = String.format(
                Locale.ROOT,
                "%s%02d%s%03d.hgt",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
        Files.write(folder.resolve(name), samples.array());
        return folder;
    }

    /** The real N42E001, from the recordings folder, which BINNACLE_RECORDINGS names. Skips the test without it. */
    static Path pyrenees() {
        String folder = System.getenv("BINNACLE_RECORDINGS");
        Path root = folder != null ? Path.of(folder) : Path.of(System.getProperty("binnacle.root"), "../shared/data");
        assumeTrue(Files.exists(root.resolve("terrain/N42E001.hgt")), "the recordings folder has no terrain");
        return root.resolve("terrain");
    }
}
