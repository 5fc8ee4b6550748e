package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.Reason.*;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.testing.Mavlink;
import binnacle.flightdata.testing.Mavlink.Version;
import binnacle.flightdata.testing.States;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.RequestDataStream;
import io.dronefleet.mavlink.common.VfrHud;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that users of other displays have reported. The numbers are those of the table in docs/sources.md. */
class FieldFaultsTest {
    private static final int NO_ALTITUDE = 0xFFF;

    @TempDir
    Path folder;

    // [utest->req~stale-data~1]
    @Test
    void fault01HorizonIsFlaggedWhileOtherMessagesStillFlow() {
        Bench bench = Bench.hearing(levil(100, 50), ownship(200, 90, 0));
        bench.repeat(2, 0.5, ownship(200, 90, 0))
                .shows()
                .is(PITCH_DEG, TIMED_OUT)
                .has(GROUND_SPEED_KT, 90);
    }

    @Test
    void fault02EveryQuantityStartsInvalidGoesStaleAndIsNotFreshAfterAReconnect() {
        Bench bench = new Bench("");
        for (Quantity quantity : Quantity.values()) {
            bench.shows().is(quantity, NO_LINK);
        }
        bench.repeat(5, 0.1, garmin(0, 5, 5, 5), garmin(0, 5, 5, 5)).after(10).hear();
        for (Quantity quantity : Quantity.values()) {
            assertThat(bench.state().value(quantity)).isNaN();
        }
        bench.hear(garmin(0, 5, 5, 5)).shows().is(PITCH_DEG, UNSTEADY).is(INDICATED_AIRSPEED_KT, UNSTEADY);
    }

    @Test
    void fault03AttitudeNeedsNoAirspeed() {
        Bench.hearing(levil(100, 50))
                .shows()
                .has(ROLL_DEG, 10)
                .has(PITCH_DEG, 5)
                .is(TRUE_AIRSPEED_KT, NOT_SENT);
    }

    @Test
    void fault04LinkGpsAndAttitudeLossAreToldApartWithTheAge() {
        Bench bench = Bench.hearing(heartbeat(true, 1), ownship(200, 90, 0), levil(100, 50));
        bench.repeat(5, 0.1, heartbeat(false, 2), levil())
                .shows()
                .is(LATITUDE_DEG, NO_GPS_FIX)
                .is(PITCH_DEG, SENSOR_INVALID);
        bench.after(4).shows().is(LATITUDE_DEG, LINK_LOST).is(PITCH_DEG, LINK_LOST);
        assertThat(bench.state().ageSeconds(PITCH_DEG)).isEqualTo(4.5);
    }

    // [utest->req~bad-data~1]
    @Test
    void fault05TheMarkerForNoValueIsNeverScaled() {
        Bench bench = Bench.hearing(levil(0, 0, 0, 0, 30));
        bench.shows().has(TURN_RATE_DEG_PER_S, 3);
        bench.hear(levil(0, 0, 0, 0, BLANK)).shows().is(TURN_RATE_DEG_PER_S, SENSOR_INVALID);
    }

    @Test
    void fault06AHeadingInWholeDegreesIsDoubtedInFlight() {
        byte[] flying = join(stratuxHeartbeat(), ownship(200, 100, 164));
        Bench.hearing(flying, levil(0, 0, 1700)).shows().has(HEADING_TRUE_DEG, 170);
        Bench.hearing(flying, levil(0, 0, 164)).shows().is(HEADING_TRUE_DEG, IMPLAUSIBLE);
    }

    // [utest->req~quantities-apart~1]
    @Test
    void fault07TrackAndBothHeadingsAreKeptApart() {
        Bench.hearing(ownship(200, 100, 90), foreFlight(0, 0, 0x8000 | 1000, 0xFFFF, 0xFFFF))
                .shows()
                .has(TRACK_TRUE_DEG, 90)
                .has(HEADING_MAGNETIC_DEG, 100)
                .is(HEADING_TRUE_DEG, NOT_SENT);
    }

