package binnacle.flightdata.feed;

import static binnacle.flightdata.Quantity.*;
import static binnacle.flightdata.Reason.*;
import static org.assertj.core.api.Assertions.*;

import binnacle.flightdata.FlightState;
import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.Validity;
import binnacle.flightdata.testing.Recordings;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real devices' output, against figures from other decoders. */
class RealRecordingsTest {
    @Test
    void anAutopilotWithoutABatterySensorShowsNoReading() throws IOException {
        assertThat(inspect("mavlink/vtol.tlog")).doesNotContain("\"battery_volts\": {");
        assertThat(inspect("mavlink/mavlink-v2-3412-packets.bin"))
                .contains("\"battery_volts\": {")
                .doesNotContain("\"battery_amps\": {");
    }

    @Test
    void aVehicleThatFallsSilentIsNamedAsTheCause() throws IOException {
        assertThat(inspect("mavlink/flight.tlog")).contains("silent for 24 % of the time");
        assertThat(inspect("serial/garmin_g3x_data1.txt")).doesNotContain("silent");
    }

    @Test
    void aHeadingInWholeDegreesIsNotShownOnTheGroundEither() throws IOException {
        try (Feed feed = Bench.open(Recordings.named("gdl90/stratux_1.dat"))) {
            for (int seconds = 2; seconds < 72; seconds++) {
                Bench.at(feed, seconds).is(Quantity.HEADING_TRUE_DEG, Reason.IMPLAUSIBLE);
            }
        }
    }

    @Test
    void aTerrainTileGivesItsCheckValues() throws IOException {
        assertThat(inspect("terrain/N42E001.hgt"))
                .contains(
                        "\"samples\": [1201, 1201],",
                        "\"voids\": 7652,",
                        "\"first_void\": [92, 114],",
                        "\"height_m\": [349, 3100],",
                        "\"highest\": [400, 478],",
                        "{\"nw\": 838, \"ne\": 360, \"sw\": 828, \"se\": 707, \"centre\": 1095}");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            mavlink/flight.tlog,                 mavlink-tlog,  76791,  2829,   0, 1377.029, -46.22, 23.89,  -28.68, 49.41
            mavlink/vtol.tlog,                   mavlink-tlog,  23894,   888,   0,  207.608, -17.26, 36.75,  -46.53, 48.26
            mavlink/mavlink-v2-3412-packets.bin, mavlink,        3412,   505,   0,   10.080,   0.42,  0.52,   -0.12,  0.05
            mavlink/small.tlog,                  mavlink-tlog,  35916,  5245,   0,  263.430,  -3.04,  3.20,   -3.89, -0.05
            gdl90/stratux_54.dat,                gdl90,          7849,  2970,   0,  150,     -84.9,  78.5,  -115.1,  35.4
            gdl90/stratux_57.dat,                gdl90,          1046,   393,   0,   73,      -2.3,   0.4,   -16.7,   0.1
            gdl90/stratux_1.dat,                 gdl90,          2070,  1444,  19,   72,       2.1,   2.2,    -2.3,  -2.3
            gdl90/stratux_2.dat,                 gdl90,          5114,     0,   0,  222,,,,
            serial/garmin_g3x_data1.txt,         garmin-g3x,    23839, 19867,   0, 1986.60,  -17.1,  31.7,  -178.8, 179.7
            serial/garmin_g5_capture.txt,        garmin-g3x,      452,   410,   0,   41,     -29.1,  43.7,   -33.8,  51.1
            serial/dynon_d100_data1.txt,         dynon-d100,     6429,  6429,   0,  101,      -0.6,   7.9,   -15.7,   4.4
            serial/dynon_skyview_data1.txt,      dynon-skyview,  4349,  4349, 716,  633,      -9.6,  23.8,   -44.2,  44.1
            serial/dynon_skyview_data2.txt,      dynon-skyview, 16117,  5373,   0, 2014,     -31.7,  23.5,   -84.7,  89.5
            nmea/telit-he910.log,                nmea,           1558,     0,   0,  185.698,,,,
            nmea/bt451.log,                      nmea,            144,     0,   0,   10.5,,,,
            """)
    void inspectionGivesTheCheckValues(
            String name,
            String format,
            int messages,
            int attitudes,
            int bad,
            double seconds,
            Double lowPitch,
            Double highPitch,
            Double lowRoll,
            Double highRoll)
            throws IOException {
        String json = inspect(name);
        assertThat(json)
                .contains(
                        "\"format\": \"" + format + "\",",
                        "\"messages\": " + messages + ",",
                        "\"attitude_messages\": " + attitudes + ",",
                        "\"bad_checksums\": " + bad + ",");
        assertThat(Double.parseDouble(find(json, "\"duration_s\": ([^,]+)"))).isCloseTo(seconds, within(0.0005));
        if (lowPitch == null) {
            assertThat(json).contains("\"pitch_deg\": null", "\"roll_deg\": null");
        } else {
            assertRange(json, "\"pitch_deg\": ", lowPitch, highPitch, 0.005);
            assertRange(json, "\"roll_deg\": ", lowRoll, highRoll, 0.005);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            mavlink/vtol.tlog,              indicated_altitude_ft,   1924.67, 2114.34
            mavlink/vtol.tlog,              indicated_airspeed_kt,      0.04,   54.49
            gdl90/stratux_54.dat,           gps_altitude_ft,         -280,      70
            gdl90/stratux_57.dat,           ellipsoid_altitude_ft,    -20,      45
            gdl90/stratux_2.dat,            pressure_altitude_ft,    3000,    3600
            gdl90/stratux_2.dat,            ground_speed_kt,           88,     144
            serial/garmin_g3x_data1.txt,    pressure_altitude_ft,     970,    5780
            serial/dynon_d100_data1.txt,    indicated_altitude_ft,    265.75,  948.16
            serial/dynon_skyview_data2.txt, engine_rpm,              1717,    2668
            serial/dynon_skyview_data2.txt, oil_pressure_psi,          70,      87
            serial/dynon_skyview_data2.txt, oil_temperature_c,         68,      92
            serial/dynon_skyview_data2.txt, manifold_pressure_inhg,     4.2,    18.9
            serial/dynon_skyview_data2.txt, fuel_flow_gph,              1,       7.5
            serial/dynon_skyview_data2.txt, cht_4_c,                  149,     190
            serial/dynon_skyview_data2.txt, egt_4_c,                  333,     794
            nmea/bt451.log,                 ground_speed_kt,            0.253,  32.273
            """)
    void otherQuantitiesHaveTheirCheckedRanges(String name, String quantity, double lowest, double highest)
            throws IOException {
        assertRange(inspect(name), "\"" + quantity + "\": \\{[^\\[]*", lowest, highest, 0.03);
    }

