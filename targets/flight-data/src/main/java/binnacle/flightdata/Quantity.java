package binnacle.flightdata;

import java.util.Objects;

/** Everything that a source can report. The unit ends the name. Constants may be added, so store names, not ordinals. */
// [impl->req~quantities-apart~1]
public enum Quantity {
    /** Nose up is positive. */
    PITCH_DEG(Group.ATTITUDE, Motion.LINEAR, -90, 90),
    /** Right wing down is positive. */
    ROLL_DEG(Group.ATTITUDE, Motion.SIGNED_ANGLE, -180, 180),
    HEADING_MAGNETIC_DEG(Group.ATTITUDE, Motion.BEARING, 0, 360),
    HEADING_TRUE_DEG(Group.ATTITUDE, Motion.BEARING, 0, 360),
    /** To the right is positive. */
    TURN_RATE_DEG_PER_S(Group.ATTITUDE, Motion.LINEAR, -2000, 2000),
    /** Lateral acceleration; positive puts the ball to the right. */
    SLIP_G(Group.ATTITUDE, Motion.LINEAR, -30, 30),
    /** 1 in level flight. */
    LOAD_G(Group.ATTITUDE, Motion.LINEAR, -30, 30),
    INDICATED_AIRSPEED_KT(Group.AIR_DATA, Motion.LINEAR, 0, 3000),
    TRUE_AIRSPEED_KT(Group.AIR_DATA, Motion.LINEAR, 0, 3000),
    /** At the standard setting; see {@link Atmosphere#indicatedAltitudeFeet}. */
    PRESSURE_ALTITUDE_FT(Group.AIR_DATA, Motion.LINEAR, -5000, 150_000),
    /** As the source's own altimeter shows it, at the source's setting. */
    INDICATED_ALTITUDE_FT(Group.AIR_DATA, Motion.LINEAR, -5000, 150_000),
    /** Up is positive. */
    VERTICAL_SPEED_FPM(Group.AIR_DATA, Motion.LINEAR, -100_000, 100_000),
    /** 100 is the stall. */
    ANGLE_OF_ATTACK_PERCENT(Group.AIR_DATA, Motion.LINEAR, 0, 100),
    DENSITY_ALTITUDE_FT(Group.AIR_DATA, Motion.LINEAR, -20_000, 150_000),
    OUTSIDE_AIR_C(Group.AIR_DATA, Motion.LINEAR, -100, 150),
    WIND_FROM_MAGNETIC_DEG(Group.AIR_DATA, Motion.BEARING, 0, 360),
    WIND_SPEED_KT(Group.AIR_DATA, Motion.LINEAR, 0, 400),
    /** North is positive. */
    LATITUDE_DEG(Group.POSITION, Motion.LINEAR, -90, 90),
    /** East is positive. */
    LONGITUDE_DEG(Group.POSITION, Motion.SIGNED_ANGLE, -180, 180),
    /** Above mean sea level: the altitude to hold against terrain. */
    GPS_ALTITUDE_FT(Group.POSITION, Motion.LINEAR, -40_000, 200_000),
    /** Above the WGS-84 ellipsoid, which is up to 350 ft from sea level. */
    ELLIPSOID_ALTITUDE_FT(Group.POSITION, Motion.LINEAR, -40_000, 200_000),
    HEIGHT_ABOVE_GROUND_FT(Group.POSITION, Motion.LINEAR, -5000, 200_000),
    /** Above the place where a drone was armed. */
    HEIGHT_ABOVE_HOME_FT(Group.POSITION, Motion.LINEAR, -40_000, 200_000),
    GROUND_SPEED_KT(Group.POSITION, Motion.LINEAR, 0, 4000),
    TRACK_TRUE_DEG(Group.POSITION, Motion.BEARING, 0, 360),
    TRACK_MAGNETIC_DEG(Group.POSITION, Motion.BEARING, 0, 360),
    /** East is positive: true = magnetic + variation. */
    MAGNETIC_VARIATION_DEG(Group.POSITION, Motion.SIGNED_ANGLE, -180, 180),
    SATELLITES(Group.POSITION, Motion.STEP, 0, 254),
    /** Since midnight. */
    UTC_TIME_S(Group.POSITION, Motion.STEP, 0, 86_401),
    /** The selected course. */
    COURSE_MAGNETIC_DEG(Group.NAVIGATION, Motion.STEP, 0, 360),
    /** 1 is full scale with the needle to the right. */
    COURSE_DEVIATION(Group.NAVIGATION, Motion.LINEAR, -10, 10),
    /** 1 is full scale with the needle up. */
    GLIDESLOPE_DEVIATION(Group.NAVIGATION, Motion.LINEAR, -10, 10),
    COURSE_FULL_SCALE_NM(Group.NAVIGATION, Motion.STEP, 0, 100),
    /** 0 is GPS, 1 a VOR, 2 a localiser. */
    NAVIGATION_SOURCE(Group.NAVIGATION, Motion.STEP, 0, 2),
    /** 1 is to, -1 is from, 0 is neither. */
    TO_FROM(Group.NAVIGATION, Motion.STEP, -1, 1),
    WAYPOINT_BEARING_TRUE_DEG(Group.NAVIGATION, Motion.BEARING, 0, 360),
    WAYPOINT_DISTANCE_NM(Group.NAVIGATION, Motion.LINEAR, 0, 22_000),
    /** The source's altimeter setting. */
    BARO_SETTING_INHG(Group.NAVIGATION, Motion.STEP, 20, 35),
    HEADING_BUG_DEG(Group.NAVIGATION, Motion.STEP, 0, 360),
    ALTITUDE_BUG_FT(Group.NAVIGATION, Motion.STEP, -5000, 150_000),
    AIRSPEED_BUG_KT(Group.NAVIGATION, Motion.STEP, 0, 3000),
    VERTICAL_SPEED_BUG_FPM(Group.NAVIGATION, Motion.STEP, -100_000, 100_000),
    ENGINE_RPM(Group.SYSTEMS, Motion.LINEAR, 0, 200_000),
    MANIFOLD_PRESSURE_INHG(Group.SYSTEMS, Motion.LINEAR, 0, 150),
    ENGINE_POWER_PERCENT(Group.SYSTEMS, Motion.LINEAR, 0, 200),
    THROTTLE_PERCENT(Group.SYSTEMS, Motion.LINEAR, 0, 100),
    OIL_PRESSURE_PSI(Group.SYSTEMS, Motion.LINEAR, -20, 1000),
    OIL_TEMPERATURE_C(Group.SYSTEMS, Motion.LINEAR, -100, 400),
    FUEL_PRESSURE_PSI(Group.SYSTEMS, Motion.LINEAR, -20, 2000),
    /** US gallons, as in every fuel quantity. */
    FUEL_FLOW_GPH(Group.SYSTEMS, Motion.LINEAR, 0, 20_000),
    FUEL_LEFT_GAL(Group.SYSTEMS, Motion.LINEAR, 0, 100_000),
    FUEL_RIGHT_GAL(Group.SYSTEMS, Motion.LINEAR, 0, 100_000),
    FUEL_REMAINING_GAL(Group.SYSTEMS, Motion.LINEAR, 0, 200_000),
    /** Cylinder head temperature; see {@link #cylinderHead}. */
    CHT_1_C(Group.SYSTEMS, Motion.LINEAR, -100, 1000),
    CHT_2_C(Group.SYSTEMS, Motion.LINEAR, -100, 1000),
    CHT_3_C(Group.SYSTEMS, Motion.LINEAR, -100, 1000),
    CHT_4_C(Group.SYSTEMS, Motion.LINEAR, -100, 1000),
    CHT_5_C(Group.SYSTEMS, Motion.LINEAR, -100, 1000),
    CHT_6_C(Group.SYSTEMS, Motion.LINEAR, -100, 1000),
    /** Exhaust gas temperature; see {@link #exhaustGas}. */
    EGT_1_C(Group.SYSTEMS, Motion.LINEAR, -100, 2000),
    EGT_2_C(Group.SYSTEMS, Motion.LINEAR, -100, 2000),
    EGT_3_C(Group.SYSTEMS, Motion.LINEAR, -100, 2000),
    EGT_4_C(Group.SYSTEMS, Motion.LINEAR, -100, 2000),
    EGT_5_C(Group.SYSTEMS, Motion.LINEAR, -100, 2000),
    EGT_6_C(Group.SYSTEMS, Motion.LINEAR, -100, 2000),
    ENGINE_HOURS(Group.SYSTEMS, Motion.STEP, 0, 100_000),
    BATTERY_VOLTS(Group.SYSTEMS, Motion.LINEAR, 0, 1000),
    /** Signed as the source sends it: an aircraft's charge, a drone's draw. */
    BATTERY_AMPS(Group.SYSTEMS, Motion.LINEAR, -5000, 5000),
    BATTERY_PERCENT(Group.SYSTEMS, Motion.STEP, 0, 100),
    /** 1 while a drone's motors are armed. */
    ARMED(Group.SYSTEMS, Motion.STEP, 0, 1),
    /** The autopilot's own number for its mode. */
    FLIGHT_MODE(Group.SYSTEMS, Motion.STEP, 0, 4_294_967_295.0);

