package binnacle.flightdata.decode;

import binnacle.flightdata.math.Units;

/** Times that text formats write as decimals. */
final class Stamps {
    private Stamps() {}

    /** To the nearest millisecond; {@link Message#NO_TIME} for NaN and for what no clock shows. */
    static long ofSeconds(double seconds) {
        return seconds >= 0 && seconds < 1e9 ? Math.round(seconds * 1000) * Units.MILLISECOND : Message.NO_TIME;
    }
}
