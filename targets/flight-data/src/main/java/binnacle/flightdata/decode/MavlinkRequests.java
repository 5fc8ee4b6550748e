package binnacle.flightdata.decode;

import static binnacle.flightdata.decode.MavlinkWire.*;

import binnacle.flightdata.math.Units;

/**
 * Asks an autopilot for the messages that it is not sending, in the old way (ArduPilot's streams) and in the new (message
 * intervals). What already flows is left alone, since its rate may have been chosen to fit a slow radio.
 */
final class MavlinkRequests {
    private static final long PATIENCE_NANOS = 2 * Units.SECOND;
    private static final int OWN_SYSTEM = 254;
    private static final int OWN_COMPONENT = 190;
    private static final int COMMAND_LONG = 76;
    private static final int COMMAND_LONG_CRC_EXTRA = 152;
    private static final int SET_MESSAGE_INTERVAL = 511;

    private static final int[] IDS = {ATTITUDE, VFR_HUD, GLOBAL_POSITION_INT, SYS_STATUS};
    private static final int[] STREAMS = {10, 11, 6, 2};
    private static final int[] RATES_HZ = {10, 5, 5, 2};

    private final byte[] frame = new byte[64];
    private int length;
    private int sequence;
    private int heardMask;
    private long dueNanos = Message.NO_TIME;

    void reset() {
        heardMask = 0;
        dueNanos = Message.NO_TIME;
    }

    void heard(int id) {
        for (int i = 0; i < IDS.length; i++) {
            heardMask |= IDS[i] == id ? 1 << i : 0;
        }
    }

    void sendIfDue(long nowNanos, int vehicle, boolean version2, Requests requests) {
        if (dueNanos == Message.NO_TIME) {
            dueNanos = nowNanos + PATIENCE_NANOS;
        }
        if (nowNanos < dueNanos) {
            return;
        }
        for (int i = 0; i < IDS.length; i++) {
            if ((heardMask & 1 << i) == 0) {
                requestStream(i, vehicle, version2, requests);
                requestInterval(i, vehicle, version2, requests);
            }
        }
        heardMask = 0;
        dueNanos = nowNanos + PATIENCE_NANOS;
    }

    private void requestStream(int wanted, int vehicle, boolean version2, Requests requests) {
        begin(REQUEST_DATA_STREAM, 6, version2);
        append(RATES_HZ[wanted], 2);
        append(vehicle >> 8, 1);
        append(vehicle, 1);
        append(STREAMS[wanted], 1);
        append(1, 1);
        send(crcExtra(REQUEST_DATA_STREAM), requests);
    }

    private void requestInterval(int wanted, int vehicle, boolean version2, Requests requests) {
        begin(COMMAND_LONG, 33, version2);
        append(Float.floatToIntBits(IDS[wanted]), 4);
        append(Float.floatToIntBits(1e6f / RATES_HZ[wanted]), 4);
        for (int parameter = 3; parameter <= 7; parameter++) {
            append(0, 4);
        }
        append(SET_MESSAGE_INTERVAL, 2);
        append(vehicle >> 8, 1);
        append(vehicle, 1);
        append(0, 1);
        send(COMMAND_LONG_CRC_EXTRA, requests);
    }

    private void begin(int id, int payloadLength, boolean version2) {
        length = 0;
        append(version2 ? START_V2 : START_V1, 1);
        append(payloadLength, 1);
        append(0, version2 ? 2 : 0);
        append(sequence++, 1);
        append(OWN_SYSTEM, 1);
        append(OWN_COMPONENT, 1);
        append(id, version2 ? 3 : 1);
    }

    private void append(int value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            frame[length++] = (byte) (value >> (8 * i));
        }
    }

    private void send(int crcExtra, Requests requests) {
        int crc = CRC_START;
        for (int i = 1; i < length; i++) {
            crc = crc(crc, frame[i]);
        }
        append(crc(crc, crcExtra), CRC_BYTES);
        requests.send(frame, length);
    }
}
