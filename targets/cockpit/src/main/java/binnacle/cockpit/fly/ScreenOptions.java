package binnacle.cockpit.fly;

import binnacle.cockpit.cli.Refusal;
import binnacle.cockpit.cli.Size;
import binnacle.cockpit.cli.Spelling;
import binnacle.cockpit.panel.Device;
import binnacle.cockpit.panel.DisplaySettings;
import binnacle.display.FramePacer;
import binnacle.display.Rotation;
import binnacle.instruments.PilotSettings;
import binnacle.instruments.panel.PanelLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the screen. Each outranks the panel file. */
final class ScreenOptions {
    @Option(names = "--size", paramLabel = "WxH", description = "In pixels. Default: the screen's, or 800x480.")
    private @Nullable Size size;

    @Option(names = "--page", paramLabel = "N|NAME", description = "Start on this page; the first is 1.")
    private @Nullable String page;

    @Option(
            names = "--display",
            paramLabel = "auto|window|fb:PATH",
            description = "The default, auto, is a window on a desktop, else /dev/fb0, else a saved picture.")
    private @Nullable String device;

    @Option(names = "--fps", paramLabel = "N", description = "Frames a second. Default: 60; 20 on SPI; 25 when saving.")
    @Nullable
    Integer fps;

    @Option(names = "--rotation", paramLabel = "DEGREES", description = "Turn a framebuffer by 90, 180 or 270.")
    private @Nullable Integer rotation;

    @Option(names = "--watchdog", paramLabel = "DEVICE", description = "Feed this watchdog, such as /dev/watchdog.")
    @Nullable
    String watchdog;

    @Option(names = "--settings", paramLabel = "FILE", description = "Keep baro, bugs, page and brightness here.")
    @Nullable
    Path settingsFile;

    boolean namesDisplay() {
        return device != null;
    }

    boolean namesPage() {
        return page != null;
    }

    DisplaySettings applyTo(DisplaySettings settings) {
        if (fps != null && (fps < 1 || fps > FramePacer.FPS_MAX)) {
            throw new Refusal("--fps " + fps + ": must be from 1 to " + FramePacer.FPS_MAX);
        }
        return settings.overriddenBy(device(), size, fps, rotation());
    }

    /** Turns to the page that was asked for, if one was. */
    PilotSettings turnToPage(PilotSettings settings, PanelLayout layout) {
        if (page == null) {
            return settings;
        }
        List<String> choices = new ArrayList<>();
        for (int index = 0; index < layout.pages().size(); index++) {
            List<String> names = List.of(
                    Integer.toString(index + 1), layout.pages().get(index).name());
            if (Spelling.find(page, names).isPresent()) {
                return settings.setPage(index);
            }
            choices.add(names.get(names.getLast().isEmpty() ? 0 : 1));
        }
        throw new Refusal("--page " + page + ": the panel has only " + String.join(", ", choices));
    }

    private @Nullable Device device() {
        try {
            return device == null ? null : Device.parse(device);
        } catch (IllegalArgumentException e) {
            throw new Refusal("--display: " + e.getMessage());
        }
    }

    private @Nullable Rotation rotation() {
        try {
            return rotation == null ? null : Rotation.ofDegrees(rotation);
        } catch (IllegalArgumentException e) {
            throw new Refusal("--rotation: " + e.getMessage());
        }
    }
}
