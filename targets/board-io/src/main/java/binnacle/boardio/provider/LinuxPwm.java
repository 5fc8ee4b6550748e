package binnacle.boardio.provider;

import binnacle.display.linux.Kernel;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmConfig;
import com.pi4j.io.pwm.PwmProvider;
import com.pi4j.io.pwm.PwmProviderBase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Pi4J's PWM on /sys/class/pwm, and on /sys/class/backlight. */
public final class LinuxPwm extends PwmProviderBase {
    private static final String CHIPS = "/sys/class/pwm/";
    private static final String BACKLIGHTS = "/sys/class/backlight/";
    private static final String CHIP_NAME = "pwmchip";

    /** A Pi 5 has further chips, for its fan and inside the SoC. */
    private static final String PI_5_HEADER = "1f00098000.pwm";

    private final Kernel kernel;

    public LinuxPwm(Kernel kernel) {
        super("binnacle-pwm");
        this.kernel = kernel;
    }

    /** The number of the chip with that device or name, or of the one behind the board's header if none is given. */
    public static int findChip(Kernel kernel, String wanted) throws IOException {
        List<String> names = kernel.list(CHIPS, CHIP_NAME + "\\d+");
        if (names.isEmpty()) {
            throw new IOException("this machine has no PWM chip; on a Raspberry Pi, add dtoverlay=pwm to config.txt");
        }
        List<String> devices = names.stream()
                .map(name -> kernel.realName(CHIPS + name + "/device"))
                .toList();
        int index = wanted.isEmpty()
                ? Math.max(devices.indexOf(PI_5_HEADER), 0)
                : Math.max(devices.indexOf(wanted), names.indexOf(wanted));
        if (index < 0) {
            throw new IOException("no PWM chip is " + wanted + "; there are " + String.join(", ", devices));
        }
        return Integer.parseInt(names.get(index).substring(CHIP_NAME.length()));
    }

    /** Sets any provider's output to a duty from 0 to 1, as finely as it allows, and never to nothing unless asked. */
    public static void drive(Pwm output, double duty) {
        if (output instanceof FinePwm fine) {
            fine.drive(duty);
        } else {
            output.on((int) scale(duty, 100));
        }
    }

    private static long scale(double duty, long full) {
        return duty > 0 ? Math.max(1, Math.round(duty * full)) : 0;
    }

    @Override
    public Pwm create(PwmConfig config) {
        return new Channel(this, config, kernel).initialize(context());
    }

    /** The backlight of that name, or the first one. Names vary with the system and the connector. */
    public Pwm createBacklight(String name, PwmConfig config) throws IOException {
        List<String> names = kernel.list(BACKLIGHTS, ".+");
        if (names.isEmpty() || !(name.isEmpty() || names.contains(name))) {
            throw new IOException(
                    BACKLIGHTS + (names.isEmpty() ? " is empty" : " has only " + String.join(", ", names)));
        }
        return new Backlight(this, config, kernel, BACKLIGHTS + (name.isEmpty() ? names.getFirst() : name));
    }

    private static final class Channel extends FinePwm {
        private final Kernel kernel;
        private final String chip;
        private final String folder;
        private long periodNanos;

        Channel(PwmProvider provider, PwmConfig config, Kernel kernel) {
            super(provider, config);
            this.kernel = kernel;
            chip = CHIPS + CHIP_NAME + config.chip();
            folder = chip + "/pwm" + config.channel();
        }

        @Override
        void write(double duty) throws IOException {
            long wanted = 1_000_000_000L / frequency;
            if (wanted != periodNanos) {
                start(wanted);
            }
            // Off is a duty of 0: a disabled channel leaves its pin at any level.
            kernel.write(folder + "/duty_cycle", scale(duty, periodNanos));
        }

        private void start(long nanos) throws IOException {
            if (!Files.isDirectory(kernel.locate(folder))) {
                kernel.write(chip + "/export", config.channel());
            }
            // The kernel refuses a period below the duty, and any duty while the period is 0.
            if (kernel.readNumber(folder + "/duty_cycle", 0) != 0) {
                kernel.write(folder + "/duty_cycle", 0);
            }
            kernel.write(folder + "/period", nanos);
            // Some channels start inversed, which would sound a buzzer that is off.
            if (kernel.read(folder + "/polarity").equals("inversed")) {
                kernel.write(folder + "/enable", 0);
                kernel.write(folder + "/polarity", "normal");
            }
            kernel.write(folder + "/enable", 1);
            periodNanos = nanos;
        }
    }

    private static final class Backlight extends FinePwm {
        private static final int POWERED = 0;

        private final Kernel kernel;
        private final String folder;
        private final long brightest;

        Backlight(PwmProvider provider, PwmConfig config, Kernel kernel, String folder) {
            super(provider, config);
            this.kernel = kernel;
            this.folder = folder;
            brightest = kernel.readNumber(folder + "/max_brightness", 0);
        }

        @Override
        void write(double duty) throws IOException {
            if (!isOn() && kernel.readNumber(folder + "/bl_power", POWERED) != POWERED) {
                kernel.write(folder + "/bl_power", POWERED);
            }
            if (brightest <= 1) {
                throw new IOException(folder + " can only be switched, not dimmed");
            }
            kernel.write(folder + "/brightness", scale(duty, brightest));
        }
    }
}
