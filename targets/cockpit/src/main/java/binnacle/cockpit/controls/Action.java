package binnacle.cockpit.controls;

import org.jspecify.annotations.Nullable;

/** What a button or a key can do. Panel files use these names, so none may change. */
public enum Action {
    NEXT_PAGE(Setting.PAGE, 1),
    PREVIOUS_PAGE(Setting.PAGE, -1),
    BARO_UP(Setting.BARO, 1),
    BARO_DOWN(Setting.BARO, -1),
    HEADING_BUG_UP(Setting.HEADING_BUG, 1),
    HEADING_BUG_DOWN(Setting.HEADING_BUG, -1),
    ALTITUDE_BUG_UP(Setting.ALTITUDE_BUG, 1),
    ALTITUDE_BUG_DOWN(Setting.ALTITUDE_BUG, -1),
    AIRSPEED_BUG_UP(Setting.AIRSPEED_BUG, 1),
    AIRSPEED_BUG_DOWN(Setting.AIRSPEED_BUG, -1),
    COURSE_UP(Setting.COURSE, 1),
    COURSE_DOWN(Setting.COURSE, -1),
    RANGE_UP(Setting.RANGE, 1),
    RANGE_DOWN(Setting.RANGE, -1),
    BRIGHTNESS_UP(Setting.BRIGHTNESS, 1),
    BRIGHTNESS_DOWN(Setting.BRIGHTNESS, -1),
    SELECT_BARO(Setting.BARO, 0),
    SELECT_HEADING_BUG(Setting.HEADING_BUG, 0),
    SELECT_ALTITUDE_BUG(Setting.ALTITUDE_BUG, 0),
    SELECT_AIRSPEED_BUG(Setting.AIRSPEED_BUG, 0),
    SELECT_COURSE(Setting.COURSE, 0),
    SELECT_RANGE(Setting.RANGE, 0),
    NEXT_KNOB,
    KNOB_UP,
    KNOB_DOWN,
    KNOB_UP_TEN,
    KNOB_DOWN_TEN,
    RESET_KNOB,
    NIGHT,
    ACKNOWLEDGE,
    PAUSE,
    FASTER,
    SLOWER,
    FORWARD,
    BACK,
    RESTART,
    QUIT,
    NOTHING;

    /** The setting that this action steps by {@link #clicks}, or gives to the knob if that is 0. */
    final @Nullable Setting setting;

    final int clicks;

    Action() {
        this(null, 0);
    }

    Action(@Nullable Setting setting, int clicks) {
        this.setting = setting;
        this.clicks = clicks;
    }
}
