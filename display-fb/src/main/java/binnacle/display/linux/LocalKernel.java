package binnacle.display.linux;

import java.lang.foreign.Linker;
import java.nio.file.Path;

/** The real kernel, reached through the C library where this runtime has a foreign linker. */
final class LocalKernel implements Kernel {
    private final boolean linker;

    LocalKernel(boolean linker) {
        this.linker = linker;
    }

    /** A JDK for 32-bit ARM may have been built without one. */
    static boolean hasLinker() {
        try {
            return "Linux".equals(System.getProperty("os.name")) && Linker.nativeLinker() != null;
        } catch (UnsupportedOperationException e) {
            return false;
        }
    }

    @Override
    public Path locate(String path) {
        return Path.of(path);
    }

    @Override
    public DeviceFile open(String path, Access access) throws DeviceException {
        try {
            return linker ? NativeFile.open(path, access) : PlainFile.open(path, access);
        } catch (DeviceException e) {
            throw e.errno() == Errno.EACCES ? new DeviceException(path, e.errno(), Groups.adviceFor(locate(path))) : e;
        }
    }

    @Override
    public DeviceFile adopt(int descriptor) {
        return new NativeFile(descriptor);
    }

    @Override
    public DeviceFile openSocket(String name) throws DeviceException {
        return linker ? new DatagramFile(name) : Kernel.super.openSocket(name);
    }
}
