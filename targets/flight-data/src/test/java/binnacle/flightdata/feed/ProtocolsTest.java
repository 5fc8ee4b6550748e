package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.Reason.*;
import static binnacle.flightdata.testing.Wire.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.Target;
import binnacle.flightdata.testing.Mavlink;
import binnacle.flightdata.testing.Mavlink.Version;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsFixType;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.MavSysStatusSensor;
import io.dronefleet.mavlink.common.NavControllerOutput;
import io.dronefleet.mavlink.common.ScaledPressure;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.VfrHud;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each format's fields, from its makers' examples where there are some. */
// [utest->req~formats~1]
class ProtocolsTest {
    @Test
    void garminAttitudeAirDataAndPosition() {
        Bench.hearing(
                        ascii(
                                "=1115032801+112-00071230050+00984+026-02+1099-001+01274A8\r\n@190126150329N3611077W08322112D003+00387E0034S0019U0001\r\n"))
                .shows()
                .has(PITCH_DEG, 11.2)
                .has(ROLL_DEG, -0.7)
                .has(HEADING_MAGNETIC_DEG, 123)
                .has(INDICATED_AIRSPEED_KT, 5)
                .has(PRESSURE_ALTITUDE_FT, 984)
                .has(TURN_RATE_DEG_PER_S, 2.6)
                .has(SLIP_G, -0.02)
                .has(LOAD_G, 1)
                .has(VERTICAL_SPEED_FPM, -10)
                .has(OUTSIDE_AIR_C, 1)
                .has(BARO_SETTING_INHG, 30.24)
                .has(LATITUDE_DEG, 36.184617, 1e-6)
                .has(LONGITUDE_DEG, -83.368533, 1e-6)
                .has(GPS_ALTITUDE_FT, 1269.69)
                .has(GROUND_SPEED_KT, 7.57)
                .has(TRACK_TRUE_DEG, 119.2)
                .has(UTC_TIME_S, 54_209);
    }

    @Test
    void garminBugsAndHeight() {
        Bench.hearing(summed("=21120000001234+04500270+065001100-050"), summed("=7112000000042"))
                .shows()
                .has(TRUE_AIRSPEED_KT, 123.4)
                .has(DENSITY_ALTITUDE_FT, 4500)
                .has(HEADING_BUG_DEG, 270)
                .has(ALTITUDE_BUG_FT, 6500)
                .has(AIRSPEED_BUG_KT, 110)
                .has(VERTICAL_SPEED_BUG_FPM, -500)
                .has(HEIGHT_ABOVE_GROUND_FT, 4200);
    }

    @ParameterizedTest
    @CsvSource({"!32, 221", "=31, 217"})
    void garminAndSkyViewEngine(String type, int length) {
        String fields = type + "12000000" + "075+090" + "2400XXXX" + "235" + "085XXX" + "250" + "101122223" + "141XXX"
                + "-052" + "1234500000" + "+160+760" + "XXXXXXXX".repeat(3) + "+182+722" + "+181+711";
        Bench.hearing(summed(fields + "Z".repeat(length - fields.length())))
                .shows()
                .has(OIL_PRESSURE_PSI, 75)
                .has(OIL_TEMPERATURE_C, 90)
                .has(ENGINE_RPM, 2400)
                .has(MANIFOLD_PRESSURE_INHG, 23.5)
                .has(FUEL_FLOW_GPH, 8.5)
                .has(FUEL_PRESSURE_PSI, 25)
                .has(FUEL_LEFT_GAL, 10.1)
                .has(FUEL_RIGHT_GAL, 12.2)
                .has(FUEL_REMAINING_GAL, 22.3)
                .has(BATTERY_VOLTS, 14.1)
                .has(BATTERY_AMPS, -5.2)
                .has(ENGINE_HOURS, 1234.5)
                .has(CHT_1_C, 181)
                .has(EGT_1_C, 711)
                .has(CHT_2_C, 182)
                .is(CHT_3_C, NOT_SENT)
                .has(EGT_6_C, 760);
    }

    @Test
    void skyViewBugsAndNeedles() {
        Bench.hearing(summed("!2212000000" + "054+05901100-050300" + "2115-25+50" + "X".repeat(49)))
                .shows()
                .has(HEADING_BUG_DEG, 54)
                .has(ALTITUDE_BUG_FT, 5900)
                .has(AIRSPEED_BUG_KT, 110)
                .has(VERTICAL_SPEED_BUG_FPM, -500)
                .has(COURSE_MAGNETIC_DEG, 300)
                .has(NAVIGATION_SOURCE, 2)
                .has(COURSE_FULL_SCALE_NM, 1.5)
                .has(COURSE_DEVIATION, -0.25)
                .has(GLIDESLOPE_DEVIATION, 0.5);
    }

