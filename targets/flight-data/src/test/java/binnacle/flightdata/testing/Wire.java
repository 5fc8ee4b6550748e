package binnacle.flightdata.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Locale;

/** Encoders for the tests, written from the formats' descriptions and sharing no code with the decoders. */
public final class Wire {
    public static final int BLANK = 0x7FFF;

    private Wire() {}

    public static byte[] ascii(String text) {
        return text.getBytes(US_ASCII);
    }

    public static byte[] hex(String digits) {
        return HexFormat.ofDelimiter(" ").parseHex(digits);
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }

    /** A Garmin or Dynon line, with its sum and line end. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a library.
    public static byte[] summed(String format, Object... values) {
        String body = String.format(Locale.ROOT, format, values);
        return ascii(String.format("%s%02X\r\n", body, body.chars().sum() % 256));
    }

    /** A G3X attitude line at 100 kt and 3000 ft, {@code seconds} after midnight. */
    public static byte[] garmin(double seconds, double pitch, double roll, int heading) {
        return garmin(seconds, pitch, roll, heading, 100);
    }

    public static byte[] garmin(double seconds, double pitch, double roll, int heading, double knots) {
        long hundredths = Math.round(seconds * 100);
        return summed(
                "=11%02d%02d%04d%+04d%+05d%03d%04d+03000+000+05+10__+000+15242",
                hundredths / 360_000 % 24,
                hundredths / 6000 % 60,
                hundredths % 6000,
                Math.round(pitch * 10),
                Math.round(roll * 10),
                heading,
                Math.round(knots * 10));
    }

    /** A 10 Hz G3X log, whose pitch rises by a tenth of a degree a line, and starts again every minute. */
    public static byte[] garminLog(double startSeconds, int lines) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        for (int i = 0; i < lines; i++) {
            log.writeBytes(garmin(startSeconds + i / 10.0, i % 600 / 10.0, 0, 90));
        }
        return log.toByteArray();
    }

    /** A SkyView attitude line whose angle of attack, temperature and wind sensors are absent. */
    public static byte[] skyView(String time, double pitch) {
        return summed(
                "!11%s%+04d-00102170950+05522+001-02+08XX-007XXX1020274+06543XXXXX", time, Math.round(pitch * 10));
    }

    public static byte[] nmea(String body) {
        return ascii(String.format("$%s*%02X\r\n", body, body.chars().reduce(0, (a, b) -> a ^ b)));
    }

    /** A GDL 90 frame. Its CRC is the remainder of a plain long division, done here bit by bit. */
    public static byte[] gdl90(byte[] data) {
        int crc = 0;
        for (byte octet : data) {
            for (int bit = 7; bit >= 0; bit--) {
                crc = crc << 1 | (octet >> bit & 1);
                crc ^= crc > 0xFFFF ? 0x11021 : 0;
            }
        }
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        frame.write(0x7E);
        for (byte octet : join(data, new byte[] {(byte) crc, (byte) (crc >> 8)})) {
            boolean special = octet == 0x7E || octet == 0x7D;
            frame.writeBytes(special ? new byte[] {0x7D, (byte) (octet ^ 0x20)} : new byte[] {octet});
        }
        frame.write(0x7E);
        return frame.toByteArray();
    }

    public static byte[] heartbeat(boolean gps, int seconds) {
        return gdl90(new byte[] {
            0, (byte) (gps ? 0x81 : 1), (byte) (seconds >> 16 << 7 | 1), (byte) seconds, (byte) (seconds >> 8), 0, 0
        });
    }

    public static byte[] stratuxHeartbeat() {
        return gdl90(hex("CC 07"));
    }

    /** The raw fields from roll on; those left out have no value. */
    public static byte[] levil(int... fields) {
        ByteBuffer data = ByteBuffer.allocate(24).put(hex("4C 45 01 01"));
        for (int i = 0; i < 10; i++) {
            data.putShort((short) (i < fields.length ? fields[i] : i == 7 ? 0xFFFF : BLANK));
        }
        return gdl90(data.array());
    }

    /** Roll, pitch, heading, indicated and true airspeed, raw. */
    public static byte[] foreFlight(int... fields) {
        ByteBuffer data = ByteBuffer.allocate(12).put(hex("65 01"));
        for (int field : fields) {
            data.putShort((short) field);
        }
        return gdl90(data.array());
    }

    public static byte[] foreFlightId(boolean msl) {
        return gdl90(ByteBuffer.allocate(39)
                .put(hex("65 00 01"))
                .putInt(35, msl ? 1 : 0)
                .array());
    }

    public static byte[] ownship(int altitudeCode, int knots, double track) {
        return report(0x0A, 0xF00000, 45, altitudeCode, knots, track);
    }

    public static byte[] traffic(int address, double latitude, int altitudeCode) {
        return report(0x14, address, latitude, altitudeCode, 100, 90);
    }

    private static byte[] report(int id, int address, double latitude, int altitudeCode, int knots, double track) {
        ByteBuffer data = ByteBuffer.allocate(28).put((byte) id).putInt(address);
        int north = (int) Math.round(latitude / 180 * (1 << 23));
        data.put((byte) (north >> 16)).putShort((short) north).put(hex("08 00 00"));
        data.putShort((short) (altitudeCode << 4 | 9)).put((byte) 0x88);
        data.putShort((short) (knots << 4 | 8)).put((byte) 0).put((byte) Math.round(track * 256 / 360));
        return gdl90(data.put((byte) 1).put(ascii("TEST    ")).array());
    }
}
