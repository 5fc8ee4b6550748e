package binnacle.boardio.provider;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.DeviceFile;
import binnacle.display.linux.Kernel;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A /dev/gpiochipN. */
public record GpioChip(int number, String label, int lines) {
    /** Stands for the label of an Allwinner's main controller, which differs with the SoC. */
    public static final String ALLWINNER_FROM_A = "Allwinner banks A to K";

    /** Stands for the label of an Allwinner's second controller. */
    public static final String ALLWINNER_FROM_L = "Allwinner banks from L";

    private static final int GET_CHIP_INFO = 0x8044B401;
    private static final int INFO_BYTES = 68;
    private static final String NAME = "gpiochip";
    private static final List<String> HEADER_LABELS = List.of("pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835");

    /** The chips that can be opened; the others go to {@code problems}. */
    public static List<GpioChip> all(Kernel kernel, Consumer<DeviceException> problems) {
        List<GpioChip> chips = new ArrayList<>();
        for (String name : kernel.list("/dev", NAME + "\\d+")) {
            // A Pi 5 keeps gpiochip4 as a link to the same chip.
            if (!kernel.realName("/dev/" + name).equals(name)) {
                continue;
            }
            int number = Integer.parseInt(name.substring(NAME.length()));
            try (Arena arena = Arena.ofConfined();
                    DeviceFile file = kernel.open(path(number), Kernel.Access.READ_WRITE)) {
                MemorySegment info = arena.allocate(INFO_BYTES, Integer.BYTES);
                DeviceException.check(file.control(GET_CHIP_INFO, info), path(number));
                chips.add(new GpioChip(number, Kernel.text(info, 32, 32), info.get(ValueLayout.JAVA_INT, 64)));
            } catch (DeviceException e) {
                problems.accept(e);
            }
        }
        return chips;
    }

    /** The chip with that label or name, or the one behind the board's header if none is given. */
    public static GpioChip find(Kernel kernel, String wanted) throws IOException {
        List<DeviceException> problems = new ArrayList<>();
        List<GpioChip> chips = all(kernel, problems::add);
        String name = wanted.startsWith(NAME) ? kernel.realName("/dev/" + wanted) : "";
        Optional<GpioChip> exact = chips.stream()
                .filter(chip -> wanted.isEmpty()
                        ? HEADER_LABELS.contains(chip.label)
                        : wanted.equals(chip.label) || name.equals(NAME + chip.number))
                .findFirst();
        if (exact.isPresent()) {
            return exact.get();
        }
        // With a chip unseen, going by size could pick another one and drive the wrong pin.
        if (!problems.isEmpty()) {
            throw problems.getFirst();
        }
        return bySize(chips, wanted)
                .orElseThrow(() -> new IOException(
                        chips.isEmpty()
                                ? "this machine has no GPIO chip"
                                : "no GPIO chip is labelled " + wanted + "; there are "
                                        + chips.stream().map(GpioChip::label).collect(Collectors.joining(", "))));
    }

    private static Optional<GpioChip> bySize(List<GpioChip> chips, String wanted) {
        boolean allwinner = wanted.equals(ALLWINNER_FROM_A) || wanted.equals(ALLWINNER_FROM_L);
        return chips.stream()
                .filter(chip -> wanted.isEmpty() || (allwinner && chip.label.matches("\\p{XDigit}+\\.pinctrl")))
                .sorted(Comparator.comparingInt(GpioChip::lines).reversed())
                .skip(wanted.equals(ALLWINNER_FROM_L) ? 1 : 0)
                .findFirst();
    }

    static String path(int number) {
        return "/dev/" + NAME + number;
    }

    @Override
    public String toString() {
        return path(number) + " (" + label + "): " + lines + " lines";
    }
}
