package binnacle.flightdata.demo;

import binnacle.flightdata.math.Degrees;

/** Where the demo flight begins, and each lap ends. */
public record DemoStart(double latitudeDeg, double longitudeDeg, double altitudeFeet, double headingDeg) {
    public static final DemoStart DEFAULT = new DemoStart(47.25, 11.35, 5500, 40);

    double latitudeAt(double northNm) {
        return latitudeDeg + northNm / 60;
    }

    double longitudeAt(double eastNm) {
        return Degrees.signed(longitudeDeg + eastNm / 60 / Degrees.cos(latitudeDeg));
    }
}
