package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.bits;
import static binnacle.sc.data.Numbers.clamp;
import static binnacle.sc.data.Numbers.real;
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

import binnacle.sc.data.Block;
import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;
import binnacle.sc.data.Planes;

/** Interpolation a pixel at a time. Planes are read into locals once a block, as the JIT would read them for each pixel. */
// [impl->req~interpolation~1]
public final class ScalarInterpolation implements InterpolationKernels {
    private static final float LEAST_Q = real(LEAST_Q_BITS);

    /** In place of a biased alpha: it has a plane. */
    private static final int VARYING = 0;

    @Override
    public void flatColours(BlockList blocks, int[] primitiveColours, int[] colours) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int colour = primitiveColours[BlockList.primitive(blocks.owners[entry])];
            int offset = blocks.offsets[entry];
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                colours[offset + Integer.numberOfTrailingZeros(rest)] = colour;
            }
        }
    }

    @Override
    public void smoothColours(
            BlockList blocks,
            Parts parts,
            float[] planes,
            int[] flatColours,
            boolean alphaVaries,
            boolean affine,
            boolean inside,
            int[] colours) {
        meetFloor();
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int alpha = alphaOf(flatColours, owner, alphaVaries);
            if (blocks.masks[entry] == Block.FULL && !alphaVaries) {
                fullBlock(planes, owner, alpha, affine, colours, blocks.offsets[entry]);
            } else {
                partOfBlock(planes, owner, blocks.masks[entry], alpha, affine, colours, blocks.offsets[entry]);
            }
        }
    }

    private static int alphaOf(int[] flatColours, int owner, boolean alphaVaries) {
        return alphaVaries ? VARYING : (flatColours[BlockList.primitive(owner)] >>> 24) + CHANNEL_BIAS_BITS;
    }

    private static void fullBlock(float[] planes, int owner, int alpha, boolean affine, int[] colours, int offset) {
        int at = BlockList.primitive(owner);
        float left = planes[at + OFFSET_X];
        float bottom = planes[at + OFFSET_Y];
        float qDx = planes[at + Q_DX];
        float redDx = planes[at + RED + DX];
        float greenDx = planes[at + GREEN + DX];
        float blueDx = planes[at + BLUE + DX];
        float red = planes[at + RED];
        float green = planes[at + GREEN];
        float blue = planes[at + BLUE];
        for (int row = 0; row < Block.PIXELS; row += Block.SIDE) {
            float y = bottom + Lanes.Y[Lanes.yOf(owner) + row];
            float qAlongY = planes[at + Q_DY] * y;
            float redAlongY = planes[at + RED + DY] * y + planes[at + RED_REMAINDER];
            float greenAlongY = planes[at + GREEN + DY] * y + planes[at + GREEN_REMAINDER];
            float blueAlongY = planes[at + BLUE + DY] * y + planes[at + BLUE_REMAINDER];
            for (int column = 0; column < Block.SIDE; column++) {
                float x = left + Lanes.X[Lanes.xOf(owner) + column];
                float w = affine ? 1 : reciprocal(1 + qDx * x + qAlongY);
                colours[offset + row + column] = held(
                        alpha,
                        (redDx * x + redAlongY) * w + red,
                        (greenDx * x + greenAlongY) * w + green,
                        (blueDx * x + blueAlongY) * w + blue);
            }
        }
    }

    private static void partOfBlock(
            float[] planes, int owner, int mask, int flatAlpha, boolean affine, int[] colours, int offset) {
        int at = BlockList.primitive(owner);
        float left = planes[at + OFFSET_X];
        float bottom = planes[at + OFFSET_Y];
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int pixel = Integer.numberOfTrailingZeros(rest) & 15;
            float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
            float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
            float w = affine ? 1 : reciprocal(1 + planes[at + Q_DX] * x + planes[at + Q_DY] * y);
            int alpha = flatAlpha == VARYING
                    ? bits((planes[at + ALPHA + DX] * x + planes[at + ALPHA + DY] * y) * w + planes[at + ALPHA])
                    : flatAlpha;
            colours[offset + pixel] = held(
                    alpha,
                    channel(planes, at + RED, at + RED_REMAINDER, x, y, w),
                    channel(planes, at + GREEN, at + GREEN_REMAINDER, x, y, w),
                    channel(planes, at + BLUE, at + BLUE_REMAINDER, x, y, w));
        }
    }

    @Override
    public void stripColours(Strips strips, float[] planes, int[] flatColours, boolean alphaVaries, int[] colours) {
        meetFloor();
        for (int strip = 0; strip < strips.count; strip++) {
            int owner = strips.owners[strip];
            int alpha = alphaOf(flatColours, owner, alphaVaries);
            boolean affine = Planes.isAffine(planes, BlockList.primitive(owner));
            for (int offset = strips.offsets[strip]; offset < strips.end(strip); offset += Block.PIXELS, owner++) {
                if (alphaVaries) {
                    partOfBlock(planes, owner, Block.FULL, alpha, affine, colours, offset);
                } else {
                    fullBlock(planes, owner, alpha, affine, colours, offset);
                }
            }
        }
    }

    @Override
    public void stripCoordinates(Strips strips, float[] planes, int[] s, int[] t) {
        meetFloor();
        for (int strip = 0; strip < strips.count; strip++) {
            int owner = strips.owners[strip];
            int at = BlockList.primitive(owner);
            float left = planes[at + OFFSET_X];
            float qDx = planes[at + Q_DX];
            float sDx = planes[at + S + DX];
            float tDx = planes[at + T + DX];
            float firstS = planes[at + S];
            float firstT = planes[at + T];
            for (int row = 0; row < Block.PIXELS; row += Block.SIDE) {
                float y = planes[at + OFFSET_Y] + Lanes.Y[Lanes.yOf(owner) + row];
                float qAlongY = planes[at + Q_DY] * y;
                float sAlongY = planes[at + S + DY] * y;
                float tAlongY = planes[at + T + DY] * y;
                int offset = strips.offsets[strip] + row;
                for (int block = 0, length = strips.lengths[strip]; block < length; block += Block.PIXELS) {
                    for (int pixel = block; pixel < block + Block.SIDE; pixel++) {
                        float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
                        float w = reciprocal(1 + qDx * x + qAlongY);
                        s[offset + pixel] = bits((sDx * x + sAlongY) * w + firstS);
                        t[offset + pixel] = bits((tDx * x + tAlongY) * w + firstT);
                    }
                }
            }
        }
    }

    @Override
    public void coordinates(BlockList blocks, float[] planes, boolean affine, int[] s, int[] t) {
        meetFloor();
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner);
            float left = planes[at + OFFSET_X];
            float bottom = planes[at + OFFSET_Y];
            float tDy = planes[at + T + DY];
            float tDx = planes[at + T + DX];
            float sDy = planes[at + S + DY];
            float sDx = planes[at + S + DX];
            float qDy = planes[at + Q_DY];
            float qDx = planes[at + Q_DX];
            float firstS = planes[at + S];
            float firstT = planes[at + T];
            int offset = blocks.offsets[entry];
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
                float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
                float w = affine ? 1 : reciprocal(1 + qDx * x + qDy * y);
                s[offset + pixel] = bits((sDx * x + sDy * y) * w + firstS);
                t[offset + pixel] = bits((tDx * x + tDy * y) * w + firstT);
            }
        }
    }

    @Override
    public void coordinatesAndSpans(
            BlockList blocks, Parts parts, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        meetFloor();
        for (int entry = 0; entry < blocks.count; entry++) {
            spansOfBlock(
                    planes,
                    blocks.owners[entry],
                    blocks.masks[entry],
                    width,
                    height,
                    s,
                    t,
                    spans,
                    blocks.offsets[entry]);
        }
    }

    @Override
    public void stripCoordinatesAndSpans(
            Strips strips, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        meetFloor();
        for (int strip = 0; strip < strips.count; strip++) {
            int owner = strips.owners[strip];
            for (int offset = strips.offsets[strip]; offset < strips.end(strip); offset += Block.PIXELS, owner++) {
                spansOfBlock(planes, owner, Block.FULL, width, height, s, t, spans, offset);
            }
        }
    }

    private static void spansOfBlock(
            float[] planes, int owner, int mask, float width, float height, int[] s, int[] t, int[] spans, int offset) {
        int at = BlockList.primitive(owner);
        float left = planes[at + OFFSET_X];
        float bottom = planes[at + OFFSET_Y];
        float tDy = planes[at + T + DY];
        float tDx = planes[at + T + DX];
        float sDy = planes[at + S + DY];
        float sDx = planes[at + S + DX];
        float qDy = planes[at + Q_DY];
        float qDx = planes[at + Q_DX];
        float firstS = planes[at + S];
        float firstT = planes[at + T];
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int pixel = Integer.numberOfTrailingZeros(rest) & 15;
            float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
            float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
            float w = reciprocal(1 + qDx * x + qDy * y);
            float ds = (sDx * x + sDy * y) * w;
            float dt = (tDx * x + tDy * y) * w;
            s[offset + pixel] = bits(ds + firstS);
            t[offset + pixel] = bits(dt + firstT);
            // The quotient rule gives exact derivatives, which need no neighbouring pixel.
            float uDx = (sDx - ds * qDx) * (w * width);
            float uDy = (sDy - ds * qDy) * (w * width);
            float vDx = (tDx - dt * qDx) * (w * height);
            float vDy = (tDy - dt * qDy) * (w * height);
            spans[offset + pixel] = Math.max(bits(uDx * uDx + vDx * vDx), bits(uDy * uDy + vDy * vDy));
        }
    }

    /** Four biased channels as {@code 0xAARRGGBB}. */
    private static int held(int alpha, float red, float green, float blue) {
        return heldPair(bits(red), bits(blue)) | heldPair(alpha, bits(green)) << 8;
    }

    /** Two biased channels as the bytes of {@code 0x00HH00LL}, each held to 0 to 255 in 16-bit arithmetic. */
    private static int heldPair(int high, int low) {
        int pair = (high << 16) + low;
        if (((pair - PAIR_BIAS) & 0xFF00FF00) == 0) {
            return pair - PAIR_BIAS;
        }
        return clamp((pair >> 16) - (PAIR_BIAS >> 16), 0, 255) << 16 | clamp((short) pair - (short) PAIR_BIAS, 0, 255);
    }

    /** A branch, since the floor is all but never met, and a float's way through an integer register is long. */
    private static float reciprocal(float q) {
        return 1 / (q >= LEAST_Q ? q : LEAST_Q);
    }

    /**
     * C2 leaves out a branch that it has never seen taken, and the first pixel at the floor would then send the kernel back to
     * the interpreter. Compiled, this is nothing.
     */
    private static void meetFloor() {
        reciprocal(0);
    }

    private static float channel(float[] planes, int at, int remainder, float x, float y, float w) {
        return (planes[at + DX] * x + (planes[at + DY] * y + planes[remainder])) * w + planes[at];
    }
}
