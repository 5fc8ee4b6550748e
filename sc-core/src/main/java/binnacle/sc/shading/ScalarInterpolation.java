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

import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;

/** Interpolation a pixel at a time. */
// [impl->req~interpolation~1]
public final class ScalarInterpolation implements InterpolationKernels {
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
            BlockList blocks, float[] planes, int[] flatColours, boolean alphaVaries, boolean affine, int[] colours) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner);
            float left = planes[at + OFFSET_X];
            float bottom = planes[at + OFFSET_Y];
            int offset = blocks.offsets[entry];
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
                float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
                float w = affine ? 1 : perspective(planes, at, x, y);
                int alpha = alphaVaries
                        ? bits(value(planes, at + ALPHA, x, y, w))
                        : (flatColours[at] >>> 24) + CHANNEL_BIAS_BITS;
                int redBlue = heldPair(
                        channel(planes, at + RED, at + RED_REMAINDER, x, y, w),
                        channel(planes, at + BLUE, at + BLUE_REMAINDER, x, y, w));
                colours[offset + pixel] =
                        redBlue | heldPair(alpha, channel(planes, at + GREEN, at + GREEN_REMAINDER, x, y, w)) << 8;
            }
        }
    }

    @Override
    public void coordinates(BlockList blocks, float[] planes, boolean affine, int[] s, int[] t) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner);
            float left = planes[at + OFFSET_X];
            float bottom = planes[at + OFFSET_Y];
            int offset = blocks.offsets[entry];
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
                float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
                float w = affine ? 1 : perspective(planes, at, x, y);
                s[offset + pixel] = bits(value(planes, at + S, x, y, w));
                t[offset + pixel] = bits(value(planes, at + T, x, y, w));
            }
        }
    }

    @Override
    public void coordinatesAndSpans(
            BlockList blocks, float[] planes, float width, float height, int[] s, int[] t, int[] spans) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner);
            float left = planes[at + OFFSET_X];
            float bottom = planes[at + OFFSET_Y];
            int offset = blocks.offsets[entry];
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
                float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
                float w = perspective(planes, at, x, y);
                float ds = change(planes, at + S, x, y, w);
                float dt = change(planes, at + T, x, y, w);
                s[offset + pixel] = bits(ds + planes[at + S]);
                t[offset + pixel] = bits(dt + planes[at + T]);
                // The quotient rule gives exact derivatives, which need no neighbouring pixel.
                float uDx = (planes[at + S + DX] - ds * planes[at + Q_DX]) * (w * width);
                float uDy = (planes[at + S + DY] - ds * planes[at + Q_DY]) * (w * width);
                float vDx = (planes[at + T + DX] - dt * planes[at + Q_DX]) * (w * height);
                float vDy = (planes[at + T + DY] - dt * planes[at + Q_DY]) * (w * height);
                spans[offset + pixel] = Math.max(bits(uDx * uDx + vDx * vDx), bits(uDy * uDy + vDy * vDy));
            }
        }
    }

    /** Two biased channels as the bytes of {@code 0x00HH00LL}, each held to 0 to 255 in 16-bit arithmetic. */
    private static int heldPair(int high, int low) {
        int pair = (high << 16) + low;
        if (((pair - PAIR_BIAS) & 0xFF00FF00) == 0) {
            return pair - PAIR_BIAS;
        }
        return clamp((pair >> 16) - (PAIR_BIAS >> 16), 0, 255) << 16 | clamp((short) pair - (short) PAIR_BIAS, 0, 255);
    }

    private static float perspective(float[] planes, int at, float x, float y) {
        float q = 1 + planes[at + Q_DX] * x + planes[at + Q_DY] * y;
        return 1 / real(Math.max(bits(q), LEAST_Q_BITS));
    }

    private static int channel(float[] planes, int at, int remainder, float x, float y, float w) {
        return bits((planes[at + DX] * x + (planes[at + DY] * y + planes[remainder])) * w + planes[at]);
    }

    private static float value(float[] planes, int at, float x, float y, float w) {
        return change(planes, at, x, y, w) + planes[at];
    }

    private static float change(float[] planes, int at, float x, float y, float w) {
        return (planes[at + DX] * x + planes[at + DY] * y) * w;
    }
}
