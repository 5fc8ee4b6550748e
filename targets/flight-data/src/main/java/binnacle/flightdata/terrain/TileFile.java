package binnacle.flightdata.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads SRTM .hgt files, plain or packed. */
public final class TileFile {
    static final int FINE_SIDE = 3601;
    static final int FINE_BYTES = FINE_SIDE * FINE_SIDE * Short.BYTES;

    private static final int COARSE_SIDE = 1201;
    private static final int COARSE_BYTES = COARSE_SIDE * COARSE_SIDE * Short.BYTES;
    /** Real tiles have a few wild samples. With the bytes swapped, or in other data, most are. */
    private static final double WILD_SHARE_MAX = 0.1;

    /** Where a tile's bytes go. */
    interface Room {
        /** Returns the stream's bytes, from position 0. It stops at one more than the largest tile has. */
        ByteBuffer take(InputStream in) throws IOException;
    }

    private TileFile() {}

    /** A tile has no signature, so this goes by the file's name. */
    public static boolean isTile(Path path) {
        String name = nameOf(path);
        return name.matches(".*\\.hgt(\\.zip|\\.gz)?") || (name.endsWith(".zip") && TileName.in(name) != null);
    }

    /** The message of an exception gives the cause, and leaves it to the caller to name the file. */
    public static Tile read(Path path) throws IOException {
        return read(path, in -> ByteBuffer.wrap(in.readNBytes(FINE_BYTES + 1)));
    }

    static Tile read(Path path, Room room) throws IOException {
        String name = nameOf(path);
        try {
            if (name.endsWith(".zip")) {
                return unzip(path, room);
            }
            try (InputStream file = Files.newInputStream(path);
                    InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
                return tile(name, bytesOf(in, room));
            }
        } catch (ZipException | EOFException e) {
            throw new IOException("the archive is damaged or cut short", e);
        }
    }

    private static Tile unzip(Path path, Room room) throws IOException {
        // Any bytes are a name in this character set.
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> tiles =
                    zip.stream().filter(TileFile::isTileEntry).toList();
            if (tiles.size() != 1) {
                throw new IOException("the archive holds " + tiles.size() + " .hgt files, but must hold one");
            }
            ZipEntry entry = tiles.getFirst();
            ByteBuffer bytes = bytesOf(zip.getInputStream(entry), room);
            CRC32 crc = new CRC32();
            crc.update(bytes.duplicate());
            if (crc.getValue() != entry.getCrc()) {
                throw new ZipException("wrong CRC");
            }
            return tile(nameOf(entry), bytes);
        }
    }

    /** macOS adds a hidden twin of each file. */
    private static boolean isTileEntry(ZipEntry entry) {
        return nameOf(entry).endsWith(".hgt") && !nameOf(entry).startsWith("._");
    }

    private static ByteBuffer bytesOf(InputStream in, Room room) throws IOException {
        ByteBuffer bytes = room.take(in);
        if (bytes.limit() != COARSE_BYTES && bytes.limit() != FINE_BYTES) {
            String size = bytes.limit() > FINE_BYTES ? "over " + FINE_BYTES : Integer.toString(bytes.limit());
            throw new IOException("it has " + size + " bytes, but a tile has " + COARSE_BYTES + " (3 arc-seconds) or "
                    + FINE_BYTES + " (1 arc-second)");
        }
        return bytes;
    }

    private static Tile tile(String fileName, ByteBuffer bytes) throws IOException {
        TileName name = TileName.in(fileName);
        if (name == null) {
            throw new IOException("a tile's name must give its south-west corner, from S90W180 to N89E179,"
                    + " with 0 as N00 or E000, as in N42E001.hgt");
        }
        Tile tile = new Tile(name, bytes.limit() == FINE_BYTES ? FINE_SIDE : COARSE_SIDE, bytes);
        int wild = 0;
        for (int row = 0; row < tile.side(); row++) {
            for (int column = 0; column < tile.side(); column++) {
                wild += bytes.getShort() != Tile.VOID && tile.sample(row, column) == Tile.VOID ? 1 : 0;
            }
        }
        if (wild > WILD_SHARE_MAX * tile.side() * tile.side()) {
            throw new IOException(wild + " samples are no height on earth: it is damaged, or not big-endian");
        }
        return tile;
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static String nameOf(ZipEntry entry) {
        return entry.getName().replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT);
    }
}
