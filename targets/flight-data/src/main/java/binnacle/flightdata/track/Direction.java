package binnacle.flightdata.track;

import binnacle.flightdata.math.Degrees;

/** A unit vector in the body's axes: x forward, y right, z down. It changes in place. */
final class Direction {
    double x;
    double y;
    double z;

    Direction set(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
        return this;
    }

    /** These three give the same direction in axes that have turned by an angle about one of the old ones. */
    Direction yawAxes(double degrees) {
        double sin = Degrees.sin(degrees);
        double cos = Degrees.cos(degrees);
        return set(cos * x + sin * y, cos * y - sin * x, z);
    }

    Direction pitchAxes(double degrees) {
        double sin = Degrees.sin(degrees);
        double cos = Degrees.cos(degrees);
        return set(cos * x - sin * z, y, cos * z + sin * x);
    }

    Direction rollAxes(double degrees) {
        double sin = Degrees.sin(degrees);
        double cos = Degrees.cos(degrees);
        return set(x, cos * y + sin * z, cos * z - sin * y);
    }

    /** Moves along the great circle; if the two are opposite, there is none, and it goes all the way. */
    void moveTowards(Direction other, double fraction) {
        set(x + (other.x - x) * fraction, y + (other.y - y) * fraction, z + (other.z - z) * fraction);
        double length = Math.sqrt(dot(this));
        if (length < 1e-6) {
            set(other.x, other.y, other.z);
        } else {
            set(x / length, y / length, z / length);
        }
    }

    double dot(Direction other) {
        return x * other.x + y * other.y + z * other.z;
    }
}
