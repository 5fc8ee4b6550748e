package binnacle.flightdata.testing;

import static binnacle.flightdata.testing.Wire.*;

import binnacle.flightdata.decode.Format;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** A stream in each format. */
public final class Samples {
    /** The index under which X-Plane is asked for the pitch; the roll's is the next. */
    private static final int XPLANE_PITCH = 0x420A;

    private Samples() {}

    /** Tenths of a second of flight, with a pitch of 5 degrees where the format has one. */
    public static byte[] stream(Format format, int tenths) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (int i = 0; i < tenths; i++) {
            stream.writeBytes(tenth(format, i));
        }
        return stream.toByteArray();
    }

    public static byte[] tenth(Format format, int i) {
        String clock = String.format(Locale.ROOT, "12%02d%02d", i / 600, i / 10 % 60);
        return switch (format) {
            case GDL90 ->
                join(
                        i % 10 == 0
                                ? join(heartbeat(true, 100 + i / 10), ownship(200, 90, 10), traffic(i, 45.1, 220))
                                : new byte[0],
                        levil(i, 50),
                        levil(i, 50));
            case MAVLINK ->
                join(Mavlink.frame(Mavlink.attitude(100L * i, 5, i % 90, 0)), Mavlink.frame(Mavlink.armedPlane()));
            case MAVLINK_TLOG ->
                join(
                        Mavlink.logged(i / 10.0, Mavlink.attitude(0, 5, i % 90, 0)),
                        Mavlink.logged(i / 10.0, Mavlink.position()));
            case GARMIN -> garmin(i / 10.0, 5, i % 90, 0);
            case DYNON_D100 -> summed("%s%02d+050-00331080347+0230-026-03+1020FE32F901", clock, i % 10 * 64 / 10);
            case DYNON_SKYVIEW -> skyView(clock + String.format(Locale.ROOT, "%02d", i % 10 * 16 / 10), 5);
            case NMEA -> nmea("GNRMC," + clock + "." + i % 10 + ",A,4807.038,N,01131.000,E,22.4,84.4,230394,3.1,W");
            case XPLANE ->
                ByteBuffer.allocate(21)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(ascii("RREF,"))
                        .putInt(XPLANE_PITCH)
                        .putFloat(5)
                        .putInt(XPLANE_PITCH + 1)
                        .putFloat(i % 90)
                        .array();
            case FLIGHTGEAR -> ascii("FG1," + i / 10.0 + ",5.000" + ",0.000".repeat(34) + ",END\n");
            case FIX_GATEWAY -> ascii("PITCH;5.0;00000\nROLL;" + i % 90 + ".0;00000\n");
        };
    }
}
