package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.Reason.*;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Traffic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidityTest {
    private static final byte[] LEVEL = garmin(0, 0, 0, 90);
    private static final byte[] POSITION = ascii("@190126150329N3611077W08322112D003+00387E0034S0019U0001\r\n");

    // [utest->req~stale-data~1]
    @Test
    void attitudeAirDataAndPositionGoStaleAfterOneTwoAndThreeSeconds() {
        Bench bench = Bench.hearing(LEVEL, POSITION).after(0.999);
        for (Quantity quantity : List.of(PITCH_DEG, INDICATED_AIRSPEED_KT, LATITUDE_DEG)) {
            bench.shows().is(quantity, NONE);
            bench.after(0.001).shows().is(quantity, LINK_LOST);
            bench.after(0.999);
        }
    }

    // [utest->req~steady-data~1]
    @Test
    void aFlagClearsOnlyOnSteadyData() {
        Bench bench = Bench.hearing(LEVEL).after(8);
        bench.hear(LEVEL, LEVEL, LEVEL, LEVEL).shows().is(PITCH_DEG, UNSTEADY);
        bench.repeat(5, 0.001, LEVEL).shows().is(PITCH_DEG, UNSTEADY);
        bench.after(8).repeat(3, 0.1, LEVEL).shows().is(PITCH_DEG, UNSTEADY);
        bench.repeat(1, 0.1, LEVEL).shows().is(PITCH_DEG, NONE);
    }

    // [utest->req~steady-data~1]
    @Test
    void aSensorThatFlickersStaysFlagged() {
        Bench bench = Bench.hearing(levil(0, 0));
        for (int i = 0; i < 20; i++) {
            bench.repeat(1, 0.1, levil()).repeat(2, 0.1, levil(0, 0)).shows().is(PITCH_DEG, UNSTEADY);
        }
    }

    // [utest->req~steady-data~1]
    @ParameterizedTest
    @CsvSource({"0.2, NONE, 1", "0.25, SLOW_DATA, 1.5", "0.5, SLOW_DATA, 2", "1, SLOW_DATA, 3", "2, SLOW_DATA, 5"})
    void slowDataIsMarkedAndGivenLonger(double interval, Reason reason, double limit) {
        Bench bench = new Bench("").repeat(12, interval, LEVEL);
        bench.after(limit - 0.001).shows().is(PITCH_DEG, reason);
        bench.after(0.001).shows().is(PITCH_DEG, LINK_LOST);
    }

    @Test
    void burstsAreSlowDataNotALinkThatKeepsFailing() {
        Bench bench = new Bench("");
        for (int burst = 0; burst < 20; burst++) {
            bench.repeat(6, 0.005, LEVEL).after(1.2);
            if (burst >= 5) {
                bench.shows().is(PITCH_DEG, SLOW_DATA);
            }
        }
        bench.after(2.3).shows().is(PITCH_DEG, LINK_LOST);
    }

    @Test
    void oneDropoutDoesNotLengthenTheLimit() {
        Bench.hearing(LEVEL).after(4).repeat(4, 0.1, LEVEL).after(1).shows().is(PITCH_DEG, LINK_LOST);
    }

    @Test
    void aLimitThatIsSetHoldsEvenForSlowData() {
        Bench bench = new Bench(",stale-attitude=0.6,stale-air-data=20")
                .repeat(9, 0.5, LEVEL)
                .after(0.6);
        bench.shows().is(PITCH_DEG, LINK_LOST);
        bench.after(19).shows().has(INDICATED_AIRSPEED_KT, 100);
    }

    // [utest->req~bad-data~1]
    @Test
    void anImpossibleValueIsBadData() {
        Bench.hearing(foreFlight(1801, 0, 0, 0, 0))
                .shows()
                .is(ROLL_DEG, IMPLAUSIBLE)
                .is(PITCH_DEG, IMPLAUSIBLE);
    }

    // [utest->req~no-extrapolation~1]
    @ParameterizedTest
    @CsvSource({"0.02, 0.02", "0.1, 0.1", "0.5, 0.1"})
    void aValueEasesWithinOneIntervalAndATenthOfASecondAndNeverGoesBeyond(double interval, double ease) {
        Bench bench = new Bench("").repeat(20, interval, LEVEL).repeat(1, interval, garmin(0, 4, 0, 90, 110));
        bench.shows().has(PITCH_DEG, 0).has(INDICATED_AIRSPEED_KT, 100);
        bench.after(ease / 2).shows().has(PITCH_DEG, 2).has(INDICATED_AIRSPEED_KT, 105);
        bench.after(ease / 2).shows().has(PITCH_DEG, 4, 0).has(INDICATED_AIRSPEED_KT, 110, 0);
        bench.after(0.5).shows().has(PITCH_DEG, 4, 0).has(INDICATED_AIRSPEED_KT, 110, 0);
    }

    @Test
    void aSampleThatComesEarlyEasesFromWhatIsShown() {
        Bench bench =
                Bench.hearing(LEVEL).repeat(1, 0.1, garmin(0, 4, 0, 90, 110)).repeat(1, 0.05, LEVEL);
        bench.shows().has(PITCH_DEG, 2).has(INDICATED_AIRSPEED_KT, 105);
    }

    @Test
    void trendsFollowASteadyChangeThroughNorth() {
        Bench bench = new Bench("");
        for (int i = 0; i < 30; i++) {
            bench.repeat(1, 0.1, garmin(0, 0, 0, (335 + i) % 360, 100 + 0.2 * i));
        }
        assertThat(bench.state().ratePerSecond(INDICATED_AIRSPEED_KT)).isCloseTo(2, within(1e-9));
        assertThat(bench.state().ratePerSecond(HEADING_MAGNETIC_DEG)).isCloseTo(10, within(1e-9));
        assertThat(bench.after(5).state().ratePerSecond(INDICATED_AIRSPEED_KT)).isZero();
    }

    @Test
    void aSecondBestMessageServesOnlyWhileTheBestIsSilent() {
        byte[] foreFlight = foreFlight(0, 70, 0xFFFF, 0xFFFF, 0xFFFF);
        Bench bench = Bench.hearing(levil(0, 50, 900), foreFlight);
        bench.after(0.1).shows().has(PITCH_DEG, 5).has(HEADING_MAGNETIC_DEG, 90);
        bench.repeat(10, 0.2, foreFlight).shows().has(PITCH_DEG, 7);
    }

    // [utest->req~traffic-table~1]
    @Test
    void aTargetIsDroppedAfterTwentySecondsAndAllWithTheReceiver() {
        Bench bench = Bench.hearing(traffic(1, 45.1, 200)).repeat(19, 1, heartbeat(true, 0));
        assertThat(bench.state().traffic().get(0).ageSeconds()).isEqualTo(19);
        assertThat(bench.repeat(1, 1, traffic(2, 45.1, 200)).state().traffic().count())
                .isOne();
        Traffic lost = bench.after(3).state().traffic();
        assertThat(lost.reason()).isEqualTo(LINK_LOST);
        assertThat(lost.count()).isZero();
    }

    // [utest->req~traffic-table~1]
    @Test
    void aFullTableKeepsTheNearestTargets() {
        Bench bench = Bench.hearing(heartbeat(true, 0), ownship(200, 90, 0));
        for (int i = 0; i < 200; i++) {
            int rank = i * 37 % 200;
            bench.hear(traffic(rank, 45.01 + rank / 100.0, 200));
        }
        Traffic traffic = bench.state().traffic();
        assertThat(traffic.count()).isEqualTo(Traffic.CAPACITY);
        for (int i = 0; i < traffic.count(); i++) {
            assertThat(traffic.get(i).id()).isLessThan(Traffic.CAPACITY);
        }
    }
}
