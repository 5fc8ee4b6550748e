package binnacle.instruments;

import binnacle.flightdata.Quantity;
import java.util.Map;

/** The units that a panel shows. */
public record Units(
        Unit speed,
        Unit altitude,
        Unit verticalSpeed,
        Unit distance,
        Unit baro,
        Unit temperature,
        Unit pressure,
        Unit fuel) {
    /** Knots, feet, feet a minute, nautical miles, inches of mercury, Celsius, psi and US gallons. */
    public static final Units DEFAULT = from(new Options(Map.of()));

    public static Units from(Options options) {
        Unit altitude = choose(options, "altitude", Unit.FT, Unit.M);
        return new Units(
                choose(options, "speed", Unit.KT, Unit.MPH, Unit.KMH, Unit.MPS),
                altitude,
                options.choice(
                        "vertical-speed", new Unit[] {Unit.FPM, Unit.MPS}, altitude == Unit.M ? Unit.MPS : Unit.FPM),
                choose(options, "distance", Unit.NM, Unit.KM, Unit.MI),
                choose(options, "baro", Unit.INHG, Unit.HPA),
                choose(options, "temperature", Unit.C, Unit.F),
                choose(options, "pressure", Unit.PSI, Unit.BAR),
                choose(options, "fuel", Unit.GAL, Unit.L));
    }

    /** The unit in which a quantity is shown. Not for use while drawing: it allocates. */
    public Unit of(Quantity quantity) {
        Unit own = Unit.of(quantity);
        return switch (own) {
            case KT -> speed;
            case FT -> altitude;
            case FPM -> verticalSpeed;
            case NM -> distance;
            case INHG -> quantity == Quantity.BARO_SETTING_INHG ? baro : own;
            case C -> temperature;
            case PSI -> pressure;
            case GAL -> fuel;
            case GPH -> fuel == Unit.L ? Unit.LPH : own;
            default -> own;
        };
    }

    private static Unit choose(Options options, String key, Unit... choices) {
        return options.choice(key, choices, choices[0]);
    }
}
