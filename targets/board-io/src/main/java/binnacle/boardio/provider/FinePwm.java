package binnacle.boardio.provider;

import com.pi4j.exception.Pi4JException;
import com.pi4j.io.pwm.Pwm;
import com.pi4j.io.pwm.PwmBase;
import com.pi4j.io.pwm.PwmConfig;
import com.pi4j.io.pwm.PwmProvider;
import java.io.IOException;

/** A PWM output that also takes a duty between Pi4J's whole percents, which are too coarse for dimming at night. */
abstract class FinePwm extends PwmBase {
    FinePwm(PwmProvider provider, PwmConfig config) {
        super(provider, config);
    }

    abstract void write(double duty) throws IOException;

    /** Sets the duty, from 0 to 1. */
    final Pwm drive(double duty) {
        try {
            write(duty);
        } catch (IOException e) {
            throw new Pi4JException(e.getMessage(), e);
        }
        onState = duty > 0;
        return this;
    }

    @Override
    public final Pwm on() {
        return drive(dutyCycle / 100.0);
    }

    @Override
    public final Pwm off() {
        return drive(0);
    }
}
