package binnacle.flightdata.link;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A named pipe or a device file; without a path, standard input. */
public final class PipeConnection implements Connection {
    private final @Nullable Path path;
    private volatile InputStream in = InputStream.nullInputStream();

    public PipeConnection(@Nullable Path path) {
        this.path = path;
    }

    @Override
    public void open() throws IOException {
        in = path == null ? System.in : new FileInputStream(path.toFile());
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        return in.read(buffer);
    }

    @Override
    public void send(byte[] bytes, int length) throws IOException {
        throw new IOException("a pipe only receives");
    }

    @Override
    public void close() {
        if (path != null) {
            Quietly.close(in);
        }
    }

    @Override
    public boolean canSend() {
        return false;
    }

    @Override
    public boolean reopens() {
        return path != null;
    }
}
