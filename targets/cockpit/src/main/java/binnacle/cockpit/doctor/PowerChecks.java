package binnacle.cockpit.doctor;

import binnacle.display.linux.Kernel;
import java.util.List;

/** Under-voltage and heat, which slow a board down without a word. */
final class PowerChecks {
    private static final List<String> FIRMWARE_FLAGS = List.of(
            "/sys/devices/platform/soc/soc:firmware/get_throttled",
            "/sys/devices/platform/soc@107c000000/soc@107c000000:firmware/get_throttled");

    // A Raspberry Pi's firmware has a bit for now, and 16 places higher one for since boot.
    private static final int LOW_VOLTAGE = 0x1;
    private static final int SLOWED = 0xE;
    private static final int SINCE_BOOT = 16;

    private static final String SENSORS = "/sys/class/hwmon/";
    private static final String THERMAL = "/sys/class/thermal/";
    private static final int HOT_CELSIUS = 80;
    private static final String BETTER_SUPPLY =
            "Use a supply of 5.1 V with amperes to spare, and a short, thick cable.";
    private static final String BETTER_COOLING =
            "Fit a heat sink or a fan, keep the sun off, or lower fps under [display].";

    private final Kernel kernel;
    private final Report report;

    PowerChecks(Kernel kernel, Report report) {
        this.kernel = kernel;
        this.report = report;
    }

    void run() {
        String flags = FIRMWARE_FLAGS.stream()
                .map(kernel::read)
                .filter(text -> text.matches("\\p{XDigit}{1,7}"))
                .findFirst()
                .orElse("");
        int bits = flags.isEmpty() ? 0 : Integer.parseInt(flags, 16);
        voltage(bits, !flags.isEmpty());
        heat(bits);
    }

    private void voltage(int bits, boolean known) {
        List<String> alarms = kernel.list(SENSORS, ".+").stream()
                .filter(sensor -> kernel.read(SENSORS + sensor + "/name").equals("rpi_volt"))
                .map(sensor -> kernel.read(SENSORS + sensor + "/in0_lcrit_alarm"))
                .toList();
        if ((bits & LOW_VOLTAGE) != 0 || alarms.contains("1")) {
            report.problem("Power", "under-voltage now", BETTER_SUPPLY);
        } else if ((bits >> SINCE_BOOT & LOW_VOLTAGE) != 0) {
            report.problem("Power", "there has been under-voltage since boot", BETTER_SUPPLY);
        } else if (known || !alarms.isEmpty()) {
            report.fine("Power", "no under-voltage");
        } else {
            report.note("Power", "this machine does not report under-voltage");
        }
    }

    private void heat(int bits) {
        long milliCelsius = kernel.list(THERMAL, "thermal_zone\\d+").stream()
                .mapToLong(zone -> kernel.readNumber(THERMAL + zone + "/temp", Long.MIN_VALUE))
                .max()
                .orElse(Long.MIN_VALUE);
        boolean known = milliCelsius != Long.MIN_VALUE;
        String temperature = known ? milliCelsius / 1000 + " C" : "temperature unknown";
        boolean heldBack = kernel.list(THERMAL, "cooling_device\\d+").stream()
                .anyMatch(device -> kernel.read(THERMAL + device + "/type").contains("cpufreq")
                        && kernel.readNumber(THERMAL + device + "/cur_state", 0) > 0);
        boolean voltageToBlame = ((bits | bits >> SINCE_BOOT) & LOW_VOLTAGE) != 0;
        String cure = voltageToBlame ? "Mend the supply first." : BETTER_COOLING;
        if (heldBack || (bits & SLOWED) != 0) {
            report.problem("Throttling", "the CPU is slowed down now; " + temperature, cure);
        } else if ((bits >> SINCE_BOOT & SLOWED) != 0) {
            report.problem("Throttling", "the CPU has been slowed down since boot; " + temperature, cure);
        } else if (milliCelsius >= 1000L * HOT_CELSIUS) {
            report.problem("Throttling", "none yet, but " + temperature + " is close to it", BETTER_COOLING);
        } else if (known) {
            report.fine("Throttling", "none; " + temperature);
        } else {
            report.note("Throttling", "this machine does not report its temperature");
        }
    }
}
