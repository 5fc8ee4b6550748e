package binnacle.flightdata.decode;

import static binnacle.flightdata.decode.MavlinkWire.*;

import binnacle.flightdata.math.Units;

/**
 * Finds and checks the frames of MAVLink 1 and 2, bare or with the timestamps of a .tlog; {@link MavlinkMessages} reads
 * them. A signature is skipped, not verified.
 */
// [impl->req~stream-damage~1]
final class MavlinkDecoder extends Decoder {
    private static final int TIMESTAMP_BYTES = 8;
    private static final int SIGNED_FLAG = 1;
    private static final int SIGNATURE_BYTES = 13;

    /** The bytes before each frame. */
    private final int prefix;

    private final MavlinkVehicle vehicle;
    private final MavlinkMessages messages;
    private final MavlinkRequests streamRequests = new MavlinkRequests();
    private boolean inStep = true;
    private boolean lastWasVersion2;

    /** @param system the vehicle's system id, or 0 for the first that is heard */
    MavlinkDecoder(boolean timestamped, int system) {
        prefix = timestamped ? TIMESTAMP_BYTES : 0;
        vehicle = new MavlinkVehicle(system);
        messages = new MavlinkMessages(vehicle);
    }

    @Override
    void restartStream() {
        inStep = true;
    }

    @Override
    void forgetSource() {
        vehicle.reset();
        messages.reset();
        streamRequests.reset();
    }

    @Override
    void keepStreamIn(Bookmark bookmark) {
        inStep = bookmark.keep(inStep);
    }

    @Override
    void keepSourceIn(Bookmark bookmark) {
        vehicle.keepIn(bookmark);
        messages.keepIn(bookmark);
    }

    @Override
    public void request(long nowNanos, Requests requests) {
        if (vehicle.isConfirmed()) {
            streamRequests.sendIfDue(nowNanos, vehicle.address(), lastWasVersion2, requests);
        }
    }

    @Override
    public boolean next(Message message) {
        while (available() >= prefix + HEADER_BYTES_V1 + CRC_BYTES) {
            if (startsRecord(0)) {
                int length = recordLength();
                boolean whole = available() >= length;
                boolean checkable = whole && crcExtra(id()) != UNKNOWN;
                if (checkable && hasGoodCrc()) {
                    addEvidence(inStep ? CHECKED_MESSAGE : 1);
                    return accept(length, message);
                }
                // Without a good CRC, only the start of the next record shows that this was one.
                boolean nextIsHere = available() > length + prefix;
                if (!nextIsHere && !isFinished()) {
                    return false;
                }
                boolean followed = nextIsHere ? startsRecord(length) : whole && inStep;
                if (checkable && (inStep || followed)) {
                    countBadChecksum();
                } else if (followed && (inStep || prefix > 0)) {
                    return accept(length, message);
                }
            }
            inStep = false;
            skip(1);
        }
        return false;
    }

    /** A timestamp counts microseconds since 1970, so its top twelve bits are zero. */
    private boolean startsRecord(int offset) {
        int start = peek(offset + prefix);
        return (start == START_V1 || start == START_V2)
                && (prefix == 0 || (peek(offset) == 0 && peek(offset + 1) < 0x10));
    }

    private boolean isVersion2() {
        return peek(prefix) == START_V2;
    }

    private int payloadOffset() {
        return prefix + (isVersion2() ? HEADER_BYTES_V2 : HEADER_BYTES_V1);
    }

    private int payloadLength() {
        return peek(prefix + 1);
    }

    private int recordLength() {
        boolean signed = isVersion2() && (peek(prefix + 2) & SIGNED_FLAG) != 0;
        return payloadOffset() + payloadLength() + CRC_BYTES + (signed ? SIGNATURE_BYTES : 0);
    }

    /** A frame with an incompatible flag that is not understood must not be read. */
    private int id() {
        if (!isVersion2()) {
            return peek(prefix + 5);
        }
        boolean understood = (peek(prefix + 2) & ~SIGNED_FLAG) == 0;
        return understood ? peek(prefix + 7) | peek(prefix + 8) << 8 | peek(prefix + 9) << 16 : UNKNOWN;
    }

    private boolean hasGoodCrc() {
        int end = payloadOffset() + payloadLength();
        int crc = CRC_START;
        for (int i = prefix + 1; i < end; i++) {
            crc = crc(crc, peek(i));
        }
        return crc(crc, crcExtra(id())) == (peek(end) | peek(end + 1) << 8);
    }

    private boolean accept(int length, Message message) {
        int senderOffset = prefix + (isVersion2() ? 5 : 3);
        int payloadOffset = payloadOffset();
        int payloadLength = payloadLength();
        // Version 2 leaves out trailing zeros.
        for (int i = 0; i < messages.payload.length; i++) {
            messages.payload[i] = i < payloadLength ? (byte) peek(payloadOffset + i) : 0;
        }
        messages.decode(id(), peek(senderOffset) << 8 | peek(senderOffset + 1), message);
        if (!message.foreign) {
            lastWasVersion2 = isVersion2();
            streamRequests.heard(id());
        }
        if (prefix > 0) {
            stampFromRecord(message);
        }
        inStep = true;
        skip(length);
        return true;
    }

    private void stampFromRecord(Message message) {
        long micros = 0;
        for (int i = 0; i < TIMESTAMP_BYTES; i++) {
            micros = micros << 8 | peek(i);
        }
        message.stampNanos = micros * Units.MICROSECOND;
        message.clockNanos = message.stampNanos;
        message.tickNanos = 0;
    }
}
