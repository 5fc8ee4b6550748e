package binnacle.sc.shading;

import static binnacle.sc.data.Planes.ALPHA;
import static binnacle.sc.data.Planes.BLUE;
import static binnacle.sc.data.Planes.BLUE_REMAINDER;
import static binnacle.sc.data.Planes.DX;
import static binnacle.sc.data.Planes.DY;
import static binnacle.sc.data.Planes.GREEN;
import static binnacle.sc.data.Planes.GREEN_REMAINDER;
import static binnacle.sc.data.Planes.LEAST_Q_BITS;
import static binnacle.sc.data.Planes.OFFSET_X;
import static binnacle.sc.data.Planes.OFFSET_Y;
import static binnacle.sc.data.Planes.Q_DX;
import static binnacle.sc.data.Planes.Q_DY;
import static binnacle.sc.data.Planes.RED;
import static binnacle.sc.data.Planes.RED_REMAINDER;
import static binnacle.sc.data.Planes.S;
import static binnacle.sc.data.Planes.T;
import static binnacle.sc.data.Species.FLOATS;
import static binnacle.sc.data.Species.INTS;
import static binnacle.sc.data.Species.LANES;
import static jdk.incubator.vector.VectorOperators.LSHL;

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Planes;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * Interpolation over {@link Strips}, with the roundings of {@link ScalarInterpolation}. A plane is a term in x plus a term
 * in y. Those in x go into tables, once for a triangle; those in y stay in registers along a strip.
 */
final class VectorStrips {
    /** A table holds a vector for each column of blocks, where {@link Lanes#X} does. */
    private static final int TABLE = Block.PER_ROW * Block.PIXELS;

    private static final int FIRST = Planes.TABLES;
    private static final int SECOND = FIRST + TABLE;
    private static final int THIRD = SECOND + TABLE;
    private static final int Q = THIRD + TABLE;

    private VectorStrips() {}

    static void colours(Strips strips, float[] planes, int[] flatColours, boolean alphaVaries, int[] colours) {
        for (int first = 0, end; first < strips.count; first = end) {
            end = strips.endOfTriangle(first);
            int at = BlockList.primitive(strips.owners[first]);
            int rest =
                    (alphaVaries ? 0 : flatColours[at] & Factor.ALPHA) - VectorInterpolation.channelBiases(alphaVaries);
            tabulate(planes, at, planes[at + RED + DX], planes[at + GREEN + DX], planes[at + BLUE + DX]);
            if (Planes.isAffine(planes, at)) {
                affineColours(strips, first, end, planes, rest, colours);
            } else {
                perspectiveColours(strips, first, end, planes, rest, colours);
            }
            if (alphaVaries) {
                addAlphas(strips, first, end, planes, colours);
            }
        }
    }

    static void coordinates(Strips strips, float[] planes, int[] s, int[] t) {
        for (int first = 0, end; first < strips.count; first = end) {
            end = strips.endOfTriangle(first);
            int at = BlockList.primitive(strips.owners[first]);
            tabulate(planes, at, planes[at + S + DX], planes[at + T + DX], 0);
            coordinatesOfTriangle(strips, first, end, planes, s, t);
        }
    }

    static void coordinatesAndSpans(
            Strips strips, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        for (int first = 0, end; first < strips.count; first = end) {
            end = strips.endOfTriangle(first);
            int at = BlockList.primitive(strips.owners[first]);
            tabulate(planes, at, planes[at + S + DX], planes[at + T + DX], 0);
            for (int strip = first; strip < end; strip++) {
                spansOfStrip(strips, strip, planes, width, height, s, t, spans);
            }
        }
    }

    private static void tabulate(float[] planes, int at, float first, float second, float third) {
        float left = planes[at + OFFSET_X];
        float qDx = planes[at + Q_DX];
        for (int i = 0; i < TABLE; i += Block.PIXELS) {
            FloatVector x = FloatVector.fromArray(FLOATS, Lanes.X, i).add(left);
            x.mul(first).intoArray(planes, FIRST + i);
            x.mul(second).intoArray(planes, SECOND + i);
            x.mul(third).intoArray(planes, THIRD + i);
            x.mul(qDx).add(1).intoArray(planes, Q + i);
        }
    }

