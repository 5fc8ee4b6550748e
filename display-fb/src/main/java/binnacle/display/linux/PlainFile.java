package binnacle.display.linux;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;

/** A device used through java.io, for a runtime without a foreign linker: reads and writes, but no ioctl or mmap. */
final class PlainFile implements DeviceFile {
    private static final int TRANSFER_BYTES_MAX = 65_536;

    // Not a FileChannel: an interrupt would close that before the screen is cleared.
    private final RandomAccessFile file;
    private final byte[] transfer = new byte[TRANSFER_BYTES_MAX];

    private PlainFile(RandomAccessFile file) {
        this.file = file;
    }

    static PlainFile open(String name, Kernel.Access access) throws DeviceException {
        Path path = Path.of(name);
        boolean writing = access != Kernel.Access.READ;
        // Mode "rw" would create a missing device as an ordinary file.
        if (!Files.exists(path)) {
            throw new DeviceException(name, Errno.ENOENT);
        }
        if (Files.isDirectory(path)) {
            throw new DeviceException(name, Errno.EISDIR);
        }
        try {
            return new PlainFile(new RandomAccessFile(name, writing ? "rw" : "r"));
        } catch (IOException e) {
            boolean allowed = Files.isReadable(path) && (!writing || Files.isWritable(path));
            throw new DeviceException(name, allowed ? Errno.EIO : Errno.EACCES);
        }
    }

    @Override
    public int control(int request, MemorySegment argument) {
        return -Errno.ENOSYS;
    }

    @Override
    public int control(int request, int value) {
        return -Errno.ENOSYS;
    }

    /** Waits for as long as it takes, since java.io has no timeout. */
    @Override
    public int read(MemorySegment buffer, int timeoutMillis) {
        try {
            int count = file.read(transfer, 0, (int) Math.min(buffer.byteSize(), transfer.length));
            if (count <= 0) {
                return -Errno.ENODEV;
            }
            MemorySegment.copy(transfer, 0, buffer, JAVA_BYTE, 0, count);
            return count;
        } catch (IOException e) {
            return -Errno.EIO;
        }
    }

    @Override
    public int write(MemorySegment bytes) {
        return write(bytes, (int) bytes.byteSize());
    }

    @Override
    public int writeAt(MemorySegment bytes, int count, long position) {
        try {
            file.seek(position);
        } catch (IOException e) {
            return -Errno.EIO;
        }
        return write(bytes, count);
    }

    private int write(MemorySegment bytes, int wanted) {
        int count = Math.min(wanted, transfer.length);
        MemorySegment.copy(bytes, JAVA_BYTE, 0, transfer, 0, count);
        try {
            file.write(transfer, 0, count);
            return count;
        } catch (IOException e) {
            return -Errno.EIO;
        }
    }

    @Override
    public void sync() {
        try {
            file.getFD().sync();
        } catch (IOException e) {
            // A driver that writes at once has no fsync.
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            // The descriptor is released all the same.
        }
    }
}