    /** The aircraft is 10 degrees nose up, wings level, heading east; the last row's sensor is bolted in askew. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,facing=forward              |  10 |   0 |  90
            ,facing=backward             | -10 |   0 | 270
            ,facing=right                |   0 |  10 | 180
            ,facing=left                 |   0 | -10 |   0
            ,upside-down=yes             |  10 | 180 |  90
            ,level-pitch=4,level-roll=-3 |  14 |  -3 |  90
            """)
    void fault08MountingAndLevelCanBeSet(String options, double pitch, double roll, int heading) {
        Bench bench = new Bench(options).repeat(5, 0.1, garmin(0, pitch, roll, heading));
        bench.shows().has(PITCH_DEG, 10).has(ROLL_DEG, 0).has(HEADING_MAGNETIC_DEG, 90);
    }

    @Test
    void fault09GpsAltitudeCarriesItsDatum() {
        byte[] altitude = gdl90(hex("0B 00 C8 00 0A"));
        Bench bench = Bench.hearing(altitude);
        bench.shows().has(ELLIPSOID_ALTITUDE_FT, 1000).is(GPS_ALTITUDE_FT, NOT_SENT);
        bench.repeat(5, 0.1, foreFlightId(true), altitude)
                .shows()
                .has(GPS_ALTITUDE_FT, 1000)
                .is(ELLIPSOID_ALTITUDE_FT, NOT_SENT);
    }

    // [utest->req~quantities-apart~1]
    @Test
    void fault10PressureAndGpsAltitudeAreHeldApart() {
        Bench.hearing(foreFlightId(true), ownship(200, 90, 0), gdl90(hex("0B 03 70 00 0A")))
                .shows()
                .has(PRESSURE_ALTITUDE_FT, 4000)
                .has(GPS_ALTITUDE_FT, 4400)
                .is(INDICATED_ALTITUDE_FT, NOT_SENT);
    }

    @Test
    void fault11TrafficHeightIsPressureAgainstPressureOrUnknown() {
        FlightState known =
                Bench.hearing(ownship(200, 90, 0), traffic(7, 45.1, 220)).state();
        assertThat(known.traffic().get(0).feetAbove(known)).isEqualTo(500);
        FlightState unknown = Bench.hearing(
                        ownship(NO_ALTITUDE, 90, 0), gdl90(hex("0B 03 70 00 0A")), traffic(7, 45.1, 220))
                .state();
        assertThat(unknown.traffic().get(0).feetAbove(unknown)).isNaN();
    }

    @Test
    void fault12AltitudeIsRightAbove32767Feet() {
        Bench.hearing(levil(0, 0, 0, 0, 0, 10, BLANK, 46_000), gdl90(hex("0B 20 08 00 0A")))
                .shows()
                .has(PRESSURE_ALTITUDE_FT, 41_000)
                .has(ELLIPSOID_ALTITUDE_FT, 41_000);
    }

    @Test
    void fault13FramesMayShareOrStraddleDatagrams() {
        byte[] three = join(heartbeat(true, 1), ownship(200, 90, 0), levil(100, 50));
        Bench bench = new Bench("");
        for (int i = 0; i < 5; i++) {
            bench.after(0.1).hear(Arrays.copyOf(three, 50)).hear(Arrays.copyOfRange(three, 50, three.length));
        }
        bench.shows().has(LATITUDE_DEG, 45).has(PITCH_DEG, 5);
    }

    @Test
    void fault14AnAbsentSensorBlanksOnlyItsOwnField() {
        Bench.hearing(skyView("------00", 5))
                .shows()
                .is(OUTSIDE_AIR_C, NOT_SENT)
                .has(PITCH_DEG, 5)
                .has(TRUE_AIRSPEED_KT, 102);
    }

    @Test
    void fault15AShortenedPayloadIsPaddedWithZeros() {
        byte[] cutTo17 = hex("FD 11 00 00 C6 01 01 4A 00 00 7C 3A 7A BF B0 3E C1 3C 23 CB C9 41 0D AD 89 3D 58 1B E7");
        Bench.hearing(Mavlink.frame(Mavlink.position()), cutTo17)
                .shows()
                .has(THROTTLE_PERCENT, 0)
                .has(INDICATED_AIRSPEED_KT, 0)
                .has(VERTICAL_SPEED_FPM, 13.2, 0.1);
    }

    @Test
    void fault16OnlyTheVehiclesAutopilotIsBelieved() {
        byte[] others = join(
                Mavlink.frame(
                        Version.TWO,
                        255,
                        190,
                        Mavlink.heartbeat(MavType.MAV_TYPE_GCS, MavAutopilot.MAV_AUTOPILOT_GENERIC)
                                .build()),
                Mavlink.frame(
                        Version.TWO,
                        1,
                        100,
                        Mavlink.heartbeat(MavType.MAV_TYPE_CAMERA, MavAutopilot.MAV_AUTOPILOT_INVALID)
                                .build()),
                Mavlink.frame(Version.TWO, 1, 100, Mavlink.attitude(0, -45, 0, 0)));
        byte[] vehicle = join(Mavlink.frame(Mavlink.armedPlane()), Mavlink.frame(Mavlink.attitude(0, 5, 0, 0)));
        Bench bench = Bench.hearing(others, vehicle, others);
        bench.shows().has(ARMED, 1).has(FLIGHT_MODE, 10).has(PITCH_DEG, 5);
        byte[] secondVehicle = join(
                Mavlink.frame(Version.TWO, 2, 1, Mavlink.armedPlane()),
                Mavlink.frame(Version.TWO, 2, 1, Mavlink.attitude(0, 9, 0, 0)));
        bench.repeat(100, 0.1, others, secondVehicle).shows().is(PITCH_DEG, LINK_LOST);
        new Bench(",system=2").repeat(5, 0.1, vehicle, secondVehicle).shows().has(PITCH_DEG, 9);
    }

    @Test
    @SuppressWarnings("deprecation") // ArduPilot still obeys the old request.
    void fault17SilentStreamsAreRequestedAgainAndAgain() throws IOException {
        Bench bench = Bench.hearing(Mavlink.frame(Mavlink.armedPlane()), Mavlink.frame(Mavlink.position()));
        List<byte[]> sent = new ArrayList<>();
        for (int second = 0; second <= 4; second++) {
            bench.hear(Mavlink.frame(Mavlink.position()));
            bench.receiver.intake.decoder.request(
                    Bench.nanos(second), (bytes, length) -> sent.add(Arrays.copyOf(bytes, length)));
        }
        assertThat(sent).as("attitude, air data and status, in two ways, twice").hasSize(12);
        RequestDataStream stream =
                (RequestDataStream) Mavlink.parse(sent.get(6)).getPayload();
        assertThat(List.of(stream.targetSystem(), stream.reqStreamId(), stream.reqMessageRate(), stream.startStop()))
                .containsExactly(1, 10, 10, 1);
        CommandLong command = (CommandLong) Mavlink.parse(sent.get(7)).getPayload();
        assertThat(command.command().entry()).isEqualTo(MavCmd.MAV_CMD_SET_MESSAGE_INTERVAL);
        assertThat(List.of(command.param1(), command.param2())).containsExactly(30f, 100_000f);
    }

    @Test
    void fault18AltitudeComesFromTheGlobalPosition() {
        Bench.hearing(
                        Mavlink.frame(Mavlink.position()),
                        Mavlink.frame(VfrHud.builder().alt(30.48f).build()))
                .shows()
                .has(INDICATED_ALTITUDE_FT, 2000)
                .has(GPS_ALTITUDE_FT, 2000)
                .has(HEIGHT_ABOVE_HOME_FT, 100);
    }

    // [utest->req~angles~1]
    @Test
    void fault19AnglesEaseAlongTheShorterArc() {
        Bench.hearing(garmin(0, 0, 0, 359))
                .after(0.1)
                .hear(garmin(0, 0, 0, 3))
                .after(0.05)
                .shows()
                .has(HEADING_MAGNETIC_DEG, 1);
        Bench.hearing(garmin(0, 0, 178, 0))
                .after(0.1)
                .hear(garmin(0, 0, -176, 0))
                .after(0.05)
                .shows()
                .has(ROLL_DEG, -179);
        Bench.hearing(nmea("GPVTG,358,T,,M,50,N,,K"))
                .after(0.1)
                .hear(nmea("GPVTG,4,T,,M,50,N,,K"))
                .after(0.05)
                .shows()
                .has(TRACK_TRUE_DEG, 1);
    }

    // [utest->req~angles~1]
    @Test
    void fault20EveryAttitudeIsKeptAndALoopPassesSmoothlyThroughTheVertical() {
        Bench.hearing(garmin(0, -90, 180, 0)).shows().has(PITCH_DEG, -90).has(ROLL_DEG, 180);
        Bench bench = Bench.hearing(garmin(0, 86, 0, 30)).after(0.1).hear(garmin(0, 86, 180, 210));
        bench.after(0.025).shows().has(PITCH_DEG, 88, 0.01).has(ROLL_DEG, 0).has(HEADING_MAGNETIC_DEG, 30, 0.1);
        bench.after(0.05).shows().has(PITCH_DEG, 88, 0.01).has(HEADING_MAGNETIC_DEG, 210, 0.1);
        assertThat(Math.abs(bench.state().value(ROLL_DEG))).isCloseTo(180, within(1e-6));
    }

    @Test
    void fault21ThereIsNoNegativeZeroAndNaNIsNoValue() {
        FlightState state =
                Bench.hearing(Mavlink.frame(Mavlink.attitude(0, -90, -0.0, 0))).state();
        assertThat(Double.toString(state.value(ROLL_DEG))).isEqualTo("0.0");
        assertThat(state.value(PITCH_DEG)).isEqualTo(-90);
        Bench.hearing(Mavlink.frame(Mavlink.attitude(0, Double.NaN, 0, 0)))
                .shows()
                .is(PITCH_DEG, SENSOR_INVALID);
    }

    @Test
    void fault22ALogWithALongGapAndATornEndPlaysAndSeeksByTime() throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        for (int i = 0; i < 40; i++) {
            log.writeBytes(Mavlink.logged(i / 10.0 + (i < 20 ? 0 : 7200), Mavlink.attitude(0, i, 0, 0)));
        }
        try (Feed feed = Bench.play(folder, log.toByteArray(), Arrays.copyOf(log.toByteArray(), 19))) {
            assertThat(feed.durationNanos()).isEqualTo(Bench.nanos(7203.9));
            Bench.at(feed, 7203.1).has(PITCH_DEG, 30, 0.1);
            Bench.at(feed, 3600).is(PITCH_DEG, LINK_LOST);
            Bench.at(feed, 1.1).has(PITCH_DEG, 10);
        }
    }

    // [utest->req~replay~1]
    @Test
    void fault23AReplayAgesItsValuesOnTheRecordingsClock() throws IOException {
        try (Feed feed = Bench.play(folder, garminLog(0, 20), garminLog(10, 20))) {
            Playback playback = Bench.patient(feed);
            FlightState state = new FlightState();
            playback.setSpeed(100);
            playback.sample(0, state);
            playback.sample(Bench.nanos(0.05), state);
            States.assertState(state).is(PITCH_DEG, LINK_LOST);
            assertThat(state.ageSeconds(PITCH_DEG)).isEqualTo(3.1);
            playback.seekTo(Bench.nanos(1));
            playback.setPaused(true);
            playback.sample(Bench.nanos(500), state);
            States.assertState(state).has(PITCH_DEG, 0.9);
        }
    }

    @Test
    void fault24AnyTalkerServesAndGgaAndVtgStandInForRmc() {
        Bench.hearing(
                        nmea("GNGGA,123519,4807.038,S,01131.000,W,1,08,0.9,304.8,M,,M,,"),
                        nmea("BDVTG,,T,,M,5.5,N,10.2,K"))
                .shows()
                .has(LATITUDE_DEG, -48.1173, 1e-6)
                .has(LONGITUDE_DEG, -11.516667, 1e-6)
                .has(GPS_ALTITUDE_FT, 1000)
                .has(GROUND_SPEED_KT, 5.5)
                .is(TRACK_TRUE_DEG, NOT_SENT)
                .is(ELLIPSOID_ALTITUDE_FT, NOT_SENT);
    }
}
