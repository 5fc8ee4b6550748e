package binnacle.sc.shading;

import static binnacle.sc.data.Numbers.bits;
import static binnacle.sc.data.Numbers.real;
import static binnacle.sc.data.Planes.B_DX;
import static binnacle.sc.data.Planes.B_DY;
import static binnacle.sc.data.Planes.B_RATIO;
import static binnacle.sc.data.Planes.C_DX;
import static binnacle.sc.data.Planes.C_DY;
import static binnacle.sc.data.Planes.C_RATIO;
import static binnacle.sc.data.Planes.DX;
import static binnacle.sc.data.Planes.DY;
import static binnacle.sc.data.Planes.Q_DX;
import static binnacle.sc.data.Planes.Q_DY;
import static binnacle.sc.data.Planes.ROW;

import binnacle.sc.data.Planes;

/** Set-up a primitive at a time. */
public final class ScalarSetUp implements SetUpKernels {
    @Override
    public void perspective(float[] planes, int first, int end) {
        for (int i = first; i < end; i++) {
            float ratioB = real(
                    Math.min(bits(planes[Planes.W_AT + i] / planes[Planes.W_AT + Planes.B + i]), GREATEST_RATIO_BITS));
            float ratioC = real(
                    Math.min(bits(planes[Planes.W_AT + i] / planes[Planes.W_AT + Planes.C + i]), GREATEST_RATIO_BITS));
            planes[B_RATIO + i] = ratioB;
            planes[C_RATIO + i] = ratioC;
            planes[Q_DX + i] = planes[B_DX + i] * (ratioB - 1) + planes[C_DX + i] * (ratioC - 1);
            planes[Q_DY + i] = planes[B_DY + i] * (ratioB - 1) + planes[C_DY + i] * (ratioC - 1);
        }
    }

    @Override
    public void value(float[] planes, int source, int value, int first, int end) {
        for (int i = first; i < end; i++) {
            float toB = (planes[source + Planes.B + i] - planes[source + i]) * planes[B_RATIO + i];
            float toC = (planes[source + Planes.C + i] - planes[source + i]) * planes[C_RATIO + i];
            planes[value + i] = planes[source + i];
            planes[value + DX + i] = planes[B_DX + i] * toB + planes[C_DX + i] * toC;
            planes[value + DY + i] = planes[B_DY + i] * toB + planes[C_DY + i] * toC;
        }
    }

    @Override
    public void conditions(float[] planes, int first, int end) {
        for (int i = first; i < end; i++) {
            planes[Planes.CONDITION + i] = Gradients.terms(planes, i, 1, 1);
        }
    }

    @Override
    public void takeChannel(int[] colours, int shift, float[] planes, int first, int end) {
        for (int i = first; i < end; i++) {
            planes[Planes.FIRST_AT + i] = ((colours[ROW + i] >> shift) & 0xFF) + InterpolationKernels.CHANNEL_BIAS;
            planes[Planes.FIRST_AT + Planes.B + i] =
                    ((colours[2 * ROW + i] >> shift) & 0xFF) + InterpolationKernels.CHANNEL_BIAS;
            planes[Planes.FIRST_AT + Planes.C + i] = ((colours[i] >> shift) & 0xFF) + InterpolationKernels.CHANNEL_BIAS;
        }
    }
}
