package binnacle.tests.fuzz;

import static binnacle.flightdata.testing.Wire.*;
import static java.nio.charset.StandardCharsets.US_ASCII;

import binnacle.flightdata.feed.Inspection;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.feed.SourceException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** SRTM tiles. An input is the kind of file, a name, and an archive or else samples that are repeated to fill a tile. */
record TerrainFuzz(Path folder) implements FuzzTarget {
    private static final int TILE_BYTES = 2 * 1201 * 1201;
    private static final int NAME_BYTES = 7;
    /** A whole tile takes long, so it is one kind in many. */
    private static final int PLAIN = 0x7F;

    @Override
    public List<byte[]> seeds() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
            out.write(new byte[TILE_BYTES]);
        }
        return List.of(
                join(hex("7F"), ascii("N42E001"), hex("01 00 80 00 03 00 80 00 80 00 FF 00 01 10")),
                join(hex("00"), ascii("s01w180"), zip("S01W180.hgt", TILE_BYTES)),
                join(hex("00"), ascii("N00E000"), zip("a/n00_e000.HGT", 8)),
                join(hex("01"), ascii("N89E179"), gzip.toByteArray()));
    }

    @Override
    public boolean watchesComparisons() {
        return false;
    }

    @Override
    public void test(byte[] input) throws IOException {
        Choices choices = new Choices(input);
        int kind = choices.octet();
        String name = new String(choices.bytes(NAME_BYTES), US_ASCII).replaceAll("\\W", "-");
        Path tiles = Files.createDirectories(folder.resolve("tiles"));
        Path file = tiles.resolve(name + (kind == PLAIN ? ".hgt" : kind % 2 == 0 ? ".hgt.zip" : ".hgt.gz"));
        Files.write(file, kind == PLAIN ? repeated(choices.rest()) : choices.rest());
        try {
            Inspection.of(Source.parse(file.toString()), 0);
        } catch (SourceException refusal) {
            // The documented way to fail.
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] repeated(byte[] samples) {
        byte[] tile = new byte[TILE_BYTES];
        for (int at = 0; samples.length > 0 && at < tile.length; at += samples.length) {
            System.arraycopy(samples, 0, tile, at, Math.min(samples.length, tile.length - at));
        }
        return tile;
    }

    private static byte[] zip(String name, int bytes) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(archive)) {
            out.putNextEntry(new ZipEntry(name));
            out.write(new byte[bytes]);
        }
        return archive.toByteArray();
    }
}
