package binnacle.flightdata.track;

import binnacle.flightdata.Traffic;
import binnacle.flightdata.decode.Bookmark;
import binnacle.flightdata.decode.TrafficReport;
import binnacle.flightdata.math.Degrees;
import binnacle.flightdata.math.Units;

/** The latest report of each target. When it is full, the farthest target gives way to a nearer one. */
// [impl->req~traffic-table~1]
final class TrafficTable {
    private static final long SILENCE_MAX_NANOS = 20 * Units.SECOND;
    private static final int NO_SLOT = -1;

    private final TrafficReport[] reports = new TrafficReport[Traffic.CAPACITY];
    private final long[] heardNanos = new long[Traffic.CAPACITY];
    private int count;
    private double ownLatitudeDeg = Double.NaN;
    private double ownLongitudeDeg = Double.NaN;

    TrafficTable() {
        for (int i = 0; i < reports.length; i++) {
            reports[i] = new TrafficReport();
        }
    }

    void reset() {
        count = 0;
        ownLatitudeDeg = Double.NaN;
        ownLongitudeDeg = Double.NaN;
    }

    void keepIn(Bookmark bookmark) {
        for (TrafficReport report : reports) {
            report.keepIn(bookmark);
        }
        bookmark.keep(heardNanos);
        count = bookmark.keep(count);
        ownLatitudeDeg = bookmark.keep(ownLatitudeDeg);
        ownLongitudeDeg = bookmark.keep(ownLongitudeDeg);
    }

    void setOwnLatitude(double degrees) {
        ownLatitudeDeg = degrees;
    }

    void setOwnLongitude(double degrees) {
        ownLongitudeDeg = degrees;
    }

    void add(TrafficReport report, long nowNanos) {
        int slot = slotFor(report, nowNanos);
        if (slot != NO_SLOT) {
            reports[slot].copyFrom(report);
            heardNanos[slot] = nowNanos;
        }
    }

    void fill(long nowNanos, Traffic traffic) {
        for (int i = 0; i < count && traffic.count() < Traffic.CAPACITY; i++) {
            TrafficReport report = reports[i];
            if (nowNanos - heardNanos[i] < SILENCE_MAX_NANOS && !isListed(report.id, traffic)) {
                traffic.add(report.id, report.latitudeDeg, report.longitudeDeg)
                        .setPressureAltitudeFt(report.pressureAltitudeFt)
                        .setVelocity(report.groundSpeedKt, report.trackTrueDeg, report.verticalSpeedFpm)
                        .setAlert(report.alert)
                        .setAirborne(report.airborne)
                        .setCallSign(report.callSign)
                        .setAgeSeconds(Units.seconds(nowNanos - heardNanos[i]));
            }
        }
    }

    private static boolean isListed(int id, Traffic traffic) {
        for (int i = 0; i < traffic.count(); i++) {
            if (traffic.get(i).id() == id) {
                return true;
            }
        }
        return false;
    }

    private int slotFor(TrafficReport report, long nowNanos) {
        int oldest = 0;
        for (int i = 0; i < count; i++) {
            if (reports[i].id == report.id) {
                return i;
            }
            oldest = heardNanos[i] < heardNanos[oldest] ? i : oldest;
        }
        if (count < reports.length) {
            return count++;
        }
        boolean oldestIsGone = nowNanos - heardNanos[oldest] >= SILENCE_MAX_NANOS;
        return oldestIsGone || Double.isNaN(ownLatitudeDeg + ownLongitudeDeg) ? oldest : farthestBeyond(report);
    }

    private int farthestBeyond(TrafficReport report) {
        double eastScale = Degrees.cos(ownLatitudeDeg);
        double greatest = distanceSquared(report, eastScale);
        int farthest = NO_SLOT;
        for (int i = 0; i < count; i++) {
            double distance = distanceSquared(reports[i], eastScale);
            if (distance > greatest) {
                greatest = distance;
                farthest = i;
            }
        }
        return farthest;
    }

    private double distanceSquared(TrafficReport report, double eastScale) {
        double north = report.latitudeDeg - ownLatitudeDeg;
        double east = Degrees.signed(report.longitudeDeg - ownLongitudeDeg) * eastScale;
        return north * north + east * east;
    }
}
