package binnacle.flightdata.testing;

import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.MavlinkMessage;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.minimal.MavType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** MAVLink from an independent library. */
public final class Mavlink {
    public enum Version {
        ONE,
        TWO,
        TWO_SIGNED
    }

    private Mavlink() {}

    /** From the autopilot, in version 2. */
    public static byte[] frame(Object payload) {
        return frame(Version.TWO, 1, 1, payload);
    }

    public static byte[] frame(Version version, int system, int component, Object payload) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MavlinkConnection connection = MavlinkConnection.create(InputStream.nullInputStream(), out);
        try {
            switch (version) {
                case ONE -> connection.send1(system, component, payload);
                case TWO -> connection.send2(system, component, payload);
                case TWO_SIGNED -> connection.send2(system, component, payload, 1, 1234L, new byte[32]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static MavlinkMessage<?> parse(byte[] frame) throws IOException {
        return MavlinkConnection.create(new ByteArrayInputStream(frame), OutputStream.nullOutputStream())
                .next();
    }

    /** A .tlog's record, {@code seconds} after a moment in 2023. */
    public static byte[] logged(double seconds, Object payload) {
        long micros = 1_700_000_000_000_000L + Math.round(seconds * 1e6);
        return Wire.join(ByteBuffer.allocate(8).putLong(micros).array(), frame(payload));
    }

    public static Heartbeat armedPlane() {
        return heartbeat(MavType.MAV_TYPE_FIXED_WING, MavAutopilot.MAV_AUTOPILOT_ARDUPILOTMEGA)
                .baseMode(MavModeFlag.MAV_MODE_FLAG_SAFETY_ARMED)
                .customMode(10)
                .build();
    }

    public static Heartbeat.Builder heartbeat(MavType type, MavAutopilot autopilot) {
        return Heartbeat.builder()
                .type(type)
                .autopilot(autopilot)
                .systemStatus(MavState.MAV_STATE_ACTIVE)
                .mavlinkVersion(3);
    }

    public static Attitude attitude(long bootMillis, double pitchDeg, double rollDeg, double yawDeg) {
        return Attitude.builder()
                .timeBootMs(bootMillis)
                .pitch((float) Math.toRadians(pitchDeg))
                .roll((float) Math.toRadians(rollDeg))
                .yaw((float) Math.toRadians(yawDeg))
                .build();
    }

    /** 35.5 S, 149.25 E, 609.6 m above the sea and 30.48 m above home, going south-west and up. */
    public static GlobalPositionInt position() {
        return GlobalPositionInt.builder()
                .lat(-355_000_000)
                .lon(1_492_500_000)
                .alt(609_600)
                .relativeAlt(30_480)
                .vx(-1000)
                .vy(-1000)
                .vz(-254)
                .hdg(0xFFFF)
                .build();
    }
}
