package binnacle.flightdata.terrain;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Finds the tiles in a folder, and in the folders in it, by their names. */
final class TileIndex extends SimpleFileVisitor<Path> {
    private static final int DEPTH_MAX = 3;
    /** The whole earth has 64,800 tiles. */
    private static final int ENTRIES_MAX = 200_000;

    /** Of two files for one tile the larger is finer, or not packed. The order of the listing must not decide. */
    private static final Comparator<Path> BETTER =
            Comparator.<Path>comparingLong(file -> file.toFile().length()).thenComparing(Comparator.naturalOrder());

    private final Path folder;
    private final Map<TileName, Path> files = new HashMap<>();
    private int entries;

    private TileIndex(Path folder) {
        this.folder = folder;
    }

    static Map<TileName, Path> of(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder
                    + (Files.exists(folder)
                            ? ": is a file; name the folder that holds the tiles"
                            : ": no such folder"));
        }
        TileIndex index = new TileIndex(folder);
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEPTH_MAX, index);
        if (index.files.isEmpty()) {
            throw new IOException(folder + ": holds no terrain tile, such as N42E001.hgt or N42E001.hgt.zip");
        }
        return index.files;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        if (++entries > ENTRIES_MAX) {
            throw new IOException(folder + ": holds over " + ENTRIES_MAX + " files, too many for a terrain folder");
        }
        String fileName = String.valueOf(file.getFileName());
        TileName name = TileName.in(fileName);
        // macOS leaves a hidden twin beside each file that it copies to a card.
        if (name != null && attributes.isRegularFile() && !fileName.startsWith(".") && TileFile.isTile(file)) {
            files.merge(name, file, BinaryOperator.maxBy(BETTER));
        }
        return FileVisitResult.CONTINUE;
    }

    /** A card's lost+found cannot be read, and holds no tile. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
        if (file.equals(folder)) {
            throw cause;
        }
        return FileVisitResult.CONTINUE;
    }
}
