package binnacle.boardio;

import binnacle.boardio.provider.GpioChip;
import binnacle.boardio.provider.LinuxInputs;
import binnacle.boardio.provider.LinuxOutputs;
import binnacle.boardio.provider.LinuxPwm;
import binnacle.display.linux.Kernel;
import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputConfigBuilder;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfigBuilder;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmConfigBuilder;
import com.pi4j.io.pwm.PwmType;
import com.pi4j.provider.Provider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Sets up pins through Pi4J. Providers are added by name: its own detection lets mocks win on a Banana Pi. */
final class Pins implements AutoCloseable {
    private static final String OWN_PROVIDER = "binnacle";

    private final Kernel kernel;
    private final boolean ownProvider;
    private final LinuxPwm ownPwm;
    private final Context context;

    /** An empty id stands for our own provider, which also serves whatever the chosen one does not offer. */
    Pins(Kernel kernel, String providerId, Consumer<String> warn) throws IOException {
        this.kernel = kernel;
        ownProvider = providerId.isEmpty() || providerId.equals(OWN_PROVIDER);
        ownPwm = new LinuxPwm(kernel);
        Map<IOType, Provider<?, ?, ?>> providers = new EnumMap<>(IOType.class);
        providers.put(IOType.DIGITAL_INPUT, new LinuxInputs(kernel, warn));
        providers.put(IOType.DIGITAL_OUTPUT, new LinuxOutputs(kernel));
        providers.put(IOType.PWM, ownPwm);
        if (!ownProvider) {
            Plugins.providers(providerId).forEach(provider -> providers.replace(provider.type(), provider));
        }
        context = Pi4J.newContextBuilder()
                .noAutoDetect()
                .add(providers.values().toArray(new Provider<?, ?, ?>[0]))
                .build();
    }

    /** The pins as inputs, in one request where the provider can do that. */
    List<DigitalInput> inputs(PullResistance pull, List<Pin> pins) throws IOException {
        List<DigitalInputConfig> configs = new ArrayList<>();
        for (Pin pin : pins) {
            // Pi4J's debounce holds an edge back for up to 100 ms, and swallows a knob's.
            DigitalInputConfigBuilder config = DigitalInput.newConfigBuilder(context)
                    .id(pin.toString())
                    .bcm(pin.line())
                    .pull(pull)
                    .debounce(0L);
            config.bus(chipOf(pin));
            configs.add(config.build());
        }
        if (context.din() instanceof LinuxInputs own) {
            if (!configs.getFirst().bus().equals(configs.getLast().bus())) {
                throw new IOException("its pins must be on one GPIO chip");
            }
            return own.createTogether(configs);
        }
        return configs.stream().<DigitalInput>map(context::create).toList();
    }

    /** A way to set the output to a duty from 0 to 1. A plain line is high for any duty above 0. */
    DoubleConsumer output(Output output, int hertz) throws IOException {
        if (output instanceof Output.Gpio(Pin pin)) {
            DigitalOutputConfigBuilder config =
                    DigitalOutput.newConfigBuilder(context).id(pin.toString()).bcm(pin.line());
            config.bus(chipOf(pin));
            DigitalOutput line = context.create(config.build());
            return duty -> line.state(DigitalState.getState(duty > 0));
        }
        PwmConfigBuilder config = Pwm.newConfigBuilder(context)
                .id(output.toString())
                .pwmType(PwmType.HARDWARE)
                .frequency(hertz);
        Pwm pwm = output instanceof Output.Pwm(String chip, int channel)
                ? context.create(config.chip(pwmChipOf(chip)).channel(channel).build())
                : ownPwm.createBacklight(((Output.Sysfs) output).name(), config.build());
        return duty -> LinuxPwm.drive(pwm, duty);
    }

    private int chipOf(Pin pin) throws IOException {
        // Another provider's pins may not be the kernel's at all.
        if (!ownProvider
                && pin.chip().isEmpty()
                && kernel.list("/dev", "gpiochip\\d+").isEmpty()) {
            return 0;
        }
        GpioChip chip = GpioChip.find(kernel, pin.chip());
        if (ownProvider && pin.line() >= chip.lines()) {
            throw new IOException("there is no line " + pin.line() + " on " + chip);
        }
        return chip.number();
    }

    private int pwmChipOf(String chip) throws IOException {
        boolean unknownToKernel = !ownProvider
                && chip.isEmpty()
                && kernel.list("/sys/class/pwm", ".+").isEmpty();
        return unknownToKernel ? 0 : LinuxPwm.findChip(kernel, chip);
    }

    @Override
    public void close() {
        context.shutdown();
    }
}
