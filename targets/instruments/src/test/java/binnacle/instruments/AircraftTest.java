package binnacle.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import binnacle.flightdata.Quantity;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AircraftTest {
    // [utest->req~units~1]
    @Test
    void unitsConvertAsDefined() {
        assertThat(Unit.MPH.from(Unit.KT, 100)).isCloseTo(115.078, within(0.001));
        assertThat(Unit.MPS.from(Unit.FPM, 1000)).isCloseTo(5.08, within(1e-9));
        assertThat(Unit.HPA.from(Unit.INHG, 29.92126)).isCloseTo(1013.25, within(0.001));
        assertThat(Unit.BAR.from(Unit.PSI, 100)).isCloseTo(6.89476, within(1e-5));
        assertThat(Unit.F.from(Unit.C, 100)).isCloseTo(212, within(1e-9));
        assertThat(Unit.KM.from(Unit.NM, 1)).isCloseTo(1.852, within(1e-9));
    }

    @Test
    void aQuantityIsInTheUnitThatEndsItsName() {
        assertThat(Unit.of(Quantity.TURN_RATE_DEG_PER_S)).isEqualTo(Unit.DEG_PER_S);
        assertThat(Unit.of(Quantity.WAYPOINT_DISTANCE_NM)).isEqualTo(Unit.NM);
        assertThat(Unit.of(Quantity.ENGINE_RPM)).isEqualTo(Unit.NONE);
        assertThat(Quantities.label(Quantity.FUEL_LEFT_GAL)).isEqualTo("FUEL LEFT");
    }

    @Test
    void speedsAreGivenInAnyUnitAndMustRise() {
        Options options = new Options(Map.of("unit", "kmh", "vs0", 92.6, "vno", 250, "vne", 240));
        Aircraft aircraft = Aircraft.from(options);
        assertThat(aircraft.knots(VSpeed.VS0)).isCloseTo(50, within(1e-9));
        assertThat(aircraft.knots(VSpeed.VY)).isNaN();
        assertThat(options.mistakes()).extracting(Options.Mistake::problem).containsExactly("must not be below vno");
    }

    // [utest->req~units~1]
    @Test
    void limitsAreGivenInAnyUnitAndServeEveryCylinder() {
        Options options = new Options(Map.of("unit", "f", "caution-above", 392, "warning-above", 662));
        Aircraft aircraft = Aircraft.UNKNOWN.withLimits(Limits.from(Quantity.CHT_1_C, options));
        Limits fourth = aircraft.limits(Quantity.CHT_4_C);
        assertThat(options.mistakes()).isEmpty();
        assertThat(List.of(fourth.severity(199), fourth.severity(201), fourth.severity(351)))
                .containsExactly(Severity.NORMAL, Severity.CAUTION, Severity.WARNING);
        assertThat(fourth.max()).as("the scale takes in the red line").isGreaterThan(350);
        assertThat(aircraft.limits(Quantity.EGT_4_C).canAlert()).isFalse();
    }

    @Test
    void limitsOutOfOrderAreAMistake() {
        Options options = new Options(Map.of("warning-below", 50, "caution-below", 25));
        Limits.from(Quantity.OIL_PRESSURE_PSI, options);
        assertThat(options.mistakes()).extracting(Options.Mistake::key).containsExactly("caution-below");
    }

    @Test
    void anUnknownAircraftHasNoMarks() {
        for (Quantity quantity : Quantity.values()) {
            assertThat(Aircraft.UNKNOWN.limits(quantity).canAlert()).isFalse();
            assertThat(Aircraft.UNKNOWN.limits(quantity).normalFrom()).isNaN();
        }
    }
}
