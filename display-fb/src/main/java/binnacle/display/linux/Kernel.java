package binnacle.display.linux;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Linux's devices and its files under /sys. Tests stand in for it with simulated drivers. */
public interface Kernel {
    /** The size of a pointer and of a C long in this process, which decides the layout of several structures. */
    int WORD_BYTES = (int) ValueLayout.ADDRESS.byteSize();

    enum Access {
        READ,
        WRITE,
        READ_WRITE
    }

    /** The kernel that this process runs on. */
    static Kernel local() {
        return new LocalKernel(LocalKernel.hasLinker());
    }

    /** The text in a structure's field of that size, which ends in a NUL only if there is room for one. */
    static String text(MemorySegment structure, int offset, int size) {
        byte[] field = structure.asSlice(offset, size).toArray(ValueLayout.JAVA_BYTE);
        String padded = new String(field, StandardCharsets.UTF_8) + '\0';
        return padded.substring(0, padded.indexOf('\0'));
    }

    /** Where an absolute path such as /sys/class/pwm really is. */
    Path locate(String path);

    DeviceFile open(String path, Access access) throws DeviceException;

    /** Takes over a descriptor that an ioctl returned. */
    default DeviceFile adopt(int descriptor) throws DeviceException {
        throw new DeviceException("descriptor " + descriptor, Errno.ENOSYS);
    }

    /** Opens a way to a Unix datagram socket; a leading @ names an abstract one. */
    default DeviceFile openSocket(String name) throws DeviceException {
        throw new DeviceException(name, Errno.ENOSYS);
    }

    /** A small file's text without the white space around it; empty if it cannot be read. */
    default String read(String path) {
        try {
            return new String(Files.readAllBytes(locate(path)), StandardCharsets.UTF_8).trim();
        } catch (IOException e) {
            return "";
        }
    }

    /** The number in a small file, or the fallback if there is none. */
    default long readNumber(String path, long fallback) {
        try {
            return Long.parseLong(read(path));
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    /** Sets an existing file of a driver to a number or a word. */
    default void write(String path, Object value) throws IOException {
        try {
            Files.writeString(
                    locate(path), value.toString(), StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            if (!Files.exists(locate(path))) {
                throw new DeviceException(path, Errno.ENOENT);
            }
            throw Files.isWritable(locate(path))
                    ? new IOException(path + ": cannot be set to " + value + ": " + e.getMessage(), e)
                    : new DeviceException(path, Errno.EACCES, Groups.adviceFor(locate(path)));
        }
    }

    /** The last name in a path once links are followed; empty if there is no such file. */
    default String realName(String path) {
        try {
            return String.valueOf(locate(path).toRealPath().getFileName());
        } catch (IOException e) {
            return "";
        }
    }

    /** The names in a folder that match a regular expression, with fb2 before fb10. */
    default List<String> list(String folder, String pattern) {
        String[] names = locate(folder).toFile().list();
        return Arrays.stream(names == null ? new String[0] : names)
                .filter(name -> name.matches(pattern))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }
}
