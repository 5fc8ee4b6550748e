package binnacle.flightdata.decode;

/** The numbers that MAVLink's framing is made of. */
final class MavlinkWire {
    static final int START_V1 = 0xFE;
    static final int START_V2 = 0xFD;
    static final int HEADER_BYTES_V1 = 6;
    static final int HEADER_BYTES_V2 = 10;
    static final int CRC_BYTES = 2;
    static final int CRC_START = 0xFFFF;

    static final int HEARTBEAT = 0;
    static final int SYS_STATUS = 1;
    static final int GPS_RAW_INT = 24;
    static final int SCALED_PRESSURE = 29;
    static final int ATTITUDE = 30;
    static final int GLOBAL_POSITION_INT = 33;
    static final int NAV_CONTROLLER_OUTPUT = 62;
    static final int REQUEST_DATA_STREAM = 66;
    static final int VFR_HUD = 74;

    static final int UNKNOWN = -1;

    private MavlinkWire() {}

    /** The byte that ends the CRC of a message that is read, or {@link #UNKNOWN}. */
    static int crcExtra(int id) {
        return switch (id) {
            case HEARTBEAT -> 50;
            case SYS_STATUS -> 124;
            case GPS_RAW_INT -> 24;
            case SCALED_PRESSURE -> 115;
            case ATTITUDE -> 39;
            case GLOBAL_POSITION_INT -> 104;
            case NAV_CONTROLLER_OUTPUT -> 183;
            case REQUEST_DATA_STREAM -> 148;
            case VFR_HUD -> 20;
            default -> UNKNOWN;
        };
    }

    /** One byte of the reflected CRC with polynomial 0x8408, all eight shifts at once. */
    static int crc(int crc, int octet) {
        int low = (octet ^ crc) & 0xFF;
        low = (low ^ (low << 4)) & 0xFF;
        return (crc >> 8) ^ (low << 8) ^ (low << 3) ^ (low >> 4);
    }
}
