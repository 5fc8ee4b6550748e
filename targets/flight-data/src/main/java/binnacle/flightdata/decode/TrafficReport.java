package binnacle.flightdata.decode;

/** What one message says of another aircraft. A number that it leaves out is NaN. */
public final class TrafficReport {
    public int id;
    public double latitudeDeg;
    public double longitudeDeg;
    public double pressureAltitudeFt;
    public double groundSpeedKt;
    public double trackTrueDeg;
    public double verticalSpeedFpm;
    public boolean alert;
    public boolean airborne;
    /** Eight ASCII bytes, the first on top. */
    public long callSign;

    public void copyFrom(TrafficReport other) {
        id = other.id;
        latitudeDeg = other.latitudeDeg;
        longitudeDeg = other.longitudeDeg;
        pressureAltitudeFt = other.pressureAltitudeFt;
        groundSpeedKt = other.groundSpeedKt;
        trackTrueDeg = other.trackTrueDeg;
        verticalSpeedFpm = other.verticalSpeedFpm;
        alert = other.alert;
        airborne = other.airborne;
        callSign = other.callSign;
    }

    public void keepIn(Bookmark bookmark) {
        id = bookmark.keep(id);
        latitudeDeg = bookmark.keep(latitudeDeg);
        longitudeDeg = bookmark.keep(longitudeDeg);
        pressureAltitudeFt = bookmark.keep(pressureAltitudeFt);
        groundSpeedKt = bookmark.keep(groundSpeedKt);
        trackTrueDeg = bookmark.keep(trackTrueDeg);
        verticalSpeedFpm = bookmark.keep(verticalSpeedFpm);
        alert = bookmark.keep(alert);
        airborne = bookmark.keep(airborne);
        callSign = bookmark.keep(callSign);
    }
}
