package binnacle.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import binnacle.flightdata.decode.Format;
import binnacle.flightdata.testing.Wire;
import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import io.dronefleet.mavlink.common.CommonDialect;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Makes the checksums of a mutated input right again, or the fuzzer would seldom get past them. */
final class Checksums {
    private static final CommonDialect MAVLINK = new CommonDialect();

    private Checksums() {}

    static byte[] mend(Format format, byte[] stream) {
        return switch (format) {
            case GDL90 -> mendGdl90(stream);
            case MAVLINK, MAVLINK_TLOG -> mendMavlink(stream.clone());
            case GARMIN, DYNON_D100, DYNON_SKYVIEW -> mendLines(stream.clone(), false);
            case NMEA -> mendLines(stream.clone(), true);
            case XPLANE, FLIGHTGEAR, FIX_GATEWAY -> stream;
        };
    }

    /** Writes the CRC-32 of a range just after it. */
    static void putCrc32(byte[] bytes, int from, int to) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, to - from);
        ByteBuffer.wrap(bytes).putInt(to, (int) crc.getValue());
    }

    private static byte[] mendGdl90(byte[] stream) {
        ByteArrayOutputStream mended = new ByteArrayOutputStream();
        for (String frame : new String(stream, ISO_8859_1).split("~", -1)) {
            byte[] data = frame.replace("}^", "~").replace("}]", "}").getBytes(ISO_8859_1);
            mended.writeBytes(data.length > 2 ? Wire.gdl90(Arrays.copyOf(data, data.length - 2)) : data);
        }
        return mended.toByteArray();
    }

    private static byte[] mendMavlink(byte[] stream) {
        for (int at = 0; at + 8 < stream.length; at++) {
            int header = stream[at] == (byte) 0xFE ? 6 : stream[at] == (byte) 0xFD ? 10 : 0;
            int end = at + header + (stream[at + 1] & 0xFF) + 2;
            Class<?> type = header == 0 ? null : MAVLINK.resolve(stream[at + (header == 6 ? 5 : 7)] & 0xFF);
            if (type != null && end <= stream.length) {
                int extra = type.getAnnotation(MavlinkMessageInfo.class).crc();
                int crc = MavlinkPacket.generateCrc(Arrays.copyOfRange(stream, at, end), extra);
                stream[end - 2] = (byte) crc;
                stream[end - 1] = (byte) (crc >> 8);
                at = end - 1;
            }
        }
        return stream;
    }

    private static byte[] mendLines(byte[] stream, boolean nmea) {
        int start = 0;
        for (int end = 0; end < stream.length; end++) {
            if (stream[end] != '\r' && stream[end] != '\n') {
                continue;
            }
            int sum = 0;
            for (int i = start + (nmea ? 1 : 0); i < end - (nmea ? 3 : 2); i++) {
                sum = nmea ? sum ^ stream[i] : sum + stream[i];
            }
            if (end - start > 3) {
                stream[end - 2] = (byte) Character.forDigit(sum >> 4 & 15, 16);
                stream[end - 1] = (byte) Character.forDigit(sum & 15, 16);
            }
            start = end + 1;
        }
        return stream;
    }
}