    @Test
    void dynonD100SharesTwoColumnsByItsStatusBit() {
        Bench.hearing(
                        ascii("16014827+042-00331080347+0230-026-03+1020FE32F901BB\n"),
                        summed("16014828+042-00331080347+0289-013-03+1020FE39FE01"))
                .shows()
                .has(PITCH_DEG, 4.2)
                .has(ROLL_DEG, -3.3)
                .has(HEADING_MAGNETIC_DEG, 108)
                .has(INDICATED_AIRSPEED_KT, 67.45)
                .has(PRESSURE_ALTITUDE_FT, 754.59)
                .has(VERTICAL_SPEED_FPM, -156)
                .has(INDICATED_ALTITUDE_FT, 948.16)
                .has(TURN_RATE_DEG_PER_S, -1.3);
    }

    @Test
    void gdl90HeartbeatAttitudeAndTraffic() {
        Bench bench = Bench.hearing(
                hex("7E 00 81 41 DB D0 08 02 B3 8B 7E"),
                hex("7E 4C 45 01 01 FF E9 00 05 7F FF 00 06 7F FF 00 09 7F FF 13 39 FF FE 7F FF 08 30 7E"),
                gdl90(hex("14 00 AB 45 49 1F EF 15 A8 89 78 0F 09 A9 07 B0 01 20 01 4E 38 32 35 56 20 20 20 00")));
        bench.shows()
                .has(UTC_TIME_S, 0xD0DB)
                .has(ROLL_DEG, -2.3)
                .has(PITCH_DEG, 0.5)
                .has(LOAD_G, 0.9)
                .has(SLIP_G, 0.0105, 1e-4)
                .has(PRESSURE_ALTITUDE_FT, -79)
                .has(VERTICAL_SPEED_FPM, -2)
                .is(HEADING_MAGNETIC_DEG, NOT_SENT);
        Target target = bench.state().traffic().get(0);
        assertThat(new double[] {
                    target.latitudeDeg(),
                    target.longitudeDeg(),
                    target.pressureAltitudeFt(),
                    target.groundSpeedKt(),
                    target.verticalSpeedFpm(),
                    target.trackTrueDeg()
                })
                .containsExactly(new double[] {44.9071, -122.9949, 5000, 123, 64, 45}, within(1e-4));
        assertThat(target.id()).isEqualTo(0xAB4549);
        assertThat(target.callSignLength()).isEqualTo(5);
        assertThat(target.callSignCharAt(4)).isEqualTo('V');
    }

    @Test
    void gdl90EscapesAreUndoneAndOurOwnEchoIsNoTraffic() {
        Bench bench =
                Bench.hearing(levil(0x17E, 0x7D), ownship(200, 0, 0), traffic(0xF00000, 45, 200), heartbeat(true, 0));
        bench.shows().has(ROLL_DEG, 38.2).has(PITCH_DEG, 12.5);
        assertThat(bench.state().traffic().count()).isZero();
    }

    @Test
    void aHeadingTurnsOutToBeTrueOnceTheSenderIsKnownToBeAStratux() {
        Bench bench = Bench.hearing(levil(0, 0, -900));
        bench.shows().has(HEADING_MAGNETIC_DEG, 270);
        bench.repeat(5, 0.1, stratuxHeartbeat(), levil(0, 0, -900))
                .shows()
                .has(HEADING_TRUE_DEG, 270)
                .is(HEADING_MAGNETIC_DEG, NOT_SENT);
    }

    @ParameterizedTest
    @EnumSource
    void mavlinkAgreesWithAnIndependentEncoder(Version version) {
        List<Object> payloads = List.of(
                Mavlink.armedPlane(),
                Statustext.builder().text("not read").build(),
                Attitude.builder()
                        .roll((float) Math.PI / 3)
                        .pitch(0)
                        .yaw(-1)
                        .pitchspeed(0.0866025f)
                        .yawspeed(0.05f)
                        .build(),
                Mavlink.position(),
                GpsRawInt.builder()
                        .timeUsec(BigInteger.ONE)
                        .fixType(GpsFixType.GPS_FIX_TYPE_3D_FIX)
                        .lat(1)
                        .lon(1)
                        .satellitesVisible(11)
                        .build(),
                VfrHud.builder().airspeed(20).climb(-2.54f).throttle(55).build(),
                SysStatus.builder()
                        .voltageBattery(12_600)
                        .currentBattery(1550)
                        .batteryRemaining(80)
                        .build(),
                ScaledPressure.builder().pressAbs(843.07f).build(),
                NavControllerOutput.builder().targetBearing(-90).wpDist(926).build());
        Bench.hearing(payloads.stream()
                        .map(payload -> Mavlink.frame(version, 7, 1, payload))
                        .toArray(byte[][]::new))
                .shows()
                .has(ROLL_DEG, 60)
                .has(HEADING_TRUE_DEG, 302.704)
                .has(TURN_RATE_DEG_PER_S, 5.73)
                .has(ARMED, 1)
                .has(LATITUDE_DEG, -35.5, 0)
                .has(LONGITUDE_DEG, 149.25, 0)
                .has(GROUND_SPEED_KT, 27.49)
                .has(TRACK_TRUE_DEG, 225)
                .has(SATELLITES, 11)
                .has(INDICATED_AIRSPEED_KT, 38.877)
                .has(VERTICAL_SPEED_FPM, -500)
                .has(THROTTLE_PERCENT, 55)
                .has(BATTERY_VOLTS, 12.6)
                .has(BATTERY_AMPS, 15.5)
                .has(BATTERY_PERCENT, 80)
                .has(PRESSURE_ALTITUDE_FT, 5000, 3)
                .has(WAYPOINT_BEARING_TRUE_DEG, 270)
                .has(WAYPOINT_DISTANCE_NM, 0.5);
    }

