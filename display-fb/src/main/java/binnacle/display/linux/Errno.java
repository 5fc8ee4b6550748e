package binnacle.display.linux;

/** Linux's error numbers, which are equal on x86 and ARM. */
public final class Errno {
    public static final int EPERM = 1;
    public static final int ENOENT = 2;
    public static final int EINTR = 4;
    public static final int EIO = 5;
    public static final int ENXIO = 6;
    public static final int EACCES = 13;
    public static final int EBUSY = 16;
    public static final int ENODEV = 19;
    public static final int EISDIR = 21;
    public static final int EINVAL = 22;
    public static final int ENOTTY = 25;
    public static final int ENOSYS = 38;

    private Errno() {}

    public static String describe(int errno) {
        return switch (errno) {
            case EPERM -> "not permitted (EPERM)";
            case ENOENT -> "no such file (ENOENT)";
            case EIO -> "input or output failed (EIO)";
            case ENXIO -> "no such device or address (ENXIO)";
            case EACCES -> "permission denied (EACCES)";
            case EBUSY -> "in use by another program or driver (EBUSY)";
            case ENODEV -> "no such device (ENODEV)";
            case EISDIR -> "it is a folder (EISDIR)";
            case EINVAL -> "the driver refused the request (EINVAL)";
            case ENOTTY -> "it is another kind of file (ENOTTY)";
            case ENOSYS -> "this Java runtime cannot call the C library";
            default -> "errno " + errno;
        };
    }
}
