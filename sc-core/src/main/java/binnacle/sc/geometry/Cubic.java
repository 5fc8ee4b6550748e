package binnacle.sc.geometry;

import java.util.Arrays;

/**
 * A cubic curve after Loop and Blinn: three functions k, l and m, linear in x and y, with {@code k³ = lm} on the curve.
 * Along it they are products of two factors, which vanish at its inflections or, if it loops, where it crosses itself.
 */
final class Cubic {
    static final int X = 0;
    static final int Y = 1;
    static final int K = 2;
    static final int L = 3;
    static final int M = 4;

    /** Two cuts at the factors' roots, and two where each of x and y turns round. */
    static final int MAX_PIECES = 7;

    /** The parameters between which the curve is convex, in order: {@link #pieces} and one more. */
    final double[] cuts = new double[MAX_PIECES + 1];

    int pieces;

    /** Each of the five as a polynomial in the parameter, from the constant up. */
    private final double[][] polynomials = new double[5][4];

    /** Two factors {@code constant + slope * t}, which can also stand for a root at infinity. */
    private final double[] constants = new double[2];

    private final double[] slopes = new double[2];

    /** Sets {@link #X} or {@link #Y} from the control points. */
    void set(int axis, double start, double first, double second, double end) {
        double[] powers = polynomials[axis];
        powers[0] = start;
        powers[1] = 3 * (first - start);
        powers[2] = 3 * (start - 2 * first + second);
        powers[3] = end - start + 3 * (first - second);
    }

    /** Whether a quadratic curve is within a millionth of the size. The cubic form would drown in rounding there. */
    boolean isQuadratic() {
        return size(3) <= 1e-5 * (size(1) + size(2));
    }

    /** Finds k, l and m, and the cuts. */
    void classify() {
        pieces = 0;
        for (int axis = X; axis <= Y; axis++) {
            double[] powers = polynomials[axis];
            factor(3 * powers[3], 2 * powers[2], powers[1]);
        }
        double a = cross(3, 2);
        double b = cross(3, 1);
        double c = cross(2, 1);
        boolean loops = 3 * b * b < 4 * a * c;
        if (loops) {
            factor(a * a, a * b, b * b - a * c);
        } else {
            factor(3 * a, 3 * b, c);
        }
        multiply(K, 1, 1);
        multiply(L, loops ? 2 : 3, loops ? 1 : 0);
        multiply(M, loops ? 1 : 0, loops ? 2 : 3);
        cuts[++pieces] = 1;
    }

    /** One of the five at control point 0 to 3 of a piece. */
    double control(int value, int piece, int point) {
        double[] powers = polynomials[value];
        double t = cuts[piece + point / 2];
        double slope = (3 * powers[3] * t + 2 * powers[2]) * t + powers[1];
        double step = point == 1 ? 1 : point == 2 ? -1 : 0;
        return ((powers[3] * t + powers[2]) * t + powers[1]) * t
                + powers[0]
                + step * slope * (cuts[piece + 1] - cuts[piece]) / 3;
    }

    /** One of the five halfway along a piece. */
    double middle(int value, int piece) {
        return (control(value, piece, 0) + control(value, piece, 3)) / 8
                + 3 * (control(value, piece, 1) + control(value, piece, 2)) / 8;
    }

    private double size(int power) {
        return Math.abs(polynomials[X][power]) + Math.abs(polynomials[Y][power]);
    }

    private double cross(int first, int second) {
        return polynomials[X][first] * polynomials[Y][second] - polynomials[Y][first] * polynomials[X][second];
    }

    /** Factors {@code at² + bt + c} and cuts at its roots. If it has none, they are cuts that do no harm. */
    private void factor(double a, double b, double c) {
        double q = -(b + Math.copySign(Math.sqrt(Math.max(b * b - 4 * a * c, 0)), b)) / 2;
        // With q zero there is a double root, at 0 or at infinity, and one of the two forms says nothing.
        setFactor(0, q == 0 && a == 0 ? c : q, a);
        setFactor(1, c, q == 0 && c == 0 ? a : q);
    }

    private void setFactor(int which, double numerator, double denominator) {
        double size = Math.max(Math.abs(numerator) + Math.abs(denominator), Double.MIN_NORMAL);
        constants[which] = numerator / size;
        slopes[which] = -denominator / size;
        double root = numerator / denominator;
        if (root > 0 && root < 1) {
            int at = ++pieces;
            for (; cuts[at - 1] > root; at--) {
                cuts[at] = cuts[at - 1];
            }
            cuts[at] = root;
        }
    }

    private void multiply(int value, int firstPower, int secondPower) {
        double[] powers = polynomials[value];
        Arrays.fill(powers, 0);
        powers[0] = 1;
        for (int factor = 0; factor < firstPower + secondPower; factor++) {
            int which = factor < firstPower ? 0 : 1;
            for (int power = 3; power > 0; power--) {
                powers[power] = powers[power] * constants[which] + powers[power - 1] * slopes[which];
            }
            powers[0] *= constants[which];
        }
    }
}
