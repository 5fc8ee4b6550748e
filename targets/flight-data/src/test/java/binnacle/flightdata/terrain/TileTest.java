package binnacle.flightdata.terrain;

import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.feed.Feed;
import binnacle.flightdata.feed.Inspection;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.feed.SourceException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TileTest {
    private static final int VOID = -32768;
    private static final byte[] SLOPE = samples(1201, ByteOrder.BIG_ENDIAN, (row, column) -> 2 * row - column);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "42.5, 1.5, N42E001",
        "-13.5, -76.5, S14W077",
        "-0.25, 0.25, S01E000",
        "0.25, -0.25, N00W001",
        "0, 0, N00E000",
        "-1, -1, S01W001",
        "-16.5, -180, S17W180"
    })
    void fault25APlaceIsFoundInItsTileInEveryHemisphere(double latitude, double longitude, String name)
            throws IOException {
        assertThat(TileName.containing(latitude, longitude)).hasToString(name);
        Tile tile = TileFile.read(write(name + ".hgt", SLOPE));
        double row = (Math.floor(latitude) + 1 - latitude) * 1200;
        double column = (longitude - Math.floor(longitude)) * 1200;
        assertThat(tile.heightMetres(latitude, longitude)).isEqualTo(2 * row - column);
        assertThat(tile.heightMetres(latitude - 1.001, longitude)).isNaN();
        assertThat(tile.heightMetres(latitude, longitude + 1.001)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {VOID, -32767, -16384, 32767})
    void fault25AVoidIsNeitherAPitNorSeaLevel(int marker) throws IOException {
        Path file = write(
                "N00E000.hgt",
                samples(1201, ByteOrder.BIG_ENDIAN, (row, column) -> row == 600 && column == 600 ? marker : 500 + row));
        Tile tile = TileFile.read(file);
        assertThat(tile.heightMetres(0.5 + 0.9 / 1200, 0.5 - 0.9 / 1200)).isNaN();
        assertThat(tile.heightMetres(0.5 + 1.25 / 1200, 0.5)).isCloseTo(1098.75, within(1e-6));
        assertThat(inspect(file).json())
                .contains("\"voids\": 1,", "\"first_void\": [600, 600],", "[500, 1700]", "\"centre\": null");
        assertThat(inspect(file).text()).contains("row 600, column 600 (0.5000, 0.5000)", "centre unknown");
    }

    @Test
    void aTileOfVoidsHasNoHeights() throws IOException {
        Inspection report = inspect(write("N00E000.hgt", samples(1201, ByteOrder.BIG_ENDIAN, (row, column) -> VOID)));
        assertThat(report.json()).contains("\"height_m\": null", "\"highest\": null", "\"voids\": 1442401");
        assertThat(report.text()).contains("Highest: unknown");
    }

    @Test
    void readsOneArcSecond() throws IOException {
        Path file = write("s14w077.HGT", samples(3601, ByteOrder.BIG_ENDIAN, (row, column) -> row - column));
        assertThat(inspect(file).json())
                .contains("\"arc_seconds\": 1,", "[-14, -13]", "[-77, -76]", "\"ne\": -3600, \"sw\": 3600");
    }

    @Test
    void aPackedTileReadsLikeAPlainOne() throws IOException {
        Path gzip = folder.resolve("N42E001.hgt.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
            out.write(SLOPE);
        }
        for (Path file : List.of(
                gzip,
                write("N42E001 (1).hgt", SLOPE),
                write("N42E001.SRTMGL3.hgt.zip", zip("N42E001.hgt")),
                write("n42e001.ZIP", zip("tiles/n42e001.HGT", "__MACOSX/tiles/._n42e001.HGT")))) {
            assertThat(inspect(file).json()).contains("\"tile\": \"N42E001\"", "\"height_m\": [-1200, 2400]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"terrain", "S00E001", "N42W000", "N90E000", "N00E180", "N42E0011"})
    void refusesANameThatIsNoTile(String name) throws IOException {
        assertRefused(write(name + ".hgt", SLOPE), "south-west corner");
    }

    @Test
    void refusesADamagedFileAndSaysWhy() throws IOException {
        assertRefused(folder.resolve("N42E001.hgt"), "no such file");
        assertRefused(write("N42E001.hgt", new byte[0]), "it has 0 bytes");
        assertRefused(write("N42E001.hgt", Arrays.copyOf(SLOPE, 1000)), "it has 1000 bytes, but a tile has 2884802");
        assertRefused(write("N42E001.hgt", samples(1201, ByteOrder.LITTLE_ENDIAN, Integer::sum)), "not big-endian");
        assertRefused(write("N42E001.hgt.gz", SLOPE), "damaged");
        assertRefused(write("N42E001.zip", zip("readme.txt")), "holds 0 .hgt files");
        assertRefused(write("N42E001.zip", zip("N42E001.hgt", "N42E002.hgt")), "holds 2 .hgt files");
        byte[] archive = zip("N42E001.hgt");
        assertRefused(write("N42E001.zip", Arrays.copyOf(archive, archive.length / 2)), "cut short");
        archive[1000] ^= 1;
        assertRefused(write("N42E001.zip", archive), "damaged");
    }

    @Test
    void aTileCannotBeFlown() throws IOException {
        List<Source> tile = List.of(Source.parse(write("N42E001.hgt", SLOPE).toString()));
        assertThatThrownBy(() -> Feed.open(tile, null)).hasMessageContaining("terrain tile, not a flight");
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> inspect(file))
                .isInstanceOf(SourceException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(cause);
    }

    private static Inspection inspect(Path file) throws SourceException {
        return Inspection.of(Source.parse(file.toString()), 1);
    }

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(SLOPE);
            }
        }
        return bytes.toByteArray();
    }

    static byte[] samples(int side, ByteOrder order, IntBinaryOperator height) {
        ByteBuffer bytes = ByteBuffer.allocate(side * side * 2).order(order);
        for (int i = 0; i < side * side; i++) {
            bytes.putShort((short) height.applyAsInt(i / side, i % side));
        }
        return bytes.array();
    }
}
