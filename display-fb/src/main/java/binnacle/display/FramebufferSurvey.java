package binnacle.display;

import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.util.List;

/**
 * What one of the machine's framebuffers is like, found out without drawing on it.
 *
 * @param description its driver and mode if it is usable, and otherwise why not and what to do
 * @param width in pixels, or 0 if it is not usable
 * @param height in pixels, or 0 if it is not usable
 */
public record FramebufferSurvey(String description, int width, int height) {
    /** Looks at every framebuffer, in the order of their numbers. */
    public static List<FramebufferSurvey> ofAll() {
        return ofAll(Kernel.local());
    }

    static List<FramebufferSurvey> ofAll(Kernel kernel) {
        return Fbdev.names(kernel).stream().map(name -> of(kernel, name)).toList();
    }

    private static FramebufferSurvey of(Kernel kernel, String name) {
        try (Fbdev device = Fbdev.open(kernel, name)) {
            Mode mode = device.mode;
            mode.checkUsable(device.path, mode.format());
            String pages = mode.hasSecondPage() ? ", two pages" : ", one page";
            return new FramebufferSurvey(
                    mode.describe(device.path, mode.format()) + pages, mode.width(), mode.height());
        } catch (IOException e) {
            return new FramebufferSurvey(String.valueOf(e.getMessage()), 0, 0);
        }
    }

    /** Whether this user can draw on it. */
    public boolean usable() {
        return width > 0;
    }
}
