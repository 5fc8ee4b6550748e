package binnacle.cockpit.controls;

import binnacle.instruments.Control;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a knob can adjust. */
public enum Setting {
    BARO(Control.BARO),
    HEADING_BUG(Control.HEADING_BUG),
    ALTITUDE_BUG(Control.ALTITUDE_BUG),
    AIRSPEED_BUG(Control.AIRSPEED_BUG),
    COURSE(Control.COURSE),
    RANGE(Control.RANGE),
    BRIGHTNESS(Control.BRIGHTNESS),
    PAGE(Control.PAGE);

    private static final Setting[] ALL = values();

    final Control control;
    final String label = name().replace('_', ' ');

    Setting(Control control) {
        this.control = control;
    }

    static @Nullable Setting of(@Nullable Control control) {
        for (Setting setting : ALL) {
            if (setting.control == control) {
                return setting;
            }
        }
        return null;
    }

    Setting next() {
        return ALL[(Arrays.binarySearch(ALL, this) + 1) % ALL.length];
    }
}