    /** How many cylinders have temperatures. */
    public static final int CYLINDERS = 6;

    static final Quantity[] ALL = values();

    /** Quantities that go stale after the same time. */
    public enum Group {
        ATTITUDE,
        AIR_DATA,
        POSITION,
        NAVIGATION,
        SYSTEMS
    }

    /** How a value gets from one sample to the next. */
    public enum Motion {
        LINEAR,
        /** Round the circle, from 0 to 360. */
        BEARING,
        /** Round the circle, from -180 to 180. */
        SIGNED_ANGLE,
        /** At once: a setting, a count or a code. */
        STEP
    }

    private final Motion motion;
    private final Group group;
    private final double lowest;
    private final double highest;

    Quantity(Group group, Motion motion, double lowest, double highest) {
        this.group = group;
        this.motion = motion;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Its place in a flat array with an entry for each quantity. */
    @SuppressWarnings("EnumOrdinal") // The index is never stored.
    public int index() {
        return ordinal();
    }

    public Group group() {
        return group;
    }

    /** The head temperature of a cylinder, counted from 0. */
    public static Quantity cylinderHead(int cylinder) {
        return ALL[CHT_1_C.index() + Objects.checkIndex(cylinder, CYLINDERS)];
    }

    /** The exhaust temperature of a cylinder, counted from 0. */
    public static Quantity exhaustGas(int cylinder) {
        return ALL[EGT_1_C.index() + Objects.checkIndex(cylinder, CYLINDERS)];
    }

    public Motion motion() {
        return motion;
    }

    /** Whether any vehicle could truly report this. A sample beyond these wide limits is bad data. */
    public boolean isPossible(double value) {
        return value >= lowest && value <= highest;
    }
}
