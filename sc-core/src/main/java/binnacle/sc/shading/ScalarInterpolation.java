package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.bits;
import static binnacle.sc.data.Numbers.real;
import static binnacle.sc.data.Numbers.roundToByte;
import static binnacle.sc.shading.Gradients.OFFSET_X;
import static binnacle.sc.shading.Gradients.OFFSET_Y;
import static binnacle.sc.shading.Gradients.Q_DX;
import static binnacle.sc.shading.Gradients.Q_DY;
import static binnacle.sc.shading.Gradients.VALUES;

import binnacle.sc.data.BlockList;
import binnacle.sc.data.Lanes;

/** Interpolation a pixel at a time. */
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
    public void smoothColours(BlockList blocks, float[] gradients, int[] colours) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner) * Gradients.FLOATS;
            float left = gradients[at + OFFSET_X];
            float bottom = gradients[at + OFFSET_Y];
            int offset = blocks.offsets[entry];
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
                float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
                float w = perspective(gradients, at, x, y);
                colours[offset + pixel] = roundToByte(value(gradients, at + VALUES, x, y, w)) << 16
                        | roundToByte(value(gradients, at + VALUES + 3, x, y, w)) << 8
                        | roundToByte(value(gradients, at + VALUES + 6, x, y, w))
                        | roundToByte(value(gradients, at + VALUES + 9, x, y, w)) << 24;
            }
        }
    }

    @Override
    public void coordinates(BlockList blocks, float[] gradients, int[] s, int[] t) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner) * Gradients.FLOATS;
            float left = gradients[at + OFFSET_X];
            float bottom = gradients[at + OFFSET_Y];
            int offset = blocks.offsets[entry];
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
                float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
                float w = perspective(gradients, at, x, y);
                s[offset + pixel] = bits(value(gradients, at + VALUES, x, y, w));
                t[offset + pixel] = bits(value(gradients, at + VALUES + 3, x, y, w));
            }
        }
    }

    @Override
    public void coordinatesAndSpans(
            BlockList blocks, float[] gradients, float width, float height, int[] s, int[] t, int[] spans) {
        for (int entry = 0; entry < blocks.count; entry++) {
            int owner = blocks.owners[entry];
            int at = BlockList.primitive(owner) * Gradients.FLOATS;
            float left = gradients[at + OFFSET_X];
            float bottom = gradients[at + OFFSET_Y];
            int offset = blocks.offsets[entry];
            for (int rest = blocks.masks[entry]; rest != 0; rest &= rest - 1) {
                int pixel = Integer.numberOfTrailingZeros(rest) & 15;
                float x = left + Lanes.X[Lanes.xOf(owner) + pixel];
                float y = bottom + Lanes.Y[Lanes.yOf(owner) + pixel];
                float w = perspective(gradients, at, x, y);
                float ds = change(gradients, at + VALUES, x, y, w);
                float dt = change(gradients, at + VALUES + 3, x, y, w);
                s[offset + pixel] = bits(ds + gradients[at + VALUES]);
                t[offset + pixel] = bits(dt + gradients[at + VALUES + 3]);
                // The quotient rule gives exact derivatives, which need no neighbouring pixel.
                float uDx = (gradients[at + VALUES + 1] - ds * gradients[at + Q_DX]) * (w * width);
                float uDy = (gradients[at + VALUES + 2] - ds * gradients[at + Q_DY]) * (w * width);
                float vDx = (gradients[at + VALUES + 4] - dt * gradients[at + Q_DX]) * (w * height);
                float vDy = (gradients[at + VALUES + 5] - dt * gradients[at + Q_DY]) * (w * height);
                spans[offset + pixel] = Math.max(bits(uDx * uDx + vDx * vDx), bits(uDy * uDy + vDy * vDy));
            }
        }
    }

    private static float perspective(float[] gradients, int at, float x, float y) {
        float q = 1 + gradients[at + Q_DX] * x + gradients[at + Q_DY] * y;
        return 1 / real(Math.max(bits(q), Gradients.LEAST_Q_BITS));
    }

    private static float value(float[] gradients, int at, float x, float y, float w) {
        return change(gradients, at, x, y, w) + gradients[at];
    }

    private static float change(float[] gradients, int at, float x, float y, float w) {
        return (gradients[at + 1] * x + gradients[at + 2] * y) * w;
    }
}
