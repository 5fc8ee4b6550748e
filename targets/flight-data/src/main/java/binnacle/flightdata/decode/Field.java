package binnacle.flightdata.decode;

import binnacle.flightdata.Quantity;
import binnacle.flightdata.Reason;
import binnacle.flightdata.math.Degrees;

/** A value that a simulator or gateway sends by name, and how it becomes a quantity: times scale, plus offset. */
record Field(String name, Quantity quantity, double scale, double offset) {
    Field(String name, Quantity quantity) {
        this(name, quantity, 1, 0);
    }

    Field(String name, Quantity quantity, double scale) {
        this(name, quantity, scale, 0);
    }

    static Field fahrenheit(String name, Quantity quantity) {
        return new Field(name, quantity, 1 / 1.8, -32 / 1.8);
    }

    void put(double sent, Reason failure, Message message) {
        double value = sent * scale + offset;
        if (quantity.motion() == Quantity.Motion.BEARING) {
            value = Degrees.bearing(value);
        } else if (quantity == Quantity.INDICATED_AIRSPEED_KT
                || quantity == Quantity.TRUE_AIRSPEED_KT
                || quantity == Quantity.ENGINE_RPM) {
            // A simulator lets a tail wind turn these backwards.
            value = Math.max(0, value);
        }
        message.put(quantity, value, failure);
    }
}
