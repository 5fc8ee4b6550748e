package binnacle.cockpit.doctor;

import binnacle.boardio.Board;
import binnacle.display.FramebufferSurvey;
import binnacle.display.linux.Kernel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Which devices there are, and whether this user may use them. It changes none of them. */
final class DeviceChecks {
    private final Kernel kernel;
    private final Report report;
    private final Predicate<Path> readable;
    private final Predicate<Path> writable;
    private final List<String> denied = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();

    DeviceChecks(Kernel kernel, Report report) {
        this(kernel, report, Files::isReadable, Files::isWritable);
    }

    DeviceChecks(Kernel kernel, Report report, Predicate<Path> readable, Predicate<Path> writable) {
        this.kernel = kernel;
        this.report = report;
        this.readable = readable;
        this.writable = writable;
    }

    void framebuffers(List<FramebufferSurvey> surveys) {
        if (surveys.isEmpty()) {
            report.problem(
                    "Framebuffer",
                    "there is none",
                    "Connect a screen, or force the output on in the kernel command line: video=HDMI-A-1:800x480@60D");
        }
        for (FramebufferSurvey survey : surveys) {
            if (survey.usable()) {
                report.fine("Framebuffer", survey.description());
            } else {
                report.problem("Framebuffer", "one cannot be used", survey.description());
            }
        }
        long blankSeconds = kernel.readNumber("/sys/module/kernel/parameters/consoleblank", 0);
        if (blankSeconds > 0) {
            report.problem(
                    "Console",
                    "it blanks the screen after " + blankSeconds + " s, unless Binnacle may hide it",
                    "Add consoleblank=0 to the kernel command line.");
        }
    }

    void others() {
        List<String> unusable = new ArrayList<>();
        List<String> chips = Board.gpioChips(kernel, unusable::add);
        chips.forEach(chip -> report.fine("GPIO", chip));
        unusable.forEach(cause -> report.problem("GPIO", "a chip cannot be used", cause));
        if (chips.isEmpty() && unusable.isEmpty()) {
            report.note("GPIO", "none");
        }
        String pwm = "/sys/class/pwm/";
        for (String name : list("PWM", pwm, "pwmchip\\d+", chip -> kernel.realName(pwm + chip + "/device"))) {
            require(writable, pwm + name + "/export", "gpio");
        }
        String lights = "/sys/class/backlight/";
        for (String name :
                list("Backlight", lights, ".+", light -> kernel.read(lights + light + "/max_brightness") + " steps")) {
            require(writable, lights + name + "/brightness", "video");
        }
        for (String name : list(
                "Input",
                "/dev/input",
                "event\\d+",
                event -> kernel.read("/sys/class/input/" + event + "/device/name"))) {
            require(readable, "/dev/input/" + name, "input");
        }
        for (String name : list("Serial", "/dev", "tty(USB|ACM|AMA)\\d+", port -> "")) {
            require(writable, "/dev/" + name, "dialout");
        }
        // Opening a watchdog would arm it.
        list("Watchdog", "/dev", "watchdog\\d+", dog -> kernel.read("/sys/class/watchdog/" + dog + "/identity"));
        permissions();
    }

    private List<String> list(String topic, String folder, String pattern, UnaryOperator<String> detail) {
        List<String> names = kernel.list(folder, pattern);
        if (names.isEmpty()) {
            report.note(topic, "none");
        }
        for (String name : names) {
            String more = detail.apply(name);
            report.fine(topic, more.isEmpty() ? name : name + " (" + more + ")");
        }
        return names;
    }

    private void require(Predicate<Path> access, String path, String group) {
        if (!access.test(kernel.locate(path))) {
            denied.add(path);
            if (!groups.contains(group)) {
                groups.add(group);
            }
        }
    }

    private void permissions() {
        String user = System.getProperty("user.name");
        if (denied.isEmpty()) {
            report.fine("Permissions", user + " may use every PWM chip, backlight, input device and serial port");
        } else {
            report.problem(
                    "Permissions",
                    user + " may not use " + String.join(", ", denied),
                    "The service has access already. To run by hand, install the package for its udev rules, run sudo usermod -aG "
                            + String.join(",", groups) + " " + user + ", and log in again.");
        }
    }
}
