package binnacle.flightdata.decode;

import java.util.Arrays;

/**
 * Picks the one sender on a MAVLink link that is the vehicle. An address is the system id above the component id. Once an
 * autopilot's heartbeat has confirmed it, it never changes: another vehicle must not stand in for a lost one.
 */
final class MavlinkVehicle {
    private static final int NOBODY = -1;
    private static final int AUTOPILOT_COMPONENT = 1;
    private static final int GROUND_STATION_SYSTEM = 255;
    private static final int NO_AUTOPILOT = 8;

    private final int wantedSystem;
    private final long[] ruledOut = new long[(1 << 16) / Long.SIZE];
    private int address = NOBODY;
    private boolean confirmed;

    MavlinkVehicle(int wantedSystem) {
        this.wantedSystem = wantedSystem;
    }

    void reset() {
        Arrays.fill(ruledOut, 0);
        address = NOBODY;
        confirmed = false;
    }

    void keepIn(Bookmark bookmark) {
        bookmark.keep(ruledOut);
        address = bookmark.keep(address);
        confirmed = bookmark.keep(confirmed);
    }

    int address() {
        return address;
    }

    boolean isConfirmed() {
        return confirmed;
    }

    void heardHeartbeat(int sender, int type, int autopilot) {
        if (confirmed || !isWanted(sender)) {
            return;
        }
        // A ground station, a companion computer, a gimbal, an ADS-B receiver.
        if (autopilot == NO_AUTOPILOT || type == 6 || type == 18 || type == 26 || type == 27) {
            ruledOut[sender >> 6] |= 1L << sender;
            address = address == sender ? NOBODY : address;
        } else {
            address = sender;
            confirmed = true;
        }
    }

    /** A recording may begin between heartbeats, or have none; until one comes, the likeliest sender serves. */
    void heardFlightData(int sender) {
        boolean possible =
                isWanted(sender) && sender >> 8 != GROUND_STATION_SYSTEM && (ruledOut[sender >> 6] & 1L << sender) == 0;
        boolean better = address == NOBODY || (isAutopilot(sender) && !isAutopilot(address));
        if (!confirmed && possible && better) {
            address = sender;
        }
    }

    private boolean isWanted(int sender) {
        return wantedSystem == 0 || sender >> 8 == wantedSystem;
    }

    private static boolean isAutopilot(int sender) {
        return (sender & 0xFF) == AUTOPILOT_COMPONENT;
    }
}
