package binnacle.boardio;

import com.pi4j.extension.Plugin;
import com.pi4j.extension.PluginService;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.DigitalStateChangeEvent;
import com.pi4j.io.gpio.digital.DigitalStateChangeListener;

/** Somebody else's Pi4J plugin, which outranks ours. Each of its inputs goes low as soon as it has a listener. */
public final class ExpanderPlugin implements Plugin {
    @Override
    public void initialize(PluginService service) {
        service.register(new DigitalInputProviderBase("expander-digital-input") {
            @Override
            public int getPriority() {
                return 1000;
            }

            @Override
            public DigitalInput create(DigitalInputConfig config) {
                return new Input(this, config);
            }
        });
    }

    private static final class Input extends DigitalInputBase {
        Input(DigitalInputProvider provider, DigitalInputConfig config) {
            super(provider, config);
        }

        @Override
        public DigitalState state() {
            return DigitalState.HIGH;
        }

        @Override
        public DigitalInput addListener(DigitalStateChangeListener... listeners) {
            super.addListener(listeners);
            dispatch(new DigitalStateChangeEvent<DigitalInput>(this, DigitalState.LOW));
            return this;
        }
    }
}
