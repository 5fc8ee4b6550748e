package binnacle.boardio.provider;

import binnacle.display.linux.DeviceException;
import binnacle.display.linux.Kernel;
import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import java.util.ArrayList;
import java.util.List;

/** Pi4J's digital outputs on the GPIO character device. They start low. */
public final class LinuxOutputs extends DigitalOutputProviderBase {
    private final Kernel kernel;
    private final List<LineRequest> requests = new ArrayList<>();

    public LinuxOutputs(Kernel kernel) {
        super("binnacle-digital-output");
        this.kernel = kernel;
    }

    @Override
    public DigitalOutput create(DigitalOutputConfig config) {
        try {
            requests.add(new LineRequest(kernel, config.bus(), LineRequest.OUTPUT, config.bcm()));
            return new Line(this, config, requests.getLast()).initialize(context());
        } catch (DeviceException e) {
            throw new Pi4JException(e.getMessage(), e);
        }
    }

    @Override
    public DigitalOutputProvider shutdownInternal(Context context) {
        requests.forEach(LineRequest::close);
        requests.clear();
        return this;
    }

    private static final class Line extends DigitalOutputBase {
        private final LineRequest request;

        Line(DigitalOutputProvider provider, DigitalOutputConfig config, LineRequest request) {
            super(provider, config);
            this.request = request;
        }

        @Override
        public DigitalOutput state(DigitalState wanted) {
            try {
                request.setLevels(wanted.isHigh() ? 1 : 0);
            } catch (DeviceException e) {
                throw new Pi4JException(e.getMessage(), e);
            }
            return super.state(wanted);
        }
    }
}
