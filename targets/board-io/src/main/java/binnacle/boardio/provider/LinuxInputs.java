package binnacle.boardio.provider;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.Kernel;
import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Pi4J's digital inputs on the GPIO character device. Their events are {@link TimedEvent}s, and are not debounced.
 *
 * <p>The inputs stay out of Pi4J's registry, which refuses the same line number on two chips.
 */
public final class LinuxInputs extends DigitalInputProviderBase {
    private final Kernel kernel;
    private final Consumer<String> warn;
    private final List<InputGroup> groups = new ArrayList<>();

    public LinuxInputs(Kernel kernel, Consumer<String> warn) {
        super("binnacle-digital-input");
        this.kernel = kernel;
        this.warn = warn;
    }

    @Override
    public DigitalInput create(DigitalInputConfig config) {
        return createTogether(List.of(config)).getFirst();
    }

    /** Creates inputs of one chip and one pull whose edges keep their order, as an encoder needs. */
    public List<DigitalInput> createTogether(List<DigitalInputConfig> configs) {
        try {
            groups.add(new InputGroup(kernel, this, configs, warn));
            return groups.getLast().inputs();
        } catch (DeviceException e) {
            throw new Pi4JException(e.getMessage(), e);
        }
    }

    @Override
    public DigitalInputProvider shutdownInternal(Context context) {
        groups.forEach(InputGroup::close);
        groups.clear();
        return this;
    }
}