    @Test
    void mavlinkWithoutAFixOrWithAFailedPitotSaysSo() {
        MavSysStatusSensor pitot = MavSysStatusSensor.MAV_SYS_STATUS_SENSOR_DIFFERENTIAL_PRESSURE;
        byte[] flying = join(
                Mavlink.frame(Mavlink.position()),
                Mavlink.frame(VfrHud.builder().airspeed(20).build()));
        Bench.hearing(flying)
                .hear(Mavlink.frame(SysStatus.builder()
                        .onboardControlSensorsPresent(pitot)
                        .onboardControlSensorsEnabled(pitot)
                        .build()))
                .hear(
                        Mavlink.frame(GpsRawInt.builder()
                                .timeUsec(BigInteger.ONE)
                                .fixType(GpsFixType.GPS_FIX_TYPE_NO_FIX)
                                .build()),
                        flying)
                .shows()
                .is(INDICATED_AIRSPEED_KT, SENSOR_INVALID)
                .is(LATITUDE_DEG, NO_GPS_FIX)
                .is(GPS_ALTITUDE_FT, NO_GPS_FIX)
                .has(HEIGHT_ABOVE_HOME_FT, 100);
        Bench.hearing(Mavlink.frame(GlobalPositionInt.builder().build()))
                .shows()
                .is(LATITUDE_DEG, NO_GPS_FIX);
    }

    @Test
    void nmeaSentences() {
        Bench bench = Bench.hearing(
                nmea("GPRMC,123519,A,4807.038,N,01131.000,E,022.4,084.4,230394,003.1,W"),
                nmea("GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,"),
                nmea("GPVTG,054.7,034.4,005.5,010.2"),
                nmea("PGRMC,A,218.8,100"),
                hex("B5 62 01"),
                nmea("HCHDT,101.5,T"));
        bench.shows()
                .has(LATITUDE_DEG, 48.1173, 1e-6)
                .has(GROUND_SPEED_KT, 22.4)
                .has(TRACK_TRUE_DEG, 84.4)
                .has(TRACK_MAGNETIC_DEG, 34.4)
                .has(MAGNETIC_VARIATION_DEG, -3.1)
                .has(GPS_ALTITUDE_FT, 1789.37)
                .has(ELLIPSOID_ALTITUDE_FT, 1943.24)
                .has(SATELLITES, 8)
                .has(HEADING_TRUE_DEG, 101.5);
        bench.hear(nmea("GPRMC,123520,V,4807.038,N,01131.000,E,0,0,230394,,"))
                .shows()
                .is(LATITUDE_DEG, NO_GPS_FIX);
    }

    @Test
    void fixGatewayValuesAndFlags() {
        Bench bench = Bench.hearing(
                ascii(
                        "IAS;105.2;00000\n@rBARO;29.92;0000\nROLL;1.5e-05;10001\nPITCH;-2;00000\nIAS.Vne;160\n@sX!001\nTAS;9;00000\nGS;9;00000\nVS;9;00000\n"));
        bench.shows()
                .has(INDICATED_AIRSPEED_KT, 105.2)
                .has(BARO_SETTING_INHG, 29.92)
                .has(ROLL_DEG, 1.5e-5, 1e-12)
                .has(PITCH_DEG, -2);
        bench.hear(ascii("TAS;9;01000\nGS;9;00100\nVS;9;00010\n"))
                .shows()
                .is(TRUE_AIRSPEED_KT, TIMED_OUT)
                .is(GROUND_SPEED_KT, SENSOR_INVALID)
                .is(VERTICAL_SPEED_FPM, SENSOR_INVALID);
    }
}
