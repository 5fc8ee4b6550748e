package binnacle.display;

import org.jspecify.annotations.Nullable;

/** Which framebuffer to draw on, and how. Immutable: each method returns a copy. */
public final class FramebufferConfig {
    final String device;
    final Rotation rotation;
    final boolean dither;
    final boolean swapRedBlue;
    final @Nullable PixelFormat format;

    private FramebufferConfig(
            String device, Rotation rotation, boolean dither, boolean swapRedBlue, @Nullable PixelFormat format) {
        this.device = device;
        this.rotation = rotation;
        this.dither = dither;
        this.swapRedBlue = swapRedBlue;
        this.format = format;
    }

    /**
     * A framebuffer as its driver describes it, upright and without dither.
     *
     * @param device a path such as /dev/fb0, or, since those numbers follow the order of probing, a driver's id such as
     *     fb_ili9486
     */
    public static FramebufferConfig of(String device) {
        if (device.isBlank() || device.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("a framebuffer is a path such as /dev/fb0, or a driver's id");
        }
        return new FramebufferConfig(device, Rotation.NONE, false, false, null);
    }

    /** Turns the picture in software, on top of whatever the driver does. */
    public FramebufferConfig rotation(Rotation rotation) {
        return new FramebufferConfig(device, rotation, dither, swapRedBlue, format);
    }

    /** Uses an ordered dither where a channel has fewer than 8 bits, against bands in gradients. */
    public FramebufferConfig dither(boolean dither) {
        return new FramebufferConfig(device, rotation, dither, swapRedBlue, format);
    }

    /** For a panel that is wired otherwise than its driver says. */
    public FramebufferConfig swapRedBlue(boolean swapRedBlue) {
        return new FramebufferConfig(device, rotation, dither, swapRedBlue, format);
    }

    /** For a driver that reports one format and scans out another. */
    public FramebufferConfig format(PixelFormat format) {
        return new FramebufferConfig(device, rotation, dither, swapRedBlue, format);
    }

    PixelFormat formatGiven(PixelFormat reported) {
        PixelFormat chosen = format == null ? reported : format;
        return swapRedBlue ? chosen.withRedAndBlueSwapped() : chosen;
    }
}
