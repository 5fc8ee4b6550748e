package binnacle.cockpit.panel;

import binnacle.cockpit.cli.RenderOptions;
import binnacle.cockpit.cli.Size;
import binnacle.display.FramePacer;
import binnacle.display.FramebufferConfig;
import binnacle.display.PixelFormat;
import binnacle.display.Rotation;
import binnacle.instruments.Options;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A panel file's {@code [display]} table. What is null is left to the device or the machine. */
public record DisplaySettings(
        Device device,
        @Nullable Size size,
        @Nullable Integer fps,
        @Nullable Integer threads,
        int samples,
        Rotation rotation,
        boolean dither,
        boolean swapRedBlue,
        @Nullable PixelFormat format) {
    static final DisplaySettings USUAL =
            new DisplaySettings(Device.AUTO, null, null, null, 1, Rotation.NONE, false, false, null);

    static DisplaySettings read(Section section) {
        Options options = section.options();
        Device device = section.parsed("device", Device::parse);
        String degrees = section.parsed("rotation", Section.oneOf(List.of("0", "90", "180", "270")));
        Integer samples = section.parsed("samples", DisplaySettings::parseSamples);
        return new DisplaySettings(
                Objects.requireNonNullElse(device, Device.AUTO),
                section.parsed("size", Size::parse),
                options.has("fps") ? options.wholeNumber("fps", 1, 1, FramePacer.FPS_MAX) : null,
                options.has("threads") ? options.wholeNumber("threads", 1, 1, RenderOptions.THREADS_MAX) : null,
                samples == null ? 1 : samples,
                degrees == null ? Rotation.NONE : Rotation.ofDegrees(Integer.parseInt(degrees)),
                options.flag("dither", false),
                options.flag("swap-red-blue", false),
                section.parsed("format", PixelFormat::named));
    }

    private static int parseSamples(String text) {
        if (!List.of("1", "4", "8", "16").contains(text.strip())) {
            throw new IllegalArgumentException("a pixel has 1, 4, 8 or 16 samples");
        }
        return Integer.parseInt(text.strip());
    }

    /** A copy in which each argument that is not null replaces its setting. */
    public DisplaySettings overriddenBy(
            @Nullable Device otherDevice,
            @Nullable Size otherSize,
            @Nullable Integer otherFps,
            @Nullable Rotation otherRotation) {
        return new DisplaySettings(
                otherDevice == null ? device : otherDevice,
                otherSize == null ? size : otherSize,
                otherFps == null ? fps : otherFps,
                threads,
                samples,
                otherRotation == null ? rotation : otherRotation,
                dither,
                swapRedBlue,
                format);
    }

    /** How to open the framebuffer. */
    public FramebufferConfig framebuffer() {
        FramebufferConfig config = FramebufferConfig.of(device.framebuffer())
                .rotation(rotation)
                .dither(dither)
                .swapRedBlue(swapRedBlue);
        return format == null ? config : config.format(format);
    }
}
