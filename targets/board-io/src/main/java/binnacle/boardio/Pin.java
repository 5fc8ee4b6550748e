package binnacle.boardio;

import binnacle.boardio.provider.GpioChip;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A GPIO line. Chips are found by label, because their numbers change with the kernel.
 *
 * @param chip a label, a name such as gpiochip1, or empty for the chip behind the board's header
 */
public record Pin(String chip, int line) {
    private static final Pattern NUMBERED = Pattern.compile("(?:(.+):)?(?i:GPIO|BCM)? ?(\\d{1,3})");
    private static final Pattern ALLWINNER = Pattern.compile("P([A-N])(\\d{1,2})");
    private static final int BANK_LINES = 32;

    /**
     * Reads 17, GPIO17, LABEL:17, or an Allwinner name such as PD14.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static Pin parse(String text) {
        Matcher numbered = NUMBERED.matcher(text.strip());
        if (numbered.matches()) {
            String chip = numbered.group(1);
            return new Pin(chip == null ? "" : chip.strip(), Integer.parseInt(numbered.group(2)));
        }
        Matcher banked = ALLWINNER.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!banked.matches() || Integer.parseInt(banked.group(2)) >= BANK_LINES) {
            throw new IllegalArgumentException("a pin is like 17, GPIO17, PD14 or CHIP-LABEL:17, not '" + text + "'");
        }
        char bank = banked.group(1).charAt(0);
        int line = Integer.parseInt(banked.group(2));
        return bank < 'L'
                ? new Pin(GpioChip.ALLWINNER_FROM_A, (bank - 'A') * BANK_LINES + line)
                : new Pin(GpioChip.ALLWINNER_FROM_L, (bank - 'L') * BANK_LINES + line);
    }

    @Override
    public String toString() {
        return switch (chip) {
            case "" -> "GPIO" + line;
            case GpioChip.ALLWINNER_FROM_A -> "P" + (char) ('A' + line / BANK_LINES) + line % BANK_LINES;
            case GpioChip.ALLWINNER_FROM_L -> "P" + (char) ('L' + line / BANK_LINES) + line % BANK_LINES;
            default -> chip + ":" + line;
        };
    }
}