    /** @param rest what makes a colour of the shifted channels: alpha, less their biases */
    private static void affineColours(Strips strips, int first, int end, float[] planes, int rest, int[] colours) {
        int at = BlockList.primitive(strips.owners[first]);
        FloatVector firstRed = FloatVector.broadcast(FLOATS, planes[at + RED]);
        FloatVector firstGreen = FloatVector.broadcast(FLOATS, planes[at + GREEN]);
        FloatVector firstBlue = FloatVector.broadcast(FLOATS, planes[at + BLUE]);
        IntVector alpha = IntVector.broadcast(INTS, rest);
        for (int strip = first; strip < end; strip++) {
            int owner = strips.owners[strip];
            int column = Lanes.xOf(owner);
            int last = column + strips.lengths[strip];
            int offset = strips.offsets[strip] - column;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(planes[at + OFFSET_Y]);
                FloatVector redAlongY = y.mul(planes[at + RED + DY]).add(planes[at + RED_REMAINDER]);
                FloatVector greenAlongY = y.mul(planes[at + GREEN + DY]).add(planes[at + GREEN_REMAINDER]);
                FloatVector blueAlongY = y.mul(planes[at + BLUE + DY]).add(planes[at + BLUE_REMAINDER]);
                int i = column;
                do {
                    IntVector red = FloatVector.fromArray(FLOATS, planes, FIRST + i)
                            .add(redAlongY)
                            .add(firstRed)
                            .reinterpretAsInts();
                    IntVector blue = FloatVector.fromArray(FLOATS, planes, THIRD + i)
                            .add(blueAlongY)
                            .add(firstBlue)
                            .reinterpretAsInts();
                    IntVector green = FloatVector.fromArray(FLOATS, planes, SECOND + i)
                            .add(greenAlongY)
                            .add(firstGreen)
                            .reinterpretAsInts();
                    red.lanewise(LSHL, 16)
                            .add(green.lanewise(LSHL, 8))
                            .add(blue.add(alpha))
                            .intoArray(colours, offset + lane + i);
                    i += Block.PIXELS;
                } while (i != last);
            }
        }
    }

    private static void perspectiveColours(Strips strips, int first, int end, float[] planes, int rest, int[] colours) {
        int at = BlockList.primitive(strips.owners[first]);
        FloatVector firstRed = FloatVector.broadcast(FLOATS, planes[at + RED]);
        FloatVector firstGreen = FloatVector.broadcast(FLOATS, planes[at + GREEN]);
        FloatVector firstBlue = FloatVector.broadcast(FLOATS, planes[at + BLUE]);
        IntVector alpha = IntVector.broadcast(INTS, rest);
        for (int strip = first; strip < end; strip++) {
            int owner = strips.owners[strip];
            int column = Lanes.xOf(owner);
            int last = column + strips.lengths[strip];
            int offset = strips.offsets[strip] - column;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(planes[at + OFFSET_Y]);
                FloatVector qAlongY = y.mul(planes[at + Q_DY]);
                FloatVector redAlongY = y.mul(planes[at + RED + DY]).add(planes[at + RED_REMAINDER]);
                FloatVector greenAlongY = y.mul(planes[at + GREEN + DY]).add(planes[at + GREEN_REMAINDER]);
                FloatVector blueAlongY = y.mul(planes[at + BLUE + DY]).add(planes[at + BLUE_REMAINDER]);
                int i = column;
                do {
                    // What keeps the channels in range also keeps 1/w far above its floor.
                    FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                            .div(FloatVector.fromArray(FLOATS, planes, Q + i).add(qAlongY));
                    IntVector red = FloatVector.fromArray(FLOATS, planes, FIRST + i)
                            .add(redAlongY)
                            .mul(w)
                            .add(firstRed)
                            .reinterpretAsInts();
                    IntVector green = FloatVector.fromArray(FLOATS, planes, SECOND + i)
                            .add(greenAlongY)
                            .mul(w)
                            .add(firstGreen)
                            .reinterpretAsInts();
                    IntVector blue = FloatVector.fromArray(FLOATS, planes, THIRD + i)
                            .add(blueAlongY)
                            .mul(w)
                            .add(firstBlue)
                            .reinterpretAsInts();
                    red.lanewise(LSHL, 16)
                            .add(green.lanewise(LSHL, 8))
                            .add(blue.add(alpha))
                            .intoArray(colours, offset + lane + i);
                    i += Block.PIXELS;
                } while (i != last);
            }
        }
    }

    /** Follows the other channels, whose table of 1/w it shares. */
    private static void addAlphas(Strips strips, int first, int end, float[] planes, int[] colours) {
        int at = BlockList.primitive(strips.owners[first]);
        boolean affine = Planes.isAffine(planes, at);
        FloatVector left = FloatVector.broadcast(FLOATS, planes[at + OFFSET_X]);
        FloatVector alphaDx = FloatVector.broadcast(FLOATS, planes[at + ALPHA + DX]);
        FloatVector firstAlpha = FloatVector.broadcast(FLOATS, planes[at + ALPHA]);
        for (int strip = first; strip < end; strip++) {
            int owner = strips.owners[strip];
            int column = Lanes.xOf(owner);
            int last = column + strips.lengths[strip];
            int offset = strips.offsets[strip] - column;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(planes[at + OFFSET_Y]);
                FloatVector qAlongY = y.mul(planes[at + Q_DY]);
                FloatVector alongY = y.mul(planes[at + ALPHA + DY]);
                int i = column;
                do {
                    FloatVector alpha = FloatVector.fromArray(FLOATS, Lanes.X, i)
                            .add(left)
                            .mul(alphaDx)
                            .add(alongY);
                    if (!affine) {
                        alpha = alpha.mul(FloatVector.broadcast(FLOATS, 1f)
                                .div(FloatVector.fromArray(FLOATS, planes, Q + i)
                                        .add(qAlongY)));
                    }
                    alpha.add(firstAlpha)
                            .reinterpretAsInts()
                            .lanewise(LSHL, 24)
                            .add(IntVector.fromArray(INTS, colours, offset + lane + i))
                            .intoArray(colours, offset + lane + i);
                    i += Block.PIXELS;
                } while (i != last);
            }
        }
    }

    private static void coordinatesOfTriangle(Strips strips, int first, int end, float[] planes, int[] s, int[] t) {
        int at = BlockList.primitive(strips.owners[first]);
        boolean affine = Planes.isAffine(planes, at);
        FloatVector firstS = FloatVector.broadcast(FLOATS, planes[at + S]);
        FloatVector firstT = FloatVector.broadcast(FLOATS, planes[at + T]);
        for (int strip = first; strip < end; strip++) {
            int owner = strips.owners[strip];
            int column = Lanes.xOf(owner);
            int last = column + strips.lengths[strip];
            int offset = strips.offsets[strip] - column;
            for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
                FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, Lanes.yOf(owner) + lane)
                        .add(planes[at + OFFSET_Y]);
                FloatVector qAlongY = y.mul(planes[at + Q_DY]);
                FloatVector sAlongY = y.mul(planes[at + S + DY]);
                FloatVector tAlongY = y.mul(planes[at + T + DY]);
                int i = column;
                do {
                    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
                    FloatVector w = affine
                            ? one
                            : one.div(FloatVector.fromArray(FLOATS, planes, Q + i)
                                    .add(qAlongY)
                                    .reinterpretAsInts()
                                    .max(LEAST_Q_BITS)
                                    .reinterpretAsFloats());
                    FloatVector.fromArray(FLOATS, planes, FIRST + i)
                            .add(sAlongY)
                            .mul(w)
                            .add(firstS)
                            .reinterpretAsInts()
                            .intoArray(s, offset + lane + i);
                    FloatVector.fromArray(FLOATS, planes, SECOND + i)
                            .add(tAlongY)
                            .mul(w)
                            .add(firstT)
                            .reinterpretAsInts()
                            .intoArray(t, offset + lane + i);
                    i += Block.PIXELS;
                } while (i != last);
            }
        }
    }

    private static void spansOfStrip(
            Strips strips, int strip, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        int owner = strips.owners[strip];
        int at = BlockList.primitive(owner);
        int column = Lanes.xOf(owner);
        int row = Lanes.yOf(owner);
        int last = column + strips.lengths[strip];
        int offset = strips.offsets[strip] - column;
        FloatVector sDx = FloatVector.broadcast(FLOATS, planes[at + S + DX]);
        FloatVector sDy = FloatVector.broadcast(FLOATS, planes[at + S + DY]);
        FloatVector tDx = FloatVector.broadcast(FLOATS, planes[at + T + DX]);
        FloatVector tDy = FloatVector.broadcast(FLOATS, planes[at + T + DY]);
        FloatVector qDx = FloatVector.broadcast(FLOATS, planes[at + Q_DX]);
        FloatVector qDy = FloatVector.broadcast(FLOATS, planes[at + Q_DY]);
        for (int lane = 0; lane < Block.PIXELS; lane += LANES) {
            FloatVector y = FloatVector.fromArray(FLOATS, Lanes.Y, row + lane).add(planes[at + OFFSET_Y]);
            FloatVector qAlongY = y.mul(qDy);
            FloatVector sAlongY = y.mul(sDy);
            FloatVector tAlongY = y.mul(tDy);
            int i = column;
            do {
                FloatVector w = FloatVector.broadcast(FLOATS, 1f)
                        .div(FloatVector.fromArray(FLOATS, planes, Q + i)
                                .add(qAlongY)
                                .reinterpretAsInts()
                                .max(LEAST_Q_BITS)
                                .reinterpretAsFloats());
                FloatVector ds = FloatVector.fromArray(FLOATS, planes, FIRST + i)
                        .add(sAlongY)
                        .mul(w);
                FloatVector dt = FloatVector.fromArray(FLOATS, planes, SECOND + i)
                        .add(tAlongY)
                        .mul(w);
                FloatVector uScale = w.mul(width);
                FloatVector vScale = w.mul(height);
                FloatVector uDx = sDx.sub(ds.mul(qDx)).mul(uScale);
                FloatVector uDy = sDy.sub(ds.mul(qDy)).mul(uScale);
                FloatVector vDx = tDx.sub(dt.mul(qDx)).mul(vScale);
                FloatVector vDy = tDy.sub(dt.mul(qDy)).mul(vScale);
                ds.add(planes[at + S]).reinterpretAsInts().intoArray(s, offset + lane + i);
                dt.add(planes[at + T]).reinterpretAsInts().intoArray(t, offset + lane + i);
                uDx.mul(uDx)
                        .add(vDx.mul(vDx))
                        .reinterpretAsInts()
                        .max(uDy.mul(uDy).add(vDy.mul(vDy)).reinterpretAsInts())
                        .intoArray(spans, offset + lane + i);
                i += Block.PIXELS;
            } while (i != last);
        }
    }
}
