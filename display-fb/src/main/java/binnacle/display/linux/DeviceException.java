package binnacle.display.linux;

import java.io.IOException;

/** The kernel refused something. The message names the device and the cause. */
public final class DeviceException extends IOException {
    private static final long serialVersionUID = 1;

    private final int errno;

    public DeviceException(String subject, int errno) {
        this(subject, errno, "");
    }

    DeviceException(String subject, int errno, String advice) {
        super(subject + ": " + Errno.describe(errno) + advice);
        this.errno = errno;
    }

    /** Passes on the result of a {@link DeviceFile}'s method, unless it is an error. */
    public static int check(int result, String subject) throws DeviceException {
        if (result < 0) {
            throw new DeviceException(subject, -result);
        }
        return result;
    }

    public int errno() {
        return errno;
    }
}
