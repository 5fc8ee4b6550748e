package binnacle.flightdata.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tiles of a folder, of which one at a time is in memory, outside the heap. */
// [impl->req~unknown-terrain~1]
final class TileFolder implements Ground, TileFile.Room {
    private final Map<TileName, Path> files;
    private final Consumer<String> report;
    private final ByteBuffer samples = ByteBuffer.allocateDirect(TileFile.FINE_BYTES + 1);
    private final byte[] chunk = new byte[1 << 16];
    private final VoidFiller voids = new VoidFiller();
    private final Surveyor surveyor = new Surveyor();
    private @Nullable Tile tile;

    TileFolder(Path folder, Consumer<String> report) throws IOException {
        files = TileIndex.of(folder);
        this.report = report;
    }

    @Override
    public boolean isAtHand(Page page) {
        return tile != null
                && tile.name().southDeg() == page.southDeg()
                && tile.name().westDeg() == page.westDeg();
    }

    @Override
    public void fill(Page page) {
        Tile source = isAtHand(page) ? tile : load(new TileName(page.southDeg(), page.westDeg()));
        int from = page.columnsFilled;
        int leftInTile = page.columnsPerDegree() - (page.firstColumn + from) % page.columnsPerDegree();
        int to = Math.min(Page.SIDE, from + leftInTile);
        if (source != null) {
            surveyor.survey(source, page, from, to);
        } else {
            for (int row = 0; row < Page.SIDE; row++) {
                Arrays.fill(page.posts, row * Page.SIDE + from, row * Page.SIDE + to, Post.UNKNOWN);
            }
        }
        page.columnsFilled = to;
    }

    @Override
    public ByteBuffer take(InputStream in) throws IOException {
        samples.clear();
        int count = 0;
        while (count >= 0 && samples.hasRemaining()) {
            count = in.read(chunk, 0, Math.min(chunk.length, samples.remaining()));
            samples.put(chunk, 0, Math.max(0, count));
        }
        return samples.flip();
    }

    /** A file that fails is forgotten, so it is reported once and its ground is unknown from then on. */
    private @Nullable Tile load(TileName name) {
        Path file = files.get(name);
        if (file == null) {
            return null;
        }
        tile = null;
        try {
            Tile read = TileFile.read(file, this);
            if (!read.name().equals(name)) {
                throw new IOException("it holds the tile " + read.name());
            }
            voids.fill(read);
            tile = read;
        } catch (IOException e) {
            files.remove(name);
            String cause = e instanceof NoSuchFileException
                    ? "it is gone"
                    : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            report.accept(file + ": " + cause + "; its ground is shown as unknown");
        }
        return tile;
    }
}