    /** The lines at 15:16:46.83 and 46.93 read 21.7 and 19.8 degrees of pitch, -103.4 and -114.7 of roll. */
    @Test
    void aMomentOfAnAileronRollAgreesWithItsLines() throws IOException {
        try (Feed feed = Bench.open(Recordings.named("serial/garmin_g3x_data1.txt"))) {
            Bench.at(feed, 799)
                    .has(PITCH_DEG, 20.2, 0.15)
                    .has(ROLL_DEG, -112.4, 0.15)
                    .has(HEADING_MAGNETIC_DEG, 221, 0.4)
                    .has(INDICATED_AIRSPEED_KT, 125.7, 0.1)
                    .has(PRESSURE_ALTITUDE_FT, 5492, 1);
            Bench.at(feed, 799.01).has(PITCH_DEG, 19.8, 0.25).has(ROLL_DEG, -114.7, 1.3);
        }
    }

    /** The attitude of 599.806 s and the position of 599.836 s; no attitude comes from 235.695 s to 254.485 s. */
    @Test
    void aMomentOfADronesLogAgreesWithItsMessagesAndItsGapIsFlagged() throws IOException {
        try (Feed feed = Bench.open(Recordings.named("mavlink/flight.tlog"))) {
            Bench.at(feed, 600)
                    .has(ROLL_DEG, 1.084)
                    .has(PITCH_DEG, 2.158)
                    .has(HEADING_TRUE_DEG, 326.311)
                    .has(LATITUDE_DEG, -35.3622486, 1e-9)
                    .has(INDICATED_ALTITUDE_FT, 596.28 / 0.3048)
                    .is(PITCH_DEG, SLOW_DATA);
            for (double seconds = 239; seconds < 254.4; seconds += 0.1) {
                FlightState state = Bench.at(feed, seconds).state();
                assertThat(List.of(state.validity(PITCH_DEG), state.validity(INDICATED_AIRSPEED_KT)))
                        .containsOnly(Validity.STALE);
            }
            assertThat(Bench.at(feed, 245).state().ageSeconds(PITCH_DEG)).isCloseTo(9.305, within(0.001));
            Bench.at(feed, 254.6).is(PITCH_DEG, UNSTEADY);
            Bench.at(feed, 258).is(PITCH_DEG, SLOW_DATA);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mavlink/vtol.tlog, 207",
        "mavlink/small.tlog, 263",
        "gdl90/stratux_54.dat, 150",
        "serial/dynon_skyview_data1.txt, 633",
        "serial/garmin_g5_capture.txt, 41"
    })
    void anUnevenButWorkingSourceKeepsItsHorizon(String name, int seconds) throws IOException {
        try (Feed feed = Bench.open(Recordings.named(name))) {
            int shown = 0;
            for (int tenth = 0; tenth < 10 * seconds; tenth++) {
                shown += Bench.at(feed, tenth / 10.0).state().isUsable(PITCH_DEG) ? 1 : 0;
            }
            assertThat(shown / (10.0 * seconds)).isGreaterThan(0.95);
        }
    }

    private static String inspect(String name) throws IOException {
        return Inspection.of(Source.parse(Recordings.named(name).toString()), 0).json();
    }

    private static void assertRange(String json, String before, double lowest, double highest, double tolerance) {
        assertThat(Double.parseDouble(find(json, before + "\\[([^,]+)"))).isCloseTo(lowest, within(tolerance));
        assertThat(Double.parseDouble(find(json, before + "\\[[^,]+, ([^]]+)"))).isCloseTo(highest, within(tolerance));
    }

    private static String find(String json, String pattern) {
        return Pattern.compile(pattern)
                .matcher(json)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
