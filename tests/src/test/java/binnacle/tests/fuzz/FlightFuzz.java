package binnacle.tests.fuzz;

import static binnacle.flightdata.testing.Wire.*;

import binnacle.flightdata.decode.Format;
import binnacle.flightdata.feed.Source;
import binnacle.flightdata.testing.Mavlink;
import binnacle.flightdata.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A device's own bytes, as a recording. An input is a format, switches, a mounting, and the bytes. */
record FlightFuzz(Path folder, List<Format> formats) implements FuzzTarget {
    private static final int MEND = 1;
    private static final int DETECT = 2;
    private static final int INSPECT = 0x1C;
    private static final List<String> MOUNTINGS =
            List.of("", ",facing=left,level-pitch=90", ",upside-down=yes,level-roll=-7", ",stale-attitude=600");

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (Format format : formats) {
            for (byte[] stream : List.of(Samples.stream(format, 12), otherMessages(format))) {
                seeds.add(join(new byte[] {(byte) formats.indexOf(format), MEND, 0}, stream));
                seeds.add(join(new byte[] {(byte) formats.indexOf(format), MEND | DETECT | INSPECT, 1}, stream));
            }
        }
        return seeds;
    }

    @Override
    public boolean watchesComparisons() {
        return false;
    }

    @Override
    public void test(byte[] input) throws IOException {
        Choices choices = new Choices(input);
        Format format = choices.among(formats);
        int switches = choices.octet();
        String options = choices.among(MOUNTINGS) + ((switches & DETECT) == 0 ? ",format=" + format.label() : "");
        byte[] stream = (switches & MEND) == 0 ? choices.rest() : Checksums.mend(format, choices.rest());
        Path file = Inputs.write(folder.resolve("recording"), stream);
        Recording.check(Source.parse(file + options), (switches & INSPECT) == INSPECT);
    }

    /** The kinds of message that the sample stream lacks. */
    private static byte[] otherMessages(Format format) {
        String time = "12000000";
        return switch (format) {
            case GDL90 ->
                join(
                        stratuxHeartbeat(),
                        foreFlightId(true),
                        foreFlight(10, 20, 900, 100, 110),
                        ownship(200, 90, 10),
                        gdl90(hex("0B 00 C8 00 0A")),
                        levil(1, 2, 3, 4, 5, 6, 7, 8, 9));
            case MAVLINK -> mavlinkOfEachId(new byte[0]);
            case MAVLINK_TLOG -> mavlinkOfEachId(hex("00 05 00 00 00 00 00 01"));
            case GARMIN ->
                join(
                        summed("=21%s%s", time, "1".repeat(27)),
                        summed("=31%s%s", time, "0".repeat(206)),
                        summed("=71%s012", time),
                        ascii("@260101120000N4807038E01131000G005+00500E0100N0200U0000\r\n"));
            case DYNON_SKYVIEW ->
                join(summed("!21%s%s", time, "1".repeat(78)), summed("!31%s%s", time, "0".repeat(210)));
            case NMEA ->
                join(
                        nmea("GPGGA,120000,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,"),
                        nmea("GPVTG,054.7,T,034.4,M,005.5,N,010.2,K,A"),
                        nmea("HCHDT,12.5,T"),
                        nmea("HCHDM,1.5e-01,M"));
            case FIX_GATEWAY -> ascii("@rIAS;100.0;0100\nHEAD;359.9;00000\nLAT;45;00100\nLONG;-179.9;00000\n");
            case DYNON_D100, XPLANE, FLIGHTGEAR -> Samples.stream(format, 2);
        };
    }

    private static byte[] mavlinkOfEachId(byte[] stamp) {
        byte[] stream = join(stamp, Mavlink.frame(Mavlink.Version.TWO_SIGNED, 1, 1, Mavlink.armedPlane()));
        for (int id : new int[] {1, 24, 29, 30, 33, 62, 66, 74}) {
            stream = join(stream, stamp, hex("FE 20 00 01 01"), new byte[] {(byte) id}, ascii("\3".repeat(34)));
        }
        return stream;
    }
}
