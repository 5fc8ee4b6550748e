package binnacle.display;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a framebuffer's driver says of it: the parts of fb_var_screeninfo and fb_fix_screeninfo that matter. */
record Mode(
        String driver,
        int width,
        int height,
        int virtualHeight,
        int xOffset,
        int yOffset,
        int stride,
        long memoryBytes,
        int panStep,
        boolean packedColours,
        PixelFormat format) {
    static final int VAR_BYTES = 160;
    static final int VAR_Y_OFFSET = 20;

    /** The fields up to here give the size, the offsets and the format. */
    static final int VAR_LAYOUT_BYTES = 80;

    private static final int SIDE_MAX = 8192;
    private static final int TYPE_PACKED = 0;
    private static final int VISUAL_TRUE_COLOUR = 2;
    private static final int VISUAL_DIRECT_COLOUR = 4;

    static Mode parse(MemorySegment var, MemorySegment fix, int wordBytes) {
        // The id takes 16 bytes; after it comes a C long, which moves all the rest.
        MemorySegment fields = fix.asSlice(16 + wordBytes);
        int visual = fields.get(JAVA_INT, 12);
        return new Mode(
                Kernel.text(fix, 0, 16),
                var.get(JAVA_INT, 0),
                var.get(JAVA_INT, 4),
                var.get(JAVA_INT, 12),
                var.get(JAVA_INT, 16),
                var.get(JAVA_INT, VAR_Y_OFFSET),
                fields.get(JAVA_INT, 24),
                Integer.toUnsignedLong(fields.get(JAVA_INT, 0)),
                fields.get(JAVA_SHORT, 18),
                fields.get(JAVA_INT, 4) == TYPE_PACKED
                        && (visual == VISUAL_TRUE_COLOUR || visual == VISUAL_DIRECT_COLOUR),
                new PixelFormat(var.get(JAVA_INT, 24), channel(var, 32), channel(var, 44), channel(var, 56)));
    }

    private static PixelFormat.Channel channel(MemorySegment var, int at) {
        return new PixelFormat.Channel(var.get(JAVA_INT, at), var.get(JAVA_INT, at + 4));
    }

    /** The mode as sysfs gives it, for lack of ioctl. It has no channel order, so the usual one is assumed. */
    static Mode fromSysfs(Kernel kernel, String folder) {
        int[] virtual = pair(kernel.read(folder + "/virtual_size"), 0, 0);
        int[] size = pair(kernel.read(folder + "/modes"), virtual[0], virtual[1]);
        int[] pan = pair(kernel.read(folder + "/pan"), 0, 0);
        int stride = (int) kernel.readNumber(folder + "/stride", 0);
        long bits = kernel.readNumber(folder + "/bits_per_pixel", 0);
        return new Mode(
                kernel.read(folder + "/name"),
                size[0],
                size[1],
                virtual[1],
                pan[0],
                pan[1],
                stride,
                (long) stride * virtual[1],
                0,
                bits == 16 || bits == 24 || bits == 32,
                PixelFormat.named(bits == 16 ? "RGB565" : bits == 24 ? "RGB888" : "XRGB8888"));
    }

    private static int[] pair(String text, int first, int second) {
        Matcher numbers = Pattern.compile("(\\d{1,9})[,x](\\d{1,9})").matcher(text);
        return numbers.find()
                ? new int[] {Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))}
                : new int[] {first, second};
    }

    /** Refuses a mode in which pixels of that format cannot be drawn, or would land outside the device's memory. */
    void checkUsable(String path, PixelFormat chosen) throws IOException {
        if (memoryBytes == 0 || width < 1 || height < 1) {
            throw new IOException(path + ": the driver has not set a mode yet; force one on the kernel command line,"
                    + " such as video=HDMI-A-1:800x480@60D");
        }
        if (!packedColours || !chosen.isTrueColour()) {
            throw new IOException(path + ": it has a palette or is grey; Binnacle needs true colour at 16, 24 or 32"
                    + " bits, such as video=HDMI-A-1:800x480-32");
        }
        if (width > SIDE_MAX || height > SIDE_MAX) {
            throw new IOException(path + ": " + width + "x" + height + " is beyond " + SIDE_MAX + " pixels a side");
        }
        long rowBytes = ((long) xOffset + width) * chosen.bytes();
        if (xOffset < 0
                || yOffset < 0
                || rowBytes > stride
                || (yOffset + height - 1L) * stride + rowBytes > memoryBytes) {
            throw new IOException(path + ": " + width + "x" + height + " in " + chosen + " does not fit its rows of "
                    + stride + " bytes and its memory of " + memoryBytes + " bytes");
        }
    }

    boolean hasSecondPage() {
        return virtualHeight >= 2 * height
                && panStep > 0
                && height % panStep == 0
                && memoryBytes >= 2L * height * stride;
    }

    /** Whether the driver is DRM's emulation of a framebuffer, whose pan waits for the vertical blank itself. */
    boolean isDrm() {
        // The kernel cuts the id to 15 letters.
        return driver.endsWith("drmfb") || (driver.length() == 15 && driver.matches(".*drmf?"));
    }

    /**
     * False for drivers that copy the picture from shared memory and may be replaced or unplugged. On Linux 6.12, closing
     * such a device after it has gone never returns if it was ever mapped.
     */
    boolean isSafeToMap() {
        return !driver.matches("(simpledrm|ofdrm|efidrm|vesadrm|cirrus|udl|gud|gm12u320).*drm.*");
    }

    String describe(String path, PixelFormat chosen) {
        return path + " (" + driver + "): " + width + "x" + height + " " + chosen + ", " + stride + " bytes a row";
    }
}
