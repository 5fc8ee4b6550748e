package binnacle.instruments.canvas;

/** From drawing units to pixels: a shift, a turn and one scale for both axes, so circles and line widths stay true. */
final class Transform {
    private double cosine = 1;
    private double sine;
    private double scale = 1;
    private double originX;
    private double originY;

    void copyFrom(Transform other) {
        cosine = other.cosine;
        sine = other.sine;
        scale = other.scale;
        originX = other.originX;
        originY = other.originY;
    }

    double x(double x, double y) {
        return originX + scale * (cosine * x - sine * y);
    }

    double y(double x, double y) {
        return originY + scale * (sine * x + cosine * y);
    }

    double scale() {
        return scale;
    }

    boolean isUpright() {
        return sine == 0;
    }

    void translate(double x, double y) {
        double newX = x(x, y);
        originY = y(x, y);
        originX = newX;
    }

    void rotate(double degrees) {
        double turnCosine = Angles.cos(degrees);
        double turnSine = Angles.sin(degrees);
        double newCosine = cosine * turnCosine - sine * turnSine;
        sine = sine * turnCosine + cosine * turnSine;
        cosine = newCosine;
    }

    void magnify(double factor) {
        scale *= factor;
    }
}
